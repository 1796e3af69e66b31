package org.orthotour.job.score;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Numbers;
import org.orthotour.job.draw.Scene;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;

/**
 * A scored tour that the report draws, over its regions and our tour.
 *
 * @param badness the greater is shown first
 */
record Exhibit(double badness, String id, String note, Scene ours, List<double[]> theirs) {
  private static final MathContext SHOWN = new MathContext(6);

  /** Whether a tour with this score is worth a picture, and has stops that fit into one. */
  static boolean isDue(Score score) {
    return score.verdict() == Verdict.LONGER || score.beatsLabel() || score.miss() != null;
  }

  /** The distance by which a stop misses, or else the size of the gap. */
  static double badnessOf(Score score) {
    return score.miss() != null
        ? score.miss().distance().doubleValue()
        : Math.abs(requireNonNullElse(score.gap(), 0.0));
  }

  static Exhibit of(
      String id, Score score, Draft draft, Rules rules, @Nullable Tour ours, Tour theirs) {
    Scene scene = Scene.of(draft).closedIf(rules.closed());
    return new Exhibit(
        badnessOf(score),
        id,
        note(score),
        (ours == null ? scene : scene.withStops(ours.stops(), ours::region))
            .withFaultAt(score.miss() == null ? List.of() : List.of(score.miss().stop())),
        List.of(rules.waypoints(theirs.stops())));
  }

  private static String note(Score score) {
    if (score.error() != null) {
      return score.error().message();
    }
    Double gap = score.gap();
    return "%s longer than the shortest tour of %s%s"
        .formatted(
            brief(score.excess()),
            brief(score.shortest()),
            gap == null ? "" : ": a gap of " + Numbers.percent(gap));
  }

  private static String brief(@Nullable Double length) {
    return Decimals.text(new BigDecimal(requireNonNull(length), SHOWN));
  }
}
