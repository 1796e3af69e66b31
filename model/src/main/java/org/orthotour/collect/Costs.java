package org.orthotour.collect;

/** Arithmetic on costs without branches. */
public final class Costs {
  private Costs() {}

  /**
   * The lesser of two values whose difference fits a long. Java 17 compiles {@code Math.min} on
   * longs to a branch, which stops vectorisation and is often mispredicted.
   */
  public static long min(long a, long b) {
    long excess = a - b;
    return b + (excess & excess >> 63);
  }

  public static long max(long a, long b) {
    long excess = a - b;
    return a - (excess & excess >> 63);
  }

  /** Lowers each cost in a range to its counterpart plus an offset. */
  public static void lower(long[] costs, long[] others, long offset, int from, int to) {
    for (int i = from; i < to; i++) {
      costs[i] = min(costs[i], others[i] + offset);
    }
  }

  /** The first index of the least among the first {@code count} values. */
  public static int cheapest(long[] costs, int count) {
    int cheapest = 0;
    for (int i = 1; i < count; i++) {
      cheapest = costs[i] < costs[cheapest] ? i : cheapest;
    }
    return cheapest;
  }
}
