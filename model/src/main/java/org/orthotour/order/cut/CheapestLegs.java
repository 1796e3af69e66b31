package org.orthotour.order.cut;

import java.util.Arrays;

/**
 * A lower bound on the sum of a tour's reduced costs. The tour passes one site of each group, on
 * two legs that lead to different groups. So it pays at least half of the cheapest such pair of
 * legs at each group.
 */
final class CheapestLegs {
  private final Graph graph;

  /** For each site: its cheapest leg, that leg's group, and the cheapest leg to another group. */
  private final FixedPoint[] firsts;

  private final int[] partners;
  private final FixedPoint[] seconds;

  /** Every pair of sites whose reduced cost is below the limit must be added. */
  CheapestLegs(Graph graph, long limit) {
    this.graph = graph;
    firsts = new FixedPoint[graph.sites()];
    Arrays.fill(firsts, new FixedPoint(limit, 0));
    seconds = firsts.clone();
    partners = new int[graph.sites()];
  }

  void add(int site, int other, FixedPoint cost) {
    addAt(site, graph.group(other), cost);
    addAt(other, graph.group(site), cost);
  }

  FixedPoint sum() {
    FixedPoint twice = FixedPoint.ZERO;
    for (int group = 0; group < graph.groups(); group++) {
      FixedPoint least = pairAt(graph.first(group));
      for (int site = graph.first(group) + 1; site < graph.first(group + 1); site++) {
        least = least.min(pairAt(site));
      }
      twice = twice.plus(least);
    }
    return twice.halvedDown();
  }

  private void addAt(int site, int group, FixedPoint cost) {
    boolean cheapest = cost.isBelow(firsts[site]);
    if (group != partners[site]) {
      seconds[site] = cheapest ? firsts[site] : seconds[site].min(cost);
    }
    if (cheapest) {
      firsts[site] = cost;
      partners[site] = group;
    }
  }

  private FixedPoint pairAt(int site) {
    return firsts[site].plus(seconds[site]);
  }
}
