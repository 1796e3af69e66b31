package org.orthotour.job.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Json;
import org.orthotour.job.Session;
import org.orthotour.job.compare.Agreement.Times;

/** One run against another. A row is written as its id in JSON, and its length or a non-number. */
class CompareTest {
  @TempDir Path folder;

  @Test
  void changedAndMissingInstancesAreNamed() throws IOException {
    Path baseline = solve("a", "1 5", "2 0.3", "3 x", "4 7", "5 7");
    Path output = solve("b", "1 5", "2 0.30000000000001", "3 2", "4 x", "6 1");

    assertThat(compare(baseline, output, 3))
        .contains("Unchanged 1 Changed 3 Missing 1 Added 1")
        .contains("Changed: 2 0.3 -> 0.30000000000001 3 invalid -> 2 4 7 -> invalid")
        .contains("Missing: 5 7 Added: 6 1");
  }

  @Test
  void additionsAreNoFailureAndIdsMatchAsText() throws IOException {
    Path baseline = solve("a", "1 5", "null 2", "3 x");
    Path output = solve("b", "\"1.0\" 5", "\"new\\u001b\" 2", "null 2", "null 2", "3 x");

    assertThat(compare(baseline, output, 0))
        .contains("Unchanged 3 Changed 0 Missing 0 Added 2", "(no id) invalid", "new? 2")
        .containsPattern("frontier 1 [\\d.]+ .?s [\\d.]+ .?s \\d+\\.\\d\\d");
    assertThat(compare(output, baseline, 3)).contains("Changed 0 Missing 2 Added 0");
    assertThat(compare(output, output, 0)).contains("Unchanged 5 Changed 0", " 1.00 ");
  }

  @Test
  void rowsThatShareAnIdAreCounted() throws IOException {
    Path baseline = solve("a", "1 5", "1 6", "2 5", "2 5", "2 6");
    Path output = solve("b", "1 6", "1 5", "2 5", "2 7");

    assertThat(compare(baseline, output, 3)).contains("Unchanged 3 Changed 1 Missing 1 Added 0");
  }

  @Test
  void timesAreOfTheSameWork() {
    Side both = new Side(1, Map.of("grid", 10L, "grid/sweep", 8L, "hubs", 99L, "hubs/build", 9L));
    Side one = new Side(1, Map.of("grid", 20L, "grid/scan", 5L));
    List<Match> matches =
        List.of(
            new Match("a", "1", both, one),
            new Match("b", "1", both, one),
            new Match("c", "1", Side.NONE, both));

    assertThat(Agreement.of(matches.iterator()).times())
        .isEqualTo(
            Map.of(
                "grid",
                new Times(2, 20, 40),
                "grid/sweep",
                new Times(2, 16, 0),
                "grid/scan",
                new Times(0, 0, 10)));
  }

  @Test
  void aSolverThatNoLongerFinishesInItsOldTimeIsSlower() {
    Side finished = new Side(1, Map.of("hubs", 50L, "hubs/build", 9L));
    List<Match> matches =
        List.of(
            new Match("a", "1", finished, new Side(1, Map.of("hubs" + Side.TIMED_OUT, 700L))),
            new Match("b", "1", finished, new Side(1, Map.of("hubs" + Side.TIMED_OUT, 10L))),
            new Match("c", "1", new Side(1, Map.of("hubs" + Side.TIMED_OUT, 99L)), finished));
    Times stopped = new Times(1, 50, 700);
    assertThat(Agreement.of(matches.iterator()).times())
        .isEqualTo(Map.of("hubs", stopped, "hubs" + Side.TIMED_OUT, stopped));
  }

