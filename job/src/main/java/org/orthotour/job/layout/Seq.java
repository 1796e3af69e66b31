package org.orthotour.job.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.TextKinds;
import org.orthotour.job.table.Times;
import org.orthotour.job.table.Values;

/**
 * A row's place in the order of its instance: a number, a date or a time.
 *
 * @param kind only places of one kind can be compared; a date counts as a timestamp at midnight
 */
record Seq(Kind kind, BigDecimal value) {
  /** A comma before three digits may part thousands instead, so that is no number here. */
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,(\\d\\d?|\\d{4,})");

  /** Beside whole numbers that have no point, such trailing zeros suggest thousands. */
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.\\d\\d0");

  private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1\\d{2,4}\\b");
  private static final int LONGEST = 200;

  /** What a cell means, or null if it is no place. */
  static @Nullable Seq of(@Nullable Object cell) {
    if (cell instanceof Long integer) {
      return new Seq(Kind.DECIMAL, BigDecimal.valueOf(integer));
    }
    String text =
        cell instanceof Number || cell instanceof String
            ? TextKinds.plainDigits(cell.toString())
            : "";
    if (text.isEmpty() || text.length() >= LONGEST) {
      return null;
    }
    Times.Moment moment =
        text.length() > "0000".length() || text.contains(":") ? Times.parse(text) : null;
    if (moment != null) {
      return new Seq(moment.kind() == Kind.DATE ? Kind.TIMESTAMP : moment.kind(), moment.seconds());
    }
    boolean comma = text.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(text).matches();
    try {
      return new Seq(Kind.DECIMAL, new BigDecimal(comma ? text.replace(',', '.') : text));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** The text by which places are told apart: 0415 is not 415, but 97.0 is 97. */
  static String nameOf(@Nullable Object cell) {
    return nameOf(cell, of(cell));
  }

  /** The same, given what the cell means. */
  static String nameOf(@Nullable Object cell, @Nullable Seq seq) {
    if (seq != null && seq.kind.isTemporal()) {
      return seq.value + " s";
    }
    return cell == null ? "" : Keys.text(cell);
  }

  /** Why a cell of the column of this name is no place. */
  static String problem(String column, @Nullable Object cell) {
    if (cell == null) {
      return "A region has no %s. Give each region of an instance its own number."
          .formatted(column);
    }
    String why =
        cell instanceof String text && YEAR_LAST.matcher(text.strip()).lookingAt()
            ? "an ambiguous date: its day or its month may come first. Write it as 2026-04-03."
            : "which is no number, nor a date or time like 2026-04-03 08:30.";
    return "A region's %s is %s, %s".formatted(column, Values.quote(cell), why);
  }

  /** A cell among those of one instance whose point may part thousands, or null. */
  static @Nullable String grouped(List<@Nullable Object> cells) {
    String grouped = null;
    boolean anyWhole = false;
    for (Object cell : cells) {
      boolean whole = cell instanceof String text && text.indexOf('.') < 0;
      anyWhole |= whole;
      if (!whole && cell instanceof String text && GROUPED.matcher(text).matches()) {
        grouped = text;
      }
    }
    return anyWhole ? grouped : null;
  }

  String plural() {
    return kind == Kind.DECIMAL ? "numbers" : kind.plural();
  }

  boolean ties(@Nullable Seq other) {
    return other != null && value.compareTo(other.value) == 0;
  }
}
