package org.orthotour.job.score;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Tour;

/**
 * How one id has fared, before its lengths are rounded to a {@link ScoreRow}.
 *
 * @param ours null unless we have a tour
 * @param theirs null unless a tour was examined
 */
record Score(
    Verdict verdict,
    @Nullable BigDecimal length,
    @Nullable Reference ours,
    @Nullable RowError error,
    Examiner.@Nullable Finding theirs) {
  /**
   * Our own tour, and what is known of it.
   *
   * @param tie a length that differs from ours by no more counts as the same
   */
  record Reference(
      Tour tour, BigDecimal length, double lowerBound, boolean proven, BigDecimal tie) {
    double excessOf(BigDecimal other) {
      BigDecimal excess = other.subtract(length);
      return excess.abs().compareTo(tie) <= 0 ? 0 : excess.doubleValue();
    }
  }

  /** Keeps the means and the plots within the range of a double. */
  private static final double LARGEST_GAP = 1e300;

  /** Present if a stop misses its region. */
  Checker.@Nullable Miss miss() {
    return theirs != null && theirs.check() instanceof Checker.Infeasible flaw ? flaw.miss() : null;
  }

  /** Its row, where 0 regions stands for an unknown number. The excess is rounded only once. */
  ScoreRow row(@Nullable Object id, int regions, List<@Nullable Object> kept) {
    Double best = ours == null ? null : ours.length().doubleValue();
    Double excess =
        ours == null || length == null || verdict == Verdict.INFEASIBLE
            ? null
            : ours.excessOf(length);
    return new ScoreRow(
        id,
        verdict.code(),
        length == null ? null : length.doubleValue(),
        ours != null && ours.proven() ? best : null,
        excess,
        excess == null || best == null || best == 0
            ? null
            : Math.max(-LARGEST_GAP, Math.min(LARGEST_GAP, excess / best)),
        error,
        regions == 0 ? null : regions,
        best,
        ours == null ? null : ours.lowerBound(),
        kept);
  }
}
