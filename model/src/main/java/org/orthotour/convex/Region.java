package org.orthotour.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.problem.Certificate.Piece;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/**
 * One region in the engine's frame: its hull, and on demand the convex pieces that it is made of.
 */
final class Region {
  /** A stop that is this near to the boundary is moved onto it, wherever its neighbours are. */
  private static final double TOUCHING = 1e-14;

  private static final int WORK_TO_CUT_A_POINT = 2_000;

  final EngineFrame frame;
  final int index;
  final int firstPart;
  final int endPart;
  final int firstPoint;
  final int endPoint;
  final Hull hull;

  /** Whether the region is known to be all of its hull. */
  final boolean convex;

  private final Draft draft;
  private final double[] vertices;
  private @Nullable PieceGroup whole;

  /**
   * Validates a region.
   *
   * @throws org.orthotour.problem.InvalidInstanceException if a polygon crosses itself
   */
  Region(EngineFrame frame, int index) {
    this.frame = frame;
    this.index = index;
    draft = frame.draft;
    firstPart = draft.firstPart(index);
    endPart = draft.firstPart(index + 1);
    firstPoint = draft.firstPoint(firstPart);
    endPoint = draft.firstPoint(endPart);
    boolean single = endPart == firstPart + 1;
    vertices =
        single
            ? corners(firstPart)
            : joined(IntStream.range(firstPart, endPart).mapToObj(this::corners));
    Hull only = single ? hullIfConvex(firstPart, vertices) : null;
    convex = only != null;
    for (int part = firstPart; !convex && part < endPart; part++) {
      if (draft.kind(part) == Part.SHELL && hullIfConvex(part, corners(part)) == null) {
        new PolygonWithHoles(this, part).valid();
      }
    }
    hull = only != null ? only : Hull.around(vertices, draft.dimension());
  }

  Hull around(List<Piece> pieces) {
    return Hull.around(joined(pieces.stream().map(this::corners)), draft.dimension());
  }

  private static double[] joined(Stream<double[]> arrays) {
    return arrays.flatMapToDouble(Arrays::stream).toArray();
  }

  private @Nullable Hull hullIfConvex(int part, double[] corners) {
    Part kind = draft.kind(part);
    if (kind == Part.BOX || (kind == Part.PATH && corners.length <= 6)) {
      return Hull.around(corners, draft.dimension());
    }
    boolean solid =
        kind == Part.SHELL && (part + 1 == endPart || draft.kind(part + 1) != Part.HOLE);
    return solid ? Hull.ofConvexRing(corners) : null;
  }

  private double[] corners(int part) {
    double[] at =
        Arrays.copyOfRange(
            frame.points, 3 * draft.firstPoint(part), 3 * draft.firstPoint(part + 1));
    return draft.kind(part) == Part.BOX && draft.dimension() == 2
        ? new double[] {at[0], at[1], 0, at[3], at[1], 0, at[3], at[4], 0, at[0], at[4], 0}
        : at;
  }

  double[] corners(Piece piece) {
    int[] points = piece.points();
    if (points.length == 0) {
      return corners(firstPart + piece.part());
    }
    double[] corners = new double[3 * points.length];
    Arrays.setAll(corners, at -> frame.points[3 * (firstPoint + points[at / 3]) + at % 3]);
    return corners;
  }

  int points() {
    return endPoint - firstPoint;
  }

  long workOfAVisit() {
    return 20 + 12L * points();
  }

  /** The group of all pieces. Each box, each edge of a path and each convex polygon is one. */
  PieceGroup whole(Budget budget) {
    if (whole != null) {
      return whole;
    }
    List<Piece> pieces = new ArrayList<>();
    for (int part = firstPart; part < endPart; part++) {
      int first = draft.firstPoint(part) - firstPoint;
      int end = draft.firstPoint(part + 1) - firstPoint;
      Part kind = draft.kind(part);
      if (kind == Part.BOX) {
        pieces.add(new Piece(part - firstPart, new int[0]));
      } else if (kind == Part.PATH) {
        for (int to = Math.min(first + 1, end - 1); to < end; to++) {
          pieces.add(new Piece(part - firstPart, new int[] {Math.max(first, to - 1), to}));
        }
      } else if (kind == Part.SHELL && hullIfConvex(part, corners(part)) != null) {
        pieces.add(new Piece(part - firstPart, IntStream.range(first, end).toArray()));
      } else if (kind == Part.SHELL) {
        pieces.addAll(new PolygonWithHoles(this, part).triangles());
      }
    }
    whole = new PieceGroup(this, pieces, 0, pieces.size(), hull);
    budget.spend((long) WORK_TO_CUT_A_POINT * points());
    return whole;
  }

