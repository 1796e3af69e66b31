package org.orthotour.job.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orthotour.job.report.Rows.flawed;
import static org.orthotour.job.report.Rows.run;
import static org.orthotour.job.report.Rows.solved;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Json;
import org.orthotour.job.label.ResultRow;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;

/** The aggregate behind the report. */
class DigestTest {
  private static final Draft DRAFT = new Draft().beginRegion().addBox(0, 0, 1, 1);

  @Test
  void doesNotDependOnHowRowsAreOrderedAndDivided() throws IOException {
    Random random = new Random(1);
    List<ResultRow> rows = randomRows(random, 3000);
    JsonNode whole = contents(digest(rows));

    Collections.shuffle(rows, random);
    Digest merged = new Digest();
    for (int from = 0; from < rows.size(); from += 100) {
      merged.merge(Digest.fromBytes(digest(rows.subList(from, from + 100)).toBytes()));
    }
    assertThat(contents(merged)).isEqualTo(whole);
    assertThat(merged.slowest).hasSize(10);
    assertThat(merged.gallery.shown()).hasSize(4);
  }

  @Test
  void staysSmallForManyRowsAndLongIds() {
    Digest digest = digest(randomRows(new Random(2), 100_000));
    digest.add(flawed("!".repeat(1 << 20), ResultRow.INVALID, "bad_order"), null);

    assertThat(digest.toBytes().length).isLessThan(100_000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 3})
  void exponentIsFoundInSpiteOfPauses(double exponent) {
    Timings timings = new Timings();
    for (int vertices = 8; vertices < 5000; vertices++) {
      long nanos = Math.round(70 * Math.pow(vertices, exponent));
      for (long time : new long[] {nanos, nanos, nanos, nanos, nanos, nanos, nanos + 50_000_000}) {
        timings.add(vertices, time);
      }
    }
    PowerLaw fit = PowerLaw.fit(timings.points());

    assertThat(fit.exponent()).isCloseTo(exponent, within(0.03));
    assertThat(fit.nanosAt(200) / (70 * Math.pow(200, exponent))).isCloseTo(1, within(0.15));
    assertThat(PowerLaw.fit(timings.points().subList(4, 7))).isNull();
  }

  @Test
  void onlyAFinishedRunWinsOrConfirms() {
    Digest digest =
        digest(
            List.of(
                solved("a", 10, 1, run("grid", "ok", 9), run("hubs", "ok", 5)),
                solved("b", 98, 1, run("grid", "ok", 9), run("hubs", "timeout", 5)),
                solved("c", 100, 1, run("grid", "ok", 9), run("hubs", "failed", 50))));

    assertThat(digest.wins.get(ShapeClass.RECTANGLES).at(2))
        .isEqualTo(Map.of("grid", 1L, "hubs", 1L));
    assertThat(digest.wins.get(ShapeClass.RECTANGLES).at(3)).isEqualTo(Map.of("grid", 1L));
    assertThat(digest.contested).isEqualTo(1);
    assertThat(digest.failuresBySolver).containsOnlyKeys("hubs");
    assertThat(digest.slowest).extracting(Digest.Slow::id).containsExactly("c", "a", "b");
  }

  private static List<ResultRow> randomRows(Random random, int count) {
    List<ResultRow> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.add(
          random.nextInt(10) == 0
              ? flawed("row " + i, ResultRow.INVALID, "code " + random.nextInt(3))
              : solved(
                  "row " + i,
                  1 + random.nextInt(500),
                  random.nextInt(3),
                  run("grid", "ok", 1000L * random.nextInt(20)),
                  run(
                      "hubs",
                      random.nextInt(9) == 0 ? "failed" : "ok",
                      1000L * random.nextInt(20))));
    }
    return rows;
  }

  private static Digest digest(List<ResultRow> rows) {
    Digest digest = new Digest();
    rows.forEach(row -> digest.add(row, new Problem(DRAFT, Rules.DEFAULT)));
    return digest;
  }

  private static JsonNode contents(Digest digest) throws IOException {
    return Json.parse(digest.toBytes(), JsonNode.class);
  }
}
