package org.orthotour.suite;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.problem.Solution;

/**
 * What one solver did with one instance.
 *
 * @param solution checked, and in the order that the solver was given; present exactly when the
 *     status is {@code OK}
 * @param method {@link org.orthotour.solver.Solver#method what its solution rests on}
 * @param message why there is no tour, unless the solver does not apply
 */
public record Run(
    String solver,
    String method,
    Status status,
    @Nullable Solution solution,
    PhaseTimer phases,
    @Nullable String message) {

  /** How a run ended. */
  public enum Status {
    OK,
    NOT_APPLICABLE,
    /** Too large: not started, or stopped when its counted work or memory passed the limit. */
    OVER_BUDGET,
    TIMEOUT,
    /** It crashed, or its tour did not pass the check. */
    FAILED;

    private final String code = name().toLowerCase(Locale.ROOT);

    /** The name in results. */
    public String code() {
      return code;
    }
  }

  /** A run that gave no tour. */
  public static Run without(
      String solver, Status status, PhaseTimer phases, @Nullable String message) {
    return new Run(solver, solver, status, null, phases, message);
  }

  public long nanos() {
    return phases.nanos();
  }
}
