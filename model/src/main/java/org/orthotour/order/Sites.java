package org.orthotour.order;

import org.orthotour.budget.Budget;

/**
 * One or more points in each region, called sites, and the distances between them. Sites are
 * numbered from 0, region after region.
 */
public final class Sites {
  /** Up to this many sites, all distances are computed once and kept. */
  private static final int MOST_TABULATED = 2_000;

  /** The distance between two sites: symmetric, 0 from a site to itself, exact or rounded down. */
  @FunctionalInterface
  public interface Distance {
    long between(int site, int other);
  }

  private final int[] firsts;
  private final Distance distance;
  private final boolean sufficient;
  private final int size;
  private final long[] table;

  /**
   * @param firsts for each region its first site, and then the number of sites
   * @param distance should take some nanoseconds, since large instances do not keep its results
   * @param sufficient whether in every order some shortest tour stops only at sites, as it does if
   *     the regions are finite sets of points. Otherwise the sites are samples that serve to find
   *     good orders, and no bound rests on them; about 4 to 16 for each region are enough
   */
  public Sites(int[] firsts, Distance distance, boolean sufficient) {
    this(firsts, distance, sufficient, new long[0]);
  }

  private Sites(int[] firsts, Distance distance, boolean sufficient, long[] table) {
    this.firsts = firsts;
    this.distance = distance;
    this.sufficient = sufficient;
    this.table = table;
    size = firsts[firsts.length - 1];
  }

  /** The same sites with their distances in a table, if they are few enough and it fits. */
  Sites tabulated(Budget budget) {
    if (size > MOST_TABULATED || 32L * size * size > budget.available()) {
      budget.spend(size > MOST_TABULATED ? 0 : 2L * size * (size - 1)); // As if it fitted.
      return this;
    }
    long[] all = new long[budget.reserveArray((long) size * size, Long.BYTES)];
    for (int site = 0; site < size; site++) {
      for (int other = 0; other < site; other++) {
        all[site * size + other] = all[other * size + site] = distance.between(site, other);
      }
      budget.spend(4L * site);
    }
    return new Sites(firsts, distance, sufficient, all);
  }

  int regions() {
    return firsts.length - 1;
  }

  int size() {
    return size;
  }

  int first(int region) {
    return firsts[region];
  }

  int count(int region) {
    return firsts[region + 1] - firsts[region];
  }

  boolean sufficient() {
    return sufficient;
  }

  long distance(int site, int other) {
    return table.length == 0 ? distance.between(site, other) : table[site * size + other];
  }
}
