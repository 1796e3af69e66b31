package org.orthotour.manhattan.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
    dimension = ranked.lines().length;
    int wholePower = Arrays.stream(ranked.lines()).flatMapToInt(Lines::wholePowers).max().orElse(0);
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
    return new Rounding(ranked.within(length.doubleValue()), length);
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
    Arrays.setAll(
        corners, i -> (i / dimension % 2 == 0 ? lows : highs)[i % dimension][(int) ranks[i]]);
    return new Cover(ranked.cover().firstBoxes(), corners);
  }

  /** Turns points in ranks into points that are rounded down. */
  long[] round(long[] ranks) {
    long[] points = new long[ranks.length];
    Arrays.setAll(points, i -> lows[i % dimension][(int) ranks[i]]);
    return points;
  }

  /**
   * The stop of a shortest tour as a point of its region as written. That moves it by less than a
   * unit on each axis, or else along a leg.
   */
  double[] restore(IntegerTour tour, int visit, int region) {
    Boxes boxes = ranked.boxes();
    long[] corners = new long[2 * dimension];
    Arrays.setAll(corners, i -> lineAt(tour.stop(visit, i % dimension), i % dimension));
    Boxes lines = Boxes.of(dimension, corners);
    int[] firstBoxes = ranked.cover().firstBoxes();
    int nearest = -1;
    for (int box = firstBoxes[region]; box < firstBoxes[region + 1]; box++) {
      if (holds(boxes, box, tour, visit)
          && (nearest < 0 || boxes.distance(box, lines, 0) < boxes.distance(nearest, lines, 0))) {
        nearest = box;
      }
    }
    double[] stop = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      // Only a fault in the cover leaves a stop without a box. The last check decides on it.
      long rank = nearest < 0 ? corners[axis] : boxes.clamp(nearest, axis, corners[axis]);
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
    int from = 0;
    for (int to = lows[axis].length; from < to; ) {
      int middle = (from + to) >>> 1;
      if (lows[axis][middle] < position) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    boolean isHit = from < lows[axis].length && lows[axis][from] == position;
    return !isHit && from > 0 && highs[axis][from - 1] == position ? from - 1 : from;
  }

  private int finestThatFits() {
    BigDecimal diameter = BigDecimal.ZERO;
    long runs = 0;
    for (Lines lines : ranked.lines()) {
      for (int first = 0, end; first < lines.size(); first = end, runs++) {
        end = endOfRun(lines, first);
        BigDecimal span = lines.decimal(end - 1).subtract(lines.decimal(first));
        diameter = diameter.add(first == 0 || reach == null ? span : span.add(reach));
      }
    }
    if (diameter.signum() == 0) {
      return Integer.MAX_VALUE;
    }
    int regions = ranked.cover().firstBoxes().length - 1;
    BigDecimal room = BigDecimal.valueOf(Math.max(1, Instance.ROOM / regions - SPILL * runs));
    BigDecimal factor = room.divide(diameter, new MathContext(1, RoundingMode.DOWN));
    return factor.precision() - factor.scale() - 1;
  }

  /** A run of lines ends at a gap that no short tour crosses. */
  private int endOfRun(Lines lines, int first) {
    int end = reach == null ? lines.size() : first + 1;
    while (end < lines.size()
        && lines.decimal(end).subtract(lines.decimal(end - 1)).compareTo(reach) <= 0) {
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
              : highs[axis][first - 1] + units(reach).longValueExact() + 1;
      BigDecimal origin = units(lines.decimal(first));
      for (int rank = first; rank < end; rank++) {
        BigDecimal line = lines.decimal(rank);
        long low = start + units(line).subtract(origin).longValueExact();
        highs[axis][rank] = line.scale() > power && line.signum() != 0 ? low + 1 : low;
        lows[axis][rank] = low;
      }
    }
  }

  private BigDecimal units(BigDecimal value) {
    return value.scaleByPowerOfTen(power).setScale(0, RoundingMode.FLOOR);
  }
}
