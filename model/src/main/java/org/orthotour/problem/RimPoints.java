package org.orthotour.problem;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.orthotour.problem.Rims.Arc;
import org.orthotour.problem.Rims.End;

/**
 * Points on the rims of plane regions, with costs between them, such that the cheapest tour through
 * one point of each region is a lower bound on the tours in a free order. Like {@link LowerBounds},
 * in whose unit the costs are, it rests on no solver's word.
 *
 * <p>Some shortest tour stops only on the rims, which the points cut into {@linkplain Rims arcs}.
 * Move each stop to the chord of its arc, and then to one end of the chord, at random and so that
 * it stays in its place on average. On average a leg then grows by little: by the square of the
 * chords if it is Euclidean, and not at all if it keeps its heading along each axis. A cost is a
 * distance less the most that this can be. So the costs of the moved tour are on average no more
 * than the shortest length, and some choice of ends is as cheap as the average.
 */
public final class RimPoints {
  private static final int MOST = 1_900;
  private static final int FIRST_IN_A_REGION = 6;
  private static final int MOST_VERTICES = 100_000;

  /**
   * Far above the roundings of cutting and of a cost, and far below what the bound loses anyway.
   */
  private static final double MARGIN = 1e-9;

  /**
   * The way from a point to a neighbour on its rim.
   *
   * @param deviation the most that the arc's stops move on their way to the chord, in the metric
   */
  private record Chord(double x, double y, double deviation) {}

  private record Point(End end, List<Chord> chords) {}

  private final Metric metric;
  private final double margin;
  private final Rims rims;
  private final int[] firsts;
  private final List<Point> points = new ArrayList<>();

  /** For a problem that they {@linkplain #applyTo apply to}. */
  public RimPoints(Problem problem) {
    Draft draft = problem.regions();
    LocalFrame frame = new LocalFrame(problem);
    metric = problem.rules().metric();
    margin = 4 * frame.error + MARGIN;
    rims = new Rims(frame, metric);
    firsts = new int[problem.size() + 1];
    int spare = MOST - 2 * draft.firstPart(problem.size());
    rims.cut(Math.min(spare * 2 / 3, FIRST_IN_A_REGION * problem.size()));
    listPoints();
  }

  /** Whether the problem is plane and not too large, and some shortest tour stops on the rims. */
  public static boolean applyTo(Problem problem, LowerBounds bounds) {
    Draft draft = problem.regions();
    return draft.dimension() == 2
        && draft.points() <= MOST_VERTICES
        && draft.firstPart(problem.size()) <= MOST / 4
        && stopsOnRims(problem, bounds);
  }

  /** For each region its first point, and then the number of points. */
  public int[] firsts() {
    return firsts.clone();
  }

  /**
   * Adds points where they raise the bound most, and numbers all anew. False if there is no room.
   *
   * @param shares for each point, how likely a short tour is to pass it. No bound rests on them
   */
  public boolean refine(double[] shares) {
    int count = points.size();
    for (int point = 0; point < count; point++) {
      points.get(point).end.visit(point, shares[point]);
    }
    rims.cut(Math.min((MOST - count) / 4, 3 * (firsts.length - 1) / 2));
    listPoints();
    return points.size() > count;
  }

  /**
   * For each point, its number before the refinement, or else that of the one before it on its rim.
   */
  public int[] before() {
    return points.stream().mapToInt(point -> point.end.before).toArray();
  }

  /** The same with the one after it. */
  public int[] after() {
    return points.stream().mapToInt(point -> point.end.after).toArray();
  }

  /** The cost between points of two different regions. It may be negative. */
  public double cost(int point, int other) {
    Point from = points.get(point);
    Point to = points.get(other);
    double x = to.end.place.x - from.end.place.x;
    double y = to.end.place.y - from.end.place.y;
    double most = 0;
    for (Chord start : from.chords) {
      for (Chord end : to.chords) {
        most = Math.max(most, growth(x, y, start, end) + start.deviation + end.deviation);
      }
    }
    return metric.norm(x, y, 0) - most - margin;
  }

