package org.orthotour.manhattan.order;

import org.orthotour.budget.Budget;
import org.orthotour.collect.Costs;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.order.Stops;

/** Stops that may lie anywhere in their regions' boxes. */
final class BoxStops implements Stops {
  private final Instance instance;
  private final Budget budget;

  /** Three coordinates for each region; in the plane, the third is 0. */
  private final long[] stops;

  private final long[] saved;
  private int bestBox;

  BoxStops(Instance instance, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    stops = new long[3 * instance.regions()];
    for (int region = 0; region < instance.regions(); region++) {
      for (int axis = 0; axis < instance.dimension(); axis++) {
        stops[3 * region + axis] = instance.boxes().low(instance.firstBox(region), axis);
      }
    }
    saved = stops.clone();
  }

  /** The distance between two points of an array that has three coordinates for each. */
  static long distance(long[] points, int one, int other) {
    return Math.abs(points[3 * one] - points[3 * other])
        + Math.abs(points[3 * one + 1] - points[3 * other + 1])
        + Math.abs(points[3 * one + 2] - points[3 * other + 2]);
  }

  @Override
  public long leg(int region, int other) {
    return distance(stops, region, other);
  }

  @Override
  public long via(int region, int from, int to, long limit) {
    long direct = leg(from, to);
    long rough = direct + detour(instance.bounds(), region, from, to);
    int first = instance.firstBox(region);
    int end = instance.firstBox(region + 1);
    bestBox = first;
    if (rough >= limit || end == first + 1) {
      return rough;
    }
    long least = limit;
    int box = first;
    for (; box < end && least > rough; box++) {
      long way = direct + detour(instance.boxes(), box, from, to);
      if (way < least) {
        least = way;
        bestBox = box;
      }
    }
    budget.spend(6L * (box - first));
    return least;
  }

  @Override
  public void move(int region, int from, int to) {
    via(region, from, to, Long.MAX_VALUE);
    for (int axis = 0; axis < instance.dimension(); axis++) {
      stops[3 * region + axis] = instance.boxes().clamp(bestBox, axis, stops[3 * from + axis]);
    }
  }

  @Override
  public void save(int region) {
    System.arraycopy(stops, 3 * region, saved, 3 * region, 3);
  }

  @Override
  public void restore(int region) {
    System.arraycopy(saved, 3 * region, stops, 3 * region, 3);
  }

  @Override
  public long settle(int[] order, boolean closed, Budget limit) {
    IntegerTour tour = BoxLengths.shortestTour(instance, order, closed, limit);
    for (int place = 0; place < order.length; place++) {
      for (int axis = 0; axis < instance.dimension(); axis++) {
        stops[3 * order[place] + axis] = tour.stop(place, axis);
      }
    }
    return tour.length();
  }

  /** What a box adds to a leg: the way there and back from the box that the leg spans. */
  private long detour(Boxes boxes, int box, int from, int to) {
    long gap = 0;
    for (int axis = 0; axis < boxes.dimension(); axis++) {
      long one = stops[3 * from + axis];
      long other = stops[3 * to + axis];
      long below = boxes.low(box, axis) - Costs.max(one, other);
      gap += Costs.max(0, Costs.max(below, Costs.min(one, other) - boxes.high(box, axis)));
    }
    return 2 * gap;
  }
}
