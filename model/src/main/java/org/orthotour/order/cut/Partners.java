package org.orthotour.order.cut;

import java.util.Arrays;
import java.util.List;
import org.orthotour.budget.Budget;

/** For each site, the few cheapest other sites that it was offered, at most one in each group. */
final class Partners {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Graph graph;
  private final int most;
  private final int[] partners;
  private final double[] costs;

  Partners(Graph graph, int most) {
    this.graph = graph;
    this.most = most;
    partners = new int[most * graph.sites()];
    costs = new double[partners.length];
    Arrays.fill(costs, NONE);
  }

  /** For each group, the others that its edges of least reduced cost lead to. */
  static int[][] ofGroups(Graph graph, List<Edge> edges, int most, Budget budget) {
    Partners partners = new Partners(graph, most);
    for (Edge edge : edges) {
      partners.offer(graph.first(graph.group(edge.from)), edge.to, edge.cost);
      partners.offer(graph.first(graph.group(edge.to)), edge.from, edge.cost);
    }
    int[][] groups = new int[graph.groups()][];
    for (int group = 0; group < groups.length; group++) {
      int[] sites = partners.of(graph.first(group));
      Arrays.setAll(sites, rank -> graph.group(sites[rank]));
      groups[group] = sites;
    }
    budget.spend(30L * edges.size() + 50L * groups.length);
    return groups;
  }

  /** The cheapest comes first. */
  int[] of(int site) {
    int end = most * site;
    while (end < most * (site + 1) && costs[end] < NONE) {
      end++;
    }
    return Arrays.copyOfRange(partners, most * site, end);
  }

  double leastCost(int site) {
    return costs[most * site];
  }

  boolean wants(int site, double cost) {
    return cost < costs[most * site + most - 1];
  }

  void offer(int site, int other, double cost) {
    if (!wants(site, cost)) {
      return;
    }
    int first = most * site;
    int at = first;
    while (at < first + most - 1
        && costs[at] < NONE
        && graph.group(partners[at]) != graph.group(other)) {
      at++;
    }
    if (cost < costs[at]) {
      for (; at > first && costs[at - 1] > cost; at--) {
        costs[at] = costs[at - 1];
        partners[at] = partners[at - 1];
      }
      costs[at] = cost;
      partners[at] = other;
    }
  }
}
