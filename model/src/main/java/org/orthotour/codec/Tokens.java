package org.orthotour.codec;

import java.math.BigDecimal;
import java.util.Locale;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;

/** The words, numbers and punctuation of WKT. White space between them is skipped. */
final class Tokens {
  /** A double printed in full has fewer digits. Longer numbers would take quadratic time. */
  private static final int LONGEST_NUMBER = 1100;

  private static final int EXCERPT = 24;

  private final String text;
  private final Draft draft;
  private int at;

  Tokens(String text, int from, Draft draft) {
    this.text = text;
    this.draft = draft;
    at = from;
  }

  boolean sees(char mark) {
    skipSpace();
    return at < text.length() && text.charAt(at) == mark;
  }

  boolean accept(char mark) {
    boolean seen = sees(mark);
    at += seen ? 1 : 0;
    return seen;
  }

  /** Takes a keyword in any letter case, if it is next. */
  boolean accept(String keyword) {
    skipSpace();
    boolean seen = text.regionMatches(true, at, keyword, 0, keyword.length());
    at += seen ? keyword.length() : 0;
    return seen;
  }

  void expect(char mark) {
    if (!accept(mark)) {
      throw unexpected("'" + mark + "'", 0);
    }
  }

  void expectEnd() {
    skipSpace();
    if (at < text.length()) {
      throw unexpected("nothing more", 0);
    }
  }

  /** Everything up to the next white space or punctuation; it may be empty. */
  String word() {
    skipSpace();
    int from = at;
    while (at < text.length() && !endsWord(text.charAt(at))) {
      at++;
    }
    return text.substring(from, at);
  }

  /** An x or a y. The draft learns of any digits that are lost. */
  double coordinate() {
    return number(true);
  }

  /** A Z or an M, whose digits do not matter. */
  double ordinate() {
    return number(false);
  }

  /** The refusal of what stands {@code back} characters before the current position. */
  InvalidInstanceException unexpected(String wanted, int back) {
    int from = Math.max(0, at - back);
    String found =
        from == text.length()
            ? "the text ends. Check that the cell was not cut short."
            : "found \"" + text.substring(from, Math.min(text.length(), from + EXCERPT)) + "\".";
    return draft.fault(
        ErrorCode.UNREADABLE_GEOMETRY,
        "this is not WKT or hex WKB: expected %s at character %s, but %s"
            .formatted(wanted, from + 1, found));
  }

  private double number(boolean digitsMatter) {
    String word = word();
    try {
      if (word.length() <= LONGEST_NUMBER) {
        BigDecimal written = new BigDecimal(word);
        boolean plain =
            written.precision() <= Decimals.SAFE_DIGITS && Math.abs(written.scale()) < 200;
        return plain || !digitsMatter ? written.doubleValue() : draft.toCoordinate(written);
      }
    } catch (NumberFormatException e) {
      return notFinite(word);
    }
    throw unexpected("a shorter number", word.length());
  }

  private double notFinite(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "nan", "-nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> throw unexpected("a number", word.length());
    };
  }

  private void skipSpace() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
  }

  private static boolean endsWord(char c) {
    return c == ',' || c == '(' || c == ')' || isSpace(c);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }
}
