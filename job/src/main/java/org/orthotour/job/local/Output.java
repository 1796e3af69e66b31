package org.orthotour.job.local;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.OutputSchema;
import org.orthotour.job.table.Values;

/**
 * Rows that are being made, as batches of three Arrow arrays. The first has the ids as text, and
 * the second is a struct of our own columns. The last has the number of the input's row from which
 * Python takes the id and the kept values, in their own types.
 *
 * @param remarks those of each thread
 */
public record Output(OutputSchema schema, Work<Batch> work, Collection<Remarks> remarks) {
  private static final int MOST_ROWS = 8192;

  /** Far below the 2 GiB that an Arrow array can hold. */
  private static final long MOST_BYTES = 64 << 20;

  /** So many consecutive rows, and the buffers of all their columns. */
  public record Batch(int first, int rows, List<byte[]> buffers) {
    public int[] sizes() {
      return buffers.stream().mapToInt(buffer -> buffer.length).toArray();
    }

    /** Copies each buffer to its place in Python's memory. */
    public void copyTo(ByteBuffer target, int[] starts) {
      for (int i = 0; i < starts.length; i++) {
        target.put(starts[i], buffers.get(i));
      }
    }
  }

  /**
   * Starts to make so many rows.
   *
   * @param withIds whether Python needs the ids' text, as it cannot take them all from the input
   * @param maker gives what one thread makes a row with, for a sign to stop
   */
  static Output start(
      OutputSchema schema,
      int size,
      int threads,
      boolean withIds,
      Collection<Remarks> remarks,
      Function<BooleanSupplier, IntFunction<OutputRow>> maker) {
    return new Output(
        schema,
        new Work<>(
            size, threads, share -> pack(schema, withIds, share, maker.apply(share::isCancelled))),
        remarks);
  }

  public List<ArrowType> columns() {
    return List.of(
        ArrowType.of("id", Field.Scalar.TEXT),
        ArrowType.of("own", new Field.Struct(schema.fields())),
        ArrowType.of("row", Field.Scalar.INT));
  }

  /** Once all rows are made. */
  public List<String> warnings() {
    Remarks all = new Remarks();
    remarks.forEach(all::merge);
    return all.warnings();
  }

  /** The names that the kept columns have among these. */
  public List<String> keptNames() {
    return schema.kept().stream().map(Column::name).toList();
  }

  private static void pack(
      OutputSchema schema, boolean withIds, Work<Batch>.Share share, IntFunction<OutputRow> maker) {
    int next = share.next();
    ArrowWriter ids = ArrowWriter.of(Field.Scalar.TEXT);
    ArrowWriter own = ArrowWriter.of(new Field.Struct(schema.fields()));
    ArrowWriter origins = ArrowWriter.of(Field.Scalar.INT);
    while (next >= 0) {
      int first = next;
      int rows = 0;
      for (; next == first + rows && hasRoom(rows, own); rows++, next = share.next()) {
        OutputRow row = maker.apply(next);
        ids.add(withIds && row.id() != null ? Values.text(row.id()) : null);
        own.add(row);
        origins.add(row.kept().isEmpty() ? null : row.kept().get(0));
      }
      List<byte[]> buffers = new ArrayList<>();
      ids.finish(buffers);
      own.finish(buffers);
      origins.finish(buffers);
      share.give(new Batch(first, rows, buffers));
    }
  }

  private static boolean hasRoom(int rows, ArrowWriter written) {
    return rows < MOST_ROWS && (rows % 16 != 0 || written.bytes() < MOST_BYTES);
  }
}
