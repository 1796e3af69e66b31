package org.orthotour.convex;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.problem.Draft;

/** Tours through regions that are finite sets of points, by dynamic programming. */
final class FiniteSets {
  /** The checker repeats the work. */
  private static final int WORK_A_PAIR = 10;

  private FiniteSets() {}

  /** What {@link #tour} would take; infinite if some region is no finite set. */
  static double work(Region[] regions, boolean closed) {
    double pairs = 0;
    for (int stop = 0; stop < regions.length; stop++) {
      if (!regions[stop].frame.draft.isFinite(regions[stop].index)) {
        return Double.POSITIVE_INFINITY;
      }
      pairs += (double) count(regions[stop]) * count(regions[(stop + 1) % regions.length]);
    }
    return WORK_A_PAIR * pairs * (closed ? count(regions[smallest(regions)]) : 1);
  }

  /** The stops. A closed tour is tried from each point of the smallest set. */
  static double[] tour(Region[] regions, Norm norm, boolean closed, Budget budget) {
    int size = regions.length;
    int first = closed ? smallest(regions) : 0;
    int legs = closed ? size : size - 1;
    double[] stops = new double[3 * size];
    int[][] sources = new int[legs][];
    double shortest = Double.POSITIVE_INFINITY;
    for (int start = 0; start < (closed ? count(regions[first]) : 1); start++) {
      double[] costs = new double[count(regions[first])];
      Arrays.fill(costs, closed ? Double.POSITIVE_INFINITY : 0);
      costs[start] = 0;
      for (int leg = 0; leg < legs; leg++) {
        Region to = regions[(first + leg + 1) % size];
        sources[leg] = new int[count(to)];
        budget.spend((long) WORK_A_PAIR * costs.length * count(to));
        costs = step(norm, costs, regions[(first + leg) % size], to, sources[leg]);
      }
      int at = start;
      for (int end = 0; !closed && end < costs.length; end++) {
        at = costs[end] < costs[at] ? end : at;
      }
      if (costs[at] < shortest) {
        shortest = costs[at];
        for (int leg = legs; leg >= 0; leg--) {
          Region region = regions[(first + leg) % size];
          int stop = (first + leg) % size;
          System.arraycopy(region.frame.points, 3 * point(region, at), stops, 3 * stop, 3);
          at = leg > 0 ? sources[leg - 1][at] : at;
        }
      }
    }
    return stops;
  }

  private static double[] step(Norm norm, double[] costs, Region from, Region to, int[] sources) {
    double[] points = to.frame.points;
    double[] next = new double[sources.length];
    for (int head = 0; head < next.length; head++) {
      next[head] = Double.POSITIVE_INFINITY;
      for (int tail = 0; tail < costs.length; tail++) {
        double cost =
            costs[tail] + norm.between(points, point(from, tail), points, point(to, head));
        if (cost < next[head]) {
          next[head] = cost;
          sources[head] = tail;
        }
      }
    }
    return next;
  }

  private static int smallest(Region[] regions) {
    int smallest = 0;
    for (int stop = 1; stop < regions.length; stop++) {
      smallest = count(regions[stop]) < count(regions[smallest]) ? stop : smallest;
    }
    return smallest;
  }

  private static int count(Region region) {
    return region.endPart - region.firstPart;
  }

  private static int point(Region region, int part) {
    Draft draft = region.frame.draft;
    return draft.firstPoint(region.firstPart + part);
  }
}
