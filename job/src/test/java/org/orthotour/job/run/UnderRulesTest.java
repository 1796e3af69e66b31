package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** The commands under the rules of the tour. */
class UnderRulesTest {
  /** The corners of a box of 4 by 3, of which the first two lie opposite. */
  private static final String CORNERS =
      "{'id': 'box', 'order': 'A-7', 'regions': ['POINT (0 0)', 'POINT (4 3)', 'POINT (4 0)', 'POINT (0 3)']}";

  @TempDir Path folder;

  @Test
  void theRulesCombineInColumnsPathAndSummary() throws IOException, ParseException {
    Path in = Inputs.jsonl(folder.resolve("in.jsonl"), CORNERS, "{'id': 'bad', 'regions': []}");
    Path out = solve(in, "--closed --axis-costs 1,2.50 --reorder between-ends --path --keep order");

    Row row = Session.sql().read().parquet(out + "/results").where("id = 'box'").first();
    assertThat(row.getList(row.fieldIndex("order"))).containsExactly(1, 3, 2, 4);
    assertThat(List.of(row.<Double>getAs("length"), row.<Double>getAs("lower_bound")))
        .containsOnly(23.0);
    assertThat(row.<String>getAs("input_order")).isEqualTo("A-7");
    assertThat(new WKBReader().read(row.<byte[]>getAs("path")))
        .hasToString("LINESTRING (0 0, 4 0, 4 3, 0 3, 0 0)");

    Map<String, ResultRow> rows = Session.resultsById(out);
    assertThat(rows.get("box").order()).containsExactly(1, 3, 2, 4);
    assertThat(rows.get("box").confirmations())
        .as("the methods that proved the order")
        .isBetween(1, 2);
    assertThat(rows.get("box").kept()).containsExactly("A-7");
    assertThat(rows.get("bad").order()).isNull();
    assertThat(out.resolve("summary.json")).content().contains("\"axis_costs\" : \"1,2.5\"");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("shortest closed tour 23 at axis costs 1,2.5, in the order 1, 3, 2, 4")
        .doesNotContain("id=\"gaps\"");
  }

  @Test
  void withoutAFreeOrderAKeptColumnMayBeCalledOrder() throws IOException {
    Path out = solve(Inputs.jsonl(folder.resolve("in.jsonl"), CORNERS), "--closed --keep order");
    assertThat(Session.sql().read().parquet(out + "/results").columns()).endsWith("runs", "order");
    ResultRow row = Session.results(out).get(0);
    assertThat(row.length()).isEqualTo(20);
    assertThat(row.kept()).containsExactly("A-7");
  }

  @Test
  void aTourWithoutAProofIsBoundedAndReportedWithItsGap() throws IOException {
    Random random = new Random(1);
    String regions =
        Stream.generate(() -> List.of(random.nextInt(999), random.nextInt(999)))
            .map(
                at ->
                    "'LINESTRING (%s %s, %s %2$s)'".formatted(at.get(0), at.get(1), at.get(0) + 9))
            .limit(150)
            .collect(Collectors.joining(", "));
    Path in =
        Inputs.jsonl(
            folder.resolve("in.jsonl"), CORNERS, "{'id': '<b>', 'regions': [" + regions + "]}");
    Path out = folder.resolve("out");
    Session.Ending ending =
        Session.run(
                "solve",
                in,
                out,
                "--reorder",
                "all",
                "--effort",
                "0.05",
                "--solvers",
                "auto",
                "--strict")
            .expect(3);
    assertThat(ending.out()).containsPattern("bounded +1");

    ResultRow row = Session.resultsById(out).get("<b>");
    assertThat(row.status()).isEqualTo("bounded");
    assertThat(row.lowerBound()).isStrictlyBetween(0.8 * row.length(), row.length());
    assertThat(row.order()).hasSize(150).doesNotHaveDuplicates();
    assertThat(row.error()).isNull();
    assertThat(row.confirmations()).isNull();

    String page = Files.readString(out.resolve("report.html"));
    assertThat(page)
        .contains("id=\"gaps\"", "&lt;b&gt;", "1 is not proven shortest", "none is below");
    Session.run("report", out).expect(0);
    assertThat(out.resolve("report.html")).hasContent(page);
  }

  @Test
  void compareAndResumeRefuseOtherRules() throws IOException {
    Path in = Inputs.jsonl(folder.resolve("in.jsonl"), CORNERS);
    Path plain = solve(in, "--axis-costs 1,1");
    Path free = solve(in, "--reorder all");
    assertThat(Session.run("compare", plain, free).expect(2).err())
        .contains("different rules", "reorder all");
    Session.run("compare", free, solve(in, "--reorder ALL --effort 2")).expect(0);
    Session.run("solve", in, plain, "--resume").expect(0);
    assertThat(Session.run("solve", in, plain, "--resume", "--closed").expect(2).err())
        .contains("closed was false");
  }

  @Test
  void rowsNeedAnOrderOnlyWhereAnEndIsKept() throws IOException {
    Path in =
        Files.writeString(folder.resolve("in.csv"), "id,x,y\na,5,0\nb,0,0\na,9,0\na,0,0\na,7,0\n");
    ResultRow row = Session.resultsById(solve(in, "--reorder all")).get("a");
    assertThat(row.length()).isEqualTo(9);
    assertThat(row.order()).isIn(new int[] {3, 1, 4, 2}, new int[] {2, 4, 1, 3});
    assertThat(
            Session.run("draw", in, "a", folder.resolve("a.svg"), "--reorder", "all")
                .expect(0)
                .out())
        .contains("shortest tour 9");
    assertThat(
            Session.run("solve", in, folder.resolve("out"), "--reorder", "after-first")
                .expect(2)
                .err())
        .contains("seq");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--axis-costs | 1 | two or three",
        "--axis-costs | 1,0 | from 1e-9",
        "--axis-costs | 1;2 | like 1,2.5",
        "--axis-costs | 1,1e999999999 | from 1e-9",
        "--reorder | some | after-first",
        "--effort | 0 | from 0.001",
      })
  void aWrongRuleIsRefusedByName(String option, String value, String message) {
    assertThat(
            Session.run("solve", "../data/sample", folder.resolve("out"), option, value)
                .expect(2)
                .err())
        .contains(message);
  }

  private Path solve(Path in, String options) throws IOException {
    Path out = Files.createTempDirectory(folder, "run").resolve("out");
    Session.run(Stream.concat(Stream.of("solve", in, out), Stream.of(options.split(" "))).toArray())
        .expect(0);
    return out;
  }
}
