package org.orthotour.job.score;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Checker.Feasible;
import org.orthotour.problem.Checker.Infeasible;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Precision;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Label;

/** Gives the verdict on one valid instance. All comparisons are of exact decimals. */
final class Judge {
  /** The error code of a feasible tour that is shorter than we said any could be. */
  static final String WRONG_LABEL = "wrong_label";

  /** A tour that misses by less than this share of its coordinates has probably been rounded. */
  private static final double ROUNDING = 1e-4;

  private final Problem problem;
  private final ResultRow label;
  private final Examiner examiner;
  private final @Nullable Tour ours;
  private final @Nullable BigDecimal best;

  Judge(Problem problem, ResultRow label, Examiner examiner) {
    this.problem = problem;
    this.label = label;
    this.examiner = examiner;
    double[][] stops = label.stops();
    int[] order = label.order();
    ours =
        stops == null
            ? null
            : new Tour(
                stops,
                order == null ? null : Arrays.stream(order).map(number -> number - 1).toArray());
    best = ours == null ? null : examiner.lengthOf(ours, requireNonNull(label.length()));
  }

  /** The length that a submission has or claims, whatever its instance. */
  static @Nullable BigDecimal lengthOf(Submission theirs, Rules rules) {
    Double estimate = theirs.estimate();
    if (estimate != null && Double.isFinite(estimate)) {
      return Decimals.shortest(estimate);
    }
    return theirs.stops() == null ? null : Checker.length(new Tour(theirs.stops(), null), rules);
  }

  /** For the submission to an instance whose regions have these names. */
  Score rule(Submission theirs, List<String> names) {
    RowError unreadable = theirs.problem();
    if (unreadable != null) {
      return score(Verdict.INFEASIBLE, null, unreadable, null);
    }
    return theirs.isTour()
        ? rule(examiner.examine(theirs, names, ours), theirs.stops() == null)
        : ruleOnEstimate(theirs);
  }

  private Score ruleOnEstimate(Submission theirs) {
    BigDecimal length = lengthOf(theirs, problem.rules());
    if (best == null) {
      return score(Verdict.UNLABELLED, length, label.error(), null);
    }
    RowError error =
        length == null && theirs.estimate() != null
            ? new RowError("bad_length", "The length is no finite number.")
            : null;
    return score(length == null ? Verdict.MISSING : Verdict.ESTIMATE, length, error, null);
  }

  private Score rule(Examiner.Finding found, boolean withOurStops) {
    Tour tour = found.tour();
    if (found.check() instanceof Infeasible flaw) {
      // On a map, the straight legs are not the way.
      BigDecimal length =
          tour == null || problem.map() != null ? null : Checker.length(tour, problem.rules());
      return score(
          Verdict.INFEASIBLE,
          length,
          new RowError(flaw.code(), flaw.message() + advice(flaw.miss())),
          found);
    }
    if (!(found.check() instanceof Feasible feasible)) {
      RowError error =
          new RowError(
              ResultRow.UNSOLVED,
              "No solver found the stops for this order. Allow more time or memory.");
      return score(Verdict.UNLABELLED, null, error, found);
    }
    BigDecimal length = feasible.solution().length();
    if (best == null) {
      return score(Verdict.UNLABELLED, length, label.error(), found);
    }
    BigDecimal tie = Precision.tie(problem, best);
    BigDecimal floor = isProven() ? best : Decimals.shortest(Math.nextDown(lowerBound()));
    if (length.add(feasible.detour()).add(rounding()).add(tie).compareTo(floor) < 0) {
      String message =
          "This tour of %s is feasible, and we said that none is shorter than %s.%s"
              .formatted(Decimals.text(length), Decimals.text(lowerBound()), Label.BUG);
      return score(Verdict.UNLABELLED, length, new RowError(WRONG_LABEL, message), found);
    }
    // Stops that we chose for their order may be off by our own rounding, but not by snapping.
    boolean rounded =
        withOurStops && requireNonNullElse(label.resolution(), 0.0) > problem.regions().blur();
    boolean isLonger =
        length
                    .subtract(feasible.solution().slack())
                    .compareTo(best.add(rounded ? tie.max(rounding()) : tie))
                > 0
            && (withOurStops || !examiner.excuses(feasible, best));
    if (isLonger || isProven()) {
      return score(isLonger ? Verdict.LONGER : Verdict.OPTIMAL, length, null, found);
    }
    String message =
        "This tour is no longer than ours, and none is shorter than %s. More --effort may prove which is shortest."
            .formatted(Decimals.text(lowerBound()));
    return score(Verdict.UNLABELLED, length, new RowError(ResultRow.BOUNDED, message), found);
  }

  private Score score(
      Verdict verdict,
      @Nullable BigDecimal length,
      @Nullable RowError error,
      Examiner.@Nullable Finding found) {
    return new Score(
        verdict,
        length,
        best == null
            ? null
            : new Score.Reference(
                requireNonNull(ours), best, lowerBound(), isProven(), Precision.tie(problem, best)),
        error,
        found);
  }

  private boolean isProven() {
    return label.status().equals(ResultRow.OK);
  }

  private double lowerBound() {
    return requireNonNullElse(label.lowerBound(), requireNonNull(label.length()));
  }

  /**
   * The most by which rounding may have changed a length: a unit at each end of each leg, on each
   * axis.
   */
  private BigDecimal rounding() {
    double resolution = requireNonNullElse(label.resolution(), 0.0);
    return resolution == 0
        ? BigDecimal.ZERO
        : Decimals.shortest(resolution)
            .multiply(BigDecimal.valueOf(2L * problem.regions().dimension() * problem.size()))
            .multiply(problem.rules().costs().greatest().max(BigDecimal.ONE));
  }

  private static String advice(Checker.@Nullable Miss miss) {
    boolean isSlight =
        miss != null
            && miss.distance().doubleValue()
                < ROUNDING * Arrays.stream(miss.stop()).map(Math::abs).sum();
    return isSlight ? " If the stops were rounded, allow for that with --tolerance." : "";
  }
}
