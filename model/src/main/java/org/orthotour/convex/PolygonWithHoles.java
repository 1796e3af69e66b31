package org.orthotour.convex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.orthotour.problem.Certificate.Piece;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.InvalidInstanceException.Place;
import org.orthotour.problem.Part;

/** A polygon with its holes, which JTS validates and cuts into triangles. */
final class PolygonWithHoles {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Two points of the region, the lesser first. */
  private record Side(int one, int other) {
    static Side of(int from, int to) {
      return new Side(Math.min(from, to), Math.max(from, to));
    }
  }

  private final Region region;
  private final int shell;
  private final int end;

  PolygonWithHoles(Region region, int shell) {
    this.region = region;
    this.shell = shell;
    int part = shell + 1;
    while (part < region.endPart && region.frame.draft.kind(part) == Part.HOLE) {
      part++;
    }
    end = part;
  }

  /**
   * The polygon in a form that JTS accepts. Rings may touch themselves and each other and may have
   * spikes. Mending those leaves the area as it is, while mending a crossing changes it.
   *
   * @throws InvalidInstanceException if rings cross, or a hole is not within its shell
   */
  Geometry valid() {
    LinearRing[] holes = new LinearRing[end - shell - 1];
    for (int hole = 0; hole < holes.length; hole++) {
      holes[hole] = ring(shell + 1 + hole);
    }
    Polygon polygon = FACTORY.createPolygon(ring(shell), holes);
    TopologyValidationError error = new IsValidOp(polygon).getValidationError();
    if (error == null) {
      return polygon;
    }
    Geometry mended = facesWithin(polygon);
    double change = Math.abs(mended.getArea() - polygon.getArea());
    if (change > 1e-11 * mended.getArea() + 1e-14 * polygon.getLength()) {
      double[] near = region.frame.toInput(error.getCoordinate().x, error.getCoordinate().y);
      Place place = new Place(near[0], near[1]);
      throw InvalidInstanceException.inRegion(
          ErrorCode.SELF_INTERSECTION,
          region.index,
          "a polygon crosses itself, or a hole is not within its shell, at "
              + place
              + ". Repair it, for example with ST_MakeValid.",
          place);
    }
    return mended;
  }

  /**
   * The faces between the edges from which a ray crosses an odd number of them. There may be none.
   */
  private static Geometry facesWithin(Polygon polygon) {
    Polygonizer polygonizer = new Polygonizer();
    Geometry boundary = polygon.getBoundary();
    polygonizer.add(OverlayNGRobust.union(boundary));
    Geometry faces = polygonizer.getGeometry();
    return FACTORY.createGeometryCollection(
        IntStream.range(0, faces.getNumGeometries())
            .mapToObj(faces::getGeometryN)
            .filter(face -> isWithin(InteriorPointArea.getInteriorPoint(face), boundary))
            .toArray(Geometry[]::new));
  }

