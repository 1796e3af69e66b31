package org.orthotour.job.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orthotour.job.input.Remark.Topic;
import org.orthotour.job.table.Column;
import org.orthotour.job.text.CsvReader;
import org.orthotour.job.text.Encodings;
import org.orthotour.job.text.TextStream;

/** What the survey of a text file gathers besides its columns: blocks and remarks. */
final class Findings {
  /** How many rows are looked at for signs of longitude and latitude. */
  private static final int SAMPLE = 100;

  private static final long BLOCK_BYTES = 4 << 20;

  private record Subject(Topic topic, String column) {}

  private final TextStream text;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Subject, Remark> remarks = new LinkedHashMap<>();
  private long blockStart;
  private long blockEnd;
  private long blockRows;
  private long dataRows;

  /** The first block begins where the stream is. */
  Findings(TextStream text) {
    this.text = text;
    blockStart = text.position();
  }

  /** How much of one row a survey may hold. */
  static long room() {
    return Math.max(CsvReader.LONGEST_SPAN, Runtime.getRuntime().maxMemory() / 8);
  }

  /** Counts the row that the stream has just passed, which may be blank or a header. */
  void addRow(boolean isData) {
    blockRows++;
    dataRows += isData ? 1 : 0;
    blockEnd = text.position();
    if (text.isSeekable() && blockEnd - blockStart >= BLOCK_BYTES) {
      closeBlock();
    }
  }

  boolean isSampling() {
    return dataRows < SAMPLE;
  }

  void add(Remark remark) {
    remarks.putIfAbsent(new Subject(remark.topic(), remark.column()), remark);
  }

  /** Notes a value that was not UTF-8, as the Western code page has it. */
  void addLegacy(String column, String value) {
    boolean plausible = Encodings.looksWestern(value);
    Topic topic = plausible ? Topic.CODE_PAGE : Topic.AMBIGUOUS;
    if (!remarks.containsKey(new Subject(topic, column))) {
      String text =
          plausible
              ? "is not UTF-8, so it was read as windows-1252, which gives %2$s in '%1$s'."
                  + " If that is wrong, name the code page with --encoding."
              : "is not UTF-8, and as windows-1252 it would have %2$s in '%1$s'. Name its code"
                  + " page, such as --encoding windows-1251, or save it as UTF-8.";
      add(new Remark(topic, column, text.formatted(column, Regions.quote(value))));
    }
  }

  void addBroken() {
    add(
        new Remark(
            Topic.BROKEN_ROWS,
            "",
            "has broken rows. An instance whose id cannot be read in such a row lacks that region."));
  }

  Survey toSurvey(Format format, List<Column> columns) {
    closeBlock();
    return new Survey(format, columns, null, blocks, dataRows > 0, List.copyOf(remarks.values()));
  }

  private void closeBlock() {
    if (blockRows > 0) {
      blocks.add(
          new Block(blockStart, blockEnd, blockRows, blockEnd - blockStart, text.isSeekable()));
      blockStart = blockEnd;
      blockRows = 0;
    }
  }
}
