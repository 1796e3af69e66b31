package org.orthotour.order.cut;

/**
 * An exact number with 24 binary places. Lengths may fill most of a long, so the places need a
 * second one. An operation that overflows throws {@link ArithmeticException}.
 *
 * @param fraction in units of 2<sup>-24</sup>; the constructor carries what is beyond 0 to 1
 */
record Fixed(long whole, long fraction) {
  static final Fixed ZERO = new Fixed(0, 0);
  private static final int PLACES = 24;
  private static final long ONE = 1L << PLACES;

  Fixed {
    whole = Math.addExact(whole, fraction >> PLACES);
    fraction &= ONE - 1;
  }

  /** The nearest such number. */
  static Fixed of(double value) {
    double whole = Math.floor(value);
    return new Fixed((long) whole, Math.round((value - whole) * ONE));
  }

  Fixed plus(Fixed other) {
    return new Fixed(Math.addExact(whole, other.whole), fraction + other.fraction);
  }

  Fixed times(int factor) {
    return new Fixed(Math.multiplyExact(whole, factor), fraction * factor);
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
