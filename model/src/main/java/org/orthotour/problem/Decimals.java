package org.orthotour.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The decimal that a double stands for: 0.1 means one tenth. */
public final class Decimals {
  /** No two decimals of this many digits share a double. */
  public static final int SAFE_DIGITS = 15;

  /** The highest power of ten that a double holds exactly. */
  public static final int EXACT_POWERS = 22;

  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS =
      DoubleStream.iterate(1, t -> 10 * t).limit(EXACT_POWERS + 1).toArray();

  /** Below this, double arithmetic finds a scaled decimal's integer without error. */
  private static final double SAFE = 1e15;

  private static final int FRACTION_BITS = 52;

  private Decimals() {}

  /** Ten to a power from 0 to {@link #EXACT_POWERS}, exactly. */
  public static double ten(int power) {
    return TENS[power];
  }

  /** The decimal of fewest digits that reads as this finite double, without trailing zeros. */
  public static BigDecimal shortest(double value) {
    int power = 0;
    for (; isSafe(value, power); power++) {
      if (isWhole(value, power)) {
        BigDecimal decimal = BigDecimal.valueOf(scaled(value, power), power);
        return power == 0 ? decimal.stripTrailingZeros() : decimal;
      }
    }
    BigDecimal lengthy = power > 0 && power < TENS.length - 1 ? lengthy(value, power) : null;
    return lengthy != null ? lengthy : byRounding(value);
  }

  /**
   * The decimal of 16 or 17 digits that is the result of most arithmetic, found in 128-bit
   * integers; null where those do not suffice.
   *
   * @param sixteen the power of ten that puts 16 of its digits before the point
   */
  private static @Nullable BigDecimal lengthy(double value, int sixteen) {
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    long mantissa = (long) Math.scalb(Math.abs(value), -exponent);
    for (int power = sixteen; power <= sixteen + 1; power++) {
      // The value times 10^power is mantissa * fives / 2^shift, and the next double is fives
      // further.
      int shift = -exponent - power;
      long fives = (long) Math.scalb(TENS[power], -power);
      if (shift < 1 || shift > Long.SIZE - 2 || mantissa == 1L << FRACTION_BITS) {
        return null;
      }
      long low = mantissa * fives;
      long digits = Math.multiplyHigh(mantissa, fives) << (Long.SIZE - shift) | low >>> shift;
      long rest = low & ((1L << shift) - 1);
      boolean up = rest + (digits & 1) > 1L << (shift - 1);
      if (2 * (up ? (1L << shift) - rest : rest) < fives) {
        digits += up ? 1 : 0;
        return BigDecimal.valueOf(value < 0 ? -digits : digits, power).stripTrailingZeros();
      }
    }
    return null;
  }

  /** The same as {@link #shortest}, for any size, and slowly. */
  public static BigDecimal byRounding(double value) {
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (printed.precision() <= SAFE_DIGITS) {
      return printed;
    }
    // Before Java 19, Double.toString may print needless digits. Labels must not vary with the JDK.
    BigDecimal exact = new BigDecimal(value);
    for (int digits = SAFE_DIGITS; ; digits++) {
      BigDecimal rounded = round(exact, digits);
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** A number as a message shows it. */
  public static String text(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    return Math.abs(plain.scale()) > 20 ? plain.toString() : plain.toPlainString();
  }

  /** The same for any double. */
  public static String text(double value) {
    return Double.isFinite(value) ? text(shortest(value)) : Double.toString(value);
  }

  /**
   * Whether a double keeps all that was written. A fraction that is only the double printed at
   * length, such as 0.10000000000000001, loses nothing; every digit of an integer is meant.
   */
  static boolean survives(BigDecimal written, double value) {
    BigDecimal meant = written.stripTrailingZeros();
    return meant.compareTo(shortest(value)) == 0
        || (meant.scale() > 0
            && meant.compareTo(round(new BigDecimal(value), meant.precision())) == 0);
  }

  static BigDecimal distance(double a, double b) {
    return shortest(a).subtract(shortest(b)).abs();
  }

  /** Of some values, the one with the fewest decimals: 5 rather than 5.0000001. */
  static double plainest(DoubleStream values) {
    return values
        .boxed()
        .min(
            Comparator.comparingInt((Double value) -> shortest(value).scale())
                .thenComparing(Comparator.naturalOrder()))
        .orElseThrow();
  }

  /** A distance rounded up to one digit. */
  public static double roundedUp(BigDecimal distance) {
    return distance.round(new MathContext(1, RoundingMode.UP)).doubleValue();
  }

  /** Whether double arithmetic is enough to scale a value by ten to a power. */
  public static boolean isSafe(double value, int power) {
    return power >= 0 && power < TENS.length && Math.abs(value * TENS[power]) < SAFE;
  }

  /** Whether ten to a power that {@linkplain #isSafe is safe} makes a value's decimal whole. */
  public static boolean isWhole(double value, int power) {
    return Math.rint(value * TENS[power]) / TENS[power] == value;
  }

  /** The integer that it then becomes. */
  public static long scaled(double value, int power) {
    return (long) Math.rint(value * TENS[power]);
  }

  private static BigDecimal round(BigDecimal value, int digits) {
    return value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }
}
