package org.orthotour.manhattan.solver.grid;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.problem.Shape;

/**
 * Any instance in O(n²k) time, or O(n³k) in 3D: the suite's plain reference.
 *
 * <p>Some shortest tour stops only on the grid of the input's coordinates. A table holds the cost
 * of standing at each grid point; visiting a region masks it and takes its distance transform as
 * far as the next region.
 *
 * <p>Stops come by Hirschberg's halving, so that two tables suffice: one walks forward and one
 * backward to the middle region, whose stop is where their sum is least. Each half is then solved
 * on its own, smaller grid. That adds a third to the time if regions share no coordinates, and a
 * factor of log k at worst.
 */
public final class GridSolver implements IntegerSolver {
  @Override
  public String name() {
    return "grid";
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return true;
  }

  @Override
  public int leastWorkPerVertex() {
    return 100;
  }

  @Override
  public Estimate estimate(Instance instance) {
    Boxes boxes = instance.boxes();
    Ranks xs = boxes.lines(0);
    Ranks ys = boxes.lines(1);
    int columns = xs.size();
    int height = ys.size();
    int planes = boxes.dimension() == 3 ? boxes.lines(2).size() : 1;
    double rows = (double) height * planes;
    double pass = 3 * rows * CostTable.rowWork(columns, boxes.dimension());
    for (int region = 0; region < instance.regions(); region++) {
      int own = instance.firstBox(region + 1) - instance.firstBox(region);
      pass += Mask.work(own, columns, height, planes) + CostTable.SKIP_WORK * rows;
      if (region > 0) {
        Boxes both = instance.bounds().slice(region - 1, region + 1);
        int width = CostTable.end(xs, both, 0) - CostTable.first(xs, both, 0);
        pass +=
            (double) planes
                * (CostTable.end(ys, both, 1) - CostTable.first(ys, both, 1))
                * CostTable.rowWork(width, boxes.dimension());
      }
    }
    // Halving leaves the grid as it is while the halves share their lines, and can reach them.
    double sharing = boxes.size() / 2.0 / Math.max(columns, Math.max(height, planes));
    double passes =
        4.0 / 3
            + reach(instance.bounds()) * log2(Math.max(1, Math.min(instance.regions(), sharing)));
    return new Estimate(
        passes * pass
            + leastWorkPerVertex()
                * (instance.vertices() + 3 * log2(instance.regions()) * boxes.size()),
        2 * rows * (Long.BYTES * (double) columns + 24) + 100.0 * boxes.size());
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    StopFinder finder = new StopFinder(instance, budget);

    timer.start("transforms");
    StopFinder.Split split = finder.placeMiddle(0, instance.regions(), Instance.UNREACHED);

    timer.start("stops");
    finder.placeRest(0, instance.regions(), split);
    return new IntegerTour(instance.dimension(), finder.stops, split.before() + split.after());
  }

  /** The share of the regions' extent that a tour has to travel, judged by their bounding boxes. */
  private static double reach(Boxes bounds) {
    double travel = 0;
    for (int region = 1; region < bounds.size(); region++) {
      travel += (double) bounds.distance(region - 1, bounds, region);
    }
    long[] hull = bounds.hull();
    double extent = 1;
    for (int axis = 0; axis < bounds.dimension(); axis++) {
      extent += (double) (hull[bounds.dimension() + axis] - hull[axis]);
    }
    return Math.min(1, travel / extent);
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  /** Places stops from the middle outwards. The stops on either side of a range are in place. */
  private static final class StopFinder {
    /** The lengths of a stretch of the tour before and after its middle stop. */
    record Split(long before, long after) {}

    private final Instance instance;
    private final Budget budget;
    private final long[] stops;

    StopFinder(Instance instance, Budget budget) {
      this.instance = instance;
      this.budget = budget;
      stops = new long[instance.dimension() * instance.regions()];
    }

    Split placeMiddle(int from, int to, long length) {
      int middle = (from + to) >>> 1;
      long[] start = stop(from - 1);
      long[] end = stop(to);
      Boxes boxes = instance.boxes().slice(instance.firstBox(from), instance.firstBox(to));
      budget.spend(200L * boxes.size() + 500);
      Grid grid = new Grid(boxes, length, start, end);

      CostTable forward = new CostTable(grid, start, budget);
      for (int region = from; region < middle; region++) {
        forward.visit(instance.boxes(region), instance.bounds().slice(region, region + 2));
      }
      CostTable backward = new CostTable(grid, end, budget);
      for (int region = to - 1; region > middle; region--) {
        backward.visit(instance.boxes(region), instance.bounds().slice(region - 1, region + 1));
      }
      long[] stop = forward.meet(backward, instance.boxes(middle));
      System.arraycopy(stop, 0, stops, instance.dimension() * middle, instance.dimension());
      return new Split(forward.costAt(stop), backward.costAt(stop));
    }

    void placeRest(int from, int to, Split split) {
      int middle = (from + to) >>> 1;
      if (from < middle) {
        placeRest(from, middle, placeMiddle(from, middle, split.before()));
      }
      if (middle + 1 < to) {
        placeRest(middle + 1, to, placeMiddle(middle + 1, to, split.after()));
      }
    }

    /** A region's stop with three coordinates; past either end of the tour, none. */
    private long[] stop(int region) {
      if (region < 0 || region == instance.regions()) {
        return Grid.ANYWHERE;
      }
      long[] stop = new long[3];
      System.arraycopy(stops, instance.dimension() * region, stop, 0, instance.dimension());
      return stop;
    }
  }
}
