package org.orthotour.job.maps;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Encoders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.Session.Ending;
import org.orthotour.job.label.ResultRow;

/** Maps on the command line. Each tour crosses from (0 0) to (4 0), around a rack between them. */
class MapsTest {
  private static final String ACROSS = "'regions': ['POINT (0 0)', 'POINT (4 0)']";

  @TempDir Path folder;
  private int names;

  @Test
  void aMapInAnyNotationGivesTheWalkAndItsPath() throws IOException, ParseException {
    Path in = jsonl("{'id': 1, " + ACROSS + "}");
    List<Object> sources =
        List.of(
            csv("xmin,ymin,xmax,ymax", "1,-2,3,0", "1,0,3,5"),
            jsonl("{'wkt': '" + rack(2) + "'}", "{'wkt': null}"),
            "sql:SELECT array(1, -2, 3, 5) AS geometry");
    for (Object source : sources) {
      Path out = fresh("");
      Session.run("solve", in, out, "--obstacles", source, "--path").expect(0);
      ResultRow row = Session.results(out).get(0);
      assertThat(row.length()).isEqualTo(8);
      assertThat(row.confirmations()).isEqualTo(2);
      assertThat(new WKBReader().read(row.path()).getLength()).isEqualTo(8);
      assertThat(out.resolve("report.html")).content().contains("class=\"obstacles\"");
    }
  }

  @Test
  void eachInstanceGetsTheMapOfItsValueAndABadMapSpoilsOnlyItsOwn() throws IOException {
    Path in =
        csv(
            "id,seq,x,y,hall",
            "a,1,0,0,7",
            "a,2,4,0,",
            "b,1,0,0,8.0",
            "b,2,4,0,8",
            "open,1,0,0,9",
            "open,2,4,0,9",
            "slanted,1,0,0,10",
            "unknown,1,0,0,11",
            "none,1,0,0,",
            "both,1,0,0,7",
            "both,2,4,0,8",
            "inside,1,2,0,7");
    Path halls =
        jsonl(
            "{'hall': 7, 'geometry': '" + rack(2) + "'}",
            "{'hall': 7, 'geometry': 'POLYGON ((3 5, 4 5, 4 6, 3 6))'}",
            "{'hall': 8, 'geometry': '" + rack(3) + "'}",
            "{'hall': 9, 'geometry': null}",
            "{'hall': 10, 'geometry': 'POLYGON ((0 0, 1 0, 1 1))'}");
    Path out = fresh("");
    Session.run("solve", in, out, "--obstacles", halls, "--map-column", "hall");

    assertThat(outcomes(out))
        .hasToString(
            "{a=8.0, b=10.0, both=unknown_map, inside=unreachable, none=unknown_map, open=4.0,"
                + " slanted=not_orthogonal, unknown=unknown_map}");
    assertThat(requireNonNull(Session.resultsById(out).get("slanted")).error())
        .asString()
        .contains("Map '10'", "(1 1)");
    assertThat(Session.summary(out).warnings())
        .anyMatch(text -> text.matches("Map '7'.*\\(3 5\\).*"));
  }

  @Test
  void aDoubtfulFileOfAMapGetsAWarning() throws IOException {
    Path in = jsonl("{'id': 1, 'note': 'Total', " + ACROSS + "}");
    String header = "name,xmin,ymin,xmax,ymax";
    Path summed = csv(header, "a,1,-1,2,1", "b,1,3,2,4", "Grand total,2,2,4,5");
    assertThat(Session.summary(solve(in, "--obstacles", summed)).warnings())
        .anyMatch(text -> text.contains("'Grand total'"));
    assertThat(
            Session.summary(solve(in, "--obstacles", csv(header, "a,1,-900,1.250,900"))).warnings())
        .anyMatch(text -> text.contains("thousands"));
    assertThat(Session.summary(solve(in, "--obstacles", csv(header, "Tote,1,-1,2,1"))).warnings())
        .isEmpty();
  }