  /**
   * Moves a stop of the hull into the region, to where it costs about least between its neighbours.
   *
   * @return how far it was from the region
   */
  double admit(Chain chain, double[] stops, int stop) {
    if (convex || holds(stops[3 * stop], stops[3 * stop + 1])) {
      return 0;
    }
    double[] best = new double[3];
    double miss = outside(stops, stop, stop, Norm.ROUND, best) / 2;
    if (miss > TOUCHING) {
      double[] between = new double[3];
      outside(stops, chain.before(stop), chain.after(stop), chain.norm, between);
      if (chain.costAt(stops, stop, between) < chain.costAt(stops, stop, best)) {
        best = between;
      }
    }
    System.arraycopy(best, 0, stops, 3 * stop, 3);
    return miss;
  }

  /** The region's nearest point to each of some points. */
  double[] nearest(double[] points) {
    double[] nearest = new double[points.length];
    double[] best = new double[3];
    for (int point = 0; 3 * point < points.length; point++) {
      via(points, point, point, Norm.ROUND, best);
      System.arraycopy(best, 0, nearest, 3 * point, 3);
    }
    return nearest;
  }

  /**
   * Finds a point of the region on a short way between two points, and returns that way's length.
   * It is the shortest among polygons under Euclidean length, and otherwise nearly so.
   */
  double via(double[] points, int from, int to, Norm norm, double[] best) {
    if (holds(points[3 * from], points[3 * from + 1])) {
      System.arraycopy(points, 3 * from, best, 0, 3);
      return norm.between(points, from, points, to);
    }
    return outside(points, from, to, norm, best);
  }

  /** The same without the insides of the polygons. */
  private double outside(double[] points, int a, int b, Norm norm, double[] best) {
    double[] at = frame.points;
    double[] point = new double[3];
    double least = Double.POSITIVE_INFINITY;
    for (int part = firstPart; part < endPart; part++) {
      boolean box = draft.kind(part) == Part.BOX;
      int first = 3 * draft.firstPoint(part);
      int last = 3 * draft.firstPoint(part + 1) - 3;
      int from = draft.kind(part).isRing() ? last : first;
      for (int to = box ? last : first; to <= last; from = to, to += 3) {
        if (box) {
          BestStop.inBox(at, from, points, 3 * a, 3 * b, point);
        } else {
          BestStop.onEdge(at, from, to, points, 3 * a, 3 * b, point);
        }
        double way = norm.between(points, a, point, 0) + norm.between(points, b, point, 0);
        if (way < least) {
          least = way;
          System.arraycopy(point, 0, best, 0, 3);
        }
      }
    }
    return least;
  }

  /** Whether a point is inside one of the polygons. On the boundary the answer may be either. */
  private boolean holds(double x, double y) {
    double[] at = frame.points;
    boolean inside = false;
    for (int part = firstPart;
        part < endPart && (!inside || draft.kind(part) == Part.HOLE);
        part++) {
      int first = 3 * draft.firstPoint(part);
      int last = draft.kind(part).isRing() ? 3 * draft.firstPoint(part + 1) - 3 : -1;
      for (int from = last, to = first; to <= last; from = to, to += 3) {
        if ((at[from + 1] > y) != (at[to + 1] > y)) {
          double share = (y - at[from + 1]) / (at[to + 1] - at[from + 1]);
          inside ^= x < at[from] + share * (at[to] - at[from]);
        }
      }
    }
    return inside;
  }

  /** Moves a stop to the region's nearest vertex, if that is within a radius. */
  void snap(double[] stops, int stop, double radius) {
    int nearest = -1;
    double least = radius;
    for (int vertex = 0; vertex < vertices.length / 3; vertex++) {
      double distance = Norm.SUM.between(vertices, vertex, stops, stop);
      if (distance < least) {
        least = distance;
        nearest = vertex;
      }
    }
    if (nearest >= 0) {
      System.arraycopy(vertices, 3 * nearest, stops, 3 * stop, 3);
    }
  }

  /** The greatest distance from a point to a vertex. */
  double farthest(double[] points, int point, Norm norm) {
    return IntStream.range(0, vertices.length / 3)
        .mapToDouble(vertex -> norm.between(vertices, vertex, points, point))
        .max()
        .orElse(0);
  }

  /** The first point of each part. */
  double[] firstPoints() {
    double[] points = new double[3 * (endPart - firstPart)];
    for (int part = firstPart; part < endPart; part++) {
      System.arraycopy(frame.points, 3 * draft.firstPoint(part), points, 3 * (part - firstPart), 3);
    }
    return points;
  }

  boolean isFinite() {
    return draft.isFinite(index);
  }

  /** Up to some number of the vertices, each the farthest from those before it. */
  double[] sample(int most) {
    double[] sample = new double[3 * most];
    double[] distances = new double[vertices.length / 3];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int count = 0;
    for (int next = 0; count < most && distances[next] > 0; count++) {
      System.arraycopy(vertices, 3 * next, sample, 3 * count, 3);
      next = 0;
      for (int at = 0; at < distances.length; at++) {
        distances[at] = Math.min(distances[at], Norm.ROUND.between(vertices, at, sample, count));
        next = distances[at] > distances[next] ? at : next;
      }
    }
    return Arrays.copyOf(sample, 3 * count);
  }
}
