package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.orthotour.job.Inputs.jsonl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.results.Summary;

/** What {@code solve} writes and says. */
class SolveTest {
  private static final String GOOD = "{'id': 'good', 'regions': ['POINT (0 0)', 'POINT (3 4)']}";
  private static final String SLANTED =
      "{'id': 'slanted', 'regions': ['LINESTRING (0 0, 9 0.001)']}";

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void name() {
    in = folder.resolve("in.jsonl");
    out = folder.resolve("out");
  }

  @Test
  void allLayoutsGiveTheSameRowInBothFormats() throws IOException {
    String first = "'POLYGON ((0 0, 0.1 0, 0.1 1, 0 1))'";
    String second = "'POLYGON ((0.3 1.1, 5 1.1, 5 2, 0.3 2))'";
    List<Path> inputs =
        List.of(
            jsonl(
                folder.resolve("a.jsonl"),
                "{'ID': 7, 'Regions': [%s, %s]}".formatted(first, second)),
            jsonl(
                folder.resolve("b.jsonl"), "{'id': 7, 'boxes': [[[0,0,0.1,1]], [[0.3,1.1,5,2]]]}"),
            jsonl(
                folder.resolve("c.jsonl"),
                "{'id': 7, 'seq': 10, 'geometry': %s}".formatted(second),
                "{'id': 7, 'seq': 9, 'geometry': %s}".formatted(first)));
    for (Path json : inputs) {
      String parquet = json + ".parquet";
      Session.sql().read().json(json.toString()).write().parquet(parquet);
      for (Object input : List.of(json, parquet)) {
        Session.run("solve", input, out, "--overwrite").expect(0);
        assertThat(Session.results(out))
            .extracting(ResultRow::id, ResultRow::length, row -> Arrays.deepToString(row.stops()))
            .containsExactly(tuple(7L, 0.3, "[[0.1, 1.0], [0.3, 1.1]]"));
      }
    }
  }

  @Test
  void sparkSeesTheDocumentedColumns() throws IOException {
    Session.run("solve", jsonl(in, GOOD, SLANTED), out).expect(0);
    Dataset<Row> results = Session.sql().read().parquet(out + "/results");
    assertThat(results.schema().catalogString())
        .isEqualTo(
            DataType.fromDDL(
                    """
                    id string, status string, error struct<code: string, message: string>,
                    length double, stops array<array<double>>, solver string, exact boolean,
                    resolution double, confirmations int,
                    shape struct<regions: int, vertices: int, dimension: int, rectangles: boolean,
                      step_disjoint: boolean, ortho_convex: boolean>,
                    phases map<string, long>,
                    runs array<struct<solver: string, status: string, length: double, nanos: long,
                      phases: map<string, long>, message: string>>
                    """)
                .catalogString());
    assertThat(
            results
                .selectExpr("to_json(struct(id, error.code, stops, map_keys(phases) as phases))")
                .collectAsList())
        .extracting(row -> row.getString(0).replace('"', '\''))
        .containsExactly(
            "{'id':'good','stops':[[0.0,0.0],[3.0,4.0]],'phases':['decode','classify','verify','audit']}",
            "{'id':'slanted','code':'not_orthogonal','phases':['decode']}");
    assertThat(out.toFile().list())
        .contains("results", "summary.json", "_SUCCESS")
        .doesNotContain("_orthotour");
  }

  @Test
  void keptColumnsKeepTheirTypesAndValues() {
    String kept = "tiny,money,wide,day,single,bytes,tags,place,scores,nothing,length";
    Dataset<Row> input =
        Session.sql()
            .sql(
                """
                select cast(id as int) id, array('POINT (0 0)') regions, cast(id as byte) tiny,
                  cast(-id / 4 as decimal(9, 2)) money, cast(-id as decimal(30, 5)) wide,
                  date'2020-02-29' day, cast(0.1 as float) single, X'00ff' bytes,
                  slice(array('a', null), 1, cast(id as int)) tags,
                  named_struct('x y', id, 'z', array(array(1), array())) place,
                  map('k', id) scores, cast(null as string) nothing, 'mine' length
                from range(3)
                """);
    input.write().parquet(folder + "/in");
    Session.run("solve", folder + "/in", out, "--keep", kept).expect(0);

    Dataset<Row> expected = Session.sql().read().parquet(folder + "/in").drop("regions");
    Dataset<Row> copied =
        Session.sql()
            .read()
            .parquet(out + "/results")
            .selectExpr(("id," + kept.replace("length", "input_length length")).split(","));
    assertThat(copied.schema()).isEqualTo(expected.schema());
    assertThat(copied.collectAsList())
        .containsExactlyInAnyOrderElementsOf(expected.collectAsList());
  }

  @Test
  void badRowsAreResultsAndNoneIsLost() throws IOException {
    jsonl(
        in,
        "{'route': 'a', 'step': 1, 'wkt': 'POINT (0 0)', 'note': 'first'}",
        "{'route': 'a', 'step': 2, 'wkt': 'POINT (0 2)', 'note': 'second'}",
        "{'route': 'twice', 'step': 1, 'wkt': 'POINT (0 0)'}",
        "{'route': 'twice', 'step': 1.0, 'wkt': 'POINT (0 1)'}",
        "{'route': 'unordered', 'wkt': 'POINT (0 0)'}",
        "{'route': 'torn', 'step': 1, 'wkt': 'POINT (0 0)'}",
        "{'route': 'torn', 'step': 2, 'wkt': 'POI",
        "{'step': 1, 'wkt': 'POINT (0 0)'}",
        "{'step': 2, 'wkt': 'POINT (0 0)'}");
    Session.run(
            "solve",
            in,
            out,
            "--id-column=route",
            "--order-column=step",
            "--geometry-column=wkt",
            "--keep=note")
        .expect(0);
    assertThat(Session.results(out))
        .extracting(
            ResultRow::id, row -> row.error() == null ? row.kept().get(0) : row.error().code())
        .containsExactlyInAnyOrder(
            tuple("a", "first"),
            tuple("twice", "bad_order"),
            tuple("unordered", "bad_order"),
            tuple("torn", "unreadable_geometry"),
            tuple(null, "missing_id"),
            tuple(null, "missing_id"));
  }

