package org.orthotour.manhattan.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.collect.Ranks;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;

/** Distinct coordinates on one axis as they were written, numbered in increasing order. */
final class Lines {
  private final double[] values;
  private final BigDecimal cost;

  // The decimal of each value, which is dear to find and too large to keep as an object.
  private final long[] digits;
  private final int[] scales;

  private Lines(int size, BigDecimal cost) {
    this.cost = cost;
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
    Arrays.setAll(keys, point -> ordered(Double.doubleToLongBits(draft.coordinate(point, axis))));
    Ranks ranks = Ranks.of(keys);
    Lines lines = new Lines(ranks.size(), cost);
    for (int rank = 0; rank < ranks.size(); rank++) {
      lines.values[rank] = Double.longBitsToDouble(ordered(ranks.value(rank)));
      BigDecimal decimal = Decimals.shortest(lines.values[rank]);
      lines.digits[rank] = decimal.unscaledValue().longValueExact();
      lines.scales[rank] = decimal.scale();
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
    int found = Arrays.binarySearch(values, coordinate);
    return found >= 0 ? found : ~found;
  }

  /** For each line but 0, the least power of ten that makes it whole. */
  IntStream wholePowers() {
    return IntStream.range(0, size())
        .filter(i -> digits[i] != 0)
        .map(i -> scales[i] + cost.scale());
  }

  /** Makes the bits of doubles sort as the doubles do. It is its own inverse. */
  private static long ordered(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
