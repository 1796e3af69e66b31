package org.orthotour.job.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.format.parquet.FieldWriter;
import org.orthotour.job.format.parquet.ParquetReader;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.options.Settings;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.OutputSchema;
import org.orthotour.problem.Shape;

class ResultFileTest {
  private static final Column ID = Column.of("id", Column.Kind.INTEGER);
  private static final String PHASES =
      """
      required group phases (MAP) {
        repeated group key_value { required binary key (STRING); required int64 value; } }
      """;
  private static final String RELEASED =
      """
      message fields {
        required binary status (STRING);
        optional group error { required binary code (STRING); required binary message (STRING); }
        optional double length;
        optional group stops (LIST) { repeated group list {
          required group element (LIST) { repeated group list { required double element; } } } }
        optional binary solver (STRING);
        optional boolean exact;
        optional double resolution;
        optional int32 confirmations;
        optional group shape {
          required int32 regions; required int32 vertices; required int32 dimension;
          required boolean rectangles; required boolean step_disjoint;
          required boolean ortho_convex; }
        %1$s
        required group runs (LIST) { repeated group list { required group element {
          required binary solver (STRING); required binary status (STRING); optional double length;
          required int64 nanos; %1$s optional binary message (STRING); } } }
        optional group order (LIST) { repeated group list { required int32 element; } }
        optional double lower_bound;
        optional binary path;
      }
      """
          .formatted(PHASES);

  @TempDir private Path folder;

  @Test
  void theColumnsHaveTheirReleasedTypes() {
    assertThat(FieldWriter.schema(Field.allOf(ResultRow.class)).getFields())
        .containsSubsequence(MessageTypeParser.parseMessageType(RELEASED).getFields());
  }

  @Test
  void rowsAreReadAsTheyWereWritten() throws IOException {
    List<Phase> phases = List.of(new Phase("decode", 1), new Phase("verify", 2));
    List<SolverRun> runs =
        List.of(
            new SolverRun(
                "grid", "timeout", null, 3, List.of(), "Too slow, by far and away, für uns."),
            new SolverRun("hubs", "ok", 4.0, 5, phases, null));
    ResultRow solved =
        new ResultRow(
            1L,
            "ok",
            null,
            4.0,
            new double[][] {{0, 1}, {2, 3}},
            "hubs",
            false,
            0.5,
            2,
            new Shape(2, 8, 2, true, false, true),
            phases,
            runs,
            new int[] {2, 1},
            3.5,
            new byte[] {7},
            List.of(0.25));
    List<ResultRow> rows = List.of(solved, invalid(null), solved);
    assertThat(writeAndRead(Map.of("reorder", "all", "path", true), rows))
        .usingRecursiveComparison()
        .isEqualTo(rows);
  }

  @Test
  void aKeptColumnIsNotTakenForOneOfOursThatHasItsNameAndType() throws IOException {
    ResultRow read = writeAndRead(Map.of(), List.of(invalid(0.25))).get(0);
    assertThat(read.lowerBound()).isNull();
    assertThat(read.kept()).containsExactly(0.25);
  }

  @Test
  void columnsStayAlignedAcrossBatchesPagesAndRowGroups() throws IOException {
    List<ResultRow> rows = LongStream.range(0, 50_000).mapToObj(ResultFileTest::varied).toList();
    List<ResultRow> read = writeAndRead(Map.of(), rows);
    assertThat(read).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(Arrays.deepEquals(essence(read.get(i)), essence(rows.get(i))))
          .as("%s", i)
          .isTrue();
    }
    Storage storage = new Storage(new Configuration());
    Path file = folder.resolve("part.parquet");
    try (ParquetReader reader =
        new ParquetReader(storage, storage.resolve(file.toString()), Files.size(file))) {
      assertThat(reader.rowGroups()).hasSizeGreaterThan(1);
      // Such a read skips pages, by the number of rows that each is said to have.
      assertThat(reader.rows(List.of("id", "length", "stops"), 0, 20_102, 20_103).next())
          .containsExactly(20_102L, 20_102.0, List.of(List.of(20_102.0, 0.0)));
    }
  }

  private static Object[] essence(ResultRow row) {
    return new Object[] {
      row.id(), row.error(), row.length(), row.stops(), row.phases(), row.runs()
    };
  }

  /** Every third is invalid, and some of the last have many stops. */
  private static ResultRow varied(long id) {
    if (id % 3 == 0) {
      return invalid(null);
    }
    Random random = new Random(id);
    double[][] stops = new double[id > 30_000 && id % 100 == 0 ? 20_000 : 1][];
    Arrays.setAll(stops, stop -> new double[] {id, stop * random.nextDouble()});
    List<Phase> phases = Collections.nCopies((int) id % 2, new Phase("phase " + id % 100, id));
    SolverRun run = new SolverRun("grid", "ok", null, id, phases, null);
    List<SolverRun> runs = Collections.nCopies((int) id % 4, run);
    return new ResultRow(
        id,
        "ok",
        null,
        (double) id,
        stops,
        null,
        null,
        null,
        null,
        null,
        phases,
        runs,
        null,
        null,
        null,
        List.of());
  }

  private static ResultRow invalid(Double kept) {
    return new ResultRow(
        null,
        "invalid",
        new RowError("missing_id", "Row 2"),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        List.of(),
        List.of(),
        null,
        null,
        null,
        Arrays.asList(kept));
  }

  private List<ResultRow> writeAndRead(Map<String, ?> options, List<ResultRow> rows)
      throws IOException {
    Storage storage = new Storage(new Configuration());
    var file = storage.resolve(folder.resolve("part.parquet").toString());
    List<Column> kept = List.of(Column.of("lower_bound", Column.Kind.FRACTION));
    OutputSchema schema = ResultRow.schema(ID, Settings.of(options, Set.of()), kept);
    try (ResultWriter writer = new ResultWriter(storage, file, schema)) {
      for (ResultRow row : rows) {
        writer.write(row);
      }
    }
    List<ResultRow> read = new ArrayList<>();
    try (ResultReader reader = new ResultReader(storage, file)) {
      for (ResultRow row = reader.next(); row != null; row = reader.next()) {
        read.add(row);
      }
    }
    return read;
  }
}
