package org.orthotour.order.linear;

import java.util.Arrays;

/** Items with small counts, which yields one of the least count quickly. */
final class Buckets {
  private final int[] heads;
  private final int[] next;
  private final int[] previous;
  private final int[] counts;
  private int least;

  Buckets(int items, int mostCount) {
    heads = new int[mostCount + 1];
    next = new int[items];
    previous = new int[items];
    counts = new int[items];
    Arrays.fill(heads, -1);
  }

  int count(int item) {
    return counts[item];
  }

  /** An item of the least count, or -1 if there is none. */
  int least() {
    while (least < heads.length && heads[least] < 0) {
      least++;
    }
    return least < heads.length ? heads[least] : -1;
  }

  void add(int item, int count) {
    counts[item] = count;
    previous[item] = -1;
    next[item] = heads[count];
    if (heads[count] >= 0) {
      previous[heads[count]] = item;
    }
    heads[count] = item;
    least = Math.min(least, count);
  }

  void remove(int item) {
    if (previous[item] < 0) {
      heads[counts[item]] = next[item];
    } else {
      next[previous[item]] = next[item];
    }
    if (next[item] >= 0) {
      previous[next[item]] = previous[item];
    }
  }

  void change(int item, int by) {
    remove(item);
    add(item, counts[item] + by);
  }
}
