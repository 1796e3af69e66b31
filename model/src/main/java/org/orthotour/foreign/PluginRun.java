package org.orthotour.foreign;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.problem.Decimals;
import org.orthotour.suite.Answer;
import org.orthotour.suite.Label;
import org.orthotour.suite.Outcome;
import org.orthotour.suite.Run;

/**
 * What a plug-in did with one instance.
 *
 * @param exact whether it says that its tours are shortest
 * @param length of its checked tour; present exactly when the status is {@code OK}
 * @param message why there is no tour, unless the plug-in does not apply
 */
public record PluginRun(
    String solver,
    boolean exact,
    Run.Status status,
    @Nullable BigDecimal length,
    PhaseTimer phases,
    @Nullable String message) {
  /** The label as it is, or as a disagreement if this run contradicts it. */
  public Label heldAgainst(Label label) {
    Answer ours = label.answer();
    String conflict =
        ours == null
            ? null
            : conflict(ours.noneShorterThan().subtract(ours.slack()), ours.length());
    return conflict == null
        ? label
        : new Label(
            Outcome.Status.DISAGREED,
            null,
            conflict,
            0,
            label.resolution(),
            label.shape(),
            label.outcome());
  }

  /**
   * How it contradicts our answer, or null if it does not.
   *
   * @param floor no tour is shorter, by our account
   * @param ours the length of our own checked tour
   */
  @Nullable String conflict(BigDecimal floor, BigDecimal ours) {
    if (length != null && length.compareTo(floor) < 0) {
      return "The plug-in %s has a checked tour of %s, and no tour should be shorter than %s.%s"
          .formatted(solver, Decimals.text(length), Decimals.text(floor), Outcome.BUG);
    }
    return exact && length != null && length.compareTo(ours) > 0
        ? "The plug-in %s says that it is exact, but its tour of %s is longer than ours of %s."
            .formatted(solver, Decimals.text(length), Decimals.text(ours))
        : null;
  }
}
