package org.orthotour.job.score;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.parquet.ParquetTypes;
import org.orthotour.job.format.parquet.ParquetWriter;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.results.ResultSchema;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Keys;

/** Writes one file of scores. */
final class ScoreWriter implements Closeable {
  private static final List<Type> FIXED =
      MessageTypeParser.parseMessageType(
              """
              message score {
                required binary verdict (STRING);
                optional double length;
                optional double shortest;
                optional double excess;
                optional double gap;
                optional group error { required binary code (STRING); required binary message (STRING); }
                optional int32 regions;
              }
              """)
          .getFields();

  private final Column id;
  private final int keptColumns;
  private final ParquetWriter file;
  private final List<@Nullable Object> values = new ArrayList<>();

  /** For ids of a type that {@link #idColumn} gave. */
  ScoreWriter(Storage storage, Path path, Column id, List<Column> kept) throws IOException {
    this.id = id;
    keptColumns = kept.size();
    List<Type> fields = new ArrayList<>(List.of(ParquetTypes.of(id)));
    fields.addAll(FIXED);
    ResultSchema.apartFrom(fields, kept).forEach(column -> fields.add(ParquetTypes.of(column)));
    file = new ParquetWriter(storage, path, new MessageType("score", fields));
    file.describe("orthotour.format_version", Integer.toString(ScoreSummary.FORMAT_VERSION));
  }

  /** The type that holds the ids of both sides. */
  static Column idColumn(Column ofInput, Column ofTours) {
    Column both = ofInput.widen(ofTours).named("id");
    return isTyped(both) ? both : Column.of("id", Column.Kind.TEXT);
  }

  /**
   * Writes a row.
   *
   * @param regions 0 if they are not known
   * @param kept empty if there is no instance to keep them from
   */
  void write(@Nullable Object key, Score score, int regions, List<@Nullable Object> kept)
      throws IOException {
    ResultRow.RowError error = score.error();
    values.clear();
    values.add(key == null || key instanceof String || isTyped(id) ? key : Keys.spelling(key));
    values.add(score.verdict().code());
    values.add(score.length());
    values.add(score.shortest());
    values.add(score.excess());
    values.add(score.gap());
    values.add(error == null ? null : Map.of("code", error.code(), "message", error.message()));
    values.add(regions == 0 ? null : (long) regions);
    values.addAll(kept.isEmpty() ? Collections.nCopies(keptColumns, null) : kept);
    file.write(values, 0);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static boolean isTyped(Column column) {
    return column.stored() != null || column.kind() == Column.Kind.INTEGER;
  }
}
