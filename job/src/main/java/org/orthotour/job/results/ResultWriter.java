package org.orthotour.job.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.parquet.ParquetWriter;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Shape;

/**
 * Writes one file of results, leaf by leaf. With each value go Parquet's two levels: the depth of
 * the list that it continues, or 0 at the start of a row; and how many of the optional or repeated
 * fields on its path are present.
 */
public final class ResultWriter implements Closeable {
  // The first leaf of each field of ResultSchema.labels(), and of those within its runs.
  private static final int STATUS = 0;
  private static final int ERROR = 1;
  private static final int LENGTH = 3;
  private static final int STOPS = 4;
  private static final int SOLVER = 5;
  private static final int EXACT = 6;
  private static final int RESOLUTION = 7;
  private static final int CONFIRMATIONS = 8;
  private static final int SHAPE = 9;
  private static final int PHASES = 15;
  private static final int RUN_SOLVER = 17;
  private static final int RUN_STATUS = 18;
  private static final int RUN_LENGTH = 19;
  private static final int RUN_NANOS = 20;
  private static final int RUN_PHASES = 21;
  private static final int RUN_MESSAGE = 23;
  private static final int ORDER = 24;
  private static final int LOWER_BOUND = 25;

  private static final int BYTES_A_ROW = 200;
  private static final int BYTES_A_STOP = 24;

  private final ResultSchema columns;
  private final ParquetWriter file;
  private final List<@Nullable Object> others = new ArrayList<>();

  /** Statuses, solvers and phases recur in every row, so each is encoded once. */
  private final Map<String, Binary> words = new HashMap<>();

  private ColumnWriter[] leaves = {};
  private boolean anySolid;

  public ResultWriter(Storage storage, Path path, ResultSchema columns) throws IOException {
    this.columns = columns;
    file = new ParquetWriter(storage, path, columns.message(), columns.labels());
  }

  public void write(ResultRow row) throws IOException {
    double[][] stops = row.stops();
    leaves = file.leaves();
    leaves[STATUS].write(word(row.status()), 0, 0);
    error(row.error());
    number(LENGTH, row.length(), 0, 0);
    stops(stops);
    text(SOLVER, row.solver() == null ? null : word(row.solver()), 0, 0);
    if (row.exact() == null) {
      nulls(EXACT, RESOLUTION, 0, 0);
    } else {
      leaves[EXACT].write(row.exact(), 0, 1);
    }
    number(RESOLUTION, row.resolution(), 0, 0);
    if (row.confirmations() == null) {
      nulls(CONFIRMATIONS, SHAPE, 0, 0);
    } else {
      leaves[CONFIRMATIONS].write(row.confirmations().intValue(), 0, 1);
    }
    shape(row.shape());
    phases(PHASES, row.phases(), 0, 0);
    runs(row.runs());
    if (columns.ordered()) {
      order(row.order());
      number(LOWER_BOUND, row.lowerBound(), 0, 0);
    }

    others.clear();
    others.add(row.id());
    if (columns.path()) {
      anySolid |= stops != null && stops[0].length == 3;
      others.add(stops == null ? null : TourLine.wkb(stops, columns.closed()));
    }
    others.addAll(row.kept());
    file.write(others, BYTES_A_ROW + (stops == null ? 0 : (long) BYTES_A_STOP * stops.length));
  }

  @Override
  public void close() throws IOException {
    file.describe("orthotour.format_version", Integer.toString(ResultSchema.FORMAT_VERSION));
    if (columns.path()) {
      file.describe("geo", TourLine.geoParquetMetadata(anySolid));
    }
    file.close();
  }

  private void error(ResultRow.@Nullable RowError error) {
    text(ERROR, error == null ? null : word(error.code()), 0, 0);
    text(ERROR + 1, error == null ? null : Binary.fromString(error.message()), 0, 0);
  }

  private void stops(double @Nullable [][] stops) {
    if (stops == null) {
      nulls(STOPS, SOLVER, 0, 0);
      return;
    }
    int continues = 0;
    for (double[] stop : stops) {
      for (double coordinate : stop) {
        leaves[STOPS].write(coordinate, continues, 3);
        continues = 2;
      }
      continues = 1;
    }
  }

  private void order(int @Nullable [] order) {
    if (order == null) {
      nulls(ORDER, LOWER_BOUND, 0, 0);
      return;
    }
    for (int stop = 0; stop < order.length; stop++) {
      leaves[ORDER].write(order[stop], stop == 0 ? 0 : 1, 2);
    }
  }

  private void shape(@Nullable Shape shape) {
    if (shape == null) {
      nulls(SHAPE, PHASES, 0, 0);
      return;
    }
    leaves[SHAPE].write(shape.regions(), 0, 1);
    leaves[SHAPE + 1].write(shape.vertices(), 0, 1);
    leaves[SHAPE + 2].write(shape.dimension(), 0, 1);
    leaves[SHAPE + 3].write(shape.rectangles(), 0, 1);
    leaves[SHAPE + 4].write(shape.stepDisjoint(), 0, 1);
    leaves[SHAPE + 5].write(shape.orthoConvex(), 0, 1);
  }

  /** A map that lies within so many lists. */
  private void phases(int keys, List<Phase> phases, int continues, int depth) {
    if (phases.isEmpty()) {
      nulls(keys, keys + 2, continues, depth);
    }
    for (int i = 0; i < phases.size(); i++) {
      int level = i == 0 ? continues : depth + 1;
      leaves[keys].write(word(phases.get(i).name()), level, depth + 1);
      leaves[keys + 1].write(phases.get(i).nanos(), level, depth + 1);
    }
  }

  private void runs(List<SolverRun> runs) {
    if (runs.isEmpty()) {
      nulls(RUN_SOLVER, ORDER, 0, 0);
    }
    int continues = 0;
    for (SolverRun run : runs) {
      leaves[RUN_SOLVER].write(word(run.solver()), continues, 1);
      leaves[RUN_STATUS].write(word(run.status()), continues, 1);
      number(RUN_LENGTH, run.length(), continues, 1);
      leaves[RUN_NANOS].write(run.nanos(), continues, 1);
      phases(RUN_PHASES, run.phases(), continues, 1);
      text(
          RUN_MESSAGE,
          run.message() == null ? null : Binary.fromString(run.message()),
          continues,
          1);
      continues = 1;
    }
  }

  /** An optional value below so many fields that are present. */
  private void number(int leaf, @Nullable Double number, int continues, int present) {
    if (number == null) {
      leaves[leaf].writeNull(continues, present);
    } else {
      leaves[leaf].write(number.doubleValue(), continues, present + 1);
    }
  }

  private void text(int leaf, @Nullable Binary text, int continues, int present) {
    if (text == null) {
      leaves[leaf].writeNull(continues, present);
    } else {
      leaves[leaf].write(text, continues, present + 1);
    }
  }

  private void nulls(int from, int to, int continues, int present) {
    for (int leaf = from; leaf < to; leaf++) {
      leaves[leaf].writeNull(continues, present);
    }
  }

  private Binary word(String word) {
    Binary encoded = words.get(word);
    if (encoded == null) {
      encoded = Binary.fromConstantByteArray(word.getBytes(UTF_8));
      words.put(word, encoded);
    }
    return encoded;
  }
}
