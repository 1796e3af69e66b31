package org.orthotour.solver;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Solution;

/**
 * A deterministic method for the shortest tour through regions in their given order. It keeps no
 * state between calls.
 */
public interface Solver {
  /** The name on the command line and in results. */
  String name();

  /** Whether it is made for problems like this one: their metric, their map and their rules. */
  boolean isFor(Problem problem);

  /** Whether it can also take these regions. */
  default boolean appliesTo(Problem problem) {
    return isFor(problem);
  }

  /**
   * A floor under the estimate's work, found at once. It tells when an estimate is not worth making
   * yet.
   */
  default double leastWork(Problem problem) {
    return 0;
  }

  /** What solving would take, found in O(n log n) time. */
  Estimate estimate(Problem problem);

  /**
   * Solves a problem to which it applies. The length is not summed from the stops, since the
   * checker holds the two against each other. All its time is in phases.
   *
   * @throws Budget.Exhausted if the budget runs out first
   */
  Solution solve(Problem problem, Budget budget, PhaseTimer timer);

  /**
   * The method behind a run that went through these phases. Runs by one method may share a fault,
   * so they are one confirmation.
   */
  default String method(PhaseTimer phases) {
    return name();
  }
}
