package org.orthotour.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Points on the rims of the regions' convex hulls, with costs between them, such that the cheapest
 * tour through one point of each region is a lower bound on the Euclidean tours in a free order.
 * Like {@link LowerBounds}, in whose unit the costs are, it rests on no solver's word.
 *
 * <p>Some shortest tour through the hulls stops only on their rims. Move each stop along its edge
 * to the nearest point; all corners are points. The tour was optimal, so the moves change nothing
 * in the first order: its length equals the sum of the new legs, each projected on its old
 * direction. A cost is the least that such a projection can be. So the bound's error shrinks with
 * the square of the spacing.
 */
public final class RimPoints {
  private static final int MOST = 2_000;

  /** A leg of the usual length is this many times the spacing. */
  private static final double FINENESS = 7;

  /** With room for rounding. */
  private static final double HALF = 0.500001;

  private static final int MOST_REFINEMENTS = 8;

  private final double error;
  private final int[] firsts;
  private final Coordinate[] points;

  /** For each point, half the edge that ends there and half the one that begins there. */
  private final double[] moves;

  /** For each point, the longer of those two. */
  private final double[] reaches;

  private RimPoints(List<List<Coordinate>> rims, double error) {
    this.error = error;
    points = rims.stream().flatMap(List::stream).toArray(Coordinate[]::new);
    firsts = new int[rims.size() + 1];
    moves = new double[4 * points.length];
    reaches = new double[points.length];
    for (int region = 0; region < rims.size(); region++) {
      firsts[region + 1] = firsts[region] + rims.get(region).size();
      for (int from = firsts[region + 1] - 1, to = firsts[region];
          to < firsts[region + 1];
          from = to++) {
        moves[4 * from + 2] = moves[4 * to] = HALF * (points[to].x - points[from].x);
        moves[4 * from + 3] = moves[4 * to + 1] = HALF * (points[to].y - points[from].y);
        double reach = HALF * distance(points[from], points[to]);
        reaches[from] = Math.max(reaches[from], reach);
        reaches[to] = Math.max(reaches[to], reach);
      }
    }
  }

  /**
   * Null unless the problem is Euclidean and plane, and its hulls keep apart. Where they come close
   * the points get denser, since no cost may be negative, and there may be only so many.
   */
  public static @Nullable RimPoints of(Problem problem) {
    if (problem.rules().metric() != Metric.EUCLIDEAN
        || problem.regions().dimension() != 2
        || problem.size() > MOST / 4) {
      return null;
    }
    LocalFrame frame = new LocalFrame(problem);
    if (!stopsOnRims(problem, new LowerBounds(problem, frame))) {
      return null;
    }
    List<List<Coordinate>> rims =
        IntStream.range(0, problem.size()).mapToObj(region -> hull(frame, region)).toList();
    double spacing = usualLeg(rims) / FINENESS;
    rims = rims.stream().map(rim -> divided(rim, spacing)).toList();
    for (int round = 0;
        round < MOST_REFINEMENTS && rims.stream().mapToLong(List::size).sum() <= MOST;
        round++) {
      RimPoints candidate = new RimPoints(rims, frame.error);
      BitSet crowded = candidate.crowded();
      if (crowded.isEmpty()) {
        return candidate;
      }
      rims =
          IntStream.range(0, problem.size())
              .mapToObj(region -> candidate.halved(region, crowded))
              .toList();
    }
    return null;
  }

  /** For each region its first point, and then the number of points. */
  public int[] firsts() {
    return firsts.clone();
  }

  /** The cost between points of two different regions. It is not negative. */
  public double cost(int point, int other) {
    double distance = distance(points[point], points[other]);
    double reach = reaches[point] + reaches[other];
    double kept = distance - 2 * reach;
    if (distance > 2 * reach) {
      double x = (points[other].x - points[point].x) / distance;
      double y = (points[other].y - points[point].y) / distance;
      double sine = (across(point, x, y) + across(other, x, y) + 1e-9 * reach) / (distance - reach);
      kept = Math.max(kept, distance * Math.sqrt(Math.max(0, 1 - 1e-14 - sine * sine)));
    }
    return kept - 4 * error;
  }

