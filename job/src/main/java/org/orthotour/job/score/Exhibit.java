package org.orthotour.job.score;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Numbers;
import org.orthotour.job.draw.Scene;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Tour;

/**
 * A scored tour that the report draws, over its regions and our tour.
 *
 * @param badness the greater is shown first
 */
record Exhibit(double badness, String id, String note, Scene ours, List<double[]> theirs) {
  private static final MathContext SHOWN = new MathContext(6);

  /** Whether a tour with this score is worth a picture, and has stops that fit into one. */
  static boolean isDue(Score score, ScoreRow row, Supplier<Problem> problem) {
    return (score.verdict() == Verdict.LONGER || row.beatsLabel() || score.miss() != null)
        && Scene.fitsOnACard(problem.get().map());
  }

  /** The distance by which a stop misses, or else the size of the gap. */
  static double badnessOf(Score score, ScoreRow row) {
    Checker.Miss miss = score.miss();
    return miss != null
        ? miss.distance().doubleValue()
        : Math.abs(requireNonNullElse(row.gap(), 0.0));
  }

  static Exhibit of(String id, Score score, ScoreRow row, Problem problem) {
    Examiner.Finding found = requireNonNull(score.theirs());
    Tour theirs =
        found.check() instanceof Checker.Feasible feasible
            ? feasible.solution().tour()
            : requireNonNull(found.tour());
    Tour ours = score.ours() == null ? null : score.ours().tour();
    Checker.Miss miss = score.miss();
    Scene scene = Scene.of(problem.regions()).under(problem.rules());
    return new Exhibit(
        badnessOf(score, row),
        id,
        note(row),
        (ours == null
                ? scene
                : scene.withStops(ours.stops(), ours::region).on(problem, ours, theirs))
            .withFaultAt(miss == null ? List.of() : List.of(miss.stop())),
        List.of(problem.rules().waypoints(theirs.stops())));
  }

  private static String note(ScoreRow score) {
    if (score.error() != null) {
      return score.error().message();
    }
    Double gap = score.gap();
    return "%s longer than %s tour of %s%s"
        .formatted(
            brief(score.excess()),
            score.shortest() == null ? "our" : "the shortest",
            brief(score.bestKnown()),
            gap == null ? "" : ": a gap of " + Numbers.percent(gap));
  }

  private static String brief(@Nullable Double length) {
    return Decimals.text(new BigDecimal(requireNonNull(length), SHOWN));
  }
}
