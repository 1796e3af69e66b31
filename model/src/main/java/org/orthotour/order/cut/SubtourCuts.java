package org.orthotour.order.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.orthotour.budget.Budget;

/**
 * Finds sets of sites that a solution crosses less than twice.
 *
 * <p>Each group in turn is cut from the groups before it, in a random order, which keeps the flows
 * short. A group whose weight is spread over several sites may lie on both sides of a cut, so it is
 * not among those to cut from. For groups, see Fischetti, Salazar González and Toth, "A
 * branch-and-cut algorithm for the symmetric generalized traveling salesman problem" (1997).
 */
final class SubtourCuts {
  private static final double VIOLATED = 2 - 1e-3;

  /** In a smooth solution, only lighter sets count, and arcs that are nearly full count as full. */
  static final double CLEARLY_VIOLATED = 1.9;

  private static final double ROUGH = 0.02;

  private final Graph graph;
  private final Network support;
  private final boolean smooth;
  private final Budget budget;
  private final double[] degrees;

  /** For each site, the nearest in its group that the solution uses, whose side it takes. */
  private final int[] leaders;

  /**
   * @param smooth whether the solution is spread over many edges. The search is then rough, and
   *     cuts each group from all before it
   */
  SubtourCuts(Graph graph, Network support, boolean smooth, Budget budget) {
    this.smooth = smooth;
    this.graph = graph;
    this.support = support;
    this.budget = budget;
    degrees = new double[graph.sites()];
    Arrays.setAll(degrees, support::degree);
    leaders = new int[graph.sites()];
    Arrays.setAll(leaders, site -> degrees[site] > 0 ? site : nearestUsed(site));
  }

  /** Tries the groups in the given order. */
  void find(int[] order, Consumer<BitSet> found) {
    int root = order[0];
    for (int group : order) {
      root = heaviest(group) > heaviest(root) + Network.EPSILON ? group : root;
    }
    boolean[] sinks = new boolean[graph.sites()];
    Arrays.fill(sinks, graph.first(root), graph.first(root + 1), true);
    MinimumCut cut =
        new MinimumCut(support, weight -> weight, smooth ? ROUGH : Network.EPSILON, budget);
    for (int group : order) {
      int from = graph.first(group);
      int to = graph.first(group + 1);
      if (group != root && cut.isBelow(smooth ? CLEARLY_VIOLATED : VIOLATED, from, to, sinks)) {
        found.accept(withFollowers(cut.side()));
      }
      if (smooth || heaviest(group) > VIOLATED) {
        Arrays.fill(sinks, from, to, true);
      }
    }
    for (int site = 0; site < graph.sites(); site++) {
      if (degrees[site] > 0) {
        findFan(site, found);
      }
    }
  }

  /** At most half of a site's weight can go to one other group. */
  private void findFan(int site, Consumer<BitSet> found) {
    for (int arc = support.first(site); arc < support.first(site + 1); arc++) {
      int group = graph.group(support.head(arc));
      double weight = 0;
      for (int other = arc; other < support.first(site + 1); other++) {
        weight += graph.group(support.head(other)) == group ? support.weight(other) : 0;
      }
      if (2 + degrees[site] - 2 * weight < (smooth ? 2 - ROUGH : VIOLATED)) {
        BitSet fan = new BitSet();
        fan.set(graph.first(group), graph.first(group + 1));
        fan.set(site);
        found.accept(fan);
        return;
      }
    }
  }

  private BitSet withFollowers(int[] side) {
    BitSet set = new BitSet();
    for (int site : side) {
      int group = graph.group(site);
      for (int other = graph.first(group); other < graph.first(group + 1); other++) {
        if (leaders[other] == site) {
          set.set(other);
        }
      }
    }
    return set;
  }

  private double heaviest(int group) {
    double most = 0;
    for (int site = graph.first(group); site < graph.first(group + 1); site++) {
      most = Math.max(most, degrees[site]);
    }
    return most;
  }

  private int nearestUsed(int site) {
    int group = graph.group(site);
    int nearest = site;
    long least = Long.MAX_VALUE;
    for (int other = graph.first(group); other < graph.first(group + 1); other++) {
      if (degrees[other] > 0 && graph.length(site, other) < least) {
        least = graph.length(site, other);
        nearest = other;
      }
    }
    budget.spend(4L * graph.count(group));
    return nearest;
  }
}
