package org.orthotour.job.format.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.Degrees;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.Format;
import org.orthotour.job.format.RowGroup;
import org.orthotour.job.format.Warning;
import org.orthotour.job.format.Warning.Topic;
import org.orthotour.job.layout.notation.ListText;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Values;

/** What the first pass over a text file gathers besides its columns: row groups and warnings. */
public final class TextMetadata {
  /** How many rows are looked at for signs of longitude and latitude. */
  private static final int SAMPLE = 100;

  private static final long GROUP_BYTES = 4 << 20;

  private static final long LEAST_ROOM = 16 << 20;

  private record Subject(Topic topic, String column) {}

  private final TextStream text;
  private final List<RowGroup> groups = new ArrayList<>();
  private final Map<Subject, Warning> warnings = new LinkedHashMap<>();
  private long groupStart;
  private long groupEnd;
  private long groupRows;
  private long dataRows;

  /** The first row group begins where the stream is. */
  public TextMetadata(TextStream text) {
    this.text = text;
    groupStart = text.position();
  }

  /** How much of one row the first pass may hold. */
  public static long room() {
    return Math.max(LEAST_ROOM, Runtime.getRuntime().maxMemory() / 8);
  }

  /** Counts the row that the stream has just passed, which may be blank or a header. */
  public void addRow(boolean isData) {
    groupRows++;
    dataRows += isData ? 1 : 0;
    groupEnd = text.position();
    if (text.isSeekable() && groupEnd - groupStart >= GROUP_BYTES) {
      closeGroup();
    }
  }

  public boolean isSampling() {
    return dataRows < SAMPLE;
  }

  public void add(Warning warning) {
    warnings.putIfAbsent(new Subject(warning.topic(), warning.column()), warning);
  }

  /** Looks at a value for what would make it mean something else than it seems to. */
  public void addCell(String column, @Nullable Object value) {
    if (value instanceof String text && Keys.mayMeanNull(text)) {
      addOddWord(column, text);
    }
    if (isSampling()) {
      Degrees.ofCell(column, value).ifPresent(this::add);
    }
    if (dataRows == 0 && value instanceof String text && ListText.isNumPys(text)) {
      add(
          new Warning(
              Topic.UNREADABLE_REGIONS,
              column,
              "has arrays in %s that were %s"
                  .formatted(Values.quote(column), ListText.problem(text))));
    }
  }

  /** Notes a word that may stand for a missing id, or for a row of sums. */
  private void addOddWord(String column, String text) {
    if (!warnings.containsKey(new Subject(Topic.NULL_WORD, column))) {
      add(
          new Warning(
              Topic.NULL_WORD,
              column,
              "has the id %s, which may stand for a missing one, or be no instance at all."
                  .formatted(Values.quote(text))));
    }
    if (Keys.meansSum(text)) {
      add(
          new Warning(
              Topic.ROW_OF_SUMS,
              column,
              "has a row called %s, which is read as a part of the map. If it holds sums, remove it."
                  .formatted(Values.quote(text))));
    }
  }

  /** Notes a value that was not UTF-8, as the Western code page has it. */
  public void addLegacy(String column, String value) {
    boolean plausible = Encodings.looksWestern(value);
    Topic topic = plausible ? Topic.CODE_PAGE : Topic.AMBIGUOUS;
    if (!warnings.containsKey(new Subject(topic, column))) {
      String text =
          plausible
              ? "is not UTF-8, so it was read as windows-1252, which gives %2$s in '%1$s'."
                  + " If that is wrong, name the code page with --encoding."
              : "is not UTF-8, and as windows-1252 it would have %2$s in '%1$s'. Name its code"
                  + " page, such as --encoding windows-1251, or save it as UTF-8.";
      add(new Warning(topic, column, text.formatted(column, Values.quote(value))));
    }
  }

  public void addBroken() {
    add(
        new Warning(
            Topic.BROKEN_ROWS,
            "",
            "has broken rows. An instance whose id cannot be read in such a row lacks that region."));
  }

  public FileMetadata build(Format format, List<Column> columns) {
    closeGroup();
    return new FileMetadata(
        format, columns, null, groups, dataRows > 0, List.copyOf(warnings.values()));
  }

  private void closeGroup() {
    if (groupRows > 0) {
      groups.add(
          new RowGroup(groupStart, groupEnd, groupRows, groupEnd - groupStart, text.isSeekable()));
      groupStart = groupEnd;
      groupRows = 0;
    }
  }
}
