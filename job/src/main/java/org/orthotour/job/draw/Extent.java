package org.orthotour.job.draw;

import java.util.Arrays;
import java.util.List;

/** The least box around some points; the origin if there are none. */
final class Extent {
  private final double[] low = new double[3];
  private final double[] high = new double[3];
  private boolean empty = true;

  static Extent of(List<Scene.Figure> region) {
    Extent extent = new Extent();
    region.forEach(figure -> figure.points().forEach(extent::include));
    return extent;
  }

  static Extent around(List<Extent> extents) {
    Extent all = new Extent();
    for (Extent extent : extents) {
      if (!extent.empty) {
        all.include(extent.low);
        all.include(extent.high);
      }
    }
    return all;
  }

  /** This one, grown to hold some points. */
  Extent with(List<double[]> points) {
    points.forEach(this::include);
    return this;
  }

  boolean isEmpty() {
    return empty;
  }

  double size(int axis) {
    return high[axis] - low[axis];
  }

  double longestSide() {
    return Math.max(size(0), Math.max(size(1), size(2)));
  }

  /** How far it is from another, on the axis on which they are furthest apart. */
  double distance(Extent other) {
    double distance = 0;
    for (int axis = 0; axis < 2; axis++) {
      distance =
          Math.max(distance, Math.max(low[axis] - other.high[axis], other.low[axis] - high[axis]));
    }
    return distance;
  }

  double[] middle() {
    double[] middle = new double[3];
    Arrays.setAll(middle, axis -> low[axis] + size(axis) / 2);
    return middle;
  }

  /** Whether a point lies within, as seen from above. */
  boolean holds(double[] point) {
    return point[0] >= low[0] && point[0] <= high[0] && point[1] >= low[1] && point[1] <= high[1];
  }

  private void include(double[] point) {
    for (int axis = 0; axis < point.length; axis++) {
      low[axis] = empty ? point[axis] : Math.min(low[axis], point[axis]);
      high[axis] = empty ? point[axis] : Math.max(high[axis], point[axis]);
    }
    empty = false;
  }
}
