package org.orthotour.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** A convex set: a point, a segment or a polygon in the plane, or a box in space. */
final class Hull {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** About the least ratio of width to length in a set that is not thin. */
  private static final double THINNEST = 1e-7;

  /**
   * The corners: counterclockwise in the plane; of a box, the lowest first and the highest last.
   */
  final double[] x;

  final double[] y;

  /** Empty in the plane. */
  final double[] z;

  /** A point, a segment, or a sliver whose sides' lines meet, once rounded, far from its tips. */
  final boolean thin;

  private @Nullable Facets facets;

  private Hull(double[] x, double[] y, double... z) {
    this.x = x;
    this.y = y;
    this.z = z;
    thin = z.length == 0 && isThin(x, y);
  }

  private static boolean isThin(double[] x, double[] y) {
    double area = 0;
    double square = 0;
    for (int at = 1; at < x.length; at++) {
      area += (x[at - 1] - x[0]) * (y[at] - y[0]) - (y[at - 1] - y[0]) * (x[at] - x[0]);
      square = Math.max(square, (x[at] - x[0]) * (x[at] - x[0]) + (y[at] - y[0]) * (y[at] - y[0]));
    }
    return area <= THINNEST * square;
  }

  /** The convex hull of some points in the plane; in space, their bounding box. */
  static Hull around(double[] points, int dimension) {
    if (dimension == 3) {
      return boxAround(points);
    }
    Hull ring = ofConvexRing(points);
    if (ring != null) {
      return ring;
    }
    Coordinate[] all = new Coordinate[points.length / 3];
    Arrays.setAll(all, at -> new Coordinate(points[3 * at], points[3 * at + 1]));
    Coordinate[] clockwise = new ConvexHull(all, FACTORY).getConvexHull().getCoordinates();
    int count = clockwise.length > 2 ? clockwise.length - 1 : clockwise.length;
    double[] x = new double[count];
    double[] y = new double[count];
    Arrays.setAll(x, at -> clockwise[count - 1 - at].x);
    Arrays.setAll(y, at -> clockwise[count - 1 - at].y);
    return new Hull(x, y);
  }

  /**
   * The set within a ring that turns the same way at each vertex and goes round once, or that has
   * at most two vertices. Null for any other ring.
   */
  static @Nullable Hull ofConvexRing(double[] ring) {
    double[] x = new double[ring.length / 3];
    double[] y = new double[x.length];
    int count = 0;
    for (int at = 0; at < ring.length; at += 3) {
      int next = at + 3 == ring.length ? 0 : at + 3;
      if (ring[at] != ring[next] || ring[at + 1] != ring[next + 1] || (next == 0 && count == 0)) {
        x[count] = ring[at];
        y[count++] = ring[at + 1];
      }
    }
    int turn = count < 3 ? 1 : commonTurn(x, y, count);
    if (turn == 0) {
      return null;
    }
    return new Hull(counterclockwise(x, count, turn), counterclockwise(y, count, turn));
  }

  private static double[] counterclockwise(double[] ring, int count, int turn) {
    double[] corners = new double[count];
    for (int at = 0; at < count; at++) {
      corners[at] = ring[turn > 0 ? at : count - 1 - at];
    }
    return corners;
  }

  private static int commonTurn(double[] x, double[] y, int count) {
    int turns = 0;
    int peaks = 0;
    for (int a = count - 2, b = count - 1, c = 0; c < count; a = b, b = c++) {
      turns += CGAlgorithmsDD.orientationIndex(x[a], y[a], x[b], y[b], x[c], y[c]);
      peaks += y[a] < y[b] && y[b] >= y[c] ? 1 : 0;
    }
    return Math.abs(turns) == count && peaks == 1 ? turns / count : 0;
  }

  private static Hull boxAround(double[] points) {
    double[][] corners = new double[3][8];
    for (int axis = 0; axis < 3; axis++) {
      double low = points[axis];
      double high = low;
      for (int at = axis; at < points.length; at += 3) {
        low = Math.min(low, points[at]);
        high = Math.max(high, points[at]);
      }
      for (int corner = 0; corner < 8; corner++) {
        corners[axis][corner] = (corner >> axis & 1) == 0 ? low : high;
      }
    }
    return new Hull(corners[0], corners[1], corners[2]);
  }

  int corners() {
    return x.length;
  }

  boolean isBox() {
    return z.length > 0;
  }

  /** The least product of a vector with a point of the set. */
  double least(double alongX, double alongY, double alongZ) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < x.length; at++) {
      double product = alongX * x[at] + alongY * y[at];
      least = product < least ? product : least;
    }
    return isBox() ? least + Math.min(alongZ * z[0], alongZ * z[7]) : least;
  }

  /** Writes the mean of the corners into an array of points. */
  void centre(double[] points, int point) {
    double sumX = 0;
    double sumY = 0;
    for (int at = 1; at < x.length; at++) {
      sumX += x[at] - x[0];
      sumY += y[at] - y[0];
    }
    points[3 * point] = x[0] + sumX / x.length;
    points[3 * point + 1] = y[0] + sumY / x.length;
    points[3 * point + 2] = isBox() ? (z[0] + z[7]) / 2 : 0;
  }

  /** The straight-line distance from a point to the set. */
  double distance(double fromX, double fromY, double fromZ) {
    if (isBox()) {
      return Norm.ROUND.of(outside(fromX, x), outside(fromY, y), outside(fromZ, z));
    }
    boolean inside = !thin;
    double least = Double.POSITIVE_INFINITY;
    for (int from = x.length - 1, to = 0; to < x.length; from = to++) {
      double edgeX = x[to] - x[from];
      double edgeY = y[to] - y[from];
      double offX = fromX - x[from];
      double offY = fromY - y[from];
      inside &= edgeX * offY > edgeY * offX;
      double share = BestStop.share(edgeX, edgeY, offX, offY, offX, offY);
      least = Math.min(least, Norm.ROUND.of(offX - share * edgeX, offY - share * edgeY, 0));
    }
    return inside ? 0 : least;
  }

  private static double outside(double value, double[] corners) {
    return Math.max(0, Math.max(corners[0] - value, value - corners[7]));
  }

  Facets facets() {
    if (facets == null) {
      facets = new Facets(this);
    }
    return facets;
  }
}
