package org.orthotour.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The power of ten that turns an instance's coordinates into integers: the least that makes them
 * all whole or, where that would pass {@link Instance#ROOM}, the finest that fits.
 *
 * @param power coordinates are multiplied by ten to this power
 * @param exact whether that makes every coordinate whole
 */
record Scale(int power, boolean exact) {
  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS = DoubleStream.iterate(1, t -> 10 * t).limit(23).toArray();

  /** Below this, double arithmetic finds a scaled decimal's integer without error. */
  private static final double SAFE = 1e15;

  static Scale of(Draft draft) {
    int finest = finestThatFits(draft);
    int power = Math.min(0, finest);
    for (int point = 0; point < draft.points(); point++) {
      for (int axis = 0; axis < draft.dimension(); axis++) {
        power = leastWholePower(draft.coordinate(point, axis), power);
      }
      if (power > finest) {
        return new Scale(finest, false);
      }
    }
    return new Scale(power, true);
  }

  /** The nearest integer to the scaled value. */
  long toInteger(double value) {
    if (exact && isSafe(value, power)) {
      return (long) Math.rint(value * TENS[power]);
    }
    BigDecimal scaled = Decimals.shortest(value).scaleByPowerOfTen(power);
    return scaled.setScale(0, RoundingMode.HALF_EVEN).longValueExact();
  }

  /** The nearest double to the unscaled value. */
  double toDouble(long value) {
    if (power >= 0 && power < TENS.length && Math.abs(value) < 1L << 53) {
      return value / TENS[power];
    }
    return Double.parseDouble(value + "e" + -power);
  }

  private static int finestThatFits(Draft draft) {
    double magnitude = 0;
    double diameter = 0;
    for (int axis = 0; axis < draft.dimension(); axis++) {
      double low = draft.coordinate(0, axis);
      double high = low;
      for (int point = 1; point < draft.points(); point++) {
        double value = draft.coordinate(point, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      magnitude = Math.max(magnitude, Math.max(-low, high));
      diameter += high - low;
    }
    double reach = Math.max(magnitude, draft.regions() * diameter);
    // The margin outweighs the rounding of the quotient, and of the coordinates themselves.
    double room = 0.99 * Instance.ROOM;
    if (1 <= reach && reach <= room) {
      int found = Arrays.binarySearch(TENS, room / reach);
      return found >= 0 ? found : ~found - 1;
    }
    return reach == 0 ? 0 : (int) Math.floor(StrictMath.log10(room) - StrictMath.log10(reach));
  }

  private static int leastWholePower(double value, int atLeast) {
    for (int power = atLeast; isSafe(value, power); power++) {
      if (Math.rint(value * TENS[power]) / TENS[power] == value) {
        return power;
      }
    }
    return value == 0 ? atLeast : Math.max(atLeast, Decimals.shortest(value).scale());
  }

  private static boolean isSafe(double value, int power) {
    return power >= 0 && power < TENS.length && Math.abs(value * TENS[power]) < SAFE;
  }
}
