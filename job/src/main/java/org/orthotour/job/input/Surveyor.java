package org.orthotour.job.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.orthotour.job.Refusal;
import org.orthotour.job.spark.Cluster;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;

/** Surveys files: a few on the driver, which spares a Spark job, and more in tasks. */
public final class Surveyor {
  private static final long RANGE_BYTES = 32 << 20;
  private static final int MOST_RANGES_ON_DRIVER = 16;

  /** A range of a file's bytes. */
  public record Range(InputFile file, long start, long end) implements Serializable {}

  private Surveyor() {}

  /** One survey for each file that is not empty, in their order. */
  static Map<InputFile, Survey> survey(Cluster cluster, List<InputFile> files) {
    List<Range> ranges = new ArrayList<>();
    for (InputFile file : files) {
      for (long start = 0; start < file.length(); start += RANGE_BYTES) {
        ranges.add(new Range(file, start, Math.min(file.length(), start + RANGE_BYTES)));
      }
    }
    Storage storage = cluster.storage();
    List<Survey> surveys =
        ranges.size() <= MOST_RANGES_ON_DRIVER
            ? ranges.parallelStream().map(range -> survey(storage, range)).toList()
            : cluster
                .spark()
                .parallelize(ranges, Math.min(ranges.size(), 4 * cluster.slots()))
                .map(range -> survey(storage, range))
                .collect();
    Map<InputFile, List<Survey>> parts = new LinkedHashMap<>();
    for (int i = 0; i < ranges.size(); i++) {
      parts.computeIfAbsent(ranges.get(i).file(), file -> new ArrayList<>()).add(surveys.get(i));
    }
    Map<InputFile, Survey> whole = new LinkedHashMap<>();
    parts.forEach((file, ofRanges) -> whole.put(file, join(ofRanges)));
    return whole;
  }

  private static Survey survey(Storage storage, Range range) {
    Format format = formatOf(storage, range.file());
    try {
      return format.survey(storage, range.file(), range.start(), range.end());
    } catch (Refusal e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          "%s cannot be read as %s. Is it cut short or damaged? (%s)"
              .formatted(range.file(), format.name(), e.getMessage()),
          e);
    }
  }

  private static Format formatOf(Storage storage, InputFile file) {
    byte[] head;
    try (InputStream in = storage.open(file.path())) {
      head = in.readNBytes(Format.HEAD_BYTES);
    } catch (IOException e) {
      throw new Refusal(file + " cannot be opened: " + e.getMessage(), e);
    }
    for (Format format : Format.ALL) {
      if (format.recognises(file, head)) {
        return format;
      }
    }
    String known = Format.ALL.stream().map(Format::name).collect(Collectors.joining(", "));
    throw new Refusal(
        file + " is none of " + known + ". If it is no input, leave it out with a glob.");
  }

  private static Survey join(List<Survey> ranges) {
    Map<String, Column> columns = new LinkedHashMap<>();
    List<Block> blocks = new ArrayList<>();
    for (Survey range : ranges) {
      for (Column column : range.columns()) {
        columns.merge(nameIn(columns, column, blocks.isEmpty()), column, Column::widen);
      }
      blocks.addAll(range.blocks());
    }
    return new Survey(ranges.get(0).format(), List.copyOf(columns.values()), blocks);
  }

  /** Later ranges of a text file may spell a column in another letter case. */
  private static String nameIn(Map<String, Column> known, Column column, boolean first) {
    return first
        ? column.name()
        : known.keySet().stream()
            .filter(column.name()::equalsIgnoreCase)
            .findFirst()
            .orElse(column.name());
  }
}
