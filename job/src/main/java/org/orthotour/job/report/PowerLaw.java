package org.orthotour.job.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.report.Timings.Point;

/** The line of least squares through the logarithms of sizes and median times. */
record PowerLaw(double exponent, double logFactor) {
  private static final int FEWEST_POINTS = 3;

  /** Over a narrower range of sizes, the slope is mostly noise. */
  private static final double LEAST_RANGE = 4;

  /** Each class of size counts once, so that the many small instances do not drown the large. */
  static @Nullable PowerLaw fit(List<Point> points) {
    if (points.size() < FEWEST_POINTS
        || points.get(points.size() - 1).vertices() < LEAST_RANGE * points.get(0).vertices()) {
      return null;
    }
    double meanX = points.stream().mapToDouble(p -> Math.log(p.vertices())).sum() / points.size();
    double meanY = points.stream().mapToDouble(p -> Math.log(p.median())).sum() / points.size();
    double covariance = 0;
    double variance = 0;
    for (Point point : points) {
      double x = Math.log(point.vertices()) - meanX;
      covariance += x * (Math.log(point.median()) - meanY);
      variance += x * x;
    }
    double exponent = covariance / variance;
    return new PowerLaw(exponent, meanY - exponent * meanX);
  }

  double nanosAt(double vertices) {
    return Math.exp(logFactor + exponent * Math.log(vertices));
  }
}
