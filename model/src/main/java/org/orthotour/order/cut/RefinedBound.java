package org.orthotour.order.cut;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.orthotour.budget.Budget;
import org.orthotour.order.linear.Workspace;

/**
 * A lower bound from a graph whose sites only sample the regions, and that gets more sites where
 * the linear program leads its tours.
 *
 * <p>No such graph gives a proof, so the program need not be solved exactly. {@link Smoothing}
 * alone comes closer than the simplex method does with the same work. The heat falls in sweeps,
 * each slower than the last, and the graph is refined while it is moderate.
 */
public final class RefinedBound {
  /** The heat falls quickly to this, and the graph is refined between it and the next. */
  private static final double FIRST_REFINED = 0.015;

  private static final double LAST_REFINED = 0.0035;
  private static final double BETWEEN_REFINEMENTS = 0.8;
  private static final double COLD = 0.001;
  private static final double REHEATED = 0.006;
  private static final double QUICK_COOLING = 0.95;

  private final double leg;
  private final Workspace space;
  private final Random random = new Random(1);
  private final Budget budget;
  private Subproblem root;
  private double heat = Smoothing.HOT;
  private double cooling = 0.985;
  private double nextRefined = FIRST_REFINED;

  /** Starts from a graph, and the length of a good tour. */
  public RefinedBound(Graph graph, long length, Budget budget) {
    this.budget = budget;
    budget.reserve(4_000L * graph.sites());
    leg = (double) length / graph.groups();
    space = new Workspace(budget);
    root = new Subproblem(graph, budget);
    Moats.dig(root, heat * leg, budget);
  }

  /**
   * Does one more round, and returns a length that no tour is below.
   *
   * @throws ArithmeticException if the multipliers have outgrown a long
   */
  public long advance() {
    Smoothing smoothing = new Smoothing(root, leg, space, random, budget);
    long bound = smoothing.solve(heat).ceiling();
    smoothing.addCuts(heat);
    heat *= heat > FIRST_REFINED ? QUICK_COOLING : cooling;
    if (heat < COLD) {
      heat = REHEATED;
      nextRefined = REHEATED * BETWEEN_REFINEMENTS;
      cooling = Math.sqrt(cooling);
    }
    return bound;
  }

  /** Whether it is time to refine the graph. It says so once for each time. */
  public boolean wantsRefining() {
    boolean due = heat < nextRefined && heat > LAST_REFINED;
    nextRefined *= due ? BETWEEN_REFINEMENTS : 1;
    return due;
  }

  /** For each site, the share of the latest solution's tours that pass it. */
  public double[] shares() {
    double[] shares = new double[root.graph().sites()];
    for (Edge edge : root.edges()) {
      shares[edge.from] += edge.value() / 2;
      shares[edge.to] += edge.value() / 2;
    }
    return shares;
  }

  /**
   * Goes on in a graph with more sites. Each inequality is carried over twice, with half its
   * multiplier, so that a new site earns the mean of what its neighbours did.
   *
   * @param before for each site, itself in the present graph, or else its neighbour on one side
   * @param after the same on the other side
   */
  public void moveTo(Graph finer, int[] before, int[] after) {
    Subproblem next = new Subproblem(finer, budget);
    int equations = next.rows().size();
    for (int at = 0; at < equations; at++) {
      next.rows().get(at).multiplier = root.rows().get(at).multiplier;
    }
    Map<Constraint, Row> carried = new LinkedHashMap<>();
    for (Row row : root.rows().subList(equations, root.rows().size())) {
      for (int[] leaders : List.of(before, after)) {
        Constraint constraint = row.constraint.carried(root.graph(), finer, leaders);
        if (constraint != null) {
          Row copy = carried.computeIfAbsent(constraint, Row::new);
          copy.multiplier = copy.multiplier.plus(row.multiplier.halvedDown());
        }
        budget.spend(5L * finer.sites());
      }
    }
    next.rows().addAll(carried.values());
    root = next;
  }
}
