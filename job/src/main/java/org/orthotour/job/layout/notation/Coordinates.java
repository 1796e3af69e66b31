package org.orthotour.job.layout.notation;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.TextKinds;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;

/** A value of any type of number, or its text, as the coordinate that the user meant. */
public final class Coordinates {
  private static final long LARGEST_SAFE_INTEGER = 1L << 53;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,400}+\\.?\\d{0,400}+|\\.\\d{1,400}+)([eE][-+]?\\d{1,3})?");

  /** A comma that cannot part thousands. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile(
          "(?![-+]?[1-9]\\d{0,2},\\d{3}$)[-+]?\\d{1,400}+,\\d{1,400}+([eE][-+]?\\d{1,3})?");

  /** Text that is meant as a number. WKB in hexadecimal may have nothing but digits too. */
  private static final Pattern NUMERIC =
      Pattern.compile("(?!0[xX]|0[01]\\p{XDigit}{16}|\\p{XDigit}{40})\\s*+[-+.]*+\\d");

  private Coordinates() {}

  /** Whether a value is meant as a coordinate, and not as a geometry. */
  static boolean isOne(@Nullable Object value) {
    return value instanceof Number
        || (value instanceof String text && NUMERIC.matcher(text).lookingAt());
  }

  public static double of(@Nullable Object value, Draft draft) {
    if (value instanceof Double number) {
      return number;
    }
    if (value instanceof Long integer) {
      return -LARGEST_SAFE_INTEGER <= integer && integer <= LARGEST_SAFE_INTEGER
          ? integer.doubleValue()
          : draft.toCoordinate(BigDecimal.valueOf(integer));
    }
    if (value instanceof Float single) {
      return Values.widen(single);
    }
    if (value instanceof BigDecimal decimal) {
      return draft.toCoordinate(decimal);
    }
    String text = value instanceof String written ? TextKinds.plainDigits(written) : "";
    if (NUMBER.matcher(text).matches() || DECIMAL_COMMA.matcher(text).matches()) {
      return draft.toCoordinate(new BigDecimal(text.replace(',', '.')));
    }
    throw draft.fault(
        ErrorCode.BAD_COORDINATE,
        "it has " + Values.quote(value) + " for a coordinate. Give numbers.");
  }
}
