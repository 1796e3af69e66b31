package org.orthotour.convex;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;

/**
 * The engine's coordinates. They start at the draft's first point, include the axis costs, and are
 * scaled so that the longest side of the bounding box is from 1 to 2. Far from 0 the shift is made
 * in decimals, since the doubles there differ too much from what was written.
 */
final class EngineFrame {
  private static final int FAR = 16;

  final Draft draft;
  final double[] points;

  /** The length in the input that is 1 here. */
  final double unit;

  private final double[] factors = new double[3];
  private final @Nullable BigDecimal[] origin = new BigDecimal[3];

  EngineFrame(Draft draft, AxisCosts costs) {
    this.draft = draft;
    double longest = 0;
    for (int axis = 0; axis < draft.dimension(); axis++) {
      double start = draft.coordinate(0, axis);
      double low = start;
      double high = start;
      for (int point = 1; point < draft.points(); point++) {
        double value = draft.coordinate(point, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      origin[axis] = Math.max(-low, high) > FAR * (high - low) ? Decimals.shortest(start) : null;
      factors[axis] = costs.isUnit() ? 1 : costs.of(axis).doubleValue();
      longest = Math.max(longest, (high - low) * factors[axis]);
    }
    unit = longest == 0 ? 1 : Math.scalb(1.0, Math.max(-980, Math.getExponent(longest)));
    points = new double[3 * draft.points()];
    for (int axis = 0; axis < draft.dimension(); axis++) {
      factors[axis] /= unit;
      for (int point = 0; point < draft.points(); point++) {
        points[3 * point + axis] = fromInput(draft.coordinate(point, axis), axis);
      }
    }
  }

  private double fromInput(double value, int axis) {
    BigDecimal start = origin[axis];
    return factors[axis]
        * (start == null
            ? value - draft.coordinate(0, axis)
            : Decimals.shortest(value).subtract(start).doubleValue());
  }

  /**
   * A stop in the input's coordinates. Each is measured from the nearest coordinate of a range of
   * points, so a stop at a vertex or on an edge along an axis is exactly there.
   *
   * @param corrections gets what the result lacks of the stop, at the stop's index
   */
  double[] toInput(double[] stops, int stop, int firstPoint, int endPoint, double[] corrections) {
    double[] written = new double[draft.dimension()];
    for (int axis = 0; axis < written.length; axis++) {
      double value = stops[3 * stop + axis];
      int nearest = firstPoint;
      double offset = Double.POSITIVE_INFINITY;
      for (int point = firstPoint; point < endPoint && offset != 0; point++) {
        if (Math.abs(value - points[3 * point + axis]) < Math.abs(offset)) {
          offset = value - points[3 * point + axis];
          nearest = point;
        }
      }
      written[axis] = draft.coordinate(nearest, axis);
      if (Math.abs(offset) > 1e-15 * Math.abs(value)) {
        written[axis] += offset / factors[axis];
        corrections[3 * stop + axis] = (value - fromInput(written[axis], axis)) / factors[axis];
      }
    }
    return written;
  }

  double[] toInput(double x, double y) {
    return new double[] {
      draft.coordinate(0, 0) + x / factors[0], draft.coordinate(0, 1) + y / factors[1]
    };
  }
}