  @Test
  void pathIsARectilinearLineOfTheToursLength() throws IOException, ParseException {
    jsonl(in, GOOD, SLANTED, "{'id': 'still', 'regions': ['POINT (1 2)']}");
    Session.run("solve", in, out, "--path").expect(0);
    Map<String, ResultRow> rows = Session.resultsById(out);
    assertThat(new WKBReader().read(rows.get("good").path()))
        .hasToString("LINESTRING (0 0, 3 0, 3 4)");
    assertThat(new WKBReader().read(rows.get("still").path())).hasToString("LINESTRING (1 2, 1 2)");
    assertThat(rows.get("slanted").path()).isNull();
  }

  @Test
  void exitStatusTellsWhetherSomethingNeedsALook() throws IOException {
    Session.Ending ending = Session.run("solve", jsonl(in, GOOD, SLANTED), out).expect(0);
    assertThat(ending.out())
        .containsPattern("ok +1\\s+invalid +1")
        .contains("1 not_orthogonal", out + "/results");
    Session.run("solve", in, out, "--overwrite", "--strict").expect(3);
    Session.run("solve", in, out, "--overwrite", "--strict", "--snap=0.01").expect(0);
    assertThat(Session.summary(out).counts().inexact()).isEqualTo(1);
    Session.run("solve", jsonl(in, SLANTED), out, "--overwrite").expect(3);
  }

  @Test
  void anInstanceThatNoChosenSolverTakesIsUnsolved() throws IOException {
    jsonl(in, "{'id': 1, 'regions': ['MULTIPOINT (0 0, 5 5)']}");
    Session.run("solve", in, out, "--solvers=rectangles").expect(0);
    assertThat(Session.results(out))
        .extracting(ResultRow::status, ResultRow::length, row -> row.runs().get(0).status())
        .containsExactly(tuple("unsolved", null, "not_applicable"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--solvers=quick | 'quick' is no solver",
        "--timeout=5 | '5' is not a duration",
        "--timeout=0s | more than 0",
        "--snap=-1 | --snap must be",
        "--max-nesting=0 | limit on nesting",
        "--solver-memory=lots | 'lots' is not a size",
        "--batch-thresholds=x | 'x' is not",
        "--keep=colour | no column 'colour' to keep. Its columns: id, regions.",
        "--id-column=net | no column 'net'",
        "--geometry-column=shapes | Its columns: id, regions.",
        "--overwirte | --overwrite"
      })
  void aMistakeIsNamedWithoutAStackTrace(String option, String message) throws IOException {
    Session.Ending ending = Session.run("solve", jsonl(in, GOOD), out, option).expect(2);
    assertThat(ending.err()).contains(message).doesNotContain("\tat ", "Exception");
    assertThat(out).doesNotExist();
  }

  @Test
  void aMissingInputIsNamed() {
    assertThat(Session.run("solve", in, out).expect(2).err()).contains(in + " does not exist");
  }

  @Test
  void aTruncatedFileAmongGoodOnesIsNamedAndNothingLooksFinished() throws IOException {
    Path good = Inputs.generated(folder.resolve("in"), "l-shapes").resolve("part-00000.parquet");
    byte[] bytes = Files.readAllBytes(good);
    for (int copy = 0; copy < 20; copy++) { // Enough to be surveyed in tasks.
      Files.write(good.resolveSibling(copy + ".parquet"), bytes);
    }
    Path cut =
        Files.write(good.resolveSibling("7.parquet"), Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(Session.run("solve", good.getParent(), out).expect(2).err())
        .contains(cut + " cannot be read as Parquet")
        .doesNotContain("\tat ");
    assertThat(out).doesNotExist();
  }

  @Test
  void aDamagedPageIsNamedAndNothingLooksFinished() throws IOException {
    Path file = Inputs.generated(folder.resolve("in"), "l-shapes").resolve("part-00000.parquet");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
    assertThat(Session.run("solve", file, out, "--solvers=auto").expect(1).err())
        .contains(file + " could not be read")
        .doesNotContain("\tat ");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("_orthotour", "_run.json");
    assertThat(out.resolve("_run.json")).content().contains("failed");
  }

  @Test
  void repeatedIdsAreSolvedCountedAndReported() throws IOException {
    Files.createDirectory(folder.resolve("in"));
    Inputs.points(folder.resolve("in/a.jsonl"), 3000, 0);
    Inputs.points(folder.resolve("in/b.jsonl"), 2, 1);
    Inputs.points(folder.resolve("in/c.jsonl"), 1, 2);
    assertThat(Session.run("solve", folder + "/in/*.jsonl", out, "--solvers=auto").expect(0).out())
        .contains("Repeated ids: 2, in 5 rows");
    assertThat(Session.summary(out).repeatedIds())
        .isEqualTo(new Summary.Repeats(2, 5, List.of("0", "1")));
    assertThat(Session.results(out)).hasSize(3003);
  }
}
