package org.orthotour.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.orthotour.problem.Decimals;

/** Numbers for people to read, the same in every locale. */
public final class Numbers {
  private static final String[] TIME_UNITS = {"ns", "µs", "ms", "s"};
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Numbers() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A count with a noun whose plural takes an s. */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A round count, such as 10k. */
  public static String brief(long count) {
    return Long.toString(count).replaceFirst("000000$", "M").replaceFirst("000$", "k");
  }

  /** A time to three digits, in the largest unit up to seconds that leaves it at least 1. */
  public static String time(long nanos) {
    BigDecimal rounded = new BigDecimal(nanos, THREE_DIGITS);
    int unit = Math.min(TIME_UNITS.length - 1, (rounded.precision() - rounded.scale() - 1) / 3);
    return rounded.movePointLeft(3 * unit).stripTrailingZeros().toPlainString()
        + " "
        + TIME_UNITS[unit];
  }

  /** The same for a terminal, which may know only ASCII. */
  public static String plainTime(long nanos) {
    return time(nanos).replace('µ', 'u');
  }

  /** A share as a percentage, to three digits. */
  public static String percent(double share) {
    return Decimals.text(new BigDecimal(share, THREE_DIGITS).movePointRight(2)) + "%";
  }

  /** A percentage that is 0 only for none and 100 only for all. */
  public static String share(long part, long whole) {
    long percent = part == 0 ? 0 : Math.round(100.0 * part / whole);
    if (percent == 0 && part > 0) {
      return "<1%";
    }
    return percent == 100 && part < whole ? ">99%" : percent + "%";
  }
}
