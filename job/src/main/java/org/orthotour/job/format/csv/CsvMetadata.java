package org.orthotour.job.format.csv;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.Warning;
import org.orthotour.job.format.Warning.Topic;
import org.orthotour.job.format.text.TextMetadata;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.TextKinds;

/** Gathers the kinds of a CSV file's columns, and finds the rows that would be misread. */
final class CsvMetadata {
  /** How a geometry, a list or a coordinate begins. */
  private static final Pattern REGION =
      Pattern.compile(
          "(?i)SRID=|[A-Z3 ]{3,30}\\(\\W*\\d|(\\\\x)?0[01]\\p{XDigit}{16}|[\\[{]|[-+]?[\\d.,]+$");

  private final CsvFormat format;
  private final List<String> header;
  private final TextMetadata metadata;
  private final NumberMarks marks;
  private final Kind[] kinds;
  private final BitSet numbers = new BitSet();
  private boolean anyEndsEmpty;
  private long spilledRow;

  CsvMetadata(CsvFormat format, TextStream text) {
    this.format = format;
    header = format.header();
    metadata = new TextMetadata(text);
    marks = new NumberMarks(format.delimiter());
    kinds = new Kind[header.size()];
    Arrays.fill(kinds, Kind.EMPTY);
  }

  static boolean mayBeRegion(@Nullable String cell) {
    return cell != null && REGION.matcher(cell).lookingAt();
  }

  void add(CsvReader csv, long row) {
    boolean isData = format.isData(csv, row);
    if (isData && csv.isCut()) {
      Arrays.setAll(kinds, i -> kinds[i].widen(Kind.TEXT)); // A task may have room for the rest.
    } else if (isData) {
      inspect(csv, row);
    } else if (row < format.headerRow() && looksLikeData(csv)) {
      refuse("has data in row %s, above its header. Put the header first.".formatted(row));
    } else if (row > format.headerRow() && format.isRearrangedHeader(csv)) {
      refuseSecondHeader(row);
    }
    metadata.addRow(isData);
  }

  FileMetadata finish() {
    if (anyEndsEmpty && spilledRow > 0) {
      refuse(
          "has more cells in row %s than in others, as where a decimal comma parts a number. Write a decimal point."
              .formatted(spilledRow));
    }
    if (!format.namesIds()
        && !format.namesRegions()
        && header.stream()
            .anyMatch(
                name -> mayBeRegion(name) || name.matches("[-+]?\\d[-+.\\deE]*\\s+[-+]?\\d.*"))) {
      refuse(
          "has no header: its first row is data. Name the columns in a first row, like id,seq,x,y, and part the cells by commas.");
    }
    marks.doubt().ifPresent(metadata::add);
    return metadata.build(
        format.with(
            new CsvFormat.Numerals(marks.isDecimalComma(), numbers.stream().boxed().toList())),
        IntStream.range(0, kinds.length)
            .mapToObj(i -> Column.of(header.get(i), kinds[i]))
            .toList());
  }

  private void inspect(CsvReader csv, long row) {
    boolean broken = format.isBroken(csv);
    if (broken) {
      metadata.addBroken();
    }
    anyEndsEmpty |= csv.width() == header.size() && csv.size() < header.size();
    if (spilledRow == 0 && csv.width() > header.size() && !broken && maySpill(csv)) {
      spilledRow = row;
    }
    boolean mayBeHeader = broken;
    for (int i = 0; i < kinds.length; i++) {
      String cell = !broken || format.hasId(csv, i) ? csv.cell(i) : null;
      if (cell != null) {
        kinds[i] = kinds[i].widen(TextKinds.of(cell));
        numbers.set(i, numbers.get(i) || NumberMarks.isNumber(cell));
        mayBeHeader |= namesKey(cell);
        if (csv.isLegacy(i)) {
          metadata.addLegacy(header.get(i), cell);
        }
        if (format.coordinates().contains(i)) {
          marks.add(header.get(i), cell);
        }
        metadata.addCell(header.get(i), cell);
      }
    }
    if (mayBeHeader && isOtherHeader(csv)) {
      refuseSecondHeader(row);
    }
  }

  private void refuseSecondHeader(long row) {
    refuse(
        "has a second header in row %s, whose columns are not those of the first. Save each table as a file of its own."
            .formatted(row));
  }

  /**
   * Whether the digits after a decimal comma may have pushed a number into an empty last column.
   */
  private boolean maySpill(CsvReader csv) {
    return format.delimiter() == ','
        && format.coordinates().size() > 1
        && !format.coordinates().contains(header.size() - 1)
        && TextKinds.of(csv.cell(header.size() - 1)).isNumber();
  }

  private boolean namesKey(@Nullable String cell) {
    return !format.key().isEmpty() && header.get(format.key().get(0)).equalsIgnoreCase(cell);
  }

  /** It names the key, and has nothing but words. */
  private boolean isOtherHeader(CsvReader csv) {
    List<String> cells =
        IntStream.range(0, csv.size()).mapToObj(csv::cell).filter(Objects::nonNull).toList();
    return cells.size() > 1
        && cells.stream().anyMatch(this::namesKey)
        && cells.stream().noneMatch(CsvMetadata::mayBeRegion)
        && cells.stream()
            .anyMatch(cell -> !namesKey(cell) && header.stream().anyMatch(cell::equalsIgnoreCase));
  }

  /** As where a file was sorted with its header. */
  private boolean looksLikeData(CsvReader csv) {
    return csv.size() == header.size()
        && !format.regions().isEmpty()
        && format.regions().stream().map(csv::cell).allMatch(CsvMetadata::mayBeRegion)
        && !String.valueOf(csv.cell(0)).startsWith("#");
  }

  private void refuse(String problem) {
    metadata.add(new Warning(Topic.AMBIGUOUS, "", problem));
  }
}
