package org.orthotour.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A tour, and what is known of the shortest one: its length lies between the lower bound and the
 * length of this tour. A solver states the three numbers without measuring its stops, and the
 * {@link Checker} holds them against the tour.
 *
 * @param length once it is checked, the exact sum of the legs
 * @param lowerBound no tour that the rules allow is shorter
 * @param slack how far rounding alone may set these apart, or the length from the sum of the legs;
 *     mostly 0
 * @param certificate from which the checker computes the three numbers, in place of the solver's.
 *     It needs one where the problem is not {@linkplain Problem#isOrthogonal orthogonal}
 */
public record Solution(
    Tour tour,
    BigDecimal length,
    BigDecimal lowerBound,
    BigDecimal slack,
    @Nullable Certificate certificate) {
  public Solution(Tour tour, BigDecimal length, BigDecimal lowerBound, BigDecimal slack) {
    this(tour, length, lowerBound, slack, null);
  }

  /** A tour that is said to be exactly the shortest. */
  public static Solution shortest(Tour tour, BigDecimal length) {
    return new Solution(tour, length, length, BigDecimal.ZERO);
  }

  public double lengthAsDouble() {
    return Decimals.toDouble(length);
  }

  public double[][] stops() {
    return tour.stops();
  }

  /** Whether no tour is shorter, as far as the precision goes. */
  public boolean proven() {
    return slack.signum() == 0
        ? length.compareTo(lowerBound) <= 0
        : length.subtract(slack).compareTo(lowerBound) <= 0;
  }

  /** Whether both can be right about one problem: their intervals from bound to length overlap. */
  public boolean agreesWith(Solution other) {
    return lowerBound.compareTo(other.length) <= 0 && other.lowerBound.compareTo(length) <= 0;
  }

  /**
   * This solution of a problem in a fixed order, as one of the problem from which that order was
   * chosen.
   *
   * @param anyOrder a lower bound on the tours in all orders
   */
  public Solution inOrder(int[] order, BigDecimal anyOrder) {
    return new Solution(
        new Tour(tour.stops(), order, tour.path()), length, lowerBound.min(anyOrder), slack);
  }

  /**
   * The same where the coordinates were uncertain, so that the shortest tour may be shorter by a
   * margin.
   */
  public Solution within(BigDecimal margin) {
    return new Solution(
        tour,
        length,
        lowerBound.subtract(margin).max(BigDecimal.ZERO),
        slack.add(margin.min(lowerBound)));
  }

  /** The lower bound as a double: that of the length if the two meet, and else rounded down. */
  public double lowerBoundAsDouble() {
    double nearest = Decimals.toDouble(lowerBound);
    boolean above =
        lowerBound.compareTo(length) < 0 && Decimals.shortest(nearest).compareTo(lowerBound) > 0;
    return above ? Math.nextDown(nearest) : nearest;
  }
}
