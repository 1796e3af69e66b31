package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How a leg between two points is measured and drawn. */
public enum Metric {
  /** The sum over the axes. */
  MANHATTAN,
  /** The straight line. */
  EUCLIDEAN,
  /** The most along any one axis, as for a machine that moves its axes at once. */
  CHEBYSHEV;

  /** Beyond this many times a leg's extent from 0, its ends are subtracted as decimals. */
  private static final int FAR = 1024;

  /** Reads the form of {@link #toString}, in any case. */
  public static Metric parse(String text) {
    for (Metric each : values()) {
      if (each.toString().equalsIgnoreCase(text.strip())) {
        return each;
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is no metric. Give manhattan, euclidean or chebyshev.");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The length of the way through some points: without error, or if it is Euclidean, to 12 digits
   * or more. Coordinates count as their {@link Decimals}.
   */
  public BigDecimal length(double[][] points, AxisCosts costs) {
    return switch (this) {
      case MANHATTAN -> alongAxes(points, costs);
      case EUCLIDEAN -> straight(points, costs);
      case CHEBYSHEV -> slowestAxis(points, costs);
    };
  }

  /** The length of a vector whose squares are within the range of a double. */
  double norm(double x, double y, double z) {
    if (this == EUCLIDEAN) {
      return Math.sqrt(x * x + y * y + z * z);
    }
    return this == MANHATTAN
        ? Math.abs(x) + Math.abs(y) + Math.abs(z)
        : Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
  }

  /** The greatest product of a vector with one of length 1. */
  double dualNorm(double x, double y, double z) {
    return (this == EUCLIDEAN ? EUCLIDEAN : this == MANHATTAN ? CHEBYSHEV : MANHATTAN)
        .norm(x, y, z);
  }

  private static BigDecimal straight(double[][] points, AxisCosts costs) {
    double[] legs = new double[Math.max(0, points.length - 1)];
    double[] extents = new double[3];
    for (int leg = 0; leg < legs.length; leg++) {
      double[] from = points[leg];
      double[] to = points[leg + 1];
      for (int axis = 0; axis < from.length; axis++) {
        double extent = Math.abs(to[axis] - from[axis]);
        if (extent > 0 && Math.abs(from[axis]) > FAR * extent) {
          extent = Decimals.distance(from[axis], to[axis]).doubleValue();
        }
        extents[axis] = costs.isUnit() ? extent : extent * costs.of(axis).doubleValue();
      }
      double unit = Math.scalb(1.0, Math.getExponent(extents[0] + extents[1] + extents[2]));
      legs[leg] = unit * EUCLIDEAN.norm(extents[0] / unit, extents[1] / unit, extents[2] / unit);
    }
    return Decimals.shortest(Arrays.stream(legs).sum());
  }

  private static BigDecimal slowestAxis(double[][] points, AxisCosts costs) {
    BigDecimal length = BigDecimal.ZERO;
    for (int to = 1; to < points.length; to++) {
      BigDecimal leg = BigDecimal.ZERO;
      for (int axis = 0; axis < points[to].length; axis++) {
        BigDecimal extent = Decimals.distance(points[to - 1][axis], points[to][axis]);
        leg = leg.max(extent.multiply(costs.of(axis)));
      }
      length = length.add(leg);
    }
    return length;
  }

  private static BigDecimal alongAxes(double[][] points, AxisCosts costs) {
    BigDecimal length = BigDecimal.ZERO;
    DecimalSum sum = new DecimalSum();
    for (int axis = 0; points.length > 0 && axis < points[0].length; axis++) {
      addLegs(points, axis, sum);
      if (!costs.isUnit()) {
        length = length.add(sum.total().multiply(costs.of(axis)));
        sum = new DecimalSum();
      }
    }
    return costs.isUnit() ? sum.total() : length;
  }

  /**
   * The corners of a shortest way through some points. A Manhattan leg runs along x, then y, then
   * z, and any other is straight.
   */
  public List<double[]> corners(List<double[]> points) {
    List<double[]> corners = new ArrayList<>();
    double[] at = points.get(0);
    corners.add(at);
    for (double[] point : points) {
      if (this != MANHATTAN && !Arrays.equals(at, point)) {
        at = point;
        corners.add(at);
      }
      for (int axis = 0; axis < point.length; axis++) {
        if (at[axis] != point[axis]) {
          at = at.clone();
          at[axis] = point[axis];
          corners.add(at);
        }
      }
    }
    return corners;
  }

  /** A leg is its high end less its low end, so only the points where the heading changes count. */
  private static void addLegs(double[][] points, int axis, DecimalSum length) {
    int arriving = 0;
    for (int point = 0; point < points.length; point++) {
      double at = points[point][axis];
      int leaving =
          point + 1 == points.length ? 0 : (int) Math.signum(points[point + 1][axis] - at);
      if (leaving != arriving) {
        length.add(arriving - leaving, at);
      }
      arriving = leaving;
    }
  }
}
