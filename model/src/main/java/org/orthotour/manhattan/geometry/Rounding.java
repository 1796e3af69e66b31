package org.orthotour.manhattan.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Decimals;

/**
 * The way to and from integers for coordinates that no {@link Scale} alone makes whole.
 *
 * <p>Each axis starts at its first line, and lines are rounded to the finest power of ten that then
 * fits. At first they are rounded down, which keeps the instance's rings. Once the length of some
 * tour is known, three things change. Only what a tour that short can reach is kept. A gap between
 * lines that no such tour can cross shrinks to just over that length. And boxes are rounded
 * outwards, so that the shortest tour through them is a lower bound.
 */
final class Rounding {
  /** The most units by which rounding widens a run of lines and the gap after it. */
  private static final int SPILL = 4;

  private final RankedBoxes ranked;
  private final int dimension;
  private final @Nullable BigDecimal reach;
  private final double roughReach;
  private final int power;
  private final boolean whole;

  // For each axis and rank: where a box's low side goes, and where its high side goes.
  private final long[][] lows;
  private final long[][] highs;

  Rounding(RankedBoxes ranked) {
    this(ranked, null);
  }

  private Rounding(RankedBoxes ranked, @Nullable BigDecimal reach) {
    this.ranked = ranked;
    this.reach = reach;
    roughReach = reach == null ? 0 : Decimals.toDouble(reach);
    dimension = ranked.lines().length;
    int wholePower = Integer.MIN_VALUE;
    for (Lines lines : ranked.lines()) {
      wholePower = Math.max(wholePower, lines.wholePower());
    }
    wholePower = wholePower == Integer.MIN_VALUE ? 0 : wholePower;
    power = Math.min(wholePower, finestThatFits());
    whole = power == wholePower;
    lows = new long[dimension][];
    highs = new long[dimension][];
    for (int axis = 0; axis < dimension; axis++) {
      place(axis);
    }
  }

  /** The rounding for tours no longer than one that is known. */
  Rounding within(BigDecimal length) {
    return new Rounding(ranked.within(Decimals.toDouble(length)), length);
  }

  /**
   * Whether a tour of this length may reach every line, so that no rounding {@link #within} it is
   * finer.
   */
  boolean isWithin(double length) {
    for (Lines lines : ranked.lines()) {
      if (lines.spanAtMost(0, lines.size() - 1) > length) {
        return false;
      }
    }
    return true;
  }

  Scale scale() {
    return new Scale(power);
  }

  /** Whether no line had to be rounded. */
  boolean isWhole() {
    return whole;
  }

  boolean isOutward() {
    return reach != null;
  }

  /** Whether distinct lines have become one. */
  boolean merges() {
    for (long[] positions : lows) {
      for (int rank = 1; rank < positions.length; rank++) {
        if (positions[rank - 1] == positions[rank]) {
          return true;
        }
      }
    }
    return false;
  }

  Cover rankedCover() {
    return ranked.cover();
  }

  Boxes rankedBoxes(int region) {
    int[] firstBoxes = ranked.cover().firstBoxes();
    return ranked.boxes().slice(firstBoxes[region], firstBoxes[region + 1]);
  }

  double line(int rank, int axis) {
    return ranked.lines()[axis].value(rank);
  }

  Cover cover() {
    long[] ranks = ranked.cover().corners();
    long[] corners = new long[ranks.length];
    for (int axis = 0; axis < dimension; axis++) {
      for (int at = axis; at < ranks.length; at += 2 * dimension) {
        corners[at] = lows[axis][(int) ranks[at]];
        corners[at + dimension] = highs[axis][(int) ranks[at + dimension]];
      }
    }
    return new Cover(ranked.cover().firstBoxes(), corners);
  }

  /** Turns points in ranks into points that are rounded down. */
  long[] round(long[] ranks) {
    long[] points = new long[ranks.length];
    for (int axis = 0; axis < dimension; axis++) {
      for (int at = axis; at < ranks.length; at += dimension) {
        points[at] = lows[axis][(int) ranks[at]];
      }
    }
    return points;
  }

