package org.orthotour.convex;

import org.orthotour.problem.Metric;

/** The engine's own arithmetic for a metric, on vectors whose squares cannot overflow. */
enum Norm {
  SUM,
  ROUND,
  GREATEST;

  static Norm of(Metric metric) {
    return switch (metric) {
      case MANHATTAN -> SUM;
      case EUCLIDEAN -> ROUND;
      case CHEBYSHEV -> GREATEST;
    };
  }

  double of(double x, double y, double z) {
    if (this == ROUND) {
      return Math.sqrt(x * x + y * y + z * z);
    }
    return this == SUM
        ? Math.abs(x) + Math.abs(y) + Math.abs(z)
        : Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.abs(z));
  }

  /** The distance between two points, each given by an array and its index among the points. */
  double between(double[] points, int point, double[] others, int other) {
    return of(
        points[3 * point] - others[3 * other],
        points[3 * point + 1] - others[3 * other + 1],
        points[3 * point + 2] - others[3 * other + 2]);
  }

  Norm dual() {
    return this == ROUND ? ROUND : this == SUM ? GREATEST : SUM;
  }
}
