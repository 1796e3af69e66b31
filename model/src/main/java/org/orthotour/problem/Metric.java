package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** How a leg between two points is measured and drawn. */
public enum Metric {
  /** The sum over the axes. */
  MANHATTAN;

  /**
   * The length of the way through some points, without error. Coordinates count as their {@link
   * Decimals}.
   */
  public BigDecimal length(double[][] points, AxisCosts costs) {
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

  /** The corners of a shortest way through some points. Each leg runs along x, then y, then z. */
  public List<double[]> corners(List<double[]> points) {
    List<double[]> corners = new ArrayList<>();
    double[] at = points.get(0);
    corners.add(at);
    for (double[] point : points) {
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
