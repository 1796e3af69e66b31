package org.orthotour.job.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.output.Result.Phase;
import org.orthotour.job.output.Result.SolverRun;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.ParquetSink;
import org.orthotour.job.table.ParquetValues;
import org.orthotour.shape.Shape;

/** Writes one file of results. Fields are numbered as {@link ResultSchema} orders them. */
public final class ResultWriter implements Closeable {
  private static final int FIRST_EXTRA = 1 + ResultSchema.FIXED.getFieldCount();

  private final boolean withPath;
  private final MessageType schema;
  private final ParquetSink<Result> file;

  /** Statuses, solvers and phases recur in every row, so each is encoded once. */
  private final Map<String, Binary> words = new HashMap<>();

  private boolean anySolid;

  public ResultWriter(Storage storage, Path path, ResultSchema columns) throws IOException {
    withPath = columns.path();
    schema = columns.message();
    file = new ParquetSink<>(storage, path, schema, this::encode);
  }

  public void write(Result row) throws IOException {
    file.write(row);
  }

  @Override
  public void close() throws IOException {
    file.describe("orthotour.format_version", Integer.toString(ResultSchema.FORMAT_VERSION));
    if (withPath) {
      file.describe("geo", TourLine.geoParquetMetadata(anySolid));
    }
    file.close();
  }

  private void encode(RecordConsumer out, Result row) {
    ParquetValues.field(out, schema, 0, row.id());
    word(out, "status", 1, row.status());
    Result.Problem error = row.error();
    if (error != null) {
      begin(out, "error", 2);
      word(out, "code", 0, error.code());
      text(out, "message", 1, error.message());
      end(out, "error", 2);
    }
    number(out, "length", 3, row.length());
    double[][] stops = row.stops();
    if (stops != null) {
      stops(out, stops);
    }
    word(out, "solver", 5, row.solver());
    if (row.exact() != null) {
      flag(out, "exact", 6, row.exact());
    }
    number(out, "resolution", 7, row.resolution());
    if (row.shape() != null) {
      shape(out, row.shape());
    }
    phases(out, 9, row.phases());
    runs(out, row.runs());
    int index = FIRST_EXTRA;
    if (withPath) {
      anySolid |= stops != null && stops[0].length == 3;
      ParquetValues.field(out, schema, index++, stops == null ? null : TourLine.wkb(stops));
    }
    for (Object value : row.kept()) {
      ParquetValues.field(out, schema, index++, value);
    }
  }

  private static void stops(RecordConsumer out, double[][] stops) {
    begin(out, "stops", 4);
    out.startField("list", 0);
    for (double[] stop : stops) {
      out.startGroup();
      begin(out, "element", 0);
      out.startField("list", 0);
      for (double coordinate : stop) {
        out.startGroup();
        out.startField("element", 0);
        out.addDouble(coordinate);
        out.endField("element", 0);
        out.endGroup();
      }
      out.endField("list", 0);
      end(out, "element", 0);
      out.endGroup();
    }
    out.endField("list", 0);
    end(out, "stops", 4);
  }

  private static void shape(RecordConsumer out, Shape shape) {
    begin(out, "shape", 8);
    count(out, "regions", 0, shape.regions());
    count(out, "vertices", 1, shape.vertices());
    count(out, "dimension", 2, shape.dimension());
    flag(out, "rectangles", 3, shape.rectangles());
    flag(out, "step_disjoint", 4, shape.stepDisjoint());
    flag(out, "ortho_convex", 5, shape.orthoConvex());
    end(out, "shape", 8);
  }

  private void phases(RecordConsumer out, int index, List<Phase> phases) {
    begin(out, "phases", index);
    if (!phases.isEmpty()) {
      out.startField("key_value", 0);
      for (Phase phase : phases) {
        out.startGroup();
        word(out, "key", 0, phase.name());
        nanos(out, "value", 1, phase.nanos());
        out.endGroup();
      }
      out.endField("key_value", 0);
    }
    end(out, "phases", index);
  }

  private void runs(RecordConsumer out, List<SolverRun> runs) {
    begin(out, "runs", 10);
    if (!runs.isEmpty()) {
      out.startField("list", 0);
      for (SolverRun run : runs) {
        out.startGroup();
        begin(out, "element", 0);
        word(out, "solver", 0, run.solver());
        word(out, "status", 1, run.status());
        number(out, "length", 2, run.length());
        nanos(out, "nanos", 3, run.nanos());
        phases(out, 4, run.phases());
        text(out, "message", 5, run.message());
        end(out, "element", 0);
        out.endGroup();
      }
      out.endField("list", 0);
    }
    end(out, "runs", 10);
  }

  private void word(RecordConsumer out, String name, int index, @Nullable String word) {
    if (word != null) {
      out.startField(name, index);
      out.addBinary(words.computeIfAbsent(word, ResultWriter::encodeWord));
      out.endField(name, index);
    }
  }

  private static Binary encodeWord(String word) {
    return Binary.fromConstantByteArray(Binary.fromString(word).getBytes());
  }

  private static void text(RecordConsumer out, String name, int index, @Nullable String text) {
    if (text != null) {
      out.startField(name, index);
      out.addBinary(Binary.fromString(text));
      out.endField(name, index);
    }
  }

  private static void number(RecordConsumer out, String name, int index, @Nullable Double number) {
    if (number != null) {
      out.startField(name, index);
      out.addDouble(number);
      out.endField(name, index);
    }
  }

  private static void nanos(RecordConsumer out, String name, int index, long nanos) {
    out.startField(name, index);
    out.addLong(nanos);
    out.endField(name, index);
  }

  private static void count(RecordConsumer out, String name, int index, int count) {
    out.startField(name, index);
    out.addInteger(count);
    out.endField(name, index);
  }

  private static void flag(RecordConsumer out, String name, int index, boolean flag) {
    out.startField(name, index);
    out.addBoolean(flag);
    out.endField(name, index);
  }

  private static void begin(RecordConsumer out, String name, int index) {
    out.startField(name, index);
    out.startGroup();
  }

  private static void end(RecordConsumer out, String name, int index) {
    out.endGroup();
    out.endField(name, index);
  }
}
