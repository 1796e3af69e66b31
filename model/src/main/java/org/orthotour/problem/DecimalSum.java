package org.orthotour.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An exact sum of the {@link Decimals} of doubles. Nearly all of them are added up in longs, one
 * for each scale.
 */
final class DecimalSum {
  /** Up to this, one more term still fits a long. */
  private static final long ROOM = 1L << 62;

  /** The terms of few digits mostly share one scale, which is then all that is needed. */
  private long digits;

  private int scale;
  private long @Nullable [] byScale;
  private BigDecimal rest = BigDecimal.ZERO;

  /** Adds a finite value, from -2 to 2 times. */
  void add(int times, double value) {
    if (Decimals.isSafe(value, scale)
        && Decimals.isWhole(value, scale)
        && Math.abs(digits) < ROOM) {
      digits += times * Decimals.scaled(value, scale);
      return;
    }
    long packed = Decimals.pack(value);
    int finer = Decimals.scale(packed);
    if (packed == Decimals.NOT_PACKED) {
      rest = rest.add(Decimals.shortest(value).multiply(BigDecimal.valueOf(times)));
    } else if (finer > scale
        && Decimals.isSafe(value, finer)
        && Decimals.isSafe((double) digits, finer - scale)) {
      digits = Decimals.scaled((double) digits, finer - scale) + times * Decimals.digits(packed);
      scale = finer;
    } else {
      byScale = byScale == null ? new long[Decimals.EXACT_POWERS + 1] : byScale;
      byScale[finer] += times * Decimals.digits(packed);
      if (Math.abs(byScale[finer]) >= ROOM) {
        rest = rest.add(BigDecimal.valueOf(byScale[finer], finer));
        byScale[finer] = 0;
      }
    }
  }

  BigDecimal total() {
    BigDecimal total = BigDecimal.valueOf(digits, scale);
    for (int each = 0; byScale != null && each < byScale.length; each++) {
      total = byScale[each] == 0 ? total : total.add(BigDecimal.valueOf(byScale[each], each));
    }
    return rest.signum() == 0 ? total : total.add(rest);
  }
}
