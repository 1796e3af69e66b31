package org.orthotour.manhattan.structure.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An r-division of the layered graph, for r = h². Strips are cut at every h-th level, starting
 * where that cuts the fewest gates: at most m / h. Walls then cut each strip wherever a tile would
 * get more than h² gates, or more than 2h on its top and bottom.
 */
record Division(List<List<Plan>> strips) {
  /** The division that takes the least work for a given mix of changes and queries. */
  static Division cheapest(long[][] gates, double queriesPerChange) {
    long[] sorted = sortedGates(gates);
    Division best = of(gates, sorted, 2);
    double least = best.work(queriesPerChange, sorted.length);
    for (int side = 3; side < 2 * sorted.length; side += side / 3) {
      Division division = of(gates, sorted, side);
      double work = division.work(queriesPerChange, sorted.length);
      if (work < least) {
        best = division;
        least = work;
      }
      if (work > 2 * least || (division.strips.size() == 1 && division.strips.get(0).size() == 1)) {
        break;
      }
    }
    return best;
  }

  static Division of(long[][] gates, int side) {
    return of(gates, sortedGates(gates), side);
  }

  private static Division of(long[][] gates, long[] sorted, int side) {
    int last = gates.length - 1;
    int firstCut = side >= last ? last : thinnestCut(gates, side);
    List<Cutter> cutters = new ArrayList<>();
    int[] stripBelow = new int[last + 1];
    for (int top = 0, bottom = firstCut; top < last; top = bottom, bottom += side) {
      Arrays.fill(stripBelow, top, Math.min(bottom, last), cutters.size());
      cutters.add(new Cutter(gates, top, Math.min(bottom, last), side));
    }
    stripBelow[last] = cutters.size();
    for (long gate : sorted) {
      int level = (int) gate;
      if (level < last) {
        cutters.get(stripBelow[level]).add(level);
      }
      if (level > 0 && stripBelow[level - 1] != stripBelow[level]) {
        cutters.get(stripBelow[level - 1]).add(level);
      }
    }
    return new Division(cutters.stream().map(Cutter::finish).toList());
  }

  long queryWork() {
    return strips.stream().flatMap(List::stream).mapToLong(Plan::queryWork).sum();
  }

  /** The work of one change at a random gate, and of its share of the queries. */
  private double work(double queriesPerChange, int gates) {
    double rebuilds =
        strips.stream()
            .flatMap(List::stream)
            .mapToDouble(plan -> (plan.innerGates() + 1.0) * plan.rebuildWork())
            .sum();
    return rebuilds / gates + queriesPerChange * queryWork();
  }

  /** The level from 1 to {@code side} at which to start cutting. */
  private static int thinnestCut(long[][] gates, int side) {
    long[] cut = new long[side + 1];
    for (int level = 1; level < gates.length - 1; level++) {
      cut[1 + (level - 1) % side] += gates[level].length;
    }
    int best = side;
    for (int first = side - 1; first > 0; first--) {
      best = cut[first] < cut[best] ? first : best;
    }
    return best;
  }

  /** All gates from left to right, each as a key whose low half is its level. */
  private static long[] sortedGates(long[][] gates) {
    long[] positions = Arrays.stream(gates).flatMapToLong(Arrays::stream).sorted().toArray();
    long[] keys = new long[positions.length];
    int size = 0;
    for (int level = 0; level < gates.length; level++) {
      for (long position : gates[level]) {
        keys[size++] = (long) Arrays.binarySearch(positions, position) << 32 | level;
      }
    }
    Arrays.sort(keys);
    return keys;
  }

  /** Takes a strip's gates from left to right, and raises a wall whenever a tile is full. */
  private static final class Cutter {
    private final long[][] gates;
    private final int top;
    private final long side;
    private final List<Plan> plans = new ArrayList<>();
    private final int[] next;
    private int[] from;
    private long left = Plan.NO_WALL;
    private int inside;
    private int onRim;

    Cutter(long[][] gates, int top, int bottom, int side) {
      this.gates = gates;
      this.top = top;
      this.side = side;
      next = new int[bottom - top + 1];
      from = next.clone();
    }

    void add(int level) {
      if (inside >= side * side || onRim >= 2 * side) {
        closeTile(gates[level][next[level - top]]);
      }
      next[level - top]++;
      inside++;
      onRim += level == top || level - top == next.length - 1 ? 1 : 0;
    }

    List<Plan> finish() {
      closeTile(Plan.NO_WALL);
      return plans;
    }

    private void closeTile(long wall) {
      int[] to = next.clone();
      plans.add(new Plan(gates, top, from, to, left, wall));
      from = to;
      left = wall;
      inside = 0;
      onRim = 0;
    }
  }
}
