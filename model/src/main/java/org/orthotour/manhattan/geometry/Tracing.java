package org.orthotour.manhattan.geometry;

import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/** Turns a draft into an outline: refuses slanted edges, and keeps only the corners. */
final class Tracing {
  private final Draft draft;
  private final int dimension;

  /** The corners so far, written over the draft's points as those are passed. */
  private final long[] coordinates;

  private int points;

  private Tracing(Draft draft, Lattice lattice) {
    this.draft = draft;
    dimension = draft.dimension();
    coordinates = lattice.toIntegers(draft);
  }

  static Outline trace(Draft draft, Lattice lattice) {
    return new Tracing(draft, lattice).trace();
  }

  private Outline trace() {
    int[] firstParts = new int[draft.regions() + 1];
    int[] parts = new int[draft.firstPart(draft.regions()) + 1];
    for (int region = 0; region < draft.regions(); region++) {
      firstParts[region + 1] = draft.firstPart(region + 1);
      for (int part = firstParts[region]; part < firstParts[region + 1]; part++) {
        parts[part] = draft.kind(part).pack(points);
        tracePart(part);
      }
    }
    parts[parts.length - 1] = Part.PATH.pack(points);
    return new Outline(dimension, firstParts, parts, coordinates);
  }

  private void tracePart(int part) {
    int from = draft.firstPoint(part);
    Part kind = draft.kind(part);
    if (kind == Part.BOX) {
      points += 2; // A path before it may have lost points.
      System.arraycopy(
          coordinates, dimension * from, coordinates, dimension * (points - 2), 2 * dimension);
      return;
    }
    int start = points;
    traceCurve(from, draft.firstPoint(part + 1));
    if (kind.isRing()) {
      if (heading(points - 1, start, 0) != 0 && heading(points - 1, start, 1) != 0) {
        throw SlantedEdges.refusal(draft);
      }
      closeRing(start);
    }
  }

  /** A point that repeats the last one, or goes on in its direction, takes its place. */
  private void traceCurve(int from, int to) {
    long x = coordinates[2 * from];
    long y = coordinates[2 * from + 1];
    int last = points;
    int direction = 0;
    for (int point = from; point < to; point++) {
      int east = Long.signum(coordinates[2 * point] - x);
      int north = Long.signum(coordinates[2 * point + 1] - y);
      if (east * north != 0) {
        throw SlantedEdges.refusal(draft);
      }
      int next = east + 2 * north;
      if (next != 0 && next != direction) {
        direction = next;
        last++;
      }
      x = coordinates[2 * point];
      y = coordinates[2 * point + 1];
      coordinates[2 * last] = x;
      coordinates[2 * last + 1] = y;
    }
    points = last + 1;
  }

  /** Drops the points that are no corners once a ring's ends are joined. */
  private void closeRing(int start) {
    if (points - start > 1 && isSame(points - 1, start)) {
      points--;
    }
    if (points - start > 2 && isStraight(points - 2, points - 1, start)) {
      points--;
    }
    if (points - start > 2 && isStraight(points - 1, start, start + 1)) {
      points--;
      System.arraycopy(coordinates, 2 * start + 2, coordinates, 2 * start, 2 * (points - start));
    }
  }

  private boolean isSame(int a, int b) {
    return coordinates[2 * a] == coordinates[2 * b]
        && coordinates[2 * a + 1] == coordinates[2 * b + 1];
  }

  private boolean isStraight(int a, int b, int c) {
    return heading(a, b, 0) == heading(b, c, 0) && heading(a, b, 1) == heading(b, c, 1);
  }

  private int heading(int from, int to, int axis) {
    return Long.signum(coordinates[2 * to + axis] - coordinates[2 * from + axis]);
  }
}
