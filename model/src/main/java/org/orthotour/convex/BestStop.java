package org.orthotour.convex;

/** Where the shortest straight-line way between two points meets a convex set in the plane. */
final class BestStop {
  static final int CORNER = -1;

  double x;
  double y;

  /** The corner at which the edge begins that the point lies inside of, or {@link #CORNER}. */
  int edge;

  /** The shares of a segment at which it enters and leaves a polygon, after {@link #crosses}. */
  double enter;

  double leave;

  /**
   * The share of an edge, from 0 to 1, at which the way between two points is shortest. The points
   * are given from the edge's start. If they are the same, this is the nearest point to them.
   */
  static double share(double edgeX, double edgeY, double ax, double ay, double bx, double by) {
    double heightA = Math.abs(edgeX * ay - edgeY * ax);
    double heightB = Math.abs(edgeX * by - edgeY * bx);
    double alongA = edgeX * ax + edgeY * ay;
    double alongB = edgeX * bx + edgeY * by;
    double weight = heightA + heightB > 0 ? heightA / (heightA + heightB) : 0.5;
    double share = (alongA + weight * (alongB - alongA)) / (edgeX * edgeX + edgeY * edgeY);
    return share > 0 ? Math.min(share, 1) : 0;
  }

  /** That point of the edge between two corners. Indexes are those of first coordinates. */
  static void onEdge(
      double[] corners, int from, int to, double[] ends, int a, int b, double[] point) {
    double x = corners[from];
    double y = corners[from + 1];
    double alongX = corners[to] - x;
    double alongY = corners[to + 1] - y;
    double share =
        share(alongX, alongY, ends[a] - x, ends[a + 1] - y, ends[b] - x, ends[b + 1] - y);
    point[0] = share == 1 ? corners[to] : x + share * alongX;
    point[1] = share == 1 ? corners[to + 1] : y + share * alongY;
    point[2] = corners[from + 2] + share * (corners[to + 2] - corners[from + 2]);
  }

  /**
   * A point of a box on a segment, if they meet, and else one near it. The high corner follows the
   * low.
   */
  static void inBox(double[] corners, int low, double[] ends, int a, int b, double[] point) {
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 3; axis++) {
      double along = ends[b + axis] - ends[a + axis];
      if (along != 0) {
        double one = (corners[low + axis] - ends[a + axis]) / along;
        double other = (corners[low + 3 + axis] - ends[a + axis]) / along;
        enter = Math.max(enter, Math.min(1, Math.min(one, other)));
        leave = Math.min(leave, Math.max(0, Math.max(one, other)));
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      double on = ends[a + axis] + (enter + leave) / 2 * (ends[b + axis] - ends[a + axis]);
      point[axis] = Math.max(corners[low + axis], Math.min(corners[low + 3 + axis], on));
    }
  }

  /** Whether a segment meets a polygon. A thin set is never crossed. */
  boolean crosses(Hull hull, double ax, double ay, double bx, double by) {
    double[] xs = hull.x;
    double[] ys = hull.y;
    double low = 0;
    double high = 1;
    for (int from = xs.length - 1, to = 0; to < xs.length; from = to++) {
      double edgeX = xs[to] - xs[from];
      double edgeY = ys[to] - ys[from];
      double depthA = edgeX * (ay - ys[from]) - edgeY * (ax - xs[from]);
      double depthB = edgeX * (by - ys[from]) - edgeY * (bx - xs[from]);
      if (depthA < 0) {
        if (depthB < 0) {
          return false;
        }
        low = Math.max(low, depthA / (depthA - depthB));
      } else if (depthB < 0) {
        high = Math.min(high, depthA / (depthA - depthB));
      }
    }
    enter = low;
    leave = high;
    return low <= high && !hull.thin;
  }

  /** Finds the point for a segment that does not cross the set, and returns the way's length. */
  double touch(Hull hull, double ax, double ay, double bx, double by) {
    double[] xs = hull.x;
    double[] ys = hull.y;
    double shortest = Double.POSITIVE_INFINITY;
    x = xs[0];
    y = ys[0];
    edge = CORNER;
    for (int from = xs.length - 1, to = 0; to < xs.length; from = to++) {
      double edgeX = xs[to] - xs[from];
      double edgeY = ys[to] - ys[from];
      double fromAx = ax - xs[from];
      double fromAy = ay - ys[from];
      double fromBx = bx - xs[from];
      double fromBy = by - ys[from];
      if (edgeX * fromAy > edgeY * fromAx && edgeX * fromBy > edgeY * fromBx) {
        continue; // The edge faces away from both points.
      }
      double share = share(edgeX, edgeY, fromAx, fromAy, fromBx, fromBy);
      double atX = share == 1 ? xs[to] : xs[from] + share * edgeX;
      double atY = share == 1 ? ys[to] : ys[from] + share * edgeY;
      double way = Norm.ROUND.of(atX - ax, atY - ay, 0) + Norm.ROUND.of(atX - bx, atY - by, 0);
      boolean inside = share > 0 && share < 1;
      // Close to a corner the lengths are equal after rounding, but the edge's point is the better.
      if (way < shortest * (inside ? 1 + 1e-15 : edge == CORNER ? 1 : 1 - 1e-15)) {
        shortest = way;
        x = atX;
        y = atY;
        edge = inside ? from : CORNER;
      }
    }
    return shortest;
  }

  /** Finds the point whether or not the segment crosses the set, and returns the way's length. */
  double visit(Hull hull, double ax, double ay, double bx, double by) {
    if (!crosses(hull, ax, ay, bx, by)) {
      return touch(hull, ax, ay, bx, by);
    }
    x = ax + (enter + leave) / 2 * (bx - ax);
    y = ay + (enter + leave) / 2 * (by - ay);
    return Norm.ROUND.of(bx - ax, by - ay, 0);
  }
}
