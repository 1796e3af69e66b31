package org.orthotour.job.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.FileRow;
import org.orthotour.job.format.Format;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.Projection;
import org.orthotour.job.format.Split;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.layout.Origin;
import org.orthotour.job.storage.Storage;

/** The rows of a chunk. A failure names its file. */
final class ChunkReader extends Lookahead<JoinItem> implements Closeable, TaskCompletionListener {
  private final Storage storage;
  private final Changes changes;
  private final InstanceReader reader;
  private final Iterator<Split> splits;
  private @Nullable Split split;
  private Format.@Nullable Rows rows;

  ChunkReader(Storage storage, InstanceReader reader, Chunk chunk) {
    this.storage = storage;
    changes = new Changes(storage);
    this.reader = reader;
    splits = chunk.splits().iterator();
  }

  /** A reader that is closed at the end of the current task. */
  static ChunkReader inTask(Storage storage, InstanceReader reader, Chunk chunk) {
    ChunkReader rows = new ChunkReader(storage, reader, chunk);
    TaskContext.get().addTaskCompletionListener(rows);
    return rows;
  }

  @Override
  protected @Nullable JoinItem fetch() {
    while (split != null || splits.hasNext()) {
      split = split == null ? splits.next() : split;
      InputFile file = split.projection().file();
      try {
        if (rows == null) {
          rows = open(split);
          if (reader.joinsRows() && split.rowsBefore() + split.from() == 0) {
            return new JoinItem.Top();
          }
        }
        FileRow row = rows.next();
        if (row != null) {
          return inputRow(row, split.projection());
        }
        closeSplit();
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
    close();
  }

  @Override
  public void close() {
    try {
      closeSplit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Format.Rows open(Split next) throws IOException {
    InputFile file = next.projection().file();
    changes.requireNone(file);
    return next.projection().format().open(file.in(storage), next, reader.maxRowBytes());
  }

  private void closeSplit() throws IOException {
    Format.Rows open = rows;
    rows = null;
    split = null;
    if (open != null) {
      open.close();
    }
  }

  private InputRow inputRow(FileRow row, Projection projection) {
    @Nullable Object[] cells = row.cells();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cells[i] == null ? projection.constants().get(i) : cells[i];
    }
    return reader.row(cells, row.flaw(), new InFile(projection, row.number()));
  }

  private record InFile(Projection projection, long number) implements Origin {
    @Override
    public String place() {
      return projection.staged()
          ? "Row " + position() + " of the query"
          : "Row " + number + " of " + projection.file();
    }

    @Override
    public @Nullable String crs() {
      return projection.crs();
    }

    @Override
    public @Nullable Long file() {
      return projection.staged() ? null : projection.rowsBefore();
    }

    @Override
    public Long position() {
      return projection.rowsBefore() + number;
    }
  }
}
