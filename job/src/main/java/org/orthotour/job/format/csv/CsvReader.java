package org.orthotour.job.format.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.text.Encodings;
import org.orthotour.job.format.text.Passage;
import org.orthotour.job.format.text.TextStream;

/**
 * Splits text into records and cells, by RFC 4180 and what spreadsheets add to it.
 *
 * <p>Unlike the libraries, it knows the position of each record, so that tasks can share a file; it
 * holds a bounded number of bytes; and a quote that is never closed spoils one line, not all that
 * follow. univocity is its oracle in the tests.
 */
public final class CsvReader {
  /** A record of several lines may have this many bytes. No caller's limit may be lower. */
  public static final int LONGEST_SPAN = 16 << 20;

  private static final Pattern WKT =
      Pattern.compile("(?i)(SRID=\\d+;)?(MULTI|LINE|POLYGON|GEOMETRYCOLL)[A-Z ]*\\(");
  private static final int LONGEST_WKT_START = 48;
  private static final Pattern BACKSLASHED = Pattern.compile("\\\\([\"\\\\])|\"(\")");
  private static final Pattern EXCEL_TEXT = Pattern.compile("=\"([^\"]*)\"");

  private record Cell(int from, int to, boolean quoted) {}

  private final TextStream text;
  private final int delimiter;
  private final boolean backslashes;
  private final Passage record = new Passage();
  private final List<Cell> cells = new ArrayList<>();
  private boolean spanning;
  private boolean strayQuote;
  private boolean openQuote;

  /** After WKT that is never closed no more is looked for, as each cell would scan the rest. */
  private boolean openWkt;

  /**
   * Reads from where a record begins.
   *
   * @param backslashes whether a backslash escapes a quote, as Spark writes it
   */
  public CsvReader(TextStream text, int delimiter, boolean backslashes) {
    this.text = text;
    this.delimiter = delimiter;
    this.backslashes = backslashes;
  }

  /** Moves to the next record, keeping at most so many bytes. Tells whether there is one. */
  public boolean next(long maxBytes) throws IOException {
    if (!text.readLine(record, maxBytes)) {
      return false;
    }
    int firstLine = record.length();
    spanning = false;
    split(!record.isCut() && firstLine < LONGEST_SPAN);
    if (spanning && (strayQuote || openQuote)) {
      text.reset();
      record.rewind(firstLine, maxBytes);
      split(false);
    }
    text.unmark();
    return true;
  }

  /** Whether the record is longer than what was kept. */
  public boolean isCut() {
    return record.isCut();
  }

  /** Whether the last cell begins with a quote that is never closed. */
  public boolean hasOpenQuote() {
    return openQuote;
  }

  /** Whether the record's quotes make sense only if a backslash escapes them. */
  public boolean needsBackslashes() {
    return !backslashes && (strayQuote || openQuote) && record.toString().contains("\\\"");
  }

  /** Whether the record begins with one of some characters, outside quotes. */
  boolean beginsWithOneOf(String marks) {
    Cell first = cells.get(0);
    return !first.quoted && first.from < first.to && marks.indexOf(record.bytes()[first.from]) >= 0;
  }

  /** The number of cells, with the empty ones at the end. */
  public int width() {
    return cells.size();
  }

  /** The number of cells, without the empty ones at the end. */
  public int size() {
    int size = cells.size();
    while (size > 0 && isEmpty(size - 1)) {
      size--;
    }
    return size;
  }

  /** Whether a cell that {@link #cell} gives had to be decoded as {@link Encodings#WESTERN}. */
  public boolean isLegacy(int index) {
    Cell cell = cells.get(index);
    return !Encodings.isUtf8(record.bytes(), cell.from, cell.to, true);
  }

