package org.orthotour.job.table;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.problem.Decimals;

/**
 * The kinds of values that have no type of their own, such as the cells of CSV. Text is a number
 * only if that loses nothing, so {@code 007} and {@code +7} stay text.
 */
public final class TextKinds {
  private static final int LONGEST_NUMBER = 26;
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d*+");
  private static final Pattern FRACTION =
      Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++([eE][-+]?\\d\\d?)?|[eE][-+]\\d\\d?)");
  private static final Pattern LIST =
      Pattern.compile("\\[|\\([-\\d'(\\[].*,|\\{(?!\\s*[\"']\\w+[\"']\\s*:)");

  /** A space or an apostrophe between thousands can mean nothing else. */
  private static final Pattern SPACED =
      Pattern.compile("[-+]?\\d{1,3}([ '’]\\d{3}){1,9}([.,]\\d++)?");

  private TextKinds() {}

  /**
   * A number's text with ASCII's digits and minus, and without spaces. Other text may change too.
   */
  public static String plainDigits(String text) {
    String plain =
        isAscii(text)
            ? text.strip()
            : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').strip();
    boolean spaced = plain.indexOf(' ') > 0 || plain.indexOf('\'') > 0 || plain.indexOf('’') > 0;
    return spaced && SPACED.matcher(plain).matches() ? plain.replaceAll("[ '’]", "") : plain;
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  public static Kind of(@Nullable String text) {
    if (text == null) {
      return Kind.EMPTY;
    }
    if (text.length() <= LONGEST_NUMBER) {
      if (INTEGER.matcher(text).matches()) {
        return text.length() <= Decimals.SAFE_DIGITS || fitsLong(text) ? Kind.INTEGER : Kind.TEXT;
      }
      if (FRACTION.matcher(text).matches()) {
        return Kind.FRACTION;
      }
    }
    return LIST.matcher(text).lookingAt() ? Kind.NESTED : Kind.TEXT;
  }

  private static boolean fitsLong(String integer) {
    return new BigInteger(integer).bitLength() < Long.SIZE;
  }
}
