package org.orthotour.problem;

import java.util.stream.IntStream;

/**
 * Straightens edges that miss an axis by no more than a tolerance.
 *
 * <p>In a ring or path with a slanted edge, each run of vertices whose x stays within the tolerance
 * gets the run's plainest x (5 rather than 5.0000001), and likewise for y. No vertex moves further
 * than the tolerance on an axis, and parts without a slanted edge stay as they are.
 */
final class SnapToTolerance {
  private final Draft draft;
  private final double tolerance;
  private final int first;
  private final int count;
  private final boolean ring;

  private SnapToTolerance(Draft draft, double tolerance, int part) {
    this.draft = draft;
    this.tolerance = tolerance;
    first = draft.firstPoint(part);
    count = draft.firstPoint(part + 1) - first;
    ring = draft.kind(part).isRing();
  }

  static void straighten(Draft draft, double tolerance) {
    for (int part = 0; part < draft.firstPart(draft.regions()); part++) {
      if (draft.isSlanted(part)) {
        SnapToTolerance snapping = new SnapToTolerance(draft, tolerance, part);
        snapping.straighten(0);
        snapping.straighten(1);
      }
    }
  }

  private void straighten(int axis) {
    int start = 0;
    while (ring && start < count && isNear(at(start + count - 1, axis), at(start, axis))) {
      start++; // A ring's runs must not be cut where its points happen to begin.
    }
    for (int from = start, to = start; from < start + count; from = to) {
      do {
        to++;
      } while (to < start + count && isNear(at(to - 1, axis), at(to, axis)));
      align(from, to, axis);
    }
  }

  private void align(int from, int to, int axis) {
    double plainest = Decimals.plainest(IntStream.range(from, to).mapToDouble(i -> at(i, axis)));
    for (int i = from; i < to; i++) {
      if (at(i, axis) != plainest && isNear(at(i, axis), plainest)) {
        draft.move(first + i % count, axis, plainest);
        draft.blur(tolerance);
      }
    }
  }

  /** Compares as decimals, so that a miss of exactly the tolerance is within it. */
  private boolean isNear(double a, double b) {
    double excess = Math.abs(a - b) - tolerance;
    if (Math.abs(excess) > 4 * (Math.ulp(a) + Math.ulp(b) + Math.ulp(tolerance))) {
      return excess < 0;
    }
    return a == b || Decimals.distance(a, b).compareTo(Decimals.shortest(tolerance)) <= 0;
  }

  private double at(int index, int axis) {
    return draft.coordinate(first + index % count, axis);
  }
}
