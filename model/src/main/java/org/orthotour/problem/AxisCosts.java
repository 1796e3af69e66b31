package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The cost of one unit along each axis, as exact decimals. It is immutable. */
public final class AxisCosts {
  /** Plain Manhattan length, in 2D and 3D. */
  public static final AxisCosts UNIT = new AxisCosts(Collections.nCopies(3, BigDecimal.ONE));

  private static final BigDecimal LEAST = new BigDecimal("1e-9");
  private static final BigDecimal GREATEST = new BigDecimal("1e9");
  private static final int MOST_DIGITS = 20;

  private final List<BigDecimal> costs;
  private final boolean unit;
  private final int power;
  private final long[] weights;

  private AxisCosts(List<BigDecimal> costs) {
    this.costs = costs;
    unit = costs.stream().allMatch(BigDecimal.ONE::equals);
    power = Math.max(0, costs.stream().mapToInt(BigDecimal::scale).max().orElse(0));
    BigDecimal most = BigDecimal.valueOf(Long.MAX_VALUE);
    weights =
        costs.stream()
            .mapToLong(cost -> cost.movePointRight(power).min(most).longValue())
            .toArray();
  }

  /**
   * The costs of x, y and perhaps z.
   *
   * @throws IllegalArgumentException if there are not two or three, or one is out of range
   */
  public static AxisCosts of(List<BigDecimal> costs) {
    if (costs.size() != 2 && costs.size() != 3) {
      throw new IllegalArgumentException("Give two or three axis costs, not " + costs.size() + ".");
    }
    List<BigDecimal> stripped = costs.stream().map(BigDecimal::stripTrailingZeros).toList();
    for (BigDecimal cost : stripped) {
      if (cost.compareTo(LEAST) < 0
          || cost.compareTo(GREATEST) > 0
          || cost.precision() > MOST_DIGITS) {
        throw new IllegalArgumentException(
            "An axis cost must be from 1e-9 to 1e9, with at most %d digits, not %s."
                .formatted(MOST_DIGITS, cost));
      }
    }
    return stripped.stream().allMatch(BigDecimal.ONE::equals) ? UNIT : new AxisCosts(stripped);
  }

  /** Reads {@code X,Y} or {@code X,Y,Z}. */
  public static AxisCosts parse(String text) {
    try {
      return of(Arrays.stream(text.split(",", -1)).map(c -> new BigDecimal(c.strip())).toList());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "'" + text + "' are no axis costs. Give two or three decimals, like 1,2.5.", e);
    }
  }

  /** Whether every axis costs 1. */
  public boolean isUnit() {
    return unit;
  }

  /** How many axes have a cost. */
  public int axes() {
    return costs.size();
  }

  public BigDecimal of(int axis) {
    return costs.get(axis);
  }

  public BigDecimal greatest() {
    return Collections.max(costs);
  }

  /** The costs for a draft of this dimension in its {@link Mirror}. */
  AxisCosts mirrored(int dimension) {
    if (unit) {
      return this;
    }
    List<BigDecimal> reversed = new ArrayList<>(costs.subList(0, dimension));
    Collections.reverse(reversed);
    return of(reversed);
  }

  /** The least power of ten that makes all costs whole. */
  public int power() {
    return power;
  }

  /** A cost times ten to that power, or the greatest long if it is more. */
  public long weight(int axis) {
    return weights[axis];
  }

  /** Multiplies points, or the corners of boxes, by the weights. */
  public long[] weigh(long[] coordinates, int dimension) {
    long[] weighted = new long[coordinates.length];
    Arrays.setAll(weighted, at -> coordinates[at] * weights[at % dimension]);
    return weighted;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof AxisCosts those && costs.equals(those.costs);
  }

  @Override
  public int hashCode() {
    return costs.hashCode();
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return costs.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(","));
  }
}
