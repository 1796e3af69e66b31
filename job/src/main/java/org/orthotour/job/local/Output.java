package org.orthotour.job.local;

import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.OutputSchema;

/**
 * Rows that are being made, in batches.
 *
 * @param remarks those of each thread
 */
public record Output(OutputSchema schema, Work<Batch> work, Collection<Remarks> remarks) {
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
            size,
            threads,
            share ->
                pack(() -> new Packer(schema, withIds), share, maker.apply(share::isCancelled))),
        remarks);
  }

  public List<ArrowType> columns() {
    return Packer.columns(schema);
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

  /** Two packers take turns, so that one is filled while Python copies from the other. */
  private static void pack(
      Supplier<Packer> packers, Work<Batch>.Share share, IntFunction<OutputRow> maker) {
    List<Packer> both = List.of(packers.get(), packers.get());
    Batch earlier = null;
    for (int next = share.next(), turn = 0; next >= 0; turn ^= 1) {
      Packer packer = both.get(turn);
      int first = next;
      do {
        packer.add(maker.apply(next));
        next = share.next();
      } while (next == first + packer.rows() && !packer.isFull());
      Batch batch = new Batch(first, packer.finish());
      share.give(batch);
      if (earlier != null) {
        earlier.awaitCopy(share::isCancelled);
      }
      earlier = batch;
    }
  }
}
