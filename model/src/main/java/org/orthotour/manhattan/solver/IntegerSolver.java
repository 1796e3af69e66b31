package org.orthotour.manhattan.solver;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.problem.Shape;

/** An exact, deterministic method for shortest tours. It keeps no state between calls. */
public interface IntegerSolver {
  /** The name on the command line and in results. */
  String name();

  boolean appliesTo(Shape shape);

  /** A floor under the estimate's work. It tells when an estimate is not worth making yet. */
  default int leastWorkPerVertex() {
    return 0;
  }

  /** What solving would take, found in O(n log n) time. */
  Estimate estimate(Instance instance);

  /**
   * A shortest tour of an instance to which this solver applies. All its time is in phases.
   *
   * @throws Budget.Exhausted if the budget runs out first
   */
  IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer);
}
