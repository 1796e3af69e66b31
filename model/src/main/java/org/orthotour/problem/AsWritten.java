package org.orthotour.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * Measures points against the regions of a valid draft, in the input's own coordinates and without
 * error. Coordinates may be any finite doubles, and count as their {@link Decimals}.
 *
 * <p>Edges may have any direction. Nothing here is scaled, rounded or cut into boxes, so the {@link
 * Checker} shares no fault with the solvers.
 */
public final class AsWritten {
  private static final MathContext UPWARDS = new MathContext(34, RoundingMode.UP);

  private AsWritten() {}

  /** Whether a point lies in a region or on its boundary, in O(vertices) time. */
  public static boolean holds(Draft draft, int region, double[] point) {
    boolean inside = false;
    int end = draft.firstPart(region + 1);
    for (int part = draft.firstPart(region); part < end; part++) {
      Part kind = draft.kind(part);
      if (inside && kind != Part.HOLE) {
        break;
      }
      int first = draft.firstPoint(part);
      int last = draft.firstPoint(part + 1) - 1;
      for (int from = kind.isRing() ? last : first, to = first; to <= last; from = to++) {
        if (spans(draft, from, to, point)
            && (kind == Part.BOX || side(draft, from, to, point) == 0)) {
          return true;
        }
        inside ^= kind.isRing() && passesAbove(draft, from, to, point);
      }
    }
    return inside;
  }

  /** The Manhattan distance from a point to a region: 0 if the region holds it. */
  public static BigDecimal distance(Draft draft, int region, double[] point) {
    if (holds(draft, region, point)) {
      return BigDecimal.ZERO;
    }
    BigDecimal least = null;
    double bar = Double.POSITIVE_INFINITY;
    double[] nearest = new double[point.length];
    for (int part = draft.firstPart(region); part < draft.firstPart(region + 1); part++) {
      int first = draft.firstPoint(part);
      int last = draft.firstPoint(part + 1) - 1;
      for (int from = draft.kind(part).isRing() ? last : first, to = first;
          to <= last;
          from = to++) {
        double rough = 0;
        double doubt = 0;
        for (int axis = 0; axis < point.length; axis++) {
          nearest[axis] = clamp(draft, from, to, axis, point[axis]);
          rough += Math.abs(nearest[axis] - point[axis]);
          doubt += 8 * (Math.ulp(nearest[axis]) + Math.ulp(point[axis]));
        }
        // Decimals are dear, so doubles first rule out the edges that are clearly further.
        if (least == null || rough - doubt <= bar) {
          BigDecimal distance =
              draft.kind(part) != Part.BOX && isSlanted(draft, from, to)
                  ? toSlanted(draft, from, to, point)
                  : between(point, nearest);
          least = least == null ? distance : least.min(distance);
          bar = Math.nextUp(least.doubleValue());
        }
      }
    }
    return Objects.requireNonNull(least, "The region is empty.");
  }

  /**
   * Manhattan distance bends only where an axis meets the point, so the nearest point is there or
   * at an end. It is rounded up to 34 digits.
   */
  private static BigDecimal toSlanted(Draft draft, int from, int to, double[] point) {
    double[] one = {draft.coordinate(from, 0), draft.coordinate(from, 1)};
    double[] other = {draft.coordinate(to, 0), draft.coordinate(to, 1)};
    BigDecimal least = between(point, one).min(between(point, other));
    for (int axis = 0; axis < 2; axis++) {
      if (spans(draft, from, to, axis, point[axis])) {
        least =
            least.min(
                cross(draft, from, to, point)
                    .abs()
                    .divide(Decimals.distance(one[axis], other[axis]), UPWARDS));
      }
    }
    return least;
  }

  private static BigDecimal between(double[] one, double[] other) {
    return Metric.MANHATTAN.length(new double[][] {one, other}, AxisCosts.UNIT);
  }

  /**
   * Whether an edge that does not hold a point meets the ray that runs north from just east of it.
   */
  private static boolean passesAbove(Draft draft, int from, int to, double[] point) {
    boolean endsEast = draft.coordinate(to, 0) > point[0];
    if ((draft.coordinate(from, 0) > point[0]) == endsEast) {
      return false;
    }
    return spans(draft, from, to, 1, point[1])
        ? (side(draft, from, to, point) < 0) == endsEast
        : draft.coordinate(to, 1) > point[1];
  }

  /**
   * For a point within an edge's bounds: 1 if it is left of the edge, -1 if right, and 0 if on it.
   */
  private static int side(Draft draft, int from, int to, double[] point) {
    return isSlanted(draft, from, to) ? cross(draft, from, to, point).signum() : 0;
  }

  private static boolean isSlanted(Draft draft, int from, int to) {
    return draft.coordinate(from, 0) != draft.coordinate(to, 0)
        && draft.coordinate(from, 1) != draft.coordinate(to, 1);
  }

  /** Twice the signed area between an edge and a point. */
  private static BigDecimal cross(Draft draft, int from, int to, double[] point) {
    BigDecimal x = Decimals.shortest(draft.coordinate(from, 0));
    BigDecimal y = Decimals.shortest(draft.coordinate(from, 1));
    BigDecimal east = Decimals.shortest(draft.coordinate(to, 0)).subtract(x);
    BigDecimal north = Decimals.shortest(draft.coordinate(to, 1)).subtract(y);
    return east.multiply(Decimals.shortest(point[1]).subtract(y))
        .subtract(north.multiply(Decimals.shortest(point[0]).subtract(x)));
  }

  /** Whether a point is in the box that two others span. */
  private static boolean spans(Draft draft, int from, int to, double[] point) {
    return spans(draft, from, to, 0, point[0])
        && spans(draft, from, to, 1, point[1])
        && (point.length == 2 || spans(draft, from, to, 2, point[2]));
  }

  private static boolean spans(Draft draft, int from, int to, int axis, double at) {
    double one = draft.coordinate(from, axis);
    double other = draft.coordinate(to, axis);
    return Math.min(one, other) <= at && at <= Math.max(one, other);
  }

  private static double clamp(Draft draft, int from, int to, int axis, double position) {
    double one = draft.coordinate(from, axis);
    double other = draft.coordinate(to, axis);
    return Math.max(Math.min(one, other), Math.min(Math.max(one, other), position));
  }
}
