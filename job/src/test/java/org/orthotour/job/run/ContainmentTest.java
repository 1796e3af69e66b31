package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** One instance cannot take more than it is allowed. */
class ContainmentTest {
  @TempDir Path folder;

  @Test
  void limitsMakeInvalidRowsAndSpareTheOthers() throws IOException {
    Path in =
        Inputs.jsonl(
            folder.resolve("in.jsonl"),
            "{'id': 'fine', 'regions': ['POINT (0 0)']}",
            "{'id': 'vertices', 'regions': ['LINESTRING (0 0, 0 1, 1 1, 1 2, 2 2, 2 3)']}",
            "{'id': 'regions', 'regions': ['POINT (0 0)', 'POINT (0 0)', 'POINT (0 0)']}",
            "{'id': 'nesting', 'regions': ['GEOMETRYCOLLECTION (POINT (0 0))']}",
            "{'id': 'bytes', 'regions': ['POINT (0 0)%s']}".formatted(" ".repeat(17 << 20)));
    Path out = folder.resolve("out");
    Session.Ending ending =
        Session.run("solve", in, out, "--max-vertices=5", "--max-regions=2", "--max-nesting=1");
    assertThat(ending.expect(0).out()).contains("4 too_large", "--max-vertices 5");
    assertThat(Session.results(out))
        .filteredOn(row -> row.error() != null)
        .extracting(ResultRow::id)
        .containsExactlyInAnyOrder("vertices", "regions", "nesting", "bytes");
  }

  @Test
  void aShortLineOfVeryManyValuesIsDroppedAsItIsRead() throws IOException {
    String boxes = "[0,0,1,1],".repeat(300_000) + "[0,0,1,1]";
    Path in = Inputs.jsonl(folder.resolve("in.jsonl"), "{'id': 1, 'boxes': [[" + boxes + "]]}");
    Session.run("solve", in, folder + "/out", "--max-vertices=1000").expect(3);
    assertThat(Session.resultsById(folder + "/out").get("1").error().message())
        .contains("takes more than 16 MiB");
  }

  @Test
  void anOversizedParquetRowKeepsItsIdAndItsNeighbours() {
    Session.sql()
        .sql(
            """
            select array_repeat(concat('POINT (0 0)', space(1000)), if(id = 1, 20000, 1)) regions,
              string(id) id from range(0, 3, 1, 1)
            """)
        .write()
        .parquet(folder + "/in");
    Session.run("solve", folder + "/in", folder + "/out", "--max-vertices=1000").expect(0);
    assertThat(Session.results(folder + "/out"))
        .extracting(ResultRow::id, row -> row.error() == null ? "" : row.error().code())
        .containsExactly(tuple("0", ""), tuple("1", "too_large"), tuple("2", ""));
  }

  @Test
  void rowsOfOneIdAreRefusedPastTheLimit() {
    Session.sql()
        .sql("select 1 id, id seq, 'POINT (0 0)' geometry from range(11)")
        .write()
        .parquet(folder + "/in");
    Session.run("solve", folder + "/in", folder + "/out", "--max-regions=10").expect(3);
    assertThat(Session.summary(folder + "/out").counts().byError()).containsOnlyKeys("too_large");
    Session.run("solve", folder + "/in", folder + "/out", "--max-regions=11", "--overwrite")
        .expect(0);
  }

  @Test
  @Timeout(120) // Left alone, the solver would run for many minutes.
  void aTaskThatSparkKillsStops() throws IOException, InterruptedException {
    String points =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "'POINT (%s %s)'".formatted(i % 1500, i % 1499))
            .collect(Collectors.joining(","));
    Path in = Inputs.jsonl(folder.resolve("in.jsonl"), "{'id': 1, 'regions': [" + points + "]}");
    CompletableFuture<Session.Ending> run =
        CompletableFuture.supplyAsync(
            () ->
                Session.run(
                    "solve",
                    in,
                    folder + "/out",
                    "--solvers=grid",
                    "--timeout=1d",
                    "--solver-memory=99g"));
    await(() -> run.isDone() || isSolving());
    Session.CLUSTER.spark().cancelAllJobs();
    assertThat(run.join().expect(1).err()).contains("cancel");
    await(() -> !isSolving());
  }

  private static boolean isSolving() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(
            frame ->
                frame.getClassName().endsWith("GridSolver")
                    && frame.getMethodName().equals("solve"));
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(50);
    }
  }
}
