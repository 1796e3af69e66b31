package org.orthotour.job.score;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Checker.Feasible;
import org.orthotour.problem.Checker.Infeasible;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Label;

/** Gives the verdict on one id. All comparisons are of exact decimals. */
final class Judge {
  private final Rules rules;
  private final BigDecimal tolerance;

  Judge(Rules rules, double tolerance) {
    this.rules = rules;
    this.tolerance = Decimals.shortest(tolerance);
  }

  /** For an id that INPUT lacks. */
  Score unknown(Submission theirs) {
    return Score.of(Verdict.UNKNOWN_ID, length(theirs), null, theirs.problem());
  }

  /**
   * For an id that INPUT has.
   *
   * @param instance the instance, or null unless it is known to be valid
   * @param unsnapped the same before any edge was straightened
   */
  Score rule(
      @Nullable Problem instance, Supplier<Problem> unsnapped, Reference ours, Submission theirs) {
    BigDecimal length = length(theirs);
    if (instance == null) {
      return Score.of(Verdict.UNLABELLED, length, null, ours.problem());
    }
    BigDecimal best = ours.tour() == null ? null : Checker.length(ours.tour(), rules);
    BigDecimal shortest = ours.status().equals(ResultRow.OK) ? best : null;
    Checker.Check check = check(instance, unsnapped, theirs);
    if (check instanceof Infeasible flaw) {
      return Score.infeasible(length, shortest, flaw);
    }
    if (check instanceof Feasible feasible && length != null && best != null) {
      BigDecimal floor =
          shortest != null ? shortest : Decimals.shortest(Math.nextDown(ours.lowerBound()));
      if (length.add(feasible.detour()).add(slack(instance.regions(), ours)).compareTo(floor) < 0) {
        return Score.of(Verdict.UNLABELLED, length, shortest, beaten(length, ours));
      }
    }
    if (shortest == null) {
      return Score.of(Verdict.UNLABELLED, length, null, unproven(ours));
    }
    if (length == null) {
      RowError problem =
          theirs.estimate() == null
              ? null
              : new RowError("bad_length", "The length is no finite number.");
      return Score.of(Verdict.MISSING, null, shortest, problem);
    }
    Verdict verdict =
        check == null
            ? Verdict.ESTIMATE
            : length.compareTo(shortest) > 0 ? Verdict.LONGER : Verdict.OPTIMAL;
    return Score.of(verdict, length, shortest, null);
  }

  private @Nullable BigDecimal length(Submission theirs) {
    Double estimate = theirs.estimate();
    if (estimate != null && Double.isFinite(estimate)) {
      return Decimals.shortest(estimate);
    }
    return theirs.tour() == null ? null : Checker.length(theirs.tour(), rules);
  }

  /** Null if there is nothing to check. A tour may keep to the regions before or after snapping. */
  private Checker.@Nullable Check check(
      Problem instance, Supplier<Problem> unsnapped, Submission theirs) {
    Tour tour = theirs.tour();
    if (tour == null) {
      RowError problem = theirs.problem();
      return problem == null ? null : new Infeasible(problem.code(), problem.message());
    }
    Checker.Check check = Checker.check(instance, tour, tolerance);
    if (check instanceof Infeasible
        && instance.regions().blur() > 0
        && Checker.check(unsnapped.get(), tour, tolerance) instanceof Feasible) {
      BigDecimal moved =
          Decimals.shortest(instance.regions().blur())
              .multiply(BigDecimal.valueOf(instance.regions().dimension()));
      return Checker.check(instance, tour, tolerance.add(moved));
    }
    return check;
  }

  /**
   * The most by which rounding may have lengthened our tour: a unit at each end of each leg, on
   * each axis.
   */
  private BigDecimal slack(Draft draft, Reference ours) {
    if (ours.resolution() == 0) {
      return BigDecimal.ZERO;
    }
    return Decimals.shortest(ours.resolution())
        .multiply(BigDecimal.valueOf(2L * draft.dimension() * draft.regions()))
        .multiply(rules.costs().greatest().max(BigDecimal.ONE));
  }

  private static RowError beaten(BigDecimal length, Reference ours) {
    return new RowError(
        Score.WRONG_LABEL,
        "This tour of %s is feasible, and we said that none is shorter than %s.%s"
            .formatted(Decimals.text(length), Decimals.text(ours.lowerBound()), Label.BUG));
  }

  private static @Nullable RowError unproven(Reference ours) {
    return ours.tour() == null
        ? ours.problem()
        : new RowError(
            ours.status(),
            "The shortest tour is between %s and %s. More --effort may prove it."
                .formatted(Decimals.text(ours.lowerBound()), Decimals.text(ours.length())));
  }
}
