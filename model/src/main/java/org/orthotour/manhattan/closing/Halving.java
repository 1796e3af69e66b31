package org.orthotour.manhattan.closing;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.Splice;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.problem.Shape;

/**
 * The shortest closed tour through two or more regions, by any solver of open tours.
 *
 * <p>An open tour from a part of one region round to the same part is no longer than any closed
 * tour through that part. So parts are halved, between the two ends of their tour and on the
 * instance's own coordinates, until the ends meet or the part cannot beat the best tour.
 */
public final class Halving {
  /** A run that has this phase has been closed by halving. */
  public static final String PHASE = "halve";

  private static final Shape ANY_SHAPE = new Shape(3, 12, 2, false, false, false);

  /** Some of the start region, and a lower bound on the closed tours that stop there. */
  private record Part(Boxes boxes, long bound, int age) {}

  private final Instance instance;
  private final IntegerSolver solver;
  private final Budget budget;
  private final PhaseTimer timer;
  private final int dimension;
  private final int regions;
  private final int start;
  private final Queue<Part> parts =
      new PriorityQueue<>(Comparator.comparingLong(Part::bound).thenComparingInt(Part::age));
  private int made;
  private long @Nullable [] best;
  private long upperBound = Instance.UNREACHED;

  /**
   * The least bound of a part that was given up. In the end it is the length, found without the
   * stops.
   */
  private long lowerBound = Instance.UNREACHED;

  Halving(Instance instance, IntegerSolver solver, Budget budget, PhaseTimer timer) {
    this.instance = instance;
    this.solver = solver;
    this.budget = budget;
    this.timer = timer;
    dimension = instance.dimension();
    regions = instance.regions();
    int smallest = 0;
    for (int region = 1; region < regions; region++) {
      smallest = girth(region) < girth(smallest) ? region : smallest;
    }
    start = smallest;
  }

  IntegerTour solve() {
    parts.add(new Part(instance.boxes(start), 0, 0));
    while (!parts.isEmpty() && parts.element().bound() < upperBound) {
      explore(parts.remove());
    }
    if (best == null) {
      throw new IllegalStateException("No part has given a tour.");
    }
    return new IntegerTour(
        dimension,
        best,
        parts.isEmpty() ? lowerBound : Math.min(lowerBound, parts.element().bound()));
  }

  private void explore(Part part) {
    Boxes boxes = part.boxes();
    IntegerTour open = solve(round(new Splice(instance).add(boxes)).add(boxes));
    offer(open, 0);
    long bound = Math.max(part.bound(), open.length());
    if (bound < upperBound && (boxes.size() == 1 || solver.appliesTo(ANY_SHAPE))) {
      bound = Math.max(bound, boundAcross(boxes, open));
    }
    if (bound < upperBound) {
      halve(boxes, open, bound);
    } else {
      lowerBound = Math.min(lowerBound, bound);
    }
  }

  /**
   * A bound that does not spare a tour the way across the part. On each axis where the open tour
   * saved that way, a tour must start on the side where that one ended, and end on the opposite
   * side. That lengthens every closed tour by just the part's width.
   */
  private long boundAcross(Boxes boxes, IntegerTour open) {
    long[] from = boxes.hull();
    long[] to = from.clone();
    long width = 0;
    for (int axis = 0; axis < dimension; axis++) {
      long saved = open.stop(0, axis) - open.stop(regions, axis);
      if (saved != 0) {
        long[] low = saved > 0 ? from : to;
        long[] high = saved > 0 ? to : from;
        width += low[dimension + axis] - low[axis];
        low[dimension + axis] = low[axis];
        high[axis] = high[dimension + axis];
      }
    }
    // The sides of a single box lie within it.
    boolean single = boxes.size() == 1;
    Splice splice = new Splice(instance).add(Boxes.of(dimension, from));
    splice = single ? round(splice) : round(splice.add(boxes)).add(boxes);
    IntegerTour across = solve(splice.add(Boxes.of(dimension, to)));
    offer(across, single ? 0 : 1);
    return across.length() - width;
  }

