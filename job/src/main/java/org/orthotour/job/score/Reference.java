package org.orthotour.job.score;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Tour;

/**
 * Our side of an id: as much of a label as scoring needs.
 *
 * @param status as in the results of {@code solve}
 * @param tour present if that is {@code ok} or {@code bounded}
 * @param resolution to what the coordinates were rounded or snapped; 0 if they were not
 */
record Reference(
    String status,
    @Nullable RowError problem,
    @Nullable Tour tour,
    double length,
    double lowerBound,
    double resolution) {
  private static final int STATUS = 4;

  static Reference of(ResultRow label) {
    double[][] stops = label.stops();
    int[] order = label.order();
    double length = requireNonNullElse(label.length(), 0.0);
    return new Reference(
        label.status(),
        label.error(),
        stops == null
            ? null
            : new Tour(
                stops,
                order == null
                    ? null
                    : Arrays.stream(order).map(position -> position - 1).toArray()),
        length,
        requireNonNullElse(label.lowerBound(), length),
        requireNonNullElse(label.resolution(), 0.0));
  }

  static Reference invalid(String code, String message) {
    return new Reference(ResultRow.INVALID, new RowError(code, message), null, 0, 0, 0);
  }

  /** Whether the instance is known to be valid. */
  boolean isValid() {
    return !status.equals(ResultRow.INVALID)
        && (problem == null || !problem.code().equals(ResultRow.INTERNAL_ERROR));
  }

  /** The cells in which it is shuffled. */
  List<@Nullable Object> pack() {
    List<@Nullable Object> cells = new ArrayList<>(new Submission(tour, length, problem).pack());
    cells.addAll(List.of(status, lowerBound, resolution));
    return cells;
  }

  static Reference unpack(List<@Nullable Object> cells) {
    Submission ours = Submission.unpack(cells);
    return new Reference(
        (String) requireNonNull(cells.get(STATUS)),
        ours.problem(),
        ours.tour(),
        requireNonNull(ours.estimate()),
        (Double) requireNonNull(cells.get(STATUS + 1)),
        (Double) requireNonNull(cells.get(STATUS + 2)));
  }

  /** Whether a label from an earlier run can stand for a problem, which it need not be of. */
  boolean fits(Problem instance) {
    return tour != null
        && resolution <= instance.regions().blur()
        && Checker.check(instance, tour, BigDecimal.ZERO) instanceof Checker.Feasible feasible
        && feasible.solution().length().doubleValue() == length;
  }
}
