package org.orthotour.problem;

import java.math.BigDecimal;

/** An exact sum of the {@link Decimals} of doubles. Those of few digits are added up in a long. */
final class DecimalSum {
  /** Up to this, ten times the digits and one more term still fit a long. */
  private static final long ROOM = 1L << 59;

  private long digits;
  private int power;
  private BigDecimal rest = BigDecimal.ZERO;

  /** Adds a finite value, from -2 to 2 times. */
  void add(int times, double value) {
    long raised = digits;
    for (int at = power; Decimals.isSafe(value, at) && Math.abs(raised) <= ROOM; at++) {
      if (Decimals.isWhole(value, at)) {
        digits = raised + times * Decimals.scaled(value, at);
        power = at;
        return;
      }
      raised *= 10;
    }
    rest = rest.add(Decimals.shortest(value).multiply(BigDecimal.valueOf(times)));
  }

  BigDecimal total() {
    BigDecimal few = BigDecimal.valueOf(digits, power);
    return rest.signum() == 0 ? few : few.add(rest);
  }
}
