package org.orthotour.job.results;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.parquet.ParquetReader;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Shape;

/** Reads one file of results. A row's {@code kept} has all further columns, {@code path} too. */
public final class ResultReader implements Closeable {
  /** Where {@code confirmations} stands. Files from before that column have {@code shape} there. */
  private static final int CONFIRMATIONS = 8;

  private final ParquetReader file;
  private final ParquetReader.Cursor rows;
  private final int shape;

  /** A kept column may be called {@code order} too, but never has its type. */
  private final boolean ordered;

  public ResultReader(Storage storage, Path path) throws IOException {
    file = new ParquetReader(storage, path, storage.status(path).getLen());
    rows = file.rows(file.schema().getFields().stream().map(Type::getName).toList());
    shape = file.schema().getFieldIndex("shape");
    ordered = file.schema().getFields().containsAll(ResultSchema.ORDERED.getFields());
  }

  /** The files of the results in an output folder. */
  public static List<Path> files(Storage storage, Path output) throws IOException {
    return storage.list(new Path(output, OutputFiles.RESULTS)).stream()
        .map(FileStatus::getPath)
        .filter(path -> path.getName().endsWith(".parquet") && !path.getName().startsWith("."))
        .toList();
  }

  /** The next row, or null after the last. */
  public @Nullable ResultRow next() throws IOException {
    @Nullable Object[] row = rows.next();
    if (row == null) {
      return null;
    }
    String status = (String) requireNonNull(row[1]);
    List<SolverRun> runs = structs(row[shape + 2]).stream().map(ResultReader::run).toList();
    return new ResultRow(
        row[0],
        status,
        row[2] instanceof Map<?, ?> error
            ? new RowError(text(error, "code"), text(error, "message"))
            : null,
        (Double) row[3],
        row[4] instanceof List<?> stops ? stops(stops) : null,
        (String) row[5],
        (Boolean) row[6],
        (Double) row[7],
        status.equals(ResultRow.OK) ? confirmations(row, runs) : null,
        row[shape] instanceof Map<?, ?> struct ? shape(struct) : null,
        phases(row[shape + 1]),
        runs,
        ordered && row[shape + 3] instanceof List<?> order
            ? order.stream().mapToInt(region -> ((Long) region).intValue()).toArray()
            : null,
        ordered ? (Double) row[shape + 4] : null,
        Arrays.asList(row).subList(shape + (ordered ? 5 : 3), row.length));
  }

  private int confirmations(@Nullable Object[] row, List<SolverRun> runs) {
    return row[CONFIRMATIONS] instanceof Long written
        ? written.intValue()
        : (int) runs.stream().filter(run -> run.status().equals(ResultRow.OK)).count();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static double[][] stops(List<?> stops) {
    return stops.stream()
        .map(stop -> ((List<?>) stop).stream().mapToDouble(Double.class::cast).toArray())
        .toArray(double[][]::new);
  }

  private static Shape shape(Map<?, ?> shape) {
    return new Shape(
        (int) integer(shape, "regions"),
        (int) integer(shape, "vertices"),
        (int) integer(shape, "dimension"),
        Boolean.TRUE.equals(shape.get("rectangles")),
        Boolean.TRUE.equals(shape.get("step_disjoint")),
        Boolean.TRUE.equals(shape.get("ortho_convex")));
  }

  private static SolverRun run(Map<?, ?> run) {
    return new SolverRun(
        text(run, "solver"),
        text(run, "status"),
        (Double) run.get("length"),
        integer(run, "nanos"),
        phases(run.get("phases")),
        (String) run.get("message"));
  }

  private static List<Phase> phases(@Nullable Object map) {
    return structs(((Map<?, ?>) requireNonNull(map)).get("key_value")).stream()
        .map(phase -> new Phase(text(phase, "key"), integer(phase, "value")))
        .toList();
  }

  @SuppressWarnings("unchecked")
  private static List<Map<?, ?>> structs(@Nullable Object list) {
    return list == null ? List.of() : (List<Map<?, ?>>) list;
  }

  private static String text(Map<?, ?> struct, String field) {
    return (String) requireNonNull(struct.get(field));
  }

  private static long integer(Map<?, ?> struct, String field) {
    return (Long) requireNonNull(struct.get(field));
  }
}
