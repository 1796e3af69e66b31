package org.orthotour.suite;

import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.order.OrderSearch.Choice;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Solution;
import org.orthotour.solver.PreparedProblem;

/**
 * One way from a problem to a checked solution: its order is chosen if it is free, and a solver
 * tours that order.
 *
 * <p>Nearly always that is done once. Where coordinates had to be rounded, the tour that was found
 * tells which parts are out of reach, and both steps are repeated on finer and finer preparations.
 *
 * @param trials those of the last step
 * @param solution of the whole problem; present exactly when there is a winner
 * @param conflict how the tour contradicts the search for its order, if it does
 */
record Attempt(
    Trials trials,
    @Nullable Choice chosen,
    @Nullable Run winner,
    @Nullable Solution solution,
    @Nullable String conflict) {
  /**
   * @param proof of an order that is to be proven again, if there is one
   * @param search gives the run that found a tour, if any did
   * @param timer gets the phases {@code verify} and {@code refine}, and those of choosing an order
   * @throws Budget.Exhausted if time or memory runs out before an order is chosen
   */
  static Attempt of(
      Trials first,
      @Nullable Choice proof,
      Function<Trials, @Nullable Run> search,
      PhaseTimer timer) {
    Choice chosen = proof;
    for (Trials trials = first; ; ) {
      PreparedProblem problem = trials.problem();
      if (problem.leavesChoice()) {
        chosen =
            trials.chooseOrder(
                chosen == null ? null : chosen.order(), proof == null ? null : proof.provenBy());
        timer.start("classify");
        trials = trials.continuedOn(problem.inOrder(chosen.order()));
        timer.stop();
      }
      Run winner = search.apply(trials);
      Run guide = winner == null && problem.isCoarse() ? trials.scout() : winner;
      Solution found = guide == null ? null : guide.solution();
      PreparedProblem finer = null;
      if (found != null && found.slack().signum() > 0) {
        timer.start("refine");
        finer = problem.refined(found);
        timer.add(finer == null ? 0 : trials.nanos());
        timer.stop();
      }
      if (finer == null) {
        return winner == null || found == null
            ? new Attempt(trials, chosen, null, null, null)
            : whole(problem, trials, chosen, winner, found);
      }
      trials = trials.continuedOn(finer);
    }
  }

  private static Attempt whole(
      PreparedProblem problem, Trials trials, @Nullable Choice chosen, Run winner, Solution found) {
    if (chosen == null) {
      Solution solution =
          problem.rules().reorders()
              ? found.inOrder(found.tour().regions(), found.lowerBound())
              : found;
      return new Attempt(trials, null, winner, solution, null);
    }
    BigDecimal anyOrder = problem.lowerBound(chosen.lowerBound());
    String conflict =
        anyOrder.compareTo(found.length()) > 0
                || found.lowerBound().compareTo(problem.upperBound(chosen.upperBound())) > 0
            ? "The tour's length is not within the bounds that the search for its order gave."
            : null;
    Solution solution = found.inOrder(chosen.order(), anyOrder);
    if (Checker.check(problem, solution.tour(), found.slack()) instanceof Checker.Infeasible flaw) {
      conflict = flaw.message();
    }
    return new Attempt(trials, chosen, winner, solution, conflict);
  }
}
