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
 * that costs a bound most, again and again, so the arcs are finest where regions come close.
 */
final class Rims {
  private static final double[] UNSCALED = {1, 1, 1};

  /** A stretch of a ring or line. */
  static final class Arc {
    /** From the arc's one end to the other. */
    final LineSegment chord;

    /** No point of the arc is farther from the chord, in a straight line. */
    final double deviation;

    private final int region;
    private final Coordinate[] corners;
    private final int farthest;
    private double loss;
    private List<Arc> halves = List.of();

    private Arc(int region, Coordinate... corners) {
      this.region = region;
      this.corners = corners;
      chord = new LineSegment(corners[0], corners[corners.length - 1]);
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
        for (int to = 1; to < line.length; to++) {
          left += distance(line[to - 1], line[to]) / 2;
        }
        for (cut = 1; cut + 1 < line.length && distance(line[cut - 1], line[cut]) < left; cut++) {
          left -= distance(line[cut - 1], line[cut]);
        }
        double share = left / distance(line[cut - 1], line[cut]);
        line = Arrays.copyOf(corners, corners.length + 1);
        System.arraycopy(corners, cut, line, cut + 1, corners.length - cut);
        line[cut] = new LineSegment(line[cut - 1], line[cut]).pointAlong(share < 1 ? share : 1);
      }
      halves =
          List.of(
              new Arc(region, Arrays.copyOfRange(line, 0, cut + 1)),
              new Arc(region, Arrays.copyOfRange(line, cut, line.length)));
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
  private final double[] boxes;
  private final PriorityQueue<Arc> worst =
      new PriorityQueue<>(Comparator.comparingDouble(arc -> -arc.loss));

  private Rims(LocalFrame frame) {
    this.frame = frame;
    boxes = frame.boundingBoxes();
  }

  /** For each region, its rings and lines, each as arcs in their order. */
  static List<List<List<Arc>>> of(LocalFrame frame, int cuts) {
    Rims rims = new Rims(frame);
    List<List<Arc>> wholes =
        IntStream.range(0, frame.draft.regions()).mapToObj(rims::wholes).toList();
    wholes.forEach(arcs -> arcs.forEach(rims::rate));
    for (int cut = 0; cut < cuts && !rims.worst.isEmpty(); cut++) {
      Arc arc = rims.worst.remove();
      arc.halve();
      arc.halves.forEach(rims::rate);
    }
    return wholes.stream()
        .map(arcs -> arcs.stream().map(whole -> whole.collect(new ArrayList<>())).toList())
        .toList();
  }

  /** A polygon counts as its hull if no other region is near: its recesses would waste arcs. */
  private List<Arc> wholes(int region) {
    boolean alone =
        IntStream.range(0, frame.draft.regions())
            .allMatch(
                other -> other == region || isBeyond(region, other) || isBeyond(other, region));
    List<Arc> wholes = new ArrayList<>();
    for (int part = frame.draft.firstPart(region);
        part < frame.draft.firstPart(region + 1);
        part++) {
      Part kind = frame.draft.kind(part);
      if (!alone || !kind.isRing()) {
        wholes.add(new Arc(region, corners(part)));
      } else if (kind == Part.SHELL) {
        Geometry hull = new ConvexHull(corners(part), new GeometryFactory()).getConvexHull();
        wholes.add(new Arc(region, hull.getCoordinates()));
      }
    }
    return wholes;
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
    arc.loss = 2 * arc.deviation + (length > 0 ? length * length / (4 * nearest + length) : 0);
    if (arc.loss > 0) {
      worst.add(arc);
    }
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
