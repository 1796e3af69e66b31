package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** {@code --labels}: what is taken from an earlier run, and what must not be. */
class LabelsTest {
  private static final String GROWN =
      "{'id': 1, 'regions': ['POINT (0 0)', 'LINESTRING (2 0, 5 0)']}";

  @TempDir Path folder;
  private int runs;

  @Test
  void reusedRowsAreThoseOfAFullRunWhateverTheirIdsFilesAndLayout() {
    Path monday = Inputs.generated(folder.resolve("monday"), "mixed", "--count=400", "--regions=5");
    Path tuesday =
        Inputs.generated(folder.resolve("tuesday"), "mixed", "--count=420", "--regions=5");
    String moved =
        "sql:SELECT concat('net', id) net, posexplode(regions) AS (seq, geometry) FROM parquet.`"
            + tuesday
            + "`";
    Path labels = solve(monday, "--closed", "--reorder=all");

    Path full =
        solve(moved, "--closed", "--reorder=all", "--id-column=net", "--path", "--keep=seq");
    Path reused =
        solve(
            moved,
            "--closed",
            "--reorder=all",
            "--id-column=net",
            "--path",
            "--keep=seq",
            "--labels",
            labels);

    assertThat(reused(reused)).isEqualTo(400);
    assertThat(Session.tours(reused)).isEqualTo(Session.tours(full));
    var paths = Session.resultsById(full);
    assertThat(Session.results(reused))
        .allMatch(row -> Arrays.equals(row.path(), paths.get(row.id()).path()));
    assertThat(reused(solve(tuesday, "--closed", "--reorder=all", "--labels", reused)))
        .isEqualTo(420);
  }

  /** The old tour is feasible in each, at its old length. */
  @Test
  void aRegionThatHasGrownOrAnotherRuleTakesNoLabel() throws IOException {
    Path labels =
        solve(
            file(
                "{'id': 1, 'regions': ['POINT (0 0)', 'LINESTRING (3 0, 5 0)']}",
                "{'id': 2, 'regions': ['POINT (0 0)', 'POINT (9 0)', 'POINT (4 0)']}"));
    Path in =
        file(
            GROWN,
            "{'id': 2, 'regions': [[0, 0, 0, 0], [9, 0, 9, 0], [4, 0, 4, 0]]}",
            "{'id': 3, 'regions': ['POINT (0 0)', 'POINT (9 0)', 'POINT (4 0)']}");

    Path same = solve(in, "--labels", labels);
    Path free = solve(in, "--labels", labels, "--reorder=all");

    assertThat(Session.resultsById(same).get("1").length()).isEqualTo(2);
    assertThat(Session.resultsById(same).get("3").runs()).isEmpty();
    assertThat(Session.resultsById(free).get("3").length()).isEqualTo(9);
    assertThat(Session.summary(free).warnings())
        .anyMatch(text -> text.contains("reorder was none"));
  }

  @Test
  void digitsThatWereLostOrSnappedAwayCount() throws IOException {
    String line = "{'id': 1, 'regions': ['POINT (0 0)', 'LINESTRING (%s 0, 3 5)']}";
    Path labels = solve(file(line.formatted("3")), "--snap=0.01");
    for (String x : List.of("3.000000000000000000001", "3.001")) {
      Path in = file(line.formatted(x));
      Path out = solve(in, "--snap=0.01", "--labels", labels);
      assertThat(reused(out)).isZero();
      Path again = solve(in, "--snap=0.01", "--labels", out);
      assertThat(reused(again)).isOne();
      assertThat(Session.tours(again)).isEqualTo(Session.tours(out));
    }
  }

