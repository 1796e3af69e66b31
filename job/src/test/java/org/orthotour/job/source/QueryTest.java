package org.orthotour.job.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.FaultyFileSystem;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** {@code table:} and {@code sql:} as INPUT. */
class QueryTest {
  @TempDir Path folder;

  @AfterEach
  void dropTheTable() {
    FaultyFileSystem.mend();
    Session.sql().sql("DROP TABLE IF EXISTS nets");
  }

  /** An ORC table in which each length is the id plus an offset. */
  private void fillTable(int rows, int offset) {
    Session.sql()
        .sql(
            """
            SELECT id, array('POINT (0 0)', concat('POINT (', id, ' %s)')) regions,
                   INTERVAL 1 DAY unread
            FROM range(%s)
            """
                .formatted(offset, rows))
        .write()
        .mode("overwrite")
        .format("orc")
        .option("path", folder + "/nets")
        .saveAsTable("nets");
  }

  private static List<Double> offsets(Path out) {
    return Session.results(out).stream()
        .map(row -> row.length() - (Long) row.id())
        .distinct()
        .toList();
  }

  @Test
  void aTableIsSolvedAndLeavesNothingStaged() throws IOException {
    fillTable(100, 3);
    Path out = folder.resolve("out [1]");
    Session.run("solve", "table:nets", out).expect(0);

    assertThat(offsets(out)).containsExactly(3.0);
    assertThat(Session.summary(out).counts().instances()).isEqualTo(100);
    assertThat(Session.summary(out).input().path()).isEqualTo("table:nets");
    assertThat(out.resolve("_orthotour")).doesNotExist();
  }

  @Test
  void aQueryMayHaveARowARegionOfSparksGeometryType() {
    String query =
        """
        sql:WITH pins AS (SELECT * FROM VALUES
          ('a', 2, X'010100000000000000000008400000000000001040'),
          ('a', 1, X'010100000000000000000000000000000000000000') AS t(net, seq, wkb))
        SELECT net, seq, st_geomfromwkb(wkb) AS pin, map('k', 1) AS tags FROM pins; \
        """;
    Path out = folder.resolve("out");
    Session.run("solve", query, out, "--id-column=net", "--keep=tags").expect(0);
    assertThat(Session.results(out)).extracting(ResultRow::length).containsExactly(7.0);
    Path drawing = folder.resolve("a.svg");
    assertThat(Session.run("draw", query, "a", drawing, "--id-column=net").expect(0).out())
        .contains("7");
    assertThat(drawing).content().contains("<svg");
  }

  @Test
  void aResumedRunKeepsToTheStateOfTheTableAtItsStart() throws IOException {
    fillTable(5000, 1);
    Path out = folder.resolve("out");
    for (int changes = 20; !hasReceipts(out); changes += 4) {
      FaultyFileSystem.allow(changes);
      Session.run("solve", "table:nets", "faulty://" + out, "--overwrite").expect(1);
      FaultyFileSystem.mend();
      // This process lives on, so its lock would be waited for.
      try (var locks = Files.newDirectoryStream(out.resolve("_orthotour"), "lock-*")) {
        for (Path lock : locks) {
          Files.delete(lock);
        }
      }
    }
    fillTable(4000, 2);

    assertThat(
            Session.run("solve", "sql:TABLE nets", "faulty://" + out, "--resume").expect(2).err())
        .contains("the run began on table:nets");
    Session.run("solve", "table:nets", "faulty://" + out, "--resume").expect(0);
    assertThat(offsets(out)).containsExactly(1.0);
    assertThat(Session.summary(out).counts().instances()).isEqualTo(5000);
    assertThat(Session.summary(out).execution().resumedChunks()).isPositive();
    assertThat(Session.summary(out).warnings()).anyMatch(text -> text.contains("was resumed"));
  }

  private static boolean hasReceipts(Path out) throws IOException {
    if (!Files.exists(out)) {
      return false;
    }
    try (var files = Files.walk(out)) {
      return files.anyMatch(file -> file.toString().contains("/staged/results/part-"));
    }
  }

  @Test
  void aFinishedRunIsResumedOnlyWhileTheRowsAreTheSame() {
    fillTable(50, 1);
    Path out = folder.resolve("out");
    Session.run("solve", "table:nets", out).expect(0);
    fillTable(50, 1);
    assertThat(Session.run("solve", "table:nets", out, "--resume").expect(0).err()).isEmpty();

    fillTable(50, 2);
    assertThat(Session.run("solve", "table:nets", out, "--resume").expect(2).err())
        .contains("another input");
    Session.run("solve", "table:nets", out, "--resume", "--overwrite").expect(0);
    assertThat(offsets(out)).containsExactly(2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table:absent | cannot be found",
        "table: | must be table:NAME",
        "sql:SELECT id FROM nets | The query needs",
        "sql:SELECT colour FROM nets | `colour` cannot be resolved",
        "sql:SELECT id, id, regions FROM nets | several columns",
        "sql:DROP TABLE nets | must be table:NAME or sql:SELECT",
      })
  void anUnusableInputIsRefusedBeforeAnythingIsWritten(String input, String message) {
    fillTable(1, 0);
    Path out = folder.resolve("out");
    assertThat(Session.run("solve", input, out).expect(2).err()).contains(message);
    assertThat(out).doesNotExist();
    assertThat(Session.sql().table("nets").count()).isOne();
  }

  @Test
  void aRowWithoutAnIdIsNamedByItsPlaceInTheQuery() {
    String query =
        "sql:SELECT nullif(id, 2) id, array('POINT (0 0)') regions FROM range(0, 4, 1, 2)";
    Session.run("solve", query, folder + "/out").expect(0);
    assertThat(Session.resultsById(folder + "/out").get("null").error().message())
        .startsWith("Row 3 of the query");
  }

  @Test
  void anOutputThatHoldsTheTableIsRefused() {
    fillTable(1, 0);
    assertThat(Session.run("solve", "table:nets", folder, "--overwrite").expect(2).err())
        .contains("holds the input");
  }
}