  @Test
  void aKeyThatMayHaveTakenRowsFromTheirMapGetsAWarning() throws IOException {
    Path in = jsonl("{'id': 1, 'hall': 'north', " + ACROSS + "}");
    Path room = csv("hall,xmin,ymin,xmax,ymax", "north,0,-9,4,9");
    Path racks = csv("hall,xmin,ymin,xmax,ymax", "North,1,-1,2,1", "n/a,2,-2,3,2");
    Path out = solve(in, "--obstacles", racks, "--within", room, "--map-column", "hall");
    assertThat(Session.summary(out).warnings())
        .anyMatch(text -> text.contains("'n/a' as their 'hall'"))
        .anyMatch(text -> text.contains("both 'North' and 'north'"));
    assertThat(Session.summary(solve(in, "--within", room, "--map-column", "hall")).warnings())
        .isEmpty();
  }

  @Test
  void aColumnHoldsAnInstancesOwnMapBesideASharedOne() throws IOException {
    Path in =
        jsonl(
            "{'id': 'own', 'racks': '" + rack(2) + "', " + ACROSS + "}",
            "{'id': 'boxes', 'racks': [[1, -3, 3, 0], [1, 0, 3, 4]], " + ACROSS + "}",
            "{'id': 'null', 'racks': null, " + ACROSS + "}");
    assertThat(outcomes(solve(in, "--obstacles", "column:racks")))
        .hasToString("{boxes=10.0, null=4.0, own=8.0}");
    Path room = csv("xmin,ymin,xmax,ymax", "0,-1,4,9");
    assertThat(outcomes(solve(in, "--obstacles", "column:racks", "--within", room)))
        .hasToString("{boxes=12.0, null=4.0, own=14.0}");
  }

  @Test
  void whatCannotBeAMapIsRefusedBeforeAnythingIsWritten() throws IOException {
    Path in = jsonl("{'id': 1, 'hall': 1, " + ACROSS + "}");
    Path good = jsonl("{'geometry': '" + rack(2) + "'}");
    refused(in, "thickness", "--obstacles", jsonl("{'geometry': 'LINESTRING (2 -9, 2 9)'}"));
    refused(in, "not parallel", "--within", jsonl("{'geometry': 'LINESTRING (0 0, 4 1)'}"));
    refused(in, "is no map", "--obstacles", csv("shape,x1", "a,1"));
    refused(in, "has no rows", "--obstacles", csv("xmin,ymin,xmax,ymax"));
    refused(
        in, "Line 2", "--obstacles", jsonl("{'geometry': '" + rack(2) + "'}", "{'geometry': 'PO"));
    refused(in, "no column 'hall'", "--obstacles", good, "--map-column", "hall");
    refused(in, "no column 'racks'", "--obstacles", "column:racks");
    refused(in, "--map-column", "--map-column", "hall");
    refused(in, "--metric", "--obstacles", good, "--metric", "euclidean");
    Path out = Files.createDirectory(fresh(""));
    Path inside = Files.copy(good, out.resolve("racks.jsonl"));
    Session.run("solve", in, out, "--obstacles", inside, "--overwrite").expect(2);
    assertThat(inside).exists();
  }

  @Test
  void aChangedMapIsNeitherResumedNorReusedButAMovedOneIs() throws IOException {
    Path in = jsonl("{'id': 1, " + ACROSS + "}");
    Path map = jsonl("{'geometry': '" + rack(2) + "'}");
    Path first = solve(in, "--obstacles", map);
    Session.run("solve", in, first, "--obstacles", map, "--resume").expect(0);

    Path moved = solve(in, "--obstacles", Files.copy(map, fresh(".jsonl")), "--labels", first);
    assertThat(requireNonNull(Session.summary(moved).labelling()).reused()).isOne();
    assertThat(outcomes(moved)).hasToString("{1=8.0}");

    assertThat(Session.run("compare", solve(in), first).expect(2).err()).contains("has a map");

    // The old tour is still free, and as long as it was.
    Inputs.jsonl(map, "{'geometry': 'POLYGON ((1 -2, 3 -2, 3 1, 1 1))'}");
    assertThat(outcomes(solve(in, "--obstacles", map, "--labels", first))).hasToString("{1=6.0}");
    assertThat(Session.run("solve", in, first, "--obstacles", map, "--resume").expect(2).err())
        .contains("the map has changed");
  }

