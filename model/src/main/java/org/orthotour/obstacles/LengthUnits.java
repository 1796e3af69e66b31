package org.orthotour.obstacles;

import java.math.BigDecimal;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Decimals;

/**
 * Measures lengths as integers, in units of a power of ten, with the axis costs included.
 *
 * <p>A coordinate is read as the nearest mark, and one past the ruler's end as that end. That keeps
 * the order of coordinates, so whatever the ruler, a search with it is exact for a plane that is
 * slightly stretched. If every coordinate within its reach lies on a mark, then no way is measured
 * too long, and ways within reach are measured exactly. So a far obstacle costs no precision.
 */
final class LengthUnits {
  /** Up to this many marks, a product of doubles is off by less than half a mark. */
  private static final double MOST_MARKS = 5e14;

  /** The search for an order allows no longer tour. */
  private static final long LONGEST = 1L << 57;

  /** Keeps the marks to a unit within the range of a double. */
  private static final int MOST_DECIMALS = 250;

  private final AxisCosts costs;
  private final int power;
  private final double end;
  private final double marksOfX;
  private final double marksOfY;

  private LengthUnits(AxisCosts costs, int power, double end) {
    this.costs = costs;
    this.power = power;
    this.end = end;
    marksOfX = marks(0);
    marksOfY = marks(1);
  }

  /**
   * The ruler with a mark for every coordinate of so many decimals, if that reaches far enough. If
   * not, the finest that does.
   *
   * @param reach how far from the origin it must measure
   * @param winding no tour is longer than this many times the reach
   */
  static LengthUnits of(int decimals, AxisCosts costs, double reach, double winding) {
    double end = Math.min(MOST_MARKS, Math.floor((double) LONGEST / 2 / winding));
    LengthUnits exact = new LengthUnits(costs, decimals + costs.power(), end);
    double marks = Math.max(exact.marksOfX, exact.marksOfY);
    if (reach * marks <= end) {
      return exact;
    }
    double excess = StrictMath.log10(reach) + StrictMath.log10(marks / end);
    return new LengthUnits(costs, exact.power - (int) Math.ceil(excess + 1e-9), end);
  }

  boolean isFinerThan(LengthUnits other) {
    return power > other.power;
  }

  /**
   * The decimals that it takes to write a coordinate, if that is more than some. A coordinate that
   * is beyond every ruler of so many decimals asks for no more.
   */
  static int decimals(double coordinate, int atLeast) {
    int decimals = atLeast;
    while (Decimals.isSafe(coordinate, decimals) && !Decimals.isWhole(coordinate, decimals)) {
      decimals++;
    }
    return decimals <= Decimals.EXACT_POWERS
        ? decimals
        : Math.max(decimals, Math.min(MOST_DECIMALS, Decimals.shortest(coordinate).scale()));
  }

  /** Whether all coordinates of so many decimals lie on marks. */
  boolean hasMarksFor(int decimals) {
    return decimals < MOST_DECIMALS && decimals + costs.power() <= power;
  }

  private long mark(int axis, double coordinate) {
    double mark = Math.rint(coordinate * (axis == 0 ? marksOfX : marksOfY));
    return (long) (mark > end ? end : mark < -end ? -end : mark);
  }

  /** The way along an axis from one coordinate up to another; 0 if the second is not above. */
  long rise(int axis, double from, double to) {
    return to > from ? mark(axis, to) - mark(axis, from) : 0;
  }

  /** The Manhattan distance between two boxes, as if nothing were in the way. */
  long distance(BoxList boxes, int box, BoxList others, int other) {
    return rise(0, boxes.high(box, 0), others.low(other, 0))
        + rise(0, others.high(other, 0), boxes.low(box, 0))
        + rise(1, boxes.high(box, 1), others.low(other, 1))
        + rise(1, others.high(other, 1), boxes.low(box, 1));
  }

  /** The distance from a box to the furthest point of another. */
  long furthest(BoxList boxes, int box, BoxList others, int other) {
    return Math.max(
            rise(0, boxes.high(box, 0), others.high(other, 0)),
            rise(0, others.low(other, 0), boxes.low(box, 0)))
        + Math.max(
            rise(1, boxes.high(box, 1), others.high(other, 1)),
            rise(1, others.low(other, 1), boxes.low(box, 1)));
  }

  /** Passes a length that is not too long. */
  static long checked(long length) {
    if (length > LONGEST) {
      throw new ArithmeticException("The tour is too long for 64-bit integers.");
    }
    return length;
  }

  /** A length in the input's units. */
  BigDecimal decimal(long length) {
    return BigDecimal.valueOf(length, power);
  }

  private double marks(int axis) {
    return costs.isUnit() && power >= 0 && power <= Decimals.EXACT_POWERS
        ? Decimals.ten(power)
        : costs.of(axis).scaleByPowerOfTen(power).doubleValue();
  }
}
