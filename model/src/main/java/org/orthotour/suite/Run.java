package org.orthotour.suite;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * What one solver did with one instance.
 *
 * @param tour its checked tour; present exactly when the status is {@code OK}
 * @param message why there is no tour, unless the solver does not apply
 */
public record Run(
    String solver,
    Status status,
    @Nullable IntegerTour tour,
    long nanos,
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

  static Run skipped(String solver, Status status, @Nullable String message) {
    return new Run(solver, status, null, 0, new PhaseTimer(), message);
  }
}
