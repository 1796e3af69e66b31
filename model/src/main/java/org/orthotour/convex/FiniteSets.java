package org.orthotour.convex;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/** Tours through finite sets of points in order, by dynamic programming. */
final class FiniteSets {
  /** The checker may repeat the work. */
  private static final int WORK_A_PAIR = 10;

  private FiniteSets() {}

  /** What {@link #tour} would take. */
  static double work(double[][] sets, boolean closed) {
    double pairs = 0;
    for (int stop = 0; stop < sets.length; stop++) {
      pairs += (double) count(sets[stop]) * count(sets[(stop + 1) % sets.length]);
    }
    return WORK_A_PAIR * pairs * (closed ? count(sets[smallest(sets)]) : 1);
  }

  /** The stops. A closed tour is tried from each point of the smallest set. */
  static double[] tour(double[][] sets, Norm norm, boolean closed, Budget budget) {
    int size = sets.length;
    int first = closed ? smallest(sets) : 0;
    int legs = closed ? size : size - 1;
    double[] stops = new double[3 * size];
    int[][] sources = new int[legs][];
    double shortest = Double.POSITIVE_INFINITY;
    for (int start = 0; start < (closed ? count(sets[first]) : 1); start++) {
      double[] costs = new double[count(sets[first])];
      Arrays.fill(costs, closed ? Double.POSITIVE_INFINITY : 0);
      costs[start] = 0;
      for (int leg = 0; leg < legs; leg++) {
        double[] to = sets[(first + leg + 1) % size];
        sources[leg] = new int[count(to)];
        budget.spend((long) WORK_A_PAIR * costs.length * count(to));
        costs = step(norm, costs, sets[(first + leg) % size], to, sources[leg]);
      }
      int at = start;
      for (int end = 0; !closed && end < costs.length; end++) {
        at = costs[end] < costs[at] ? end : at;
      }
      if (costs[at] < shortest) {
        shortest = costs[at];
        for (int leg = legs; leg >= 0; leg--) {
          int stop = (first + leg) % size;
          System.arraycopy(sets[stop], 3 * at, stops, 3 * stop, 3);
          at = leg > 0 ? sources[leg - 1][at] : at;
        }
      }
    }
    return stops;
  }

  private static double[] step(
      Norm norm, double[] costs, double[] from, double[] to, int[] sources) {
    double[] next = new double[sources.length];
    for (int head = 0; head < next.length; head++) {
      next[head] = Double.POSITIVE_INFINITY;
      for (int tail = 0; tail < costs.length; tail++) {
        double cost = costs[tail] + norm.between(from, tail, to, head);
        if (cost < next[head]) {
          next[head] = cost;
          sources[head] = tail;
        }
      }
    }
    return next;
  }

  private static int smallest(double[][] sets) {
    int smallest = 0;
    for (int stop = 1; stop < sets.length; stop++) {
      smallest = sets[stop].length < sets[smallest].length ? stop : smallest;
    }
    return smallest;
  }

  private static int count(double[] set) {
    return set.length / 3;
  }
}
