package org.orthotour.job.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.schema.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.FaultyFileSystem;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.format.parquet.ParquetReader;

/** A script written for version 0.1.0 finds its flags, columns, keys and exit statuses. */
class ReleasedCommandsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void columnsKeysAndDefaultsAreThoseOfTheRelease() throws IOException {
    try (Release release = new Release("0.1.0", folder.resolve("release"))) {
      Path now = folder.resolve("now");
      Release.solvePlain(now, "--max-vertices=6540000", "--max-regions=1635000").expect(0);
      assertThat(now.toFile().list()).contains(release.finished().toFile().list());
      assertThat(columns(now)).containsSubsequence(columns(release.finished()));

      JsonNode was = summary(release.finished());
      JsonNode is = summary(now);
      for (String same : List.of("format_version", "program", "input", "counts", "repeated_ids")) {
        assertHolds(is.path(same), was.get(same), same, true);
      }
      for (String alike : List.of("settings", "versions", "execution", "warnings")) {
        assertHolds(is.path(alike), was.get(alike), alike, false);
      }
      for (String given : List.of("solvers", "timeout_nanos", "budget_nanos", "max_nesting")) {
        assertThat(is.get("settings").get(given)).isEqualTo(was.get("settings").get(given));
      }
      assertHolds(is.at("/time/phases"), was.at("/time/phases"), "phases", false);
      for (String key : List.of("runs", "tours", "nanos", "phases")) {
        assertThat(is.at("/time/solvers/grid").has(key)).as(key).isTrue();
      }
    }
  }

  @Test
  void everyFlagOfSolveAndDrawKeepsItsMeaning() throws IOException {
    Path in =
        Files.writeString(
            folder.resolve("in.csv"),
            "route,step,shape,note\nr,2,POINT (3 4),b\nr,1,\"LINESTRING (0 0, 1 0.001)\",a\n");
    String reading =
        " --id-column route --order-column step --geometry-column shape --encoding latin1"
            + " --snap 0.01";
    run(
        "solve %s %s --solvers grid,rectangles,portals,hubs,batches,orthoconvex,frontier"
            + " --timeout 5m --budget 500ms --keep note,step --path --overwrite --resume --strict"
            + " --batch-thresholds 0.5,0.25 --max-vertices 100 --max-regions 10 --max-nesting 3"
            + " --solver-memory 64m"
            + reading,
        in,
        folder.resolve("out"));
    JsonNode settings =
        JSON.readTree(
            """
            {"timeout_nanos": 300000000000, "budget_nanos": 500000000, "snap": 0.01, "path": true,
             "batch_thresholds": "0.5,0.25", "keep": ["note", "step"], "id_column": "route",
             "geometry_column": "shape", "order_column": "step", "encoding": "ISO-8859-1",
             "max_vertices": 100, "max_regions": 10, "max_nesting": 3,
             "solver_memory_bytes": 67108864}
            """);
    assertHolds(summary(folder.resolve("out")).get("settings"), settings, "settings", true);
    assertThat(Session.results(folder.resolve("out")).get(0).length()).isEqualTo(6.0);

    run("draw %s r %s --timeout 1m" + reading, in, folder.resolve("r.svg"));
    assertThat(folder.resolve("r.svg")).content().contains("<svg");
    assertThat(Session.run("--version").expect(0).out()).startsWith("orthotour ");
  }

  @Test
  void everyFamilyAndFlagOfGenerateIsThere() {
    Path out = folder.resolve("instances");
    for (String family : "rectangles l-shapes staircases combs polygons mixed".split(" ", -1)) {
      run(
          "generate %s %s --count 2 --regions 3 --vertices 12 --step-disjoint --seed 7 --overwrite",
          family, out);
    }
    run("generate orthogonal-vectors %s --count 2 --overwrite", out);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("_SUCCESS", "_generated.json", "part-00000.parquet");
  }

  @Test
  void exitStatusesKeepTheirMeaning() throws IOException {
    String slanted = "{'id': 1, 'regions': ['LINESTRING (0 0, 1 1)']}";
    Path good = Inputs.points(folder.resolve("good.jsonl"), 2, 0);
    Path bad = Inputs.jsonl(folder.resolve("bad.jsonl"), slanted);
    Path some = Inputs.jsonl(folder.resolve("some.jsonl"), slanted, Files.readString(good));
    Path out = folder.resolve("out");

    Session.run("solve", some, out).expect(0);
    Session.run("solve", some, out).expect(2);
    Session.run("solve", some, out, "--no-such-flag").expect(2);
    Session.run("solve", folder.resolve("absent"), folder.resolve("a")).expect(2);
    Session.run("report", folder).expect(2);
    Session.run("solve", some, folder.resolve("strict"), "--strict").expect(3);
    Session.run("solve", bad, folder.resolve("none")).expect(3);
    assertThat(summary(out).get("exit_status").asInt(-1)).isZero();
    assertThat(summary(folder.resolve("strict")).get("exit_status").asInt()).isEqualTo(3);
    Session.run("compare", out, folder.resolve("none")).expect(3);
    FaultyFileSystem.allow(0);
    try {
      Session.run("solve", good, "faulty://" + folder.resolve("lost")).expect(1);
    } finally {
      FaultyFileSystem.mend();
    }
  }

  /** Runs a line whose words are parted by spaces, and in which each %s is one word. */
  private static void run(String line, Object... values) {
    Object[] words = List.of(line.split(" ", -1)).toArray(new Object[0]);
    for (int word = 0, value = 0; word < words.length; word++) {
      words[word] = words[word].equals("%s") ? values[value++] : words[word];
    }
    Session.run(words).expect(0);
  }

  /** Every key that there was is there, with a value of its type, or with its very value. */
  private static void assertHolds(JsonNode is, JsonNode was, String key, boolean sameValue) {
    assertThat(is.getNodeType()).as(key).isEqualTo(was.getNodeType());
    if (was.isObject()) {
      for (var field : was.properties()) {
        String name = field.getKey();
        assertHolds(is.path(name), field.getValue(), key + "." + name, sameValue);
      }
    } else if (sameValue) {
      assertThat(is).as(key).isEqualTo(was);
    }
  }

  private static JsonNode summary(Path output) throws IOException {
    return JSON.readTree(output.resolve("summary.json").toFile());
  }

  private static List<Type> columns(Path output) throws IOException {
    Path file = output.resolve("results/part-00000.parquet");
    var path = Session.storage().resolve(file.toString());
    try (ParquetReader reader = new ParquetReader(Session.storage(), path, Files.size(file))) {
      return reader.schema().getFields();
    }
  }
}
