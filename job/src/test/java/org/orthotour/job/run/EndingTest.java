package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Inputs;
import org.orthotour.job.Json;
import org.orthotour.job.Session;

/** What a scheduler learns of a run: its exit status, and its record. */
class EndingTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    in = Inputs.points(Files.createDirectory(folder.resolve("in")).resolve("a.jsonl"), 3, 0);
    out = folder.resolve("out");
  }

  @Test
  void aFailureIsRecordedBesideTheResultOfTheNightBefore() throws IOException {
    Session.run("solve", in, out, "--run-id=monday").expect(0);
    assertRecord("monday", "finished", 0);

    Session.run("solve", folder + "/none", out, "--overwrite", "--run-id=tuesday \"2\"").expect(2);

    assertThat(assertRecord("tuesday \"2\"", "failed", 2).message()).contains("does not exist");
    assertThat(Session.summary(out).runId()).isEqualTo("monday");
    Session.run("solve", in, out, "--resume", "--run-id=again").expect(0);
    assertRecord("again", "finished", 0);
  }

  @Test
  void theRecordOfAFirstRunThatFailedIsInNobodysWay() throws IOException {
    Session.run("solve", in, out, "--run-id=first", "--id-column=absent").expect(2);
    assertRecord("first", "failed", 2);

    Session.run("solve", Inputs.jsonl(in, "{'id': 1, 'regions': ['?']}"), out).expect(3);

    assertRecord(Session.summary(out).runId(), "finished", 3);
  }

  @Test
  void noRecordIsLeftInAFolderThatIsRefused() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("mine.txt"), "");
    Session.run("solve", in, out, "--run-id=a").expect(2);
    Session.run("solve", in.getParent(), in.resolveSibling("out"), "--run-id=a").expect(2);

    assertThat(out.toFile().list()).containsExactly("mine.txt");
    assertThat(in.resolveSibling("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CAST(concat('x', id) AS INT)", "1 DIV id", "nvl(raise_error('no'), id)"})
  void aQueryThatFailsOnItsDataIsNotWorthAnotherTry(String id) throws IOException {
    String query = "sql:SELECT " + id + " id, array('POINT (0 0)') regions FROM range(3)";
    assertThat(Session.run("solve", query, out, "--run-id=q").expect(2).err())
        .contains("fails on its data")
        .doesNotContain("--resume", "\tat ");
    assertRecord("q", "failed", 2);
  }

  @ParameterizedTest
  @CsvSource({"_SUCCESS, '', 2", "a.jsonl, '', 2", "a.csv, 'id,regions', 3", "a.csv, 'a,b', 2"})
  void anInputWithoutRowsIsASuccessOnlyIfThatIsAllowed(String name, String text, int status)
      throws IOException {
    Files.delete(in);
    Files.writeString(in.resolveSibling(name), text);
    Session.run("solve", in.getParent(), out).expect(status);

    Session.run(
            "solve",
            in.getParent(),
            out,
            "--allow-empty",
            "--overwrite",
            "--strict",
            "--keep=note",
            "--id-column=net")
        .expect(0);

    var results = Session.sql().read().parquet(out + "/results");
    assertThat(results.columns()).contains("id", "length", "note");
    assertThat(results.count()).isZero();
    Session.run("solve", folder + "/none", out, "--allow-empty", "--overwrite").expect(2);
  }

  @Test
  void anOutputInsideAQueriedTableIsRefused() {
    Path table = folder.resolve("table");
    Session.sql()
        .sql("SELECT id, array('POINT (0 0)') regions FROM range(2)")
        .write()
        .parquet(table.toString());
    String from = " FROM parquet.`" + table + "`";
    for (String query :
        List.of("SELECT *" + from, "SELECT 1 id, (SELECT max(regions)" + from + ") regions")) {
      assertThat(
              Session.run("solve", "sql:" + query, table.resolve("out"), "--run-id=a")
                  .expect(2)
                  .err())
          .contains("inside the table");
    }
    assertThat(table.resolve("out")).doesNotExist();
  }

  private RunRecord.Entry assertRecord(String id, String state, int status) throws IOException {
    var entry = Json.parse(Files.readAllBytes(out.resolve("_run.json")), RunRecord.Entry.class);
    assertThat(List.of(entry.runId(), entry.state(), entry.exitStatus()))
        .isEqualTo(List.of(id, state, status));
    return entry;
  }
}
