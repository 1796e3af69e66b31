package org.orthotour.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/**
 * Cuts the rims of plane regions into arcs that are short and nearly straight. It halves the arc
 * that costs a bound most, again and again, so the arcs are finest where regions come close, and
 * where tours are likely to pass.
 */
final class Rims {
  private static final double[] UNSCALED = {1, 1, 1};

  /** An arc that no tour is known to pass counts as if this share of them did. */
  private static final double LEAST_SHARE = 0.01;

  /** How much of an end's share outlasts a visit. */
  private static final double KEPT_SHARE = 0.3;

  /** How much of each neighbour's share a new end begins with. */
  private static final double INHERITED_SHARE = 0.35;

  /** The least share of an arc's length that a leg is expected to lose, unless it is Euclidean. */
  private static final double GROWTH_ALONG_AXES = 0.3;

  /** Where an arc ends. */
  static final class End {
    final Coordinate place;

    /**
     * The numbers of the nearest ends to either side that were visited last. Its own, if it was.
     */
    int before;

    int after;

    /** About what share of the short tours passes here. */
    private double share;

    private End(Coordinate place) {
      this.place = place;
    }

    /** Earlier visits still count a little, since tours may return once their new way is finer. */
    void visit(int number, double latestShare) {
      before = number;
      after = number;
      share = KEPT_SHARE * share + latestShare;
    }
  }

  /** A stretch of a ring or line. */
  static final class Arc {
    final End from;

    /** The same as the other end, if the arc is a whole ring. */
    final End to;

    /** No point of the arc is farther from the chord, in a straight line. */
    final double deviation;

    private final int region;
    private final LineSegment chord;
    private final Coordinate[] corners;
    private final int farthest;
    private double loss;
    private List<Arc> halves = List.of();

    private static Arc whole(int region, Coordinate... corners) {
      End from = new End(corners[0]);
      Coordinate last = corners[corners.length - 1];
      return new Arc(region, from, last.equals2D(from.place) ? from : new End(last), corners);
    }

    private Arc(int region, End from, End to, Coordinate... corners) {
      this.region = region;
      this.from = from;
      this.to = to;
      this.corners = corners;
      chord = new LineSegment(from.place, to.place);
      int found = 0;
      double most = 0;
      for (int corner = 1; corner + 1 < corners.length; corner++) {
        double distance = distanceToChord(corners[corner]);
        found = distance > most ? corner : found;
        most = Math.max(most, distance);
      }
      farthest = found;
      deviation = most;
    }

    /** To some point of the chord, so that rounding cannot make it much too small. */
    private double distanceToChord(Coordinate point) {
      double share = chord.projectionFactor(point);
      return distance(point, chord.pointAlong(share > 0 ? Math.min(1, share) : 0));
    }

    /** At the farthest corner if the bend loses most, and else halfway. */
    private void halve() {
      Coordinate[] line = corners;
      int cut = farthest;
      if (4 * deviation < loss) {
        double left = 0;
        for (int at = 1; at < line.length; at++) {
          left += distance(line[at - 1], line[at]) / 2;
        }
        for (cut = 1; cut + 1 < line.length && distance(line[cut - 1], line[cut]) < left; cut++) {
          left -= distance(line[cut - 1], line[cut]);
        }
        double share = left / distance(line[cut - 1], line[cut]);
        line = Arrays.copyOf(corners, corners.length + 1);
        System.arraycopy(corners, cut, line, cut + 1, corners.length - cut);
        line[cut] = new LineSegment(line[cut - 1], line[cut]).pointAlong(share < 1 ? share : 1);
      }
      End middle = new End(line[cut]);
      middle.before = from.before;
      middle.after = to.after;
      middle.share = INHERITED_SHARE * (from.share + to.share);
      halves =
          List.of(
              new Arc(region, from, middle, Arrays.copyOfRange(line, 0, cut + 1)),
              new Arc(region, middle, to, Arrays.copyOfRange(line, cut, line.length)));
    }

    private double harm() {
      return loss * (LEAST_SHARE + from.share + to.share);
    }

    private List<Arc> collect(List<Arc> arcs) {
      if (halves.isEmpty()) {
        arcs.add(this);
      }
      halves.forEach(half -> half.collect(arcs));
      return arcs;
    }
  }