  @Test
  void scoreMeasuresTheWalkBetweenTheirStops() throws IOException {
    String regions = "'regions': ['POINT (0 0)', 'LINESTRING (2 0, 9 0)']}";
    List<String> ids = List.of("best", "far", "inside", "order");
    Path in =
        jsonl(ids.stream().map(id -> "{'id': '" + id + "', " + regions).toArray(String[]::new));
    Path tours =
        jsonl(
            "{'id': 'best', 'stops': [[0, 0], [3, 0]]}",
            "{'id': 'far', 'stops': [[0, 0], [5, 0]]}",
            "{'id': 'inside', 'stops': [[0, 0], [2, 0]]}",
            "{'id': 'order', 'order': [1, 2]}");
    Path out = fresh("");
    Session.run("score", in, tours, out, "--obstacles", jsonl("{'geometry': '" + rack(2) + "'}"));

    assertThat(
            Session.sql()
                .read()
                .parquet(out.resolve("results").toString())
                .orderBy("id")
                .selectExpr("concat_ws(' ', verdict, length, error.code)")
                .as(Encoders.STRING())
                .collectAsList())
        .containsExactly("optimal 7.0", "longer 9.0", "infeasible inside_obstacle", "optimal 7.0");
    assertThat(out.resolve("report.html")).content().contains("class=\"obstacles\"");
  }

  @Test
  void mapsThatFillSeveralPagesAreAllFound() {
    String halls =
        "sql:SELECT id hall, concat('POLYGON ((1 -', id + 1, ', 3 -', id + 1, ', 3 99999, 1 99999)',"
            + " space(2000), ')') geometry FROM range(5000)";
    String in =
        "sql:SELECT id, id hall, array('POINT (0 0)', 'POINT (4 0)') regions FROM range(5000)";
    Path out = solve(in, "--obstacles", halls, "--map-column", "hall", "--solvers", "auto");
    assertThat(Session.results(out))
        .hasSize(5000)
        .allSatisfy(
            row -> assertThat(row.length()).isEqualTo(6 + 2 * (Long) requireNonNull(row.id())));
  }

  private void refused(Path in, String says, Object... options) {
    Path out = fresh("");
    assertThat(run(in, out, options).expect(2).err()).contains(says);
    assertThat(out.resolve("summary.json")).doesNotExist();
  }

  private Path solve(Object in, Object... options) {
    Path out = fresh("");
    run(in, out, options).expect(0);
    return out;
  }

  private static Ending run(Object in, Path out, Object... options) {
    return Session.run(
        Stream.concat(Stream.of("solve", in, out), Arrays.stream(options)).toArray());
  }

  private static Map<String, Object> outcomes(Path out) {
    Map<String, Object> outcomes = new TreeMap<>();
    Session.resultsById(out)
        .forEach(
            (id, row) ->
                outcomes.put(
                    id, row.error() != null ? row.error().code() : requireNonNull(row.length())));
    return outcomes;
  }

  private static String rack(int depth) {
    return "POLYGON ((1 -%1$s, 3 -%1$s, 3 5, 1 5))".formatted(depth);
  }

  private Path jsonl(String... lines) throws IOException {
    return Inputs.jsonl(fresh(".jsonl"), lines);
  }

  private Path csv(String... lines) throws IOException {
    return Files.write(fresh(".csv"), List.of(lines));
  }

  private Path fresh(String extension) {
    return folder.resolve("file" + names++ + extension);
  }
}
