package org.orthotour.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The decimal that a double stands for: 0.1 means one tenth. */
public final class Decimals {
  /** No two decimals of this many digits share a double. */
  public static final int SAFE_DIGITS = 15;

  /** What {@link #pack} gives where it cannot. */
  public static final long NOT_PACKED = Long.MIN_VALUE;

  /** The highest power of ten that a double holds exactly. */
  public static final int EXACT_POWERS = 22;

  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS =
      DoubleStream.iterate(1, t -> 10 * t).limit(EXACT_POWERS + 1).toArray();

  /** Below this, double arithmetic finds a scaled decimal's integer without error. */
  private static final double SAFE = 1e15;

  private static final long[] FIVES =
      LongStream.iterate(1, fives -> 5 * fives).limit(EXACT_POWERS + 1).toArray();

  private static final int FRACTION_BITS = 52;
  private static final int SCALE_BITS = 5;

  private Decimals() {}

  /** Ten to a power from 0 to {@link #EXACT_POWERS}, exactly. */
  public static double ten(int power) {
    return TENS[power];
  }

  /** The decimal of fewest digits that reads as this finite double, without trailing zeros. */
  public static BigDecimal shortest(double value) {
    long packed = pack(value);
    if (packed == NOT_PACKED) {
      return byRounding(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(digits(packed), scale(packed));
    return decimal.scale() == 0 ? decimal.stripTrailingZeros() : decimal;
  }

  /**
   * The same without an object: its {@link #digits} and a {@link #scale} of 0 or more. Very large
   * and very small values are {@link #NOT_PACKED}.
   */
  public static long pack(double value) {
    // The decimal exponent is about 1233 / 4096 of the binary one.
    int safe = Math.min(EXACT_POWERS, SAFE_DIGITS - 1 - ((Math.getExponent(value) * 1233) >> 12));
    safe -= isSafe(value, safe) ? 0 : 1;
    if (!isSafe(value, safe)) {
      return NOT_PACKED;
    }
    if (!isWhole(value, safe)) {
      return safe + 2 <= EXACT_POWERS && !isSafe(value, safe + 1)
          ? packLengthy(value, safe + 1)
          : NOT_PACKED;
    }
    int power = 0;
    while (!isWhole(value, power)) {
      power++;
    }
    return (scaled(value, power) << SCALE_BITS) | power;
  }

  public static long digits(long packed) {
    return packed >> SCALE_BITS;
  }

  public static int scale(long packed) {
    return (int) packed & ((1 << SCALE_BITS) - 1);
  }

  /**
   * The decimal of 16 or 17 digits that is the result of most arithmetic, found in 128-bit
   * integers.
   *
   * @param sixteen the power of ten that puts 16 of its digits before the point
   */
  private static long packLengthy(double value, int sixteen) {
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    long mantissa = mantissa(value);
    for (int power = sixteen; power <= sixteen + 1; power++) {
      // The value times 10^power is mantissa * fives / 2^shift. The next double is fives further.
      int shift = -exponent - power;
      long fives = FIVES[power];
      if (shift < 1 || shift > Long.SIZE - 2 || mantissa == 1L << FRACTION_BITS) {
        return NOT_PACKED;
      }
      long low = mantissa * fives;
      long digits = Math.multiplyHigh(mantissa, fives) << (Long.SIZE - shift) | low >>> shift;
      long rest = low & ((1L << shift) - 1);
      long up = ((1L << (shift - 1)) - rest - (digits & 1)) >>> (Long.SIZE - 1);
      if (2 * Math.abs((up << shift) - rest) < fives) {
        return ((value < 0 ? -(digits + up) : digits + up) << SCALE_BITS) | power;
      }
    }
    return NOT_PACKED;
  }

  /**
   * The nearest double, as {@link BigDecimal#doubleValue} gives it. Past 15 digits, that goes by
   * way of text.
   */
  public static double toDouble(BigDecimal decimal) {
    if (decimal.scale() < 0
        || decimal.scale() > EXACT_POWERS
        || decimal.precision() <= SAFE_DIGITS
        || decimal.precision() > 2 * SAFE_DIGITS) {
      return decimal.doubleValue();
    }
    BigInteger digits = decimal.unscaledValue().abs();
    double high = digits.doubleValue();
    int exponent = Math.getExponent(high) - FRACTION_BITS;
    long low = exponent <= 0 ? 0 : digits.longValue() - (mantissa(high) << exponent);
    double quotient = high / TENS[decimal.scale()];
    double rest =
        (Math.fma(-quotient, TENS[decimal.scale()], high) + (double) low) / TENS[decimal.scale()];
    double nearest = quotient + rest * (1 + 1e-9);
    return nearest == quotient + rest * (1 - 1e-9)
        ? decimal.signum() * nearest
        : decimal.doubleValue();
  }

  private static long mantissa(double value) {
    return (Double.doubleToRawLongBits(value) & ((1L << FRACTION_BITS) - 1))
        | (1L << FRACTION_BITS);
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
