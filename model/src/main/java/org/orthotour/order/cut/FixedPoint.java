package org.orthotour.order.cut;

/**
 * An exact number with 24 binary places. Lengths may fill most of a long, so the places need a
 * second one. An operation that overflows throws {@link ArithmeticException}.
 *
 * @param fraction in units of 2<sup>-24</sup>; the constructor carries what is beyond 0 to 1
 */
record FixedPoint(long whole, long fraction) {
  static final FixedPoint ZERO = new FixedPoint(0, 0);
  private static final int PLACES = 24;
  private static final long ONE = 1L << PLACES;

  FixedPoint {
    whole = Math.addExact(whole, fraction >> PLACES);
    fraction &= ONE - 1;
  }

  /** The nearest such number. */
  static FixedPoint of(double value) {
    double whole = Math.floor(value);
    return new FixedPoint((long) whole, Math.round((value - whole) * ONE));
  }

  FixedPoint plus(FixedPoint other) {
    return new FixedPoint(Math.addExact(whole, other.whole), fraction + other.fraction);
  }

  FixedPoint times(int factor) {
    return new FixedPoint(Math.multiplyExact(whole, factor), fraction * factor);
  }

  FixedPoint halvedDown() {
    return new FixedPoint(whole >> 1, ((whole & 1) * ONE + fraction) >> 1);
  }

  FixedPoint min(FixedPoint other) {
    return other.isBelow(this) ? other : this;
  }

  boolean isBelow(FixedPoint other) {
    return whole < other.whole || (whole == other.whole && fraction < other.fraction);
  }

  boolean isNegative() {
    return whole < 0;
  }

  long ceiling() {
    return Math.addExact(whole, Long.signum(fraction));
  }

  /** About how much greater this is than an integer. */
  double above(long integer) {
    return Math.subtractExact(whole, integer) + (double) fraction / ONE;
  }
}
