package org.orthotour.job.score;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.RowError;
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
}
