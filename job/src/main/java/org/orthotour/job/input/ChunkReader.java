package org.orthotour.job.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Fault;
import org.orthotour.job.Refusal;

/** The rows of a chunk as entries, in a task. A failure names its file. */
final class ChunkReader extends Lookahead<Entry> implements TaskCompletionListener {
  private final Reading reading;
  private final Iterator<Slice> slices;
  private @Nullable Slice slice;
  private Format.@Nullable Rows rows;

  ChunkReader(Reading reading, Chunk chunk) {
    this.reading = reading;
    slices = chunk.slices().iterator();
    TaskContext.get().addTaskCompletionListener(this);
  }

  @Override
  protected @Nullable Entry fetch() {
    while (slice != null || slices.hasNext()) {
      slice = slice == null ? slices.next() : slice;
      InputFile file = slice.source().file();
      try {
        rows = rows == null ? open(slice) : rows;
        Row row = rows.next();
        if (row != null) {
          return entry(row, slice.source());
        }
        closeSlice();
      } catch (Refusal e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw new UncheckedIOException(
            new IOException(file + " could not be read: " + e.getMessage(), e));
      }
    }
    return null;
  }

  @Override
  public void onTaskCompletion(TaskContext task) {
    try {
      closeSlice();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Format.Rows open(Slice next) throws IOException {
    next.source().file().requireUnchanged(reading.storage);
    return next.source().format().open(reading.storage, next, reading.maxRowBytes);
  }

  private void closeSlice() throws IOException {
    Format.Rows open = rows;
    rows = null;
    slice = null;
    if (open != null) {
      open.close();
    }
  }

  private Entry entry(Row row, Source source) {
    @Nullable Object[] cells = row.cells();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cells[i] == null ? source.constants().get(i) : cells[i];
    }
    int firstKept = source.firstKept();
    for (int i = firstKept; i < cells.length; i++) {
      cells[i] = reading.kept.get(i - firstKept).convert(cells[i]);
    }
    Object id = isMissing(cells[0]) ? null : reading.id.convert(cells[0]);
    Flaw flaw = row.flaw();
    if (id == null && (flaw == null || flaw.fault() == Fault.TOO_LARGE)) {
      String where = "Row " + row.number() + " of " + source.file();
      flaw =
          flaw == null
              ? new Flaw(
                  Fault.MISSING_ID,
                  where
                      + " has no id"
                      + (reading.joinsRows() ? ", so its instance lacks this region." : ".")
                      + " Give every row one.")
              : new Flaw(flaw.fault(), where + ": " + flaw.message());
    }
    List<@Nullable Object> values = Arrays.asList(cells);
    return new Entry(
        id, values.subList(1, firstKept), values.subList(firstKept, cells.length), flaw);
  }

  private static boolean isMissing(@Nullable Object id) {
    return id == null
        || (id instanceof String text && text.isBlank())
        || (id instanceof Number number && Double.isNaN(number.doubleValue()));
  }
}
