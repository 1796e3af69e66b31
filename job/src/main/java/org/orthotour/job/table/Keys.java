package org.orthotour.job.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Times.Moment;
import org.orthotour.problem.Decimals;

/**
 * When two values are one id, whatever their types: {@code 97} and {@code 97.0}, a UUID and its
 * text, an instant in two zones. {@code 007} is not {@code 7}.
 */
public final class Keys {
  private static final Pattern WHOLE = Pattern.compile("(0|-?[1-9]\\d*+)\\.0++");

  /** As Java prints a large or small double. */
  private static final Pattern EXPONENT = Pattern.compile("-?[1-9]\\.\\d{1,17}+E-?\\d\\d?");

  private static final Pattern UUID =
      Pattern.compile("\\{?(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})}?");
  private static final int UUID_LENGTH = 36;

  /** How databases, spreadsheets and pandas print a null. */
  private static final Set<String> NULLS =
      Set.of(
          "NULL", "null", "Null", "(null)", "[NULL]", "<null>", "None", "NaN", "nan", "NaT", "<NA>",
          "#N/A", "\\N");

  /** These may be names too. */
  private static final Set<String> POSSIBLE_NULLS =
      Set.of("NA", "N/A", "n/a", "nil", "none", "-", "?", ".");

  private static final Pattern SUM =
      Pattern.compile("(?i)((grand |sub-?)?totals?|sum(me)?|gesamt):?");

  private static final int LONGEST_NULL = 6;

  private static final Pattern ROUNDED =
      Pattern.compile("-?(\\d{16,}\\.0|\\d(\\.\\d+)?[eE]\\+?(1[6-9]|[2-9]\\d))");

  /** A spreadsheet shows a number in this way from twelve digits on, or if its column is narrow. */
  private static final Pattern CUT =
      Pattern.compile("\\d([.,]\\d{1,5})?E\\+\\d\\d|\\d[.,]\\d{1,9}[eE]\\+0?[1-9]\\d");

  private Keys() {}

  public static boolean isMissing(@Nullable Object id) {
    return id == null
        || (id instanceof String text && text.isBlank())
        || (id instanceof Number number && Double.isNaN(number.doubleValue()));
  }

  /** Whether it is a number whose last digits a spreadsheet has cut off. */
  public static boolean isCut(Object id) {
    return id instanceof String text && text.indexOf('+') > 0 && CUT.matcher(text).matches();
  }

  /** Whether it is a floating-point number so large that it stands for several integers. */
  public static boolean isRounded(Object id) {
    if (id instanceof Float || id instanceof Double) {
      return Math.abs(((Number) id).doubleValue()) >= (id instanceof Float ? 0x1p24 : 0x1p53);
    }
    return id instanceof String text && ROUNDED.matcher(text).matches();
  }

  /**
   * What is left of an id's text without the ways in which people type one name differently: letter
   * case, width, accents, leading zeros, and spaces and punctuation that part no digits.
   */
  public static String likeness(String id) {
    String text = TextKinds.isAscii(id) ? id : Normalizer.normalize(id, Normalizer.Form.NFKD);
    StringBuilder left = new StringBuilder(text.length());
    boolean inNumber = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean beforeDigit = at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
      boolean inside = at > 0 && at + 1 < text.length();
      boolean matters =
          isOrnament(c)
              ? (beforeDigit && (inNumber || (at == 0 && c == '-'))) || (c == ',' && inside)
              : c != '0' || inNumber || !beforeDigit;
      if (matters) {
        left.append(c < ' ' ? ' ' : Character.toLowerCase(Character.toUpperCase(c)));
        inNumber = Character.isDigit(c) || (inNumber && c == '.');
      }
    }
    return left.toString();
  }

  private static boolean isOrnament(char c) {
    if (c < 0x80) {
      return c <= ' ' || (c < 'a' && ".,;:_-'`\"!?#*".indexOf(c) >= 0);
    }
    int type = Character.getType(c);
    return (c >= 0x300 && c < 0x370)
        || "‘’“”。".indexOf(c) >= 0
        || type == Character.FORMAT
        || type == Character.DASH_PUNCTUATION;
  }

  public static boolean meansNull(String id) {
    return id.length() <= LONGEST_NULL && NULLS.contains(id);
  }

  public static boolean mayMeanNull(String id) {
    return meansSum(id)
        || (id.length() <= LONGEST_NULL && (NULLS.contains(id) || POSSIBLE_NULLS.contains(id)));
  }

  /** Whether it names a row of sums. It is asked of every cell, and most begin with a digit. */
  public static boolean meansSum(String text) {
    return !text.isEmpty() && "GgSsTt".indexOf(text.charAt(0)) >= 0 && SUM.matcher(text).matches();
  }

  /** The text by which ids are matched. A UUID is matched as its bytes are. */
  public static String text(Object id) {
    String text = spelling(id);
    return text.length() == UUID_LENGTH && UUID.matcher(text).matches()
        ? text.replace("-", "")
        : text;
  }

  /** The plainest way to write an id. */
  public static String spelling(Object id) {
    if (id instanceof String text) {
      return text.isEmpty() ? text : plainest(text);
    }
    if (id instanceof BigDecimal decimal) {
      return Values.text(decimal.stripTrailingZeros());
    }
    if (id instanceof Number number
        && !(id instanceof Long)
        && Double.isFinite(number.doubleValue())) {
      return Values.text(
          Decimals.shortest(
              id instanceof Float single ? Values.widen(single) : number.doubleValue()));
    }
    return Values.text(id);
  }

  /** The id of a key of several columns: its parts as a line of CSV. */
  public static String of(List<?> parts) {
    return parts.stream().map(Keys::spelling).map(Keys::quoted).collect(Collectors.joining(","));
  }

  private static String quoted(String part) {
    return part.indexOf(',') < 0 && part.indexOf('"') < 0
        ? part
        : '"' + part.replace("\"", "\"\"") + '"';
  }

  private static String plainest(String text) {
    if (text.length() == UUID_LENGTH || text.length() == UUID_LENGTH + 2) {
      Matcher uuid = UUID.matcher(text);
      if (uuid.matches()) {
        return uuid.group(1).toLowerCase(Locale.ROOT);
      }
    }
    if (!TextKinds.isAscii(text)) {
      return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    if (text.charAt(0) > '9') {
      return text;
    }
    if (text.indexOf('E') > 0 && EXPONENT.matcher(text).matches()) {
      return spelling(new BigDecimal(text));
    }
    Matcher whole = text.endsWith("0") ? WHOLE.matcher(text) : null;
    if (whole != null && whole.matches()) {
      return whole.group(1);
    }
    // Without a time, 2026/1/2 is as likely a file's number as a date.
    Moment moment = text.indexOf(':') > "00".length() ? Times.parse(text) : null;
    if (moment == null) {
      return text;
    }
    boolean midnight =
        moment.kind() == Kind.TIMESTAMP
            && moment.nano() == 0
            && moment.second() % Times.SECONDS_A_DAY == 0;
    return (midnight ? new Moment(Kind.DATE, moment.second(), 0) : moment).text();
  }
}