  @Test
  void aBoundedTourDoesNotStandInForMoreEffort() {
    Path in = Inputs.generated(folder.resolve("in"), "rectangles", "--count=2", "--regions=120");
    Path labels = solve(in, "--reorder=all", "--effort=0.002");
    long bounded = Session.summary(labels).counts().of(ResultRow.BOUNDED);
    assertThat(bounded).isPositive();
    assertThat(Session.summary(labels).boundedGap().mean()).isBetween(1e-6, 1.0);

    assertThat(reused(solve(in, "--reorder=all", "--effort=0.001", "--labels", labels)))
        .isEqualTo(2);
    assertThat(reused(solve(in, "--reorder=all", "--effort=0.003", "--labels", labels)))
        .isEqualTo(2 - bounded);
  }

  @Test
  void oneLineServesEveryNight() throws IOException {
    Path in = folder.resolve("in.jsonl");
    Path out = folder.resolve("out");
    for (int rows : new int[] {0, 5, 10}) {
      Inputs.points(in, rows + 5, 0);
      Session.run("solve", in, out, "--overwrite", "--resume", "--labels", out).expect(0);
      assertThat(reused(out)).isEqualTo(rows);
    }
    Session.run("solve", in, out, "--overwrite", "--labels", folder + "/none").expect(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3D length, array(array(0D, 0D), array(3D, 0D)) stops",
        "length, array(array(0D, 1D), array(2D, 1D)) stops"
      })
  void aRowThatWasEditedIsSolvedAgain(String edit) throws IOException {
    Path in = file(GROWN);
    Path labels = solve(in);
    Path part = labels.resolve("results/part-00000.parquet");
    Session.sql()
        .sql(
            "SELECT id, status, error, %s, solver, exact, resolution, confirmations, shape, phases, runs FROM parquet.`%s`"
                .formatted(edit, part))
        .write()
        .parquet(folder + "/edited");
    try (var files = Files.newDirectoryStream(folder.resolve("edited"), "part-*")) {
      Files.move(files.iterator().next(), part, StandardCopyOption.REPLACE_EXISTING);
    }

    Path out = solve(in, "--labels", labels);

    assertThat(reused(out)).isZero();
    assertThat(Session.results(out).get(0).stops()).isDeepEqualTo(new double[][] {{0, 0}, {2, 0}});
  }

  @Test
  void scoreMatchesByContentToo() throws IOException {
    Path labels = solve(Inputs.points(folder.resolve("a.jsonl"), 30, 0));
    Path out = folder.resolve("scores");
    Session.run(
            "score",
            Inputs.points(folder.resolve("b.jsonl"), 40, 0),
            labels,
            out,
            "--labels",
            labels)
        .expect(0);
    assertThat(Files.readString(out.resolve("summary.json")))
        .contains("\"reused\" : 30", "\"optimal\" : 30");
  }

  @Test
  void withoutHashesOnlyTheSameInputIsMatchedAndOnlyByIdsThatAreUnique() throws IOException {
    Path in = file(GROWN, GROWN.replace("(2 0", "(3 0"), GROWN.replace("'id': 1", "'id': 2"));
    Path labels = solve(in);
    Files.delete(labels.resolve("_hashes/part-00000.bin"));

    Path same = solve(in, "--labels", labels);

    assertThat(reused(same)).isOne();
    assertThat(Session.tours(same)).isEqualTo(Session.tours(labels));
    Path other = file(GROWN.replace("'id': 1", "'id': 2"));
    assertThat(reused(solve(other, "--labels", labels))).isZero();
    for (Object input : List.of(other, "sql:SELECT 2 id, array('POINT (0 0)') regions")) {
      assertThat(
              Session.run("score", input, labels, folder + "/scores", "--labels", labels)
                  .expect(2)
                  .err())
          .contains("another input");
    }
  }

  private Path file(String... lines) throws IOException {
    return Inputs.jsonl(folder.resolve(runs++ + ".jsonl"), lines);
  }

  private Path solve(Object input, Object... options) {
    Path out = folder.resolve("out-" + runs++);
    Session.run(
            Stream.concat(Stream.of("solve", input, out, "--solvers=auto"), Stream.of(options))
                .toArray())
        .expect(0);
    return out;
  }

  private static long reused(Path output) {
    return Session.summary(output).labelling().reused();
  }
}