  /** Unlike JTS's locators, it lets a spike through the point cancel itself. */
  private static boolean isWithin(Coordinate point, Geometry rings) {
    boolean odd = false;
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] at = rings.getGeometryN(ring).getCoordinates();
      for (int to = 1; to < at.length; to++) {
        boolean rises = at[to].y > point.y;
        int left = rises ? Orientation.LEFT : Orientation.RIGHT;
        odd ^=
            rises != (at[to - 1].y > point.y)
                && Orientation.index(at[to - 1], at[to], point) == left;
      }
    }
    return odd;
  }

  private LinearRing ring(int part) {
    Draft draft = region.frame.draft;
    int first = draft.firstPoint(part) - region.firstPoint;
    int count = draft.firstPoint(part + 1) - draft.firstPoint(part);
    CoordinateList ring = new CoordinateList();
    for (int at = 0; at < count; at++) {
      ring.add(coordinate(first + at), /* allowRepeated= */ false);
    }
    ring.closeRing();
    while (ring.size() < 4) {
      ring.add(coordinate(first), /* allowRepeated= */ true);
    }
    return FACTORY.createLinearRing(ring.toCoordinateArray());
  }

  private Coordinate coordinate(int point) {
    int at = 3 * (region.firstPoint + point);
    return new Coordinate(region.frame.points[at] + 0.0, region.frame.points[at + 1] + 0.0);
  }

  /** Pieces that cover the polygon, and whose edges pair up as the checker demands. */
  List<Piece> triangles() {
    Draft draft = region.frame.draft;
    Map<Coordinate, Integer> points = new HashMap<>();
    List<Side> boundary = new ArrayList<>();
    Pairing pairing = new Pairing();
    for (int part = shell; part < end; part++) {
      int first = draft.firstPoint(part) - region.firstPoint;
      int last = draft.firstPoint(part + 1) - region.firstPoint - 1;
      for (int from = last, to = first; to <= last; from = to++) {
        points.putIfAbsent(coordinate(from), from);
        points.putIfAbsent(coordinate(to), to);
        int tail = Objects.requireNonNull(points.get(coordinate(from)));
        int head = Objects.requireNonNull(points.get(coordinate(to)));
        boundary.add(Side.of(tail, head));
        pairing.toggle(Side.of(tail, head));
      }
    }
    Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(valid());
    for (int at = 0; at < triangles.getNumGeometries(); at++) {
      Coordinate[] corners = triangles.getGeometryN(at).getCoordinates();
      pairing.add(at(corners[0], points), at(corners[1], points), at(corners[2], points));
    }
    pairing.close();
    for (Side side : boundary) {
      if (!pairing.used.contains(side)) {
        pairing.add(side.one(), side.other());
      }
    }
    return pairing.pieces;
  }

  /**
   * The vertex at a corner. Where rounding made touching rings cross, a corner is only near one.
   */
  private static int at(Coordinate corner, Map<Coordinate, Integer> points) {
    Integer point = points.get(corner);
    return point != null
        ? point
        : points.entrySet().stream()
            .min(
                Comparator.comparingDouble(
                        (Map.Entry<Coordinate, Integer> each) -> each.getKey().distance(corner))
                    .thenComparing(Map.Entry::getValue))
            .orElseThrow()
            .getValue();
  }

  /** The pieces so far, and the edges that have occurred an odd number of times. */
  private final class Pairing {
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<Side> used = new HashSet<>();
    private final Map<Integer, Set<Integer>> partners = new HashMap<>();
    private final TreeSet<Side> odd =
        new TreeSet<>(
            Comparator.comparingDouble(
                    (Side side) -> coordinate(side.one()).distance(coordinate(side.other())))
                .thenComparingInt(Side::one)
                .thenComparingInt(Side::other));

    void add(int... cycle) {
      pieces.add(new Piece(shell - region.firstPart, cycle));
      for (int from = cycle.length - 1, to = 0; to < cycle.length; from = to++) {
        used.add(Side.of(cycle[to], cycle[to]));
        used.add(Side.of(cycle[from], cycle[to]));
        toggle(Side.of(cycle[from], cycle[to]));
      }
    }

    void toggle(Side side) {
      if (odd.remove(side)) {
        partnersOf(side.one()).remove(side.other());
        partnersOf(side.other()).remove(side.one());
      } else if (side.one() != side.other()) {
        odd.add(side);
        partnersOf(side.one()).add(side.other());
        partnersOf(side.other()).add(side.one());
      }
    }

    /** An edge is left over where a vertex lies on it. A flat triangle splits it at that vertex. */
    void close() {
      while (!odd.isEmpty()) {
        Side longest = odd.last();
        Coordinate one = coordinate(longest.one());
        Coordinate other = coordinate(longest.other());
        int between =
            partnersOf(longest.one()).stream()
                .filter(point -> point != longest.other())
                .min(
                    Comparator.comparingDouble(
                        point -> Distance.pointToSegment(coordinate(point), one, other)))
                .orElseThrow();
        add(longest.one(), between, longest.other());
      }
    }

    private Set<Integer> partnersOf(int point) {
      return partners.computeIfAbsent(point, key -> new TreeSet<>());
    }
  }
}
