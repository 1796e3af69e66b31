package org.orthotour.job.local;

import java.util.List;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.OutputSchema;
import org.orthotour.job.table.RowBatch;
import org.orthotour.job.table.Values;

/**
 * Packs one thread's rows into three Arrow arrays. The first has the ids as text, and the second is
 * a struct of our own columns. The last has the number of the input's row from which Python takes
 * the id and the kept values, in their own types.
 */
final class Packer {
  private static final int MOST_ROWS = 4096;

  /** Far below the 2 GiB that an Arrow array can hold. */
  private static final long MOST_BYTES = 64 << 20;

  private final boolean withIds;
  private final ArrowWriter ids = ArrowWriter.of(Field.Scalar.TEXT);
  private final ArrowWriter own;
  private final ArrowWriter origins = ArrowWriter.of(Field.Scalar.INT);
  private final RowBatch waiting = new RowBatch();
  private int rows;
  private long bytes;

  Packer(OutputSchema schema, boolean withIds) {
    this.withIds = withIds;
    own = ArrowWriter.of(new Field.Struct(schema.fields()));
  }

  static List<ArrowType> columns(OutputSchema schema) {
    return List.of(
        ArrowType.of("id", Field.Scalar.TEXT),
        ArrowType.of("own", new Field.Struct(schema.fields())),
        ArrowType.of("row", Field.Scalar.INT));
  }

  void add(OutputRow row) {
    rows++;
    if (waiting.add(row)) {
      writeWaiting();
    }
  }

  int rows() {
    return rows;
  }

  boolean isFull() {
    return rows >= MOST_ROWS || bytes >= MOST_BYTES;
  }

  /** The rows so far. The message holds until the next row is added. */
  ArrowMessage finish() {
    writeWaiting();
    ArrowMessage message = new ArrowMessage(rows);
    List.of(ids, own, origins).forEach(column -> column.finish(message));
    rows = 0;
    bytes = 0;
    return message;
  }

  private void writeWaiting() {
    for (OutputRow row : waiting.take()) {
      ids.add(withIds && row.id() != null ? Values.text(row.id()) : null);
      own.add(row);
      origins.add(row.kept().isEmpty() ? null : row.kept().get(0));
    }
    bytes = ids.bytes() + own.bytes();
  }
}