  /**
   * A cell's text, without the spaces around it unless it is quoted. It is null if the cell is
   * empty, missing, or PostgreSQL's {@code \N}.
   */
  public @Nullable String cell(int index) {
    if (index >= cells.size()) {
      return null;
    }
    Cell cell = cells.get(index);
    String value = new String(record.bytes(), cell.from, cell.to - cell.from, UTF_8);
    if (value.indexOf('\uFFFD') >= 0 && isLegacy(index)) {
      value = new String(record.bytes(), cell.from, cell.to - cell.from, Encodings.WESTERN);
    }
    value = cell.quoted ? unescape(value) : trim(value);
    Matcher formula = value.startsWith("=") ? EXCEL_TEXT.matcher(value) : null;
    value = formula != null && formula.matches() ? formula.group(1) : value;
    return value.isEmpty() || (!cell.quoted && value.equals("\\N")) ? null : value;
  }

  private boolean isEmpty(int index) {
    Cell cell = cells.get(index);
    for (int at = cell.from; at < cell.to; at++) {
      if (record.bytes()[at] > ' ') {
        return false;
      }
    }
    return cell(index) == null;
  }

  private String unescape(String quoted) {
    return backslashes
        ? BACKSLASHED.matcher(quoted).replaceAll("$1$2")
        : quoted.replace("\"\"", "\"");
  }

  private static String trim(String value) {
    int from = 0;
    int to = value.length();
    while (from < to && isPadding(value.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(value.charAt(to - 1))) {
      to--;
    }
    return value.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return (c > 0 && c <= ' ') || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  private void split(boolean maySpan) throws IOException {
    cells.clear();
    strayQuote = false;
    openQuote = false;
    openWkt = false;
    for (int at = record.hasMarkAt(0) ? 3 : 0; at <= record.length(); at++) {
      int from = afterSpaces(at);
      if (from < record.length() && record.bytes()[from] == '"') {
        int to = closingQuote(from + 1, maySpan);
        cells.add(new Cell(from + 1, to, true));
        at = afterSpaces(to + 1);
      } else {
        at = endOfBareCell(from);
        cells.add(new Cell(from, at, false));
      }
    }
  }

  /** A quote closes a cell only before a delimiter or the end of the line. */
  private int closingQuote(int from, boolean maySpan) throws IOException {
    int at = from;
    while (at < record.length() || (maySpan && !strayQuote && addLine())) {
      byte[] bytes = record.bytes();
      int following = at + 1 < record.length() ? bytes[at + 1] : -1;
      if (bytes[at] == '\\' && backslashes && (following == '"' || following == '\\')) {
        at++;
      } else if (bytes[at] == '"' && following == '"') {
        at++;
      } else if (bytes[at] == '"') {
        int after = afterSpaces(at + 1);
        if (after == record.length() || bytes[after] == delimiter) {
          return at;
        }
        strayQuote = true;
      }
      at++;
    }
    openQuote = true;
    return record.length();
  }

  private boolean addLine() throws IOException {
    if (!text.hasMore()) {
      return false;
    }
    if (!spanning) {
      spanning = true;
      text.mark();
      record.rewind(record.length(), LONGEST_SPAN);
    }
    record.append('\n');
    return text.appendLine(record) && !record.isCut();
  }

  /** WKT that was typed without quotes runs to its closing parenthesis, past any commas. */
  private int endOfBareCell(int from) {
    int end = delimiterFrom(from);
    if (delimiter != ',' || openWkt || end == record.length() || !beginsAsWkt(from, end)) {
      return end;
    }
    byte[] bytes = record.bytes();
    int depth = 0;
    for (int at = from; at < record.length(); at++) {
      depth += bytes[at] == '(' ? 1 : 0;
      if (bytes[at] == ')' && --depth == 0) {
        return delimiterFrom(at);
      }
    }
    openWkt = true;
    return end;
  }

  private boolean beginsAsWkt(int from, int to) {
    int length = Math.min(to - from, LONGEST_WKT_START);
    return length > "POLYGON(".length()
        && WKT.matcher(new String(record.bytes(), from, length, ISO_8859_1)).lookingAt();
  }

  private int delimiterFrom(int from) {
    int at = from;
    while (at < record.length() && record.bytes()[at] != delimiter) {
      at++;
    }
    return at;
  }

  private int afterSpaces(int from) {
    int at = from;
    while (at < record.length() && record.bytes()[at] == ' ') {
      at++;
    }
    return at;
  }
}
