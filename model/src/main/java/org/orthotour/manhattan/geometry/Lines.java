package org.orthotour.manhattan.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.orthotour.collect.Ranks;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;

/** Distinct coordinates on one axis as they were written, numbered in increasing order. */
final class Lines {
  private static final long[] TENS = LongStream.iterate(1, ten -> 10 * ten).limit(19).toArray();

  private final double[] values;

  private final BigDecimal cost;
  private final boolean unitCost;

  // The decimal of each value, which is dear to find and too large to keep as an object.
  private final long[] digits;
  private final int[] scales;

  private Lines(int size, BigDecimal cost) {
    this.cost = cost;
    unitCost = cost.compareTo(BigDecimal.ONE) == 0;
    values = new double[size];
    digits = new long[size];
    scales = new int[size];
  }

  /** Those of each axis. */
  static Lines[] of(Draft draft, AxisCosts costs) {
    Lines[] lines = new Lines[draft.dimension()];
    Arrays.setAll(lines, axis -> of(draft, axis, costs.of(axis)));
    return lines;
  }

  private static Lines of(Draft draft, int axis, BigDecimal cost) {
    long[] keys = new long[draft.points()];
    for (int point = 0; point < keys.length; point++) {
      keys[point] = ordered(Double.doubleToRawLongBits(draft.coordinate(point, axis)));
    }
    Ranks ranks = Ranks.of(keys);
    Lines lines = new Lines(ranks.size(), cost);
    for (int rank = 0; rank < ranks.size(); rank++) {
      lines.values[rank] = Double.longBitsToDouble(ordered(ranks.value(rank)));
      long packed = Decimals.pack(lines.values[rank]);
      BigDecimal other = Decimals.scale(packed) > 0 ? null : Decimals.shortest(lines.values[rank]);
      lines.digits[rank] =
          other == null ? Decimals.digits(packed) : other.unscaledValue().longValueExact();
      lines.scales[rank] = other == null ? Decimals.scale(packed) : other.scale();
    }
    return lines;
  }

  /** The lines of the given ranks, which increase. */
  Lines only(int[] ranks) {
    Lines kept = new Lines(ranks.length, cost);
    for (int i = 0; i < ranks.length; i++) {
      kept.values[i] = values[ranks[i]];
      kept.digits[i] = digits[ranks[i]];
      kept.scales[i] = scales[ranks[i]];
    }
    return kept;
  }

  int size() {
    return values.length;
  }

  double value(int rank) {
    return values[rank];
  }

  /** Where a line lies once its axis is stretched by its cost. */
  BigDecimal decimal(int rank) {
    return BigDecimal.valueOf(digits[rank], scales[rank]).multiply(cost);
  }

  /** About how far along this axis a length reaches. */
  double distance(double length) {
    return length / cost.doubleValue();
  }

  boolean has(double coordinate) {
    return Arrays.binarySearch(values, coordinate) >= 0;
  }

  /** How many lines lie below a coordinate. */
  int rank(double coordinate) {
    int base = 0;
    for (int span = values.length; span > 1; span -= span >>> 1) {
      base += (span >>> 1) & below(values[base + (span >>> 1)], coordinate);
    }
    return base - below(values[base], coordinate);
  }

  /** All bits if a value is below another, and else none. A branch here would be mispredicted. */
  private static int below(double value, double other) {
    return (int) (Double.doubleToRawLongBits(value - other) >> (Long.SIZE - 1));
  }

  /** The least power of ten that makes all lines whole; the least int if they are all 0. */
  int wholePower() {
    int power = Integer.MIN_VALUE;
    for (int rank = 0; rank < size(); rank++) {
      power = digits[rank] == 0 ? power : Math.max(power, scales[rank] + cost.scale());
    }
    return power;
  }

  boolean isWhole(int rank, int power) {
    return digits[rank] == 0 || scales[rank] + cost.scale() <= power;
  }

  /**
   * A line's {@link #decimal} times ten to a power, rounded down. Only its lowest 64 bits, which
   * differences need, are kept.
   */
  long units(int rank, int power) {
    int shift = power - scales[rank];
    if (!unitCost || Math.abs(shift) >= TENS.length) {
      return decimal(rank).scaleByPowerOfTen(power).setScale(0, RoundingMode.FLOOR).longValue();
    }
    return shift >= 0 ? digits[rank] * TENS[shift] : Math.floorDiv(digits[rank], TENS[-shift]);
  }

  /** The distance between two lines' decimals is no more than this, and about as much. */
  double spanAtMost(int low, int high) {
    double span = values[high] - values[low];
    double doubt = Math.ulp(values[high]) + Math.ulp(values[low]);
    return low == high ? 0 : Math.nextUp((span + doubt) * cost.doubleValue() * (1 + 1e-9));
  }

  /** Makes the bits of doubles sort as the doubles do. It is its own inverse. */
  private static long ordered(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
