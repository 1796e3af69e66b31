package org.orthotour.convex;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A convex set as linear inequalities, in a frame of its own in which it has an interior. The
 * frame's origin lies inside. It has no axis for a point and one for a segment, and its first axis
 * runs along a sliver, so that the sliver's two scales never meet in one number.
 */
final class Facets {
  /** A polygon whose width is less than this share of its length counts as a segment. */
  private static final double THINNEST = 1e-13;

  /** A set that is shorter, where the instance has a size of about 1, counts as a point. */
  private static final double SHORTEST = 1e-40;

  final double[] origin = new double[3];

  /** The frame's unit vectors, of which the first {@link #freedom} are in use. */
  final double[] axes = new double[9];

  /** Four numbers for each inequality: three factors, and the limit on the sum of the products. */
  final double[] rows;

  int freedom;
  int count;

  /** About the set's diameter. */
  double size;

  Facets(Hull hull) {
    rows = new double[4 * (hull.corners() + 2)];
    hull.centre(origin, 0);
    if (hull.isBox()) {
      addAxis(1, 0, 0, (hull.x[7] - hull.x[0]) / 2, (hull.x[7] - hull.x[0]) / 2);
      addAxis(0, 1, 0, (hull.y[7] - hull.y[0]) / 2, (hull.y[7] - hull.y[0]) / 2);
      addAxis(0, 0, 1, (hull.z[7] - hull.z[0]) / 2, (hull.z[7] - hull.z[0]) / 2);
    } else {
      describePolygon(hull);
    }
  }

  private void describePolygon(Hull hull) {
    int from = farthest(hull, 0);
    int to = farthest(hull, from);
    double spanX = hull.x[to] - hull.x[from];
    double spanY = hull.y[to] - hull.y[from];
    double length = Norm.ROUND.of(spanX, spanY, 0);
    if (length < SHORTEST) {
      return;
    }
    double cos = spanX / length;
    double sin = spanY / length;
    int corners = hull.corners();
    double[] along = new double[corners];
    double[] across = new double[corners];
    double meanAlong = 0;
    double meanAcross = 0;
    double low = 0;
    double high = 0;
    double width = 0;
    for (int at = 0; at < corners; at++) {
      along[at] = cos * (hull.x[at] - hull.x[from]) + sin * (hull.y[at] - hull.y[from]);
      across[at] = cos * (hull.y[at] - hull.y[from]) - sin * (hull.x[at] - hull.x[from]);
      meanAlong += along[at] / corners;
      meanAcross += across[at] / corners;
      low = Math.min(low, along[at]);
      high = Math.max(high, along[at]);
      width = Math.max(width, Math.abs(across[at]));
    }
    // These two inequalities also keep a sharp tip from growing when its sides are rounded.
    addAxis(cos, sin, 0, meanAlong - low, high - meanAlong);
    if (width < THINNEST * length) {
      return;
    }
    axes[3] = -sin;
    axes[4] = cos;
    freedom = 2;
    // Each side moves out by what rounding may have moved it in, which would cut far into a tip.
    double blur = 1e-15 * (Math.abs(cos) * extent(hull.y) + Math.abs(sin) * extent(hull.x));
    for (int tail = corners - 1, head = 0; head < corners; tail = head++) {
      double edgeX = hull.x[head] - hull.x[tail];
      double edgeY = hull.y[head] - hull.y[tail];
      double first = (cos * edgeY - sin * edgeX) / length;
      double second = -(cos * edgeX + sin * edgeY) / length;
      double limit =
          first * (along[tail] - meanAlong)
              + second * (across[tail] - meanAcross)
              + Math.abs(second) * blur;
      if (limit > 0) {
        rows[4 * count] = first / limit;
        rows[4 * count + 1] = second / limit;
        rows[4 * count++ + 3] = 1;
      }
    }
  }

  private void addAxis(double x, double y, double z, double back, double forth) {
    if (back + forth < SHORTEST) {
      return;
    }
    axes[3 * freedom] = x;
    axes[3 * freedom + 1] = y;
    axes[3 * freedom + 2] = z;
    rows[4 * count + freedom] = -1;
    rows[4 * count++ + 3] = back;
    rows[4 * count + freedom] = 1;
    rows[4 * count++ + 3] = forth;
    freedom++;
    size += back + forth;
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private static int farthest(Hull hull, int from) {
    int farthest = from;
    double most = 0;
    for (int at = 0; at < hull.corners(); at++) {
      double distance = Norm.ROUND.of(hull.x[at] - hull.x[from], hull.y[at] - hull.y[from], 0);
      if (distance > most) {
        most = distance;
        farthest = at;
      }
    }
    return farthest;
  }
}
