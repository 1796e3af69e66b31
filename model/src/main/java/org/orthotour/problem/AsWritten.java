package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.Objects;

/**
 * Measures points against the regions of a valid draft, in the input's own coordinates and without
 * error. Coordinates may be any finite doubles, and count as their {@link Decimals}.
 *
 * <p>Nothing here is scaled, rounded or cut into boxes, so it shares no fault with the solvers.
 */
public final class AsWritten {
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
        if (spans(draft, from, to, point)) {
          return true;
        }
        // The ray runs north from just east of the point.
        inside ^=
            kind.isRing()
                && (draft.coordinate(from, 0) > point[0]) != (draft.coordinate(to, 0) > point[0])
                && draft.coordinate(to, 1) > point[1];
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
          BigDecimal distance = length(new double[][] {point, nearest});
          least = least == null ? distance : least.min(distance);
          bar = Math.min(bar, rough + doubt);
        }
      }
    }
    return Objects.requireNonNull(least, "The region is empty.");
  }

  /** The sum of the Manhattan distances between consecutive stops. */
  public static BigDecimal length(double[][] stops) {
    DecimalSum length = new DecimalSum();
    for (int axis = 0; stops.length > 0 && axis < stops[0].length; axis++) {
      addLegs(stops, axis, length);
    }
    return length.total();
  }

  /** The part of that sum that runs along one axis. */
  public static BigDecimal lengthAlong(double[][] stops, int axis) {
    DecimalSum length = new DecimalSum();
    addLegs(stops, axis, length);
    return length.total();
  }

  /** A leg is its high end less its low end, so only the stops where the heading changes count. */
  private static void addLegs(double[][] stops, int axis, DecimalSum length) {
    int arriving = 0;
    for (int stop = 0; stop < stops.length; stop++) {
      double at = stops[stop][axis];
      int leaving = stop + 1 == stops.length ? 0 : (int) Math.signum(stops[stop + 1][axis] - at);
      if (leaving != arriving) {
        length.add(arriving - leaving, at);
      }
      arriving = leaving;
    }
  }

  /** Whether a point is in the box that two others span, which is an edge or a whole part. */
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
