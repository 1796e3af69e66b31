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
 * Brings the root near its optimum where groups have several sites.
 *
 * <p>There a vertex of the linear program evades each new cut by moving to a site next door, and
 * the simplex method needs very many rounds. A smooth solution shows all those sites at once. So
 * the first rounds are solved by scaling, at a temperature that falls from round to round.
 */
final class Annealing {
  /** With fewer sites beyond one in each group, the simplex method is quicker alone. */
  private static final int LEAST_CHOICES = 80;

  /** Temperatures and reduced costs are in mean legs. */
  private static final double HOT = 0.04;

  private static final double COLD = 0.002;
  private static final double COOLING = 0.96;

  /** Below this temperature the solution is sharp enough to show violated combs. */
  private static final double WARM = 0.01;

  /** With many more, the multipliers drift too far for the edges that the round has left out. */
  private static final int SWEEPS = 15;

  /** An edge takes part if its reduced cost is below so many times the temperature. */
  private static final double REACH = 8;

  /** The simplex method then starts with the edges below this reduced cost. */
  private static final double LAST_REACH = 0.4;

  /** The most edges for each site, in a round and at the end. */
  private static final int MOST_EDGES = 24;

  private static final int LAST_EDGES = 10;

  /** Cuts are sought among the edges of greater value, and must be violated by a few times that. */
  private static final double NEGLIGIBLE = 3e-3;

  private final Subproblem root;
  private final Graph graph;
  private final Cutoff goal;
  private final Workspace space;
  private final Random random;
  private final Budget budget;
  private final double leg;
  private double heat;
  private long bound;

  /** While edges are listed, only cheaper ones are wanted. */
  private double dearest;

  Annealing(Subproblem root, Cutoff goal, Workspace space, Random random, Budget budget) {
    this.root = root;
    this.goal = goal;
    this.space = space;
    this.random = random;
    this.budget = budget;
    graph = root.graph();
    leg = (double) goal.cutoff() / graph.groups();
    if (graph.sites() - graph.groups() >= LEAST_CHOICES) {
      heat = HOT;
      Moats.dig(root, HOT * leg, budget);
    }
  }

  /** No tour is shorter. */
  long bound() {
    return bound;
  }

  /** Does one more round, unless it has cooled down. */
  boolean advance() {
    if (heat < COLD) {
      return false;
    }
    double temperature = heat * leg;
    heat *= COOLING;
    listEdges(REACH * temperature, MOST_EDGES * graph.sites());
    root.smooth(space, temperature, SWEEPS);
    root.rows().removeIf(row -> !row.constraint.isEquation() && row.cost() < 0.01 * temperature);
    if (heat < COLD) {
      listEdges(LAST_REACH * leg, LAST_EDGES * graph.sites());
    } else {
      addCuts();
    }
    return true;
  }

  /** Replaces the root's edges with the cheapest below a reduced cost. */
  private void listEdges(double limit, int most) {
    List<Edge> edges = root.edges();
    edges.clear();
    dearest = limit;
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
    FixedPoint onAll =
        new DualBound(graph, root.rows(), budget).boundOnAll((long) limit + 1, lister);
    bound = Math.max(bound, goal.roundUp(onAll));
    if (edges.size() > most) {
      keepCheapest(most);
    }
  }

  private void keepCheapest(int count) {
    List<Edge> edges = root.edges();
    budget.spend(150L * edges.size());
    edges.sort(Comparator.comparingDouble(Edge::cost));
    dearest = edges.get(count).cost;
    edges.subList(count, edges.size()).clear();
  }

  private void addCuts() {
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
