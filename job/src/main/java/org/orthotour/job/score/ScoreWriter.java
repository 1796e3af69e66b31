package org.orthotour.job.score;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.results.ResultWriter;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Keys;

/** Writes one file of scores. */
final class ScoreWriter implements Closeable {
  private final Column id;
  private final ResultWriter file;

  /** For ids of a type that {@link #idColumn} gave. */
  ScoreWriter(Storage storage, Path path, Column id, List<Column> kept) throws IOException {
    this.id = id;
    file =
        new ResultWriter(
            storage, path, ScoreRow.schema(id, kept), "score", ScoreSummary.FORMAT_VERSION);
  }

  /** The type that holds the ids of both sides. */
  static Column idColumn(Column ofInput, Column ofTours) {
    Column both = ofInput.widen(ofTours).named("id");
    return isTyped(both) ? both : Column.of("id", Column.Kind.TEXT);
  }

  void write(ScoreRow row) throws IOException {
    Object key = row.id();
    file.write(
        key == null || key instanceof String || isTyped(id) ? row : row.withId(Keys.spelling(key)));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static boolean isTyped(Column column) {
    return column.stored() != null || column.kind() == Column.Kind.INTEGER;
  }
}
