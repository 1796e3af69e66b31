package org.orthotour.job.format.tsplib;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.FileRow;
import org.orthotour.job.format.Format;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.RowGroup;
import org.orthotour.job.format.Split;
import org.orthotour.job.format.Warning;
import org.orthotour.job.format.text.TextMetadata;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;

/**
 * A TSPLIB file as one row: its {@code NAME} is the id, and its nodes or sets are the regions.
 *
 * @param type the problem that the file states, such as TSP; empty until it is described
 * @param weights its {@code EDGE_WEIGHT_TYPE}, likewise
 */
public record TsplibFormat(@Nullable String encoding, String type, String weights)
    implements Format {
  private static final Pattern SECTION =
      Pattern.compile("(?im)^[ \\t]*+(NODE_COORD|EDGE_WEIGHT|TOUR)_SECTION[ \\t:]*+$");
  private static final Map<String, String> METRICS =
      Map.of("MAN", "manhattan", "EUC", "euclidean", "CEIL", "euclidean", "MAX", "chebyshev");

  /** The format of a file that begins with this text; null if it has another. */
  public static @Nullable TsplibFormat of(String head, @Nullable String encoding) {
    return head.toUpperCase(Locale.ROOT).contains("_SECTION") && SECTION.matcher(head).find()
        ? new TsplibFormat(encoding, "", "")
        : null;
  }

  /** How the problem that the file states differs from one with these rules, in words. */
  public List<String> differencesFrom(Rules rules) {
    String metric = rules.metric().name().toLowerCase(Locale.ROOT);
    List<String> differences = new ArrayList<>();
    String own = METRICS.get(weights.replaceFirst("_[23]D$", ""));
    if (!weights.isEmpty() && !metric.equals(own)) {
      differences.add(
          "has the EDGE_WEIGHT_TYPE %s, but legs are measured by the %s metric. %s"
              .formatted(
                  Values.shorten(weights),
                  metric,
                  own == null
                      ? "No --metric gives the file's lengths."
                      : "Add --metric " + own + " to use the file's."));
    }
    if (!type.matches("([AS]?G?TSP\\b.*)?")) {
      differences.add(
          "has the TYPE %s, but only a tour through all its nodes is sought."
              .formatted(Values.quote(type)));
    } else if (!rules.closed()
        || !(rules.reorder() == Reorder.ALL || rules.reorder() == Reorder.AFTER_FIRST)) {
      differences.add(
          "asks for a closed tour in any order, but a file sets no rule. Add --closed --reorder all to solve that problem.");
    }
    return differences;
  }

  @Override
  public String name() {
    return "TSPLIB";
  }

  @Override
  public FileMetadata describe(Storage storage, InputFile file, long start, long end)
      throws IOException {
    if (start > 0) {
      return FileMetadata.nothing(this);
    }
    TsplibFile content = read(storage, file, TextMetadata.room());
    if (!content.hasNodes() && !content.unusedSections().isEmpty()) {
      throw new Refusal(
          file
              + " is a TSPLIB file without a NODE_COORD_SECTION. Only instances with coordinates can be read; leave it out with a glob.");
    }
    List<Warning> warnings =
        content.unusedSections().stream()
            .map(
                section ->
                    new Warning(
                        Warning.Topic.UNUSED_SECTION,
                        "regions",
                        "has a " + section + ", which has no effect on the tour."))
            .toList();
    return new FileMetadata(
        new TsplibFormat(
            encoding,
            content.get("TYPE").toUpperCase(Locale.ROOT),
            content.get("EDGE_WEIGHT_TYPE").toUpperCase(Locale.ROOT)),
        List.of(Column.of("id", Column.Kind.TEXT), Column.of("regions", Column.Kind.NESTED)),
        null,
        List.of(new RowGroup(0, 1, 1, file.length(), true)),
        true,
        warnings);
  }

  @Override
  public Rows open(Storage storage, Split split, long maxRowBytes) throws IOException {
    InputFile file = split.projection().file();
    TsplibFile content = read(storage, file, maxRowBytes);
    String id = content.get("NAME").isEmpty() ? file.stem() : content.get("NAME");
    @Nullable Object[] cells =
        split.projection().columns().stream()
            .map(column -> column == null ? null : column.equals("id") ? id : content.regions())
            .toArray();
    Deque<FileRow> row = new ArrayDeque<>(List.of(new FileRow(1, cells, content.flaw())));
    return new Rows() {
      @Override
      public @Nullable FileRow next() {
        return row.poll();
      }

      @Override
      public void close() {}
    };
  }

  private TsplibFile read(Storage storage, InputFile file, long maxBytes) throws IOException {
    try (TextStream text = TextStream.of(storage.open(file.path()), encoding)) {
      return new TsplibFile(text, maxBytes);
    }
  }
}