  /** How far a stop may move across a direction on its way to a point. */
  private double across(int point, double x, double y) {
    return Math.max(
        Math.abs(moves[4 * point] * y - moves[4 * point + 1] * x),
        Math.abs(moves[4 * point + 2] * y - moves[4 * point + 3] * x));
  }

  /**
   * A tour crosses the rim of a hull if some other region lies outside it, and may stop there. A
   * region that keeps its place cannot let others go first, so all must lie outside.
   */
  private static boolean stopsOnRims(Problem problem, LowerBounds bounds) {
    Rules rules = problem.rules();
    int size = problem.size();
    for (int region = 0; region < size; region++) {
      int apart = 0;
      for (int other = 0; other < size; other++) {
        apart += bounds.apart(region, other) > 0 ? 1 : 0;
      }
      boolean kept = rules.keeps(region, size) && (!rules.closed() || rules.reorder().keepsLast());
      if (apart < (kept ? size - 1 : 1)) {
        return false;
      }
    }
    return true;
  }

  private static List<Coordinate> hull(LocalFrame frame, int region) {
    Draft draft = frame.draft;
    List<Coordinate> corners = new ArrayList<>();
    for (int part = draft.firstPart(region); part < draft.firstPart(region + 1); part++) {
      int first = draft.firstPoint(part);
      for (int point = first; point < draft.firstPoint(part + 1); point++) {
        corners.add(new Coordinate(frame.points[3 * point], frame.points[3 * point + 1]));
        if (draft.kind(part) == Part.BOX) {
          int opposite = 2 * first + 1 - point;
          corners.add(new Coordinate(frame.points[3 * point], frame.points[3 * opposite + 1]));
        }
      }
    }
    Coordinate[] ring =
        new ConvexHull(corners.toArray(Coordinate[]::new), new GeometryFactory())
            .getConvexHull()
            .getCoordinates();
    return Arrays.asList(ring).subList(ring.length > 2 ? 1 : 0, ring.length);
  }

  /** The mean distance from a region to the second nearest, by one corner of each. */
  private static double usualLeg(List<List<Coordinate>> rims) {
    double sum = 0;
    for (List<Coordinate> rim : rims) {
      double[] distances =
          rims.stream().mapToDouble(other -> distance(rim.get(0), other.get(0))).sorted().toArray();
      sum += distances[Math.min(2, distances.length - 1)];
    }
    return sum / rims.size();
  }

  private static List<Coordinate> divided(List<Coordinate> corners, double spacing) {
    List<Coordinate> rim = new ArrayList<>();
    for (int at = 0; at < corners.size() && rim.size() <= MOST; at++) {
      Coordinate from = corners.get(at);
      Coordinate to = corners.get((at + 1) % corners.size());
      int steps = Math.max(1, (int) Math.min(MOST, Math.ceil(distance(from, to) / spacing)));
      for (int step = 0; step < steps; step++) {
        rim.add(between(from, to, (double) step / steps));
      }
    }
    return rim;
  }

  /** The points that have a negative cost. */
  private BitSet crowded() {
    BitSet crowded = new BitSet();
    for (int region = 1; region + 1 < firsts.length; region++) {
      for (int point = firsts[region]; point < firsts[region + 1]; point++) {
        for (int other = 0; other < firsts[region]; other++) {
          if (!(cost(point, other) >= 0)) {
            crowded.set(point);
            crowded.set(other);
          }
        }
      }
    }
    return crowded;
  }

  /** A region's rim with a new point to either side of some. */
  private List<Coordinate> halved(int region, BitSet some) {
    List<Coordinate> rim = new ArrayList<>();
    for (int from = firsts[region]; from < firsts[region + 1]; from++) {
      int to = from + 1 == firsts[region + 1] ? firsts[region] : from + 1;
      rim.add(points[from]);
      if (from != to && (some.get(from) || some.get(to))) {
        rim.add(between(points[from], points[to], 0.5));
      }
    }
    return rim;
  }

  private static Coordinate between(Coordinate from, Coordinate to, double share) {
    return new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }

  private static double distance(Coordinate one, Coordinate other) {
    return Metric.EUCLIDEAN.norm(one.x - other.x, one.y - other.y, 0);
  }
}
