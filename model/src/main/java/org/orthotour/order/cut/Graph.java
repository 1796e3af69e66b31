package org.orthotour.order.cut;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orthotour.budget.Budget;

/**
 * Sites in at least four groups. A tour is a cycle through one site of each group. Lengths need not
 * obey the triangle inequality.
 */
public final class Graph {
  /**
   * The length between two sites: symmetric, and from 0 to 2<sup>59</sup>. For a {@link
   * RefinedBound} it may also be negative.
   */
  @FunctionalInterface
  public interface Length {
    long between(int site, int other);
  }

  private final int[] firsts;
  private final int[] groups;
  private final Length length;
  private final List<int[]> neighbours;

  /**
   * @param firsts for each group its first site, and then the number of sites
   * @param neighbours the pairs of groups that a tour must visit one after the other
   */
  public Graph(int[] firsts, Length length, List<int[]> neighbours) {
    this.firsts = firsts;
    this.length = length;
    this.neighbours = neighbours;
    groups = new int[firsts[firsts.length - 1]];
    for (int group = 0; group < groups(); group++) {
      Arrays.fill(groups, firsts[group], firsts[group + 1], group);
    }
  }

  int groups() {
    return firsts.length - 1;
  }

  int sites() {
    return groups.length;
  }

  int first(int group) {
    return firsts[group];
  }

  int count(int group) {
    return firsts[group + 1] - firsts[group];
  }

  int group(int site) {
    return groups[site];
  }

  int[] groupOfEachSite() {
    return groups;
  }

  long length(int site, int other) {
    return length.between(site, other);
  }

  List<int[]> neighbours() {
    return neighbours;
  }

  /** All sites of some groups. */
  int[] sitesOf(int... some) {
    if (sites() == groups()) {
      return some.clone();
    }
    return Arrays.stream(some).flatMap(g -> IntStream.range(firsts[g], firsts[g + 1])).toArray();
  }

  /** The groups of a set that consists of whole groups. */
  int[] groupsOf(int[] sites) {
    if (sites() == groups()) {
      return sites;
    }
    return Arrays.stream(sites).filter(s -> s == first(group(s))).map(this::group).toArray();
  }

  /**
   * A number that divides every tour's length, such as twice the unit of a Manhattan grid. With
   * r(v) the length from site 0, a tour is the sum of 2 r(v) over its sites and of length(u, v) -
   * r(u) - r(v) over its legs.
   */
  long step(Budget budget) {
    long[] radii = new long[sites()];
    long step = 0;
    for (int site = 0; site < sites() && step != 1; site++) {
      radii[site] = length(0, site);
      step = gcd(step, 2 * radii[site]);
      for (int other = 0; other < first(group(site)); other++) {
        step = gcd(step, Math.abs(length(site, other) - radii[site] - radii[other]));
      }
      budget.spend(6L * site);
    }
    return Math.max(1, step);
  }

  private static long gcd(long divisor, long number) {
    return divisor == 0 ? number : gcd(number % divisor, divisor);
  }
}
