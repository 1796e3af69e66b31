package org.orthotour.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The checker's view of a problem in floating point, with a bound on the error. Coordinates are
 * taken from the first point, multiplied by the axis costs and divided by a power of two.
 */
final class LocalFrame {
  /** The relative error of one rounding. */
  static final double ROUNDING = 0x1p-53;

  /** Beyond this many times its extent from 0, an axis is shifted in decimals. */
  private static final int FAR = 16;

  final Draft draft;

  /** Three coordinates for each of the draft's points. */
  final double[] points;

  /** The frame's unit, as a length in the input. */
  final double unit;

  /** The longest side of the bounding box. No metric gives the regions a smaller diameter. */
  final double diameter;

  /**
   * How far a point of the bounding box may be from where it is meant to be, summed over the axes.
   * It has room for the roundings of one product of the point with a difference of two vectors.
   */
  final double error;

  /** On each axis, the greatest distance between neighbouring doubles, in the input. */
  final double[] steps = new double[3];

  /** The factor on each axis. */
  final double[] weights = new double[3];

  private final @Nullable BigDecimal[] decimalOrigin = new BigDecimal[3];

  LocalFrame(Problem problem) {
    draft = problem.regions();
    double[] extents = new double[3];
    double[] blurs = new double[3];
    double longest = 0;
    for (int axis = 0; axis < draft.dimension(); axis++) {
      double low = draft.coordinate(0, axis);
      double high = low;
      for (int point = 1; point < draft.points(); point++) {
        double value = draft.coordinate(point, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      double magnitude = Math.max(-low, high);
      extents[axis] = high - low;
      steps[axis] = Math.ulp(magnitude);
      if (magnitude > FAR * extents[axis]) {
        BigDecimal width = Decimals.shortest(high).subtract(Decimals.shortest(low));
        extents[axis] = width.doubleValue();
        decimalOrigin[axis] = Decimals.shortest(draft.coordinate(0, axis));
        blurs[axis] = high > low ? Double.MIN_VALUE : 0;
      } else {
        blurs[axis] = high > low ? steps[axis] : 0;
      }
      AxisCosts costs = problem.rules().costs();
      weights[axis] = costs.isUnit() ? 1 : costs.of(axis).doubleValue();
      longest = Math.max(longest, extents[axis] * weights[axis]);
    }
    unit = longest == 0 ? 1 : Math.scalb(1.0, Math.max(-980, Math.getExponent(longest)));
    diameter = longest / unit;
    double sum = 0;
    points = new double[3 * draft.points()];
    for (int axis = 0; axis < draft.dimension(); axis++) {
      weights[axis] /= unit;
      sum += blurs[axis] * weights[axis] + 10 * ROUNDING * (extents[axis] * weights[axis]);
      for (int point = 0; point < draft.points(); point++) {
        points[3 * point + axis] = local(draft.coordinate(point, axis), axis);
      }
    }
    error = sum;
  }

  double local(double coordinate, int axis) {
    BigDecimal origin = decimalOrigin[axis];
    double shifted =
        origin == null
            ? coordinate - draft.coordinate(0, axis)
            : Decimals.shortest(coordinate).subtract(origin).doubleValue();
    return shifted * weights[axis];
  }

  /** For each region, its lowest corner and its highest. */
  double[] boundingBoxes() {
    double[] boxes = new double[6 * draft.regions()];
    for (int region = 0; region < draft.regions(); region++) {
      int first = 3 * draft.firstPoint(draft.firstPart(region));
      int end = 3 * draft.firstPoint(draft.firstPart(region + 1));
      for (int at = first; at < end; at++) {
        int low = 6 * region + at % 3;
        boxes[low] = at < first + 3 ? points[at] : Math.min(boxes[low], points[at]);
        boxes[low + 3] = at < first + 3 ? points[at] : Math.max(boxes[low + 3], points[at]);
      }
    }
    return boxes;
  }

  /**
   * The straight-line distance from a point to a region, to within {@link #error}. Rounding can put
   * a point on the wrong side of an edge only if it is that near.
   *
   * @param scales a further factor on each axis
   */
  double miss(int region, double[] stops, int stop, double[] scales) {
    double x = stops[3 * stop];
    double y = stops[3 * stop + 1];
    double least = Double.POSITIVE_INFINITY;
    boolean inside = false;
    for (int part = draft.firstPart(region); part < draft.firstPart(region + 1); part++) {
      Part kind = draft.kind(part);
      if (inside && kind != Part.HOLE) {
        break;
      }
      int first = 3 * draft.firstPoint(part);
      int last = 3 * draft.firstPoint(part + 1) - 3;
      if (kind == Part.BOX) {
        least = Math.min(least, squareToBox(first, stops, 3 * stop, scales));
        continue;
      }
      for (int from = kind.isRing() ? last : first, to = first; to <= last; from = to, to += 3) {
        double ax = (points[from] - x) * scales[0];
        double ay = (points[from + 1] - y) * scales[1];
        double bx = (points[to] - x) * scales[0];
        double by = (points[to + 1] - y) * scales[1];
        if (bx == 0 && by == 0) {
          return 0;
        }
        inside ^= kind.isRing() && (ax > 0) != (bx > 0) && (ax * by < ay * bx) == (bx > 0);
        double square = squareToSegment(ax, ay, bx - ax, by - ay);
        least = square < least ? square : least;
      }
    }
    return inside ? 0 : Math.sqrt(least);
  }

  private double squareToBox(int low, double[] stops, int stop, double[] scales) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double at = stops[stop + axis];
      double out = Math.max(0, Math.max(points[low + axis] - at, at - points[low + 3 + axis]));
      square += out * scales[axis] * out * scales[axis];
    }
    return square;
  }

  private static double squareToSegment(double x, double y, double alongX, double alongY) {
    double toward = -(x * alongX + y * alongY);
    double full = alongX * alongX + alongY * alongY;
    double share = toward <= 0 ? 0 : toward >= full ? 1 : toward / full;
    double nearX = x + share * alongX;
    double nearY = y + share * alongY;
    return nearX * nearX + nearY * nearY;
  }
}
