package org.orthotour.manhattan.solver.hubs;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;

/** A cost for each hub in some ranges of numbers. The hubs of a range have consecutive indexes. */
public final class HubCosts {
  final long[] costs;

  // For each range, in increasing order: its first hub and that hub's index. Then the end index.
  private final int[] firsts;
  private final int[] indexes;

  /** For the union of two sorted lists of {@link #range}s, all at one cost. */
  HubCosts(LongList some, LongList others, long cost, Budget budget) {
    IntList begun = new IntList();
    IntList counted = new IntList();
    int size = 0;
    int end = -1;
    for (int i = 0, j = 0; i < some.size() || j < others.size(); ) {
      boolean fromSome = j == others.size() || (i < some.size() && some.get(i) < others.get(j));
      long range = fromSome ? some.get(i++) : others.get(j++);
      if (range >> 32 > end) {
        end = (int) (range >> 32);
        begun.add(end);
        counted.add(size);
      }
      size += Math.max(0, (int) range - end);
      end = Math.max(end, (int) range);
    }
    counted.add(size);
    firsts = begun.toArray();
    indexes = counted.toArray();
    costs = new long[budget.reserveArray(size, Long.BYTES)];
    Arrays.fill(costs, cost);
    budget.spend(2L * size + 30L * others.size());
  }

  /** The hubs from {@code from} up to {@code to}. */
  static long range(int from, int to) {
    return (long) from << 32 | to;
  }

  /** The cost of a hub within the ranges. */
  public long get(int hub) {
    return costs[indexOf(hub)];
  }

  /** Lowers the cost of a hub within the ranges. */
  public void lower(int hub, long cost) {
    int index = indexOf(hub);
    costs[index] = Math.min(costs[index], cost);
  }

  int indexOf(int hub) {
    int range = 0;
    for (int span = firsts.length; span > 1; span -= span >>> 1) {
      int middle = range + (span >>> 1);
      range = firsts[middle] <= hub ? middle : range;
    }
    return indexes[range] + hub - firsts[range];
  }

  int ranges() {
    return firsts.length;
  }

  int firstHub(int range) {
    return firsts[range];
  }

  /** The index of a range's first hub; {@link #ranges} gives the end. */
  int firstIndex(int range) {
    return indexes[range];
  }
}
