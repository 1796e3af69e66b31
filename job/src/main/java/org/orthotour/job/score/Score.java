package org.orthotour.job.score;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.problem.Checker;

/**
 * How one id has fared. The components but the last are columns, as docs/scoring.md defines them.
 *
 * @param miss present if a stop misses its region
 */
record Score(
    Verdict verdict,
    @Nullable Double length,
    @Nullable Double shortest,
    @Nullable Double excess,
    @Nullable RowError error,
    Checker.@Nullable Miss miss) {
  /** The error code of a feasible tour that is shorter than we said any could be. */
  static final String WRONG_LABEL = "wrong_label";

  /** Keeps the means and the plots within the range of a double. */
  private static final double LARGEST_GAP = 1e300;

  /** From exact lengths, so that the excess is rounded only once. */
  static Score of(
      Verdict verdict,
      @Nullable BigDecimal length,
      @Nullable BigDecimal shortest,
      @Nullable RowError error) {
    BigDecimal excess = length == null || shortest == null ? null : length.subtract(shortest);
    return new Score(verdict, number(length), number(shortest), number(excess), error, null);
  }

  static Score infeasible(
      @Nullable BigDecimal length, @Nullable BigDecimal shortest, Checker.Infeasible flaw) {
    RowError error = new RowError(flaw.code(), flaw.message());
    return new Score(
        Verdict.INFEASIBLE, number(length), number(shortest), null, error, flaw.miss());
  }

  @Nullable Double gap() {
    return excess == null || shortest == null || shortest == 0
        ? null
        : Math.max(-LARGEST_GAP, Math.min(LARGEST_GAP, excess / shortest));
  }

  boolean beatsLabel() {
    return error != null && error.code().equals(WRONG_LABEL);
  }

  private static @Nullable Double number(@Nullable BigDecimal decimal) {
    return decimal == null ? null : decimal.doubleValue();
  }
}
