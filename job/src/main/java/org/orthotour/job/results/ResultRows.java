package org.orthotour.job.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/** The rows of a finished run, read in tasks. A failure names its file. */
public final class ResultRows<T extends Record> extends Lookahead<T>
    implements TaskCompletionListener {
  private final Storage storage;
  private final Path file;
  private final Class<T> type;
  private @Nullable ResultReader reader;
  private boolean ended;

  /** The rows of one file, for the task that calls this. */
  public ResultRows(Storage storage, Path file, Class<T> type) {
    this.type = type;
    this.storage = storage;
    this.file = file;
    TaskContext.get().addTaskCompletionListener(this);
  }

  public static JavaRDD<ResultRow> of(Cluster cluster, Path output) throws IOException {
    return of(cluster, output, ResultRow.class);
  }

  /** The rows as records of {@linkplain ResultReader#next(Class) any type}. */
  public static <T extends Record> JavaRDD<T> of(Cluster cluster, Path output, Class<T> type)
      throws IOException {
    Storage storage = cluster.storage();
    return files(cluster, output)
        .flatMap(file -> new ResultRows<>(storage, new Path(URI.create(file)), type));
  }

  /** The URIs of the files, dealt out to tasks. */
  public static JavaRDD<String> files(Cluster cluster, Path output) throws IOException {
    List<String> files =
        ResultReader.files(cluster.storage(), output).stream()
            .map(file -> file.toUri().toString())
            .toList();
    if (files.isEmpty()) {
      throw new Refusal(
          PathNames.display(output) + " has no files in " + OutputFiles.RESULTS + ".");
    }
    return cluster
        .spark()
        .parallelize(new ArrayList<>(files), Math.min(files.size(), 4 * cluster.slots()));
  }

  @Override
  protected @Nullable T fetch() {
    if (ended) {
      return null;
    }
    try {
      reader = reader == null ? new ResultReader(storage, file) : reader;
      T row = reader.next(type);
      if (row == null) {
        close();
      }
      return row;
    } catch (IOException | RuntimeException e) {
      throw new UncheckedIOException(
          new IOException(PathNames.display(file) + " could not be read: " + e.getMessage(), e));
    }
  }

  @Override
  public void onTaskCompletion(TaskContext task) {
    try {
      close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void close() throws IOException {
    ResultReader open = reader;
    reader = null;
    ended = true;
    if (open != null) {
      open.close();
    }
  }
}
