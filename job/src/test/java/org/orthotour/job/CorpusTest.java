package org.orthotour.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.label.ResultRow;

/** Instances with known answers, through the whole job. */
class CorpusTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "chip-nets.parquet, 7058",
    "route-guides.parquet, 7064",
    "floor-plans.parquet, 80",
    "floor-plans-geoparquet.parquet, 10",
    "families.parquet, 26",
    "ties.jsonl, 1500",
    "solids.parquet, 120"
  })
  void everyInstanceGetsItsLengthAndTheSameLabelFromAllAsFromAuto(String name, int instances) {
    Path input = Session.corpus(name);
    Path all = folder.resolve("all");
    Path auto = folder.resolve("auto");
    Session.run("solve", input, all, "--keep", "expected_length", "--budget", "50ms", "--strict")
        .expect(0);
    Session.run("solve", input, auto, "--keep", "expected_length", "--solvers", "auto").expect(0);

    List<ResultRow> rows = Session.results(all);
    assertThat(rows).hasSize(instances);
    for (ResultRow row : rows) {
      assertThat(row.length()).as("%s", row.id()).isEqualTo(row.kept().get(0));
      assertThat(row.stops().length).isEqualTo(row.shape().regions());
      int finished = (int) row.runs().stream().filter(run -> run.length() != null).count();
      // Only batches and hubs may be one method.
      assertThat(row.confirmations())
          .as("%s", row.id())
          .isPositive()
          .isBetween(finished - 1, finished);
      assertThat(row.phases()).anyMatch(phase -> phase.name().equals("audit"));
      assertThat(row.runs()).noneMatch(run -> run.status().equals("failed"));
    }
    assertThat(Session.tours(auto)).isEqualTo(Session.tours(all));
  }

  @Test
  void everyAwkwardRowGetsItsLengthOrItsError() {
    Path input = Session.corpus("awkward.jsonl");
    Path out = folder.resolve("out");
    Session.run("solve", input, out, "--keep", "expected_length,expected_error").expect(0);

    List<ResultRow> rows = Session.results(out);
    assertThat(rows).hasSize(38);
    for (ResultRow row : rows) {
      String code = row.error() == null ? null : row.error().code();
      assertThat(row.length()).as("%s", row.id()).isEqualTo(row.kept().get(0));
      assertThat(code).as("%s", row.id()).isEqualTo(row.kept().get(1));
    }
  }
}
