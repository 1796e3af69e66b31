package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.score.Scored;

class MetricsTest {
  /** From the origin, the edge is nearest at (1.2, 1.6), 2 away. */
  private static final String SLANTED = "'regions': ['POINT (0 0)', 'LINESTRING (-2 4, 2 1)']";

  @TempDir Path folder;
  private Path in;

  @BeforeEach
  void writeInput() throws IOException {
    in =
        Inputs.jsonl(
            folder.resolve("in.jsonl"),
            "{'id': 'a', " + SLANTED + "}",
            "{'id': 'b', " + SLANTED + "}",
            "{'id': 'c', " + SLANTED + "}",
            "{'id': 'plain', 'regions': ['POINT (0 0)', 'POINT (3 4)']}");
  }

  @Test
  void columnsPathAndReportFollowTheMetric() throws ParseException {
    Path out = solve("out", "--metric", "Euclidean", "--path");
    ResultRow row = Session.resultsById(out).get("a");
    assertThat(row.status()).isEqualTo("ok");
    assertThat(row.solver()).isEqualTo("convex");
    assertThat(row.length()).isCloseTo(2, within(1e-12));
    assertThat(row.lowerBound()).isLessThan(2).isCloseTo(2, within(1e-9));
    assertThat(row.exact()).isFalse();
    assertThat(row.resolution()).isEqualTo(1e-12);
    Row plain = Session.sql().read().parquet(out + "/results").where("id = 'plain'").first();
    assertThat(new WKBReader().read(plain.<byte[]>getAs("path")))
        .hasToString("LINESTRING (0 0, 3 4)");
    assertThat(out.resolve("report.html")).content().contains("shortest euclidean tour 2");
  }

  @Test
  void slantedEdgesNeedAnOptionAndOtherRowsStayExact() {
    assertThat(Session.resultsById(solve("strict")).get("a").error().message())
        .contains("--allow-slanted", "--metric euclidean");
    Map<String, ResultRow> rows = Session.resultsById(solve("lenient", "--allow-slanted"));
    assertThat(rows.get("a").length()).isCloseTo(2.5, within(1e-9));
    assertThat(rows.get("plain").exact()).isTrue();
    assertThat(rows.get("plain").lowerBound()).isEqualTo(7);
  }

  @Test
  void labelsAreReusedAndComparedOnlyUnderTheirOwnMetric() {
    Path first = solve("first", "--metric", "euclidean");
    Path again = solve("again", "--metric", "euclidean", "--labels", first);
    assertThat(Session.results(again))
        .allMatch(row -> row.runs().isEmpty() && row.lowerBound() > 0);
    Session.run("compare", first, again).expect(0);
    Path other = solve("other", "--metric", "chebyshev");
    assertThat(Session.run("compare", first, other).expect(2).err())
        .contains("euclidean", "chebyshev");
    assertThat(Session.run("solve", in, folder.resolve("no"), "--labels", first).expect(2).err())
        .contains("metric");
  }

  @Test
  void aScoredTourMayBeRoundedButNotOffItsEdge() throws IOException {
    Path tours =
        Inputs.jsonl(
            folder.resolve("tours.jsonl"),
            "{'id': 'a', 'stops': [[0, 0], [1.2000000000000002, 1.5999999999999996]]}",
            "{'id': 'b', 'stops': [[0, 0], [0, 2.5]]}",
            "{'id': 'c', 'stops': [[0, 0], [1.2, 1.599]]}",
            "{'id': 'plain', 'order': [1, 2]}");
    Map<String, String> rows =
        Scored.of(in, tours, folder.resolve("scores"), 0, "--metric", "euclidean").rows();
    assertThat(rows.get("a")).startsWith("optimal").endsWith(" 0 0");
    assertThat(rows.get("b")).startsWith("longer 2.5");
    assertThat(rows.get("c")).startsWith("infeasible").contains("outside_region");
    assertThat(rows.get("plain")).startsWith("optimal 5 5");
  }

  @Test
  void generatedBuildingsAreProvenInAnyOrder() {
    in = Inputs.generated(folder.resolve("towns"), "buildings", "--count", 4, "--step-disjoint");
    assertThat(
            Session.results(solve("out", "--metric", "euclidean", "--closed", "--reorder", "all")))
        .hasSize(4)
        .allMatch(row -> row.status().equals("ok"));
  }

  private Path solve(String name, Object... options) {
    Path out = folder.resolve(name);
    Session.run(Stream.concat(Stream.of("solve", in, out), Stream.of(options)).toArray()).expect(0);
    return out;
  }
}