  /** Appends all regions but the start. */
  private Splice round(Splice splice) {
    for (int step = 1; step < regions; step++) {
      splice.add((start + step) % regions);
    }
    return splice;
  }

  private IntegerTour solve(Splice splice) {
    long reserved = budget.reserved();
    budget.spend(200 + 20L * instance.boxes().size());
    IntegerTour tour = solver.solve(splice.toInstance(), budget, timer);
    budget.release(budget.reserved() - reserved);
    timer.start(PHASE);
    return tour;
  }

  /** Tries the closed tour through the boxes that hold an open tour's stops from one on. */
  private void offer(IntegerTour open, int firstStop) {
    int[] chosen = new int[regions];
    for (int step = 0; step < regions; step++) {
      int region = (start + step) % regions;
      chosen[region] = boxHolding(region, open, firstStop + step);
    }
    long[] stops = BoxLoop.stops(instance.boxes(), chosen);
    long length = 0;
    for (int at = 0; at < stops.length; at++) {
      length += Math.abs(stops[at] - stops[(at + dimension) % stops.length]);
    }
    if (length < upperBound) {
      best = stops;
      upperBound = length;
    }
  }

  private int boxHolding(int region, IntegerTour tour, int stop) {
    Boxes boxes = instance.boxes();
    for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
      int axis = 0;
      while (axis < dimension
          && boxes.clamp(box, axis, tour.stop(stop, axis)) == tour.stop(stop, axis)) {
        axis++;
      }
      if (axis == dimension) {
        return box;
      }
    }
    throw new IllegalStateException("A stop is outside region " + (region + 1) + ".");
  }

  private void halve(Boxes boxes, IntegerTour open, long bound) {
    int axis = 0;
    for (int other = 1; other < dimension; other++) {
      axis = apart(open, other) > apart(open, axis) ? other : axis;
    }
    if (apart(open, axis) == 0) {
      throw new IllegalStateException("An open tour is longer than its solver says.");
    }
    long[] hull = boxes.hull();
    long lesserEnd = Math.min(open.stop(0, axis), open.stop(regions, axis));
    long middle = (hull[axis] + hull[dimension + axis]) >> 1;
    long cut = Math.max(lesserEnd, Math.min(lesserEnd + apart(open, axis) - 1, middle));
    // A shortest tour needs no coordinate that lies between two sides of boxes.
    long below = hull[axis];
    long above = hull[dimension + axis];
    Boxes all = instance.boxes();
    for (int at = 0; at < 2 * all.size(); at++) {
      long side = at % 2 == 0 ? all.low(at / 2, axis) : all.high(at / 2, axis);
      below = side <= cut && side > below ? side : below;
      above = side > cut && side < above ? side : above;
    }
    parts.add(new Part(clip(boxes, axis, hull[axis], below), bound, --made));
    parts.add(new Part(clip(boxes, axis, above, hull[dimension + axis]), bound, --made));
  }

  private long apart(IntegerTour open, int axis) {
    return Math.abs(open.stop(0, axis) - open.stop(regions, axis));
  }

  private Boxes clip(Boxes boxes, int axis, long low, long high) {
    LongList corners = new LongList();
    for (int box = 0; box < boxes.size(); box++) {
      if (boxes.low(box, axis) <= high && low <= boxes.high(box, axis)) {
        int at = corners.size();
        boxes.slice(box, box + 1).copyTo(corners);
        corners.set(at + axis, boxes.clamp(box, axis, low));
        corners.set(at + dimension + axis, boxes.clamp(box, axis, high));
      }
    }
    return Boxes.of(dimension, corners.toArray());
  }

  private long girth(int region) {
    long girth = 0;
    for (int axis = 0; axis < dimension; axis++) {
      girth += instance.bounds().high(region, axis) - instance.bounds().low(region, axis);
    }
    return girth;
  }
}
