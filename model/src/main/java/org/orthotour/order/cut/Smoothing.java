package org.orthotour.order.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.orthotour.budget.Budget;
import org.orthotour.order.linear.Workspace;

/**
 * Rounds of a linear program that is solved by scaling, for groups of several sites.
 *
 * <p>There a vertex of the program evades each new cut by moving to a site next door, and the
 * simplex method needs very many rounds. A smooth solution shows all those sites at once. How
 * smooth it is depends on the heat, which like all reduced costs here is measured in mean legs.
 */
final class Smoothing {
  /** The heat to start from. */
  static final double HOT = 0.04;

  /** Below this heat the solution is sharp enough to show violated combs. */
  private static final double WARM = 0.01;

  /** With many more, the multipliers drift too far for the edges that the round has left out. */
  private static final int SWEEPS = 10;

  /** An edge takes part if its reduced cost is below so many times the heat. */
  private static final double REACH = 11;

  /** The most edges for each site. */
  private static final int MOST_EDGES = 24;

  /** Cuts are sought among the edges of greater value, and must be violated by a few times that. */
  private static final double NEGLIGIBLE = 3e-3;

  private final Subproblem root;
  private final Graph graph;
  private final double leg;
  private final Workspace space;
  private final Random random;
  private final Budget budget;

  /** While edges are listed, only cheaper ones are wanted. */
  private double dearest;

  Smoothing(Subproblem root, double leg, Workspace space, Random random, Budget budget) {
    this.root = root;
    this.leg = leg;
    this.space = space;
    this.random = random;
    this.budget = budget;
    graph = root.graph();
  }

  /** Improves the multipliers, and returns the bound that they gave before. */
  FixedPoint solve(double heat) {
    FixedPoint bound = listEdges(REACH * heat, MOST_EDGES);
    root.smooth(space, heat * leg, SWEEPS);
    root.rows().removeIf(row -> !row.constraint.isEquation() && row.cost() < 0.01 * heat * leg);
    return bound;
  }

  /**
   * Replaces the root's edges with the cheapest below a reduced cost, and returns a bound on all
   * tours.
   */
  FixedPoint listEdges(double reach, int mostForASite) {
    List<Edge> edges = root.edges();
    edges.clear();
    int most = mostForASite * graph.sites();
    dearest = reach * leg;
    DualBound.Visitor lister =
        (site, other, reduced) -> {
          if (reduced.above(0) < dearest) {
            Edge edge = new Edge(graph, site, other);
            edge.cost = reduced.above(0);
            edges.add(edge);
            if (edges.size() == 2 * most) {
              keepCheapest(most);
            }
          }
        };
    FixedPoint bound =
        new DualBound(graph, root.rows(), budget).boundByGroups((long) dearest + 1, lister);
    if (edges.size() > most) {
      keepCheapest(most);
    }
    return bound;
  }

  private void keepCheapest(int count) {
    List<Edge> edges = root.edges();
    budget.spend(150L * edges.size());
    edges.sort(Comparator.comparingDouble(Edge::cost));
    dearest = edges.get(count).cost;
    edges.subList(count, edges.size()).clear();
  }

  /** Adds the constraints that the solution at some heat violates. */
  void addCuts(double heat) {
    Set<Constraint> known = new HashSet<>();
    root.rows().forEach(row -> known.add(row.constraint));
    Network support = Network.support(graph.sites(), root.edges(), NEGLIGIBLE);
    budget.spend(50L * known.size() + 10L * root.edges().size());
    Consumer<BitSet> found =
        sites -> {
          Constraint cut = Constraint.subtour(graph, sites);
          budget.spend(200 + 30L * sites.cardinality());
          if (cut != null && support.violation(cut) > 3 * NEGLIGIBLE && known.add(cut)) {
            root.rows().add(new Row(cut));
          }
        };
    if (heat < WARM) {
      Separation.combs(root, support, random, budget).stream()
          .filter(known::add)
          .forEach(comb -> root.rows().add(new Row(comb)));
    }
    int[] order = Shuffled.range(graph.groups(), random);
    new SubtourCuts(graph, support, /* smooth= */ true, budget).find(order, found);
    // Rough flows among sites miss large sets, which flows among whole groups find.
    Network groups = support.contract(graph.groupOfEachSite(), graph.groups());
    MinimumCut cut = new MinimumCut(groups, weight -> weight, Network.EPSILON, budget);
    boolean[] sinks = new boolean[graph.groups()];
    for (int at = 1; at < order.length; at++) {
      sinks[order[at - 1]] = true;
      if (cut.isBelow(SubtourCuts.CLEARLY_VIOLATED, order[at], order[at] + 1, sinks)) {
        BitSet sites = new BitSet();
        Arrays.stream(graph.sitesOf(cut.side())).forEach(sites::set);
        found.accept(sites);
      }
    }
  }
}