  /** The most that a leg between two chords grows on average, where (x, y) joins their origins. */
  private double growth(double x, double y, Chord start, Chord end) {
    return switch (metric) {
      case EUCLIDEAN -> straightGrowth(x, y, start, end);
      case MANHATTAN -> axisGrowth(x, start.x, end.x) + axisGrowth(y, start.y, end.y);
      case CHEBYSHEV ->
          axisGrowth(x + y, start.x + start.y, end.x + end.y) / 2
              + axisGrowth(x - y, start.x - start.y, end.x - end.y) / 2;
    };
  }

  /** The greatest gap between the absolute value and its chord, over the extents of such legs. */
  private static double axisGrowth(double extent, double start, double end) {
    double low = extent - Math.max(0, start) + Math.min(0, end);
    double high = extent - Math.min(0, start) + Math.max(0, end);
    return low < 0 && high > 0 ? 2 * high * -low / (high - low) : 0;
  }

  /**
   * The lesser of two bounds. The mean of a length is at most the root of its mean square. And
   * interpolating errs by at most an eighth of the greatest second derivative along each chord.
   */
  private static double straightGrowth(double x, double y, Chord start, Chord end) {
    double length = Math.sqrt(x * x + y * y);
    double nearing = Math.max(0, x * start.x + y * start.y) - Math.min(0, x * end.x + y * end.y);
    double shortest = length > MARGIN ? Math.max(0, length - nearing / length - MARGIN) : 0;
    double variance = (start.x * start.x + start.y * start.y + end.x * end.x + end.y * end.y) / 4;
    double bySquares = Math.sqrt(shortest * shortest + variance) - shortest;
    double twist = start.x * end.y - start.y * end.x;
    double acrossStart = start.x * y - start.y * x;
    double acrossEnd = end.x * y - end.y * x;
    double one = Math.max(Math.abs(acrossStart), Math.abs(acrossStart + twist)) + 1e-14;
    double other = Math.max(Math.abs(acrossEnd), Math.abs(acrossEnd + twist)) + 1e-14;
    return Math.min(bySquares, (one * one + other * other) / (8 * shortest * shortest * shortest));
  }

  private void listPoints() {
    points.clear();
    for (int region = 0; region + 1 < firsts.length; region++) {
      rims.of(region).forEach(this::addEnds);
      firsts[region + 1] = points.size();
    }
  }

  /** A ring, or a line that returns to its start, has no ends but those between its arcs. */
  private void addEnds(List<Arc> arcs) {
    Arc last = arcs.get(arcs.size() - 1);
    boolean closed = last.to.equals(arcs.get(0).from);
    for (int at = 0; at < arcs.size(); at++) {
      Arc before = at > 0 ? arcs.get(at - 1) : closed ? last : arcs.get(0);
      add(arcs.get(at).from, List.of(before, arcs.get(at)));
    }
    if (!closed) {
      add(last.to, List.of(last));
    }
  }

  private void add(End end, List<Arc> arcs) {
    double stretch = metric == Metric.MANHATTAN ? Math.sqrt(2) : 1;
    List<Chord> chords = new ArrayList<>();
    for (Arc arc : arcs) {
      Coordinate far = (arc.from.equals(end) ? arc.to : arc.from).place;
      chords.add(new Chord(far.x - end.place.x, far.y - end.place.y, stretch * arc.deviation));
    }
    points.add(new Point(end, chords));
  }

  /**
   * A tour crosses the rim of a region if another lies outside it, and may stop there. A region
   * that keeps its place cannot let others go first, so all must lie outside. Points and lines are
   * all rim.
   */
  private static boolean stopsOnRims(Problem problem, LowerBounds bounds) {
    Rules rules = problem.rules();
    Draft draft = problem.regions();
    int size = problem.size();
    for (int region = 0; region < size; region++) {
      boolean thin = true;
      for (int part = draft.firstPart(region); part < draft.firstPart(region + 1); part++) {
        thin &= draft.kind(part) == Part.PATH;
      }
      int apart = 0;
      for (int other = 0; other < size; other++) {
        apart += bounds.apart(region, other) > 0 ? 1 : 0;
      }
      boolean kept = rules.keeps(region, size) && (!rules.closed() || rules.reorder().keepsLast());
      if (!thin && apart < (kept ? size - 1 : 1)) {
        return false;
      }
    }
    return true;
  }
}