  /**
   * The stop of a shortest tour as a point of its region as written. That moves it by less than a
   * unit on each axis, or else along a leg.
   */
  double[] restore(IntegerTour tour, int visit, int region) {
    Boxes boxes = ranked.boxes();
    long[] corners = new long[2 * dimension];
    for (int axis = 0; axis < dimension; axis++) {
      corners[axis] = corners[dimension + axis] = lineAt(tour.stop(visit, axis), axis);
    }
    Boxes lines = Boxes.of(dimension, corners);
    int[] firstBoxes = ranked.cover().firstBoxes();
    int nearest = firstBoxes[region];
    boolean held = false;
    for (int box = nearest;
        box < firstBoxes[region + 1] && firstBoxes[region + 1] - firstBoxes[region] > 1;
        box++) {
      if (holds(boxes, box, tour, visit)
          && (!held || boxes.distance(box, lines, 0) < boxes.distance(nearest, lines, 0))) {
        nearest = box;
        held = true;
      }
    }
    double[] stop = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {

      long rank = boxes.clamp(nearest, axis, corners[axis]);
      stop[axis] = ranked.lines()[axis].value((int) rank);
    }
    return stop;
  }

  private boolean holds(Boxes boxes, int box, IntegerTour tour, int visit) {
    for (int axis = 0; axis < dimension; axis++) {
      long position = tour.stop(visit, axis);
      if (position < lows[axis][(int) boxes.low(box, axis)]
          || position > highs[axis][(int) boxes.high(box, axis)]) {
        return false;
      }
    }
    return true;
  }

  /** The first line that is rounded down to a position; else one rounded up to it, or the next. */
  private int lineAt(long position, int axis) {
    long[] positions = lows[axis];
    int from = 0;
    for (int span = positions.length; span > 1; span -= span >>> 1) {
      from += (span >>> 1) & (int) ((positions[from + (span >>> 1)] - position) >> (Long.SIZE - 1));
    }
    from += positions[from] < position ? 1 : 0;
    boolean isHit = from < lows[axis].length && lows[axis][from] == position;
    return !isHit && from > 0 && highs[axis][from - 1] == position ? from - 1 : from;
  }

  private int finestThatFits() {
    double diameter = 0;
    long runs = 0;
    for (Lines lines : ranked.lines()) {
      for (int first = 0, end; first < lines.size(); first = end, runs++) {
        end = endOfRun(lines, first);
        diameter += lines.spanAtMost(first, end - 1) + (first == 0 ? 0 : Math.nextUp(roughReach));
      }
    }
    if (diameter == 0) {
      return Integer.MAX_VALUE;
    }
    int regions = ranked.cover().firstBoxes().length - 1;
    return Scale.finest(
        (double) Math.max(1, Instance.ROOM / regions - SPILL * runs) * (1 - 1e-6), diameter);
  }

  /** A run of lines ends at a gap that no short tour crosses. */
  private int endOfRun(Lines lines, int first) {
    int end = reach == null ? lines.size() : first + 1;
    while (end < lines.size()
        && (lines.spanAtMost(end - 1, end) < roughReach
            || lines.decimal(end).subtract(lines.decimal(end - 1)).compareTo(reach) <= 0)) {
      end++;
    }
    return end;
  }

  private void place(int axis) {
    Lines lines = ranked.lines()[axis];
    lows[axis] = new long[lines.size()];
    highs[axis] = isOutward() ? new long[lines.size()] : lows[axis];
    for (int first = 0, end; first < lines.size(); first = end) {
      end = endOfRun(lines, first);
      long start =
          first == 0 || reach == null
              ? 0
              : highs[axis][first - 1]
                  + reach.scaleByPowerOfTen(power).setScale(0, RoundingMode.FLOOR).longValueExact()
                  + 1;
      long origin = lines.units(first, power);
      for (int rank = first; rank < end; rank++) {
        long low = start + lines.units(rank, power) - origin;
        highs[axis][rank] = lines.isWhole(rank, power) ? low : low + 1;
        lows[axis][rank] = low;
      }
    }
  }
}
