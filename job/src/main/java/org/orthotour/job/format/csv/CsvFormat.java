package org.orthotour.job.format.csv;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.FileRow;
import org.orthotour.job.format.Format;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.format.Projection;
import org.orthotour.job.format.Split;
import org.orthotour.job.format.text.TextMetadata;
import org.orthotour.job.format.text.TextRows;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.BadInput;
import org.orthotour.problem.ErrorCode;

/**
 * CSV and its kin. A quoted cell may hold line ends, so only a reader that began at the top knows
 * where a row begins: one task describes the whole file, and notes places where others can begin.
 *
 * @param backslashes whether a backslash escapes a quote
 * @param headerRow counted from 1; what is above it is a title
 * @param key the positions in the header of the key's columns
 * @param regions those of the columns that may hold the regions
 * @param coordinates those among them that may hold one number each
 * @param numbers what the first pass has found out about the file's numbers
 */
public record CsvFormat(
    @Nullable String encoding,
    int delimiter,
    boolean backslashes,
    int headerRow,
    List<String> header,
    List<Integer> key,
    List<Integer> regions,
    List<Integer> coordinates,
    Numerals numbers)
    implements Format {
  /**
   * How a file writes numbers, and where.
   *
   * @param decimalComma whether a comma marks the decimals of its coordinates
   * @param columns the positions that hold a number in some row
   */
  public record Numerals(boolean decimalComma, List<Integer> columns) implements Serializable {
    static final Numerals UNKNOWN = new Numerals(false, List.of());
  }

  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int DEEPEST_HEADER = 200;
  private static final Pattern COMMENT = Pattern.compile("(?:#+|//|%|```)(\\s)?");

  /** Finds the delimiter and the header together: the first row that best names known columns. */
  public static CsvFormat of(byte[] head, InputOptions options) {
    List<CsvFormat> candidates = new ArrayList<>();
    try {
      for (char delimiter : DELIMITERS) {
        CsvReader csv = new CsvReader(TextStream.of(head), delimiter, false);
        for (int row = 1; row <= DEEPEST_HEADER && csv.next(head.length); row++) {
          candidates.add(headed(options, delimiter, row, names(csv)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return candidates.stream()
        .min(
            Comparator.comparingInt((CsvFormat format) -> -format.merit())
                .thenComparingInt(CsvFormat::headerRow)
                .thenComparingInt(format -> -format.header.size()))
        .orElse(headed(options, ',', 1, List.of()));
  }

  public boolean namesRegions() {
    return !regions.isEmpty();
  }

  public boolean namesIds() {
    return !key.isEmpty() && header.size() > 1;
  }

  @Override
  public String name() {
    return "CSV";
  }

  @Override
  public FileMetadata describe(Storage storage, InputFile file, long start, long end)
      throws IOException {
    if (start > 0) {
      return FileMetadata.nothing(this);
    }
    try (TextStream text = TextStream.of(storage.open(file.path()), encoding)) {
      CsvReader csv = new CsvReader(text, delimiter, backslashes);
      CsvMetadata metadata = new CsvMetadata(this, text);
      for (long row = 1; csv.next(TextMetadata.room()); row++) {
        if (csv.needsBackslashes()) {
          return new CsvFormat(
                  encoding,
                  delimiter,
                  true,
                  headerRow,
                  header,
                  key,
                  regions,
                  coordinates,
                  Numerals.UNKNOWN)
              .describe(storage, file, start, end);
        }
        metadata.add(csv, row);
      }
      return metadata.finish();
    }
  }

  @Override
  public Rows open(Storage storage, Split split, long maxRowBytes) throws IOException {
    InputFile file = split.projection().file();
    int[] positions =
        split.projection().columns().stream()
            .mapToInt(name -> name == null ? -1 : header.indexOf(name))
            .toArray();
    int[] layout =
        Arrays.stream(positions, 0, split.projection().firstKept())
            .filter(position -> position >= 0 && !key.contains(position))
            .toArray();
    TextStream text = TextStream.of(storage.open(file.path()), encoding);
    CsvReader csv = new CsvReader(text, delimiter, backslashes);
    return new TextRows(text, split) {
      @Override
      protected boolean advance() throws IOException {
        return csv.next(maxRowBytes);
      }

      @Override
      protected @Nullable FileRow current(long number) {
        if (!isData(csv, number)) {
          return null;
        }
        BadInput flaw =
            csv.isCut()
                ? BadInput.oversized(maxRowBytes)
                : flaw(csv, number, split.projection(), layout);
        @Nullable Object[] cells = new Object[positions.length];
        for (int i = 0; i < cells.length; i++) {
          boolean trusted = positions[i] >= 0 && (flaw == null || hasId(csv, positions[i]));
          String cell = trusted ? csv.cell(positions[i]) : null;
          boolean isNumber =
              i < split.projection().firstKept()
                  && coordinates.contains(positions[i])
                  && !key.contains(positions[i]);
          cells[i] =
              cell != null && isNumber ? NumberMarks.plain(cell, numbers.decimalComma()) : cell;
        }
        return new FileRow(number, cells, flaw);
      }
    };
  }

  CsvFormat with(Numerals found) {
    return new CsvFormat(
        encoding, delimiter, backslashes, headerRow, header, key, regions, coordinates, found);
  }

  /** Files that were joined end to end repeat their header. */
  boolean isData(CsvReader csv, long row) {
    return row > headerRow && csv.size() > 0 && !isHeader(csv) && !isComment(csv);
  }

  /** An id may begin with a hash too, as in #1001. Then no space follows, and its row has data. */
  private static boolean isComment(CsvReader csv) {
    if (!csv.beginsWithOneOf("#/%`")) {
      return false;
    }
    Matcher mark = COMMENT.matcher(String.valueOf(csv.cell(0)));
    return mark.lookingAt()
        && (mark.group(1) != null
            || IntStream.range(1, csv.size()).noneMatch(i -> CsvMetadata.mayBeRegion(csv.cell(i))));
  }

  /**
   * Whether a cell may be missing before the last number that is read, which is then that of a
   * later column. A row that merely ends early leaves no such doubt where the later columns hold
   * text.
   */
  private boolean mayHaveShifted(CsvReader csv, int[] layout) {
    if (csv.width() >= header.size()) {
      return false;
    }
    int last =
        Arrays.stream(layout).filter(i -> NumberMarks.isNumber(csv.cell(i))).max().orElse(-1);
    return last >= 0
        && IntStream.rangeClosed(1, header.size() - csv.width())
            .anyMatch(
                shift ->
                    IntStream.range(last, csv.size())
                        .allMatch(
                            i ->
                                !NumberMarks.isNumber(csv.cell(i))
                                    || numbers.columns().contains(i + shift)));
  }

  boolean isBroken(CsvReader csv) {
    return csv.hasOpenQuote() || csv.size() > header.size();
  }

  /** Of a broken row only the id is taken, and only if it ends before the row does. */
  boolean hasId(CsvReader csv, int position) {
    return key.contains(position) && position < csv.size() - 1;
  }

  /**
   * Whether a row that is no data names the header's columns in another order, as a comment may.
   */
  boolean isRearrangedHeader(CsvReader csv) {
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    known.addAll(header);
    return csv.size() == header.size() && !isHeader(csv) && known.containsAll(names(csv));
  }

  private boolean isHeader(CsvReader csv) {
    int probe = key.isEmpty() ? 0 : key.get(0);
    return csv.size() == header.size()
        && header.get(probe).equalsIgnoreCase(nameAt(csv, probe))
        && IntStream.range(0, header.size())
            .allMatch(i -> header.get(i).equalsIgnoreCase(nameAt(csv, i)));
  }

  private @Nullable BadInput flaw(CsvReader csv, long number, Projection projection, int[] layout) {
    if (!isBroken(csv) && !mayHaveShifted(csv, layout)) {
      return null;
    }
    String problem =
        csv.hasOpenQuote()
            ? "has a quote that is never closed. Check that the row was not cut short."
            : csv.width() < header.size()
                ? "has %s cells, but the header has %s, so its numbers may be in the wrong columns. Give every row all its cells, even empty ones."
                    .formatted(csv.width(), header.size())
                : "has %s cells, but the header has %s. Put quotes around cells that hold a '%s'."
                    .formatted(
                        csv.size(),
                        header.size(),
                        delimiter == '\t' ? "tab" : Character.toString(delimiter));
    // A cell too many or too few may lie before the id, which is then another column's value. That
    // matters where the row is only a part of its instance, and so has an order beside its region.
    boolean shifted =
        projection.firstKept() > key.size() + 1
            && !csv.hasOpenQuote()
            && key.stream().anyMatch(position -> position >= key.size());
    return new BadInput(
        shifted ? ErrorCode.MISSING_ID : ErrorCode.UNREADABLE_GEOMETRY,
        "Row " + number + " of " + projection.file() + " " + problem);
  }

  private int merit() {
    return Math.min(2, header.size()) + (namesIds() ? 4 : 0) + (regions.isEmpty() ? 0 : 2);
  }

  private static CsvFormat headed(
      InputOptions options, int delimiter, int row, List<String> header) {
    ColumnNames names = options.names();
    List<Integer> key =
        header.contains(names.idName())
            ? List.of(header.indexOf(names.idName()))
            : where(header, names::isId);
    return new CsvFormat(
        options.encoding(),
        delimiter,
        false,
        row,
        header,
        key,
        where(header, names::isGeometry),
        where(header, names::isCoordinate),
        Numerals.UNKNOWN);
  }

  private static List<String> names(CsvReader csv) {
    return IntStream.range(0, csv.size()).mapToObj(i -> nameAt(csv, i)).toList();
  }

  /** NumPy and others write the header as a comment. */
  private static String nameAt(CsvReader csv, int position) {
    String name = Objects.requireNonNullElse(csv.cell(position), "");
    name = (position == 0 && name.startsWith("#") ? name.substring(1) : name).strip();
    return name.isEmpty() ? "column " + (position + 1) : name;
  }

  private static List<Integer> where(List<String> header, Predicate<String> test) {
    return IntStream.range(0, header.size()).filter(i -> test.test(header.get(i))).boxed().toList();
  }
}