  private final LocalFrame frame;
  private final Metric metric;
  private final double[] boxes;
  private final List<List<Arc>> wholes;

  Rims(LocalFrame frame, Metric metric) {
    this.metric = metric;
    this.frame = frame;
    boxes = frame.boundingBoxes();
    wholes = IntStream.range(0, frame.draft.regions()).mapToObj(this::wholes).toList();
    wholes.forEach(arcs -> arcs.forEach(this::rate));
  }

  /** A region's rings and lines, each as arcs in their order. */
  List<List<Arc>> of(int region) {
    return wholes.get(region).stream().map(whole -> whole.collect(new ArrayList<>())).toList();
  }

  /** Halves up to so many arcs. */
  void cut(int cuts) {
    PriorityQueue<Arc> worst = new PriorityQueue<>(Comparator.comparingDouble(arc -> -arc.harm()));
    IntStream.range(0, wholes.size()).forEach(region -> of(region).forEach(worst::addAll));
    for (int cut = 0; cut < cuts && worst.element().loss > 0; cut++) {
      Arc arc = worst.remove();
      arc.halve();
      arc.halves.forEach(this::rate);
      worst.addAll(arc.halves);
    }
  }

  /** A polygon counts as its hull if no other region is near: its recesses would waste arcs. */
  private List<Arc> wholes(int region) {
    boolean alone =
        IntStream.range(0, frame.draft.regions())
            .allMatch(
                other -> other == region || isBeyond(region, other) || isBeyond(other, region));
    List<Arc> arcs = new ArrayList<>();
    for (int part = frame.draft.firstPart(region);
        part < frame.draft.firstPart(region + 1);
        part++) {
      Part kind = frame.draft.kind(part);
      if (!alone || !kind.isRing()) {
        arcs.add(Arc.whole(region, corners(part)));
      } else if (kind == Part.SHELL) {
        Geometry hull = new ConvexHull(corners(part), new GeometryFactory()).getConvexHull();
        arcs.add(Arc.whole(region, hull.getCoordinates()));
      }
    }
    return arcs;
  }

  private boolean isBeyond(int region, int other) {
    return boxes[6 * region] > boxes[6 * other + 3] || boxes[6 * region + 1] > boxes[6 * other + 4];
  }

  /** Guesses what the two legs at an arc lose by it. No bound rests on the guess. */
  private void rate(Arc arc) {
    Coordinate middle = arc.chord.midPoint();
    double[] at = {middle.x, middle.y, 0};
    double nearest = Double.POSITIVE_INFINITY;
    for (int other = 0, low = 0; other < frame.draft.regions(); other++, low += 6) {
      double outX = Math.max(boxes[low] - middle.x, middle.x - boxes[low + 3]);
      double outY = Math.max(boxes[low + 1] - middle.y, middle.y - boxes[low + 4]);
      if (other != arc.region && Math.max(outX, outY) < nearest) {
        nearest = Math.min(nearest, frame.miss(other, at, 0, UNSCALED));
      }
    }
    double length = distance(arc.chord.p0, arc.chord.p1);
    double growth = length > 0 ? length * length / (4 * nearest + length) : 0;
    // Under the other metrics even a long leg grows, if it runs along an axis.
    arc.loss =
        2 * arc.deviation
            + (metric == Metric.EUCLIDEAN ? growth : Math.max(growth, GROWTH_ALONG_AXES * length));
  }

  /** A ring's first corner is also its last. */
  private Coordinate[] corners(int part) {
    Draft draft = frame.draft;
    List<Coordinate> corners = new ArrayList<>();
    int first = draft.firstPoint(part);
    for (int point = first; point < draft.firstPoint(part + 1); point++) {
      corners.add(new Coordinate(frame.points[3 * point], frame.points[3 * point + 1]));
      if (draft.kind(part) == Part.BOX) {
        int opposite = 2 * first + 1 - point;
        corners.add(new Coordinate(frame.points[3 * point], frame.points[3 * opposite + 1]));
      }
    }
    if (draft.kind(part) != Part.PATH) {
      corners.add(corners.get(0));
    }
    return corners.toArray(Coordinate[]::new);
  }

  private static double distance(Coordinate one, Coordinate other) {
    return Metric.EUCLIDEAN.norm(one.x - other.x, one.y - other.y, 0);
  }
}