  @Test
  void aSlowdownFailsTheRunOnlyIfItIsLongEnoughToJudge() throws IOException {
    Path baseline = timed("a", Map.of("grid", 2000L, "hubs", 1L, "portals", 1L));
    Path output = timed("b", Map.of("grid", 3000L, "hubs", 999L, "portals", 1L));
    assertThat(Session.run("compare", baseline, output).expect(0).err()).isEmpty();
    assertThat(Session.run("compare", baseline, output, "--max-slowdown=1.5").expect(0).err())
        .isEmpty();
    assertThat(Session.run("compare", baseline, output, "--max-slowdown=1.4").expect(3).err())
        .contains("grid takes 1.50 times as long")
        .doesNotContain("hubs");
    Path sudden = timed("c", Map.of("portals", 1000L));
    assertThat(Session.run("compare", baseline, sudden, "--max-slowdown=2").expect(3).err())
        .contains("portals takes 1000.00 times");
    assertThat(Session.run("compare", sudden, baseline, "--max-slowdown=2").expect(0).err())
        .contains("none was judged");
    Session.run("compare", baseline, output, "--max-slowdown=0").expect(2);
    Session.run("compare", baseline, output, "--max-slowdown=NaN").expect(2);
  }

  @Test
  void folderWithoutARunIsRefused() throws IOException {
    assertThat(Session.run("compare", solve("a", "1 5"), folder).expect(2).err())
        .contains("no finished run");
  }

  private Path solve(String name, String... rows) throws IOException {
    String line = "{\"id\":%s,\"regions\":[\"POINT(0 0)\",\"POINT(%s 0)\"]}";
    Path input = folder.resolve(name + ".jsonl");
    Files.write(
        input, Stream.of(rows).map(row -> line.formatted((Object[]) row.split(" "))).toList());
    Session.run("solve", input, folder.resolve(name)).expect(0);
    return folder.resolve(name);
  }

  /** A run of one instance, on which the solvers are made to have taken so many milliseconds. */
  private Path timed(String name, Map<String, Long> millis) throws IOException {
    Path output = solve(name, "1 5");
    List<String> runs = new ArrayList<>();
    millis.forEach(
        (solver, time) ->
            runs.add(
                ("named_struct('solver', '%s', 'status', 'ok', 'length', 5D, 'nanos', %s000000L,"
                        + " 'phases', map('all', 1L), 'message', '')")
                    .formatted(solver, time)));
    Path edited = folder.resolve(name + "-edited");
    Session.sql()
        .read()
        .parquet(output.resolve("results").toString())
        .withColumn("runs", functions.expr("array(" + String.join(", ", runs) + ")"))
        .write()
        .parquet(edited.toString());
    Files.move(output.resolve("results"), folder.resolve(name + "-original"));
    Files.move(edited, output.resolve("results"));
    return output;
  }

  private static String compare(Path baseline, Path output, int status) {
    return Session.run("compare", baseline, output).expect(status).out().replaceAll("\\s+", " ");
  }

  @Test
  void theFindingsAreWrittenForAProgram() throws IOException {
    Path in = folder.resolve("few.jsonl");
    Session.run("solve", Inputs.points(in, 3, 0), folder + "/was").expect(0);
    Inputs.jsonl(
        in,
        "{'id': 0, 'regions': ['POINT (1 1)']}",
        "{'id': 1, 'regions': ['?']}",
        "{'id': 7, 'regions': ['POINT (1 1)']}");
    Session.run("solve", in, folder + "/is").expect(0);
    Path file = folder.resolve("findings.json");

    Session.run("compare", folder + "/was", folder + "/is", "--json", file).expect(3);

    Findings found = Json.parse(Files.readAllBytes(file), Findings.class);
    assertThat(found.exitStatus()).isEqualTo(3);
    assertThat(found.unchanged()).isEqualTo(1);
    assertThat(found.changed().examples())
        .containsExactly(new Findings.Example("1", "1", "invalid"));
    assertThat(found.missing().examples()).containsExactly(new Findings.Example("2", "2", null));
    assertThat(found.added().examples()).containsExactly(new Findings.Example("7", null, "0"));
    assertThat(found.times().get(Comparison.AROUND).instances()).isEqualTo(1);
  }
}
