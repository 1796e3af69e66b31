package org.orthotour.order.cut;

import java.util.Random;
import org.orthotour.budget.Budget;
import org.orthotour.order.linear.Workspace;

/**
 * Brings the root near its optimum where groups have several sites, by {@link Smoothing} at a heat
 * that falls from round to round. The simplex method then takes over.
 */
final class Annealing {
  /** With fewer sites beyond one in each group, the simplex method is quicker alone. */
  private static final int LEAST_CHOICES = 80;

  private static final double COLD = 0.002;
  private static final double COOLING = 0.96;

  /** The simplex method starts with the edges below this reduced cost, up to some for each site. */
  private static final double LAST_REACH = 0.4;

  private static final int LAST_EDGES = 10;

  private final Smoothing smoothing;
  private final Cutoff goal;
  private double heat;
  private long bound;

  Annealing(Subproblem root, Cutoff goal, Workspace space, Random random, Budget budget) {
    this.goal = goal;
    Graph graph = root.graph();
    double leg = (double) goal.cutoff() / graph.groups();
    smoothing = new Smoothing(root, leg, space, random, budget);
    if (graph.sites() - graph.groups() >= LEAST_CHOICES) {
      heat = Smoothing.HOT;
      Moats.dig(root, heat * leg, budget);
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
    bound = Math.max(bound, goal.roundUp(smoothing.solve(heat)));
    heat *= COOLING;
    if (heat < COLD) {
      bound = Math.max(bound, goal.roundUp(smoothing.listEdges(LAST_REACH, LAST_EDGES)));
    } else {
      smoothing.addCuts(heat);
    }
    return true;
  }
}
