package org.orthotour.manhattan.solver.frontier;

import java.util.function.IntPredicate;

/**
 * Intervals of ranks that come and go, and the search for those that reach into another. The leaves
 * of a tree are all the intervals in the order of their low ends, and each node knows the highest
 * end that is present below it.
 */
final class Overlaps {
  private final int[] lows;
  private final int[] highs;
  private final int[] members;
  private final int[] leafOf;
  private final int leaves;
  private final int[] highest;

  /** Takes the ends of all intervals, and those that may be added in the order of their lows. */
  Overlaps(int[] lows, int[] highs, int[] members) {
    this.lows = lows;
    this.highs = highs;
    this.members = members;
    leaves = 2 * Integer.highestOneBit(members.length | 1);
    highest = new int[2 * leaves];
    leafOf = new int[lows.length];
    for (int leaf = 0; leaf < members.length; leaf++) {
      leafOf[members[leaf]] = leaf;
    }
  }

  void add(int member) {
    int high = highs[member];
    for (int node = leaves + leafOf[member]; node > 0 && highest[node] < high; node >>= 1) {
      highest[node] = high;
    }
  }

  /**
   * Visits the intervals that begin below {@code high} and end above {@code low}, and removes those
   * for which the visitor returns false.
   */
  void visit(int low, int high, IntPredicate visitor) {
    visit(1, 0, leaves, low, high, visitor);
  }

  private void visit(int node, int first, int count, int low, int high, IntPredicate visitor) {
    if (highest[node] <= low || lows[members[first]] >= high) {
      return;
    }
    if (count == 1) {
      highest[node] = visitor.test(members[first]) ? highest[node] : 0;
      return;
    }
    visit(2 * node, first, count / 2, low, high, visitor);
    visit(2 * node + 1, first + count / 2, count / 2, low, high, visitor);
    highest[node] = Math.max(highest[2 * node], highest[2 * node + 1]);
  }
}
