package org.orthotour.manhattan.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.closing.ClosedSolver;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.Splice;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.frontier.FrontierSolver;
import org.orthotour.order.Lengths;
import org.orthotour.order.Sites;
import org.orthotour.order.Stops;
import org.orthotour.order.Subtour;

/** Manhattan lengths in the open plane or in space, in an instance's integers. All are exact. */
public final class BoxLengths implements Lengths {
  /** Regions of more points are toured more quickly as boxes. */
  private static final int MOST_POINTS = 32;

  private final Instance instance;
  private final Hulls hulls;
  private final boolean onlyPoints;

  public BoxLengths(Instance instance) {
    this(instance, Math.max(1, Math.min(16, 8_000 / instance.regions())));
  }

  /** Bounds rest on at most so many boxes for each region. */
  public BoxLengths(Instance instance, int hullBoxes) {
    this.instance = instance;
    hulls = new Hulls(instance, hullBoxes);
    onlyPoints = areFewPoints(instance);
  }

  @Override
  public int regions() {
    return instance.regions();
  }

  @Override
  public long distance(int region, int other, long limit) {
    return hulls.distance(region, other, limit);
  }

  /** Unless all regions are points, one corner of each will do: stops and subtours use boxes. */
  @Override
  public Sites sites(Budget budget) {
    int[] firsts = new int[regions() + 1];
    Arrays.setAll(firsts, region -> onlyPoints ? instance.firstBox(region) : region);
    long[] points = new long[3 * firsts[regions()]];
    for (int site = 0; site < firsts[regions()]; site++) {
      for (int axis = 0; axis < instance.dimension(); axis++) {
        int box = onlyPoints ? site : instance.firstBox(site);
        points[3 * site + axis] = instance.boxes().low(box, axis);
      }
    }
    return new Sites(firsts, (site, other) -> BoxStops.distance(points, site, other), onlyPoints);
  }

  /** The region that reaches least far to the left. */
  @Override
  public int outermost() {
    Boxes bounds = instance.bounds();
    int outermost = 0;
    for (int region = 1; region < regions(); region++) {
      outermost = bounds.low(region, 0) > bounds.low(outermost, 0) ? region : outermost;
    }
    return outermost;
  }

  @Override
  public Sites parts(Budget budget) {
    return SmallBoxes.of(instance, budget);
  }

  @Override
  public Interval tour(int[] regions, boolean closed, Budget budget) {
    long length = shortestTour(instance, regions, closed, budget).length();
    return new Interval(length, length);
  }

  @Override
  public Subtour subtour(Sites sites, boolean closed, int most, Budget budget) {
    return new BoxSubtour(instance, hulls, closed, most + 1, budget);
  }

  @Override
  public Stops stops(Sites sites, Budget budget) {
    return onlyPoints ? Lengths.super.stops(sites, budget) : new BoxStops(instance, budget);
  }

  static IntegerTour shortestTour(Instance instance, int[] regions, boolean closed, Budget budget) {
    Instance spliced = Splice.of(instance, regions);
    budget.spend(200 + 20L * spliced.boxes().size());
    IntegerSolver solver = closed ? new ClosedSolver(new FrontierSolver()) : new FrontierSolver();
    return solver.solve(spliced, budget, new PhaseTimer());
  }

  private static boolean areFewPoints(Instance instance) {
    Boxes boxes = instance.boxes();
    for (int region = 0; region < instance.regions(); region++) {
      if (instance.firstBox(region + 1) - instance.firstBox(region) > MOST_POINTS) {
        return false;
      }
    }
    for (int box = 0; box < boxes.size(); box++) {
      for (int axis = 0; axis < boxes.dimension(); axis++) {
        if (boxes.low(box, axis) != boxes.high(box, axis)) {
          return false;
        }
      }
    }
    return true;
  }
}
