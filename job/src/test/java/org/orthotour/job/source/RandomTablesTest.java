package org.orthotour.job.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.problem.Draft;

/**
 * Random instances in a random layout, their rows shuffled over files that each have their own
 * format, notation and types. {@code -Dorthotour.tables=N} tries more seeds.
 */
class RandomTablesTest {
  private static final int INSTANCES = 12;

  /** For each sort of key, the types that a file may give to instance n's. */
  private static final List<List<String>> KEYS =
      List.of(
          List.of(
              "n",
              "n::DOUBLE",
              "n::FLOAT",
              "n::DECIMAL(9,2)",
              "n::UBIGINT",
              "n::UTINYINT",
              "n::VARCHAR"),
          List.of(
              "md5(n::VARCHAR)::UUID",
              "md5(n::VARCHAR)::UUID::VARCHAR",
              "upper(md5(n::VARCHAR)::UUID::VARCHAR)"),
          List.of(
              "DATE '2026-01-01' + n",
              "(DATE '2026-01-01' + n)::TIMESTAMP_NS",
              "(DATE '2026-01-01' + n)::TIMESTAMP_MS"));

  /** The same for place s in the order. */
  private static final List<List<String>> ORDERS =
      List.of(
          List.of("s * 5", "s * 5::DOUBLE", "(s * 5)::DECIMAL(20,3)", "(s * 5)::VARCHAR"),
          List.of(
              "t",
              "t::TIMESTAMP_NS",
              "t::TIMESTAMP_MS",
              "t::DATE",
              "t::VARCHAR",
              "strftime(t, '%Y/%m/%d %H:%M')"),
          List.of(
              "make_timestamptz(epoch_us(t))",
              "strftime(t + INTERVAL 18 HOUR, '%Y-%m-%dT%H:%M:%S+18:00')"));

  private static final String WKT =
      "format('POLYGON (({0} {1}, {2} {1}, {2} {3}, {0} {3}, {0} {1}))', a, b, c, d)";

  /** A box from a, b to c, d in one cell. */
  private static final List<String> CELLS =
      List.of(
          WKT,
          "ST_AsWKB(%s::GEOMETRY)".formatted(WKT),
          "hex(ST_AsWKB(%s::GEOMETRY))".formatted(WKT),
          "encode(hex(ST_AsWKB(%s::GEOMETRY)))".formatted(WKT),
          "regexp_replace(base64(ST_AsWKB(%s::GEOMETRY)), '(.{76})', '\\1' || chr(10), 'g')"
              .formatted(WKT),
          "format('BOX({} {},{} {})', a, b, c, d)",
          "{type: 'Polygon', coordinates: [[[a, b], [c, b], [c, d], [a, d], [a, b]]]}",
          "[a, b, c, d]",
          "[[a, b, c, d]]",
          "{maxx: c, maxy: d, minx: a, miny: b}");

  private static final List<String> PLAIN =
      List.of(
          "a AS xmin, b AS ymin, c AS xmax, d AS ymax",
          "d::FLOAT AS MaxY, c::DECIMAL(9,1) AS MaxX, b::VARCHAR AS MinY, a AS MinX",
          "replace(a::VARCHAR, '.', ',') AS x_min, c AS x_max, b AS y_min, d AS y_max");

  private static final List<String> FORMATS =
      List.of(
          "FORMAT parquet",
          "FORMAT parquet",
          "FORMAT csv",
          "FORMAT csv, DELIMITER ';'",
          "FORMAT json",
          "FORMAT json, ARRAY true");

  private enum Shape {
    INSTANCE_ROWS,
    REGION_ROWS,
    PART_ROWS
  }

  private static Duck duck;

  @BeforeAll
  static void begin() throws SQLException {
    duck = new Duck();
  }

  @AfterAll
  static void end() throws SQLException {
    duck.close();
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("orthotour.tables", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void howRowsAreSavedChangesNoResult(int seed, @TempDir Path folder) throws SQLException {
    Random random = new Random(seed * 7919L);
    Shape shape = Shape.values()[seed % 3];
    int files = 1 + random.nextInt(4);
    Map<Long, Double> expected = fill(random, shape, files);

    Sample sample = new Sample(folder);
    List<String> keys = pick(random, KEYS);
    List<String> orders = pick(random, ORDERS);
    boolean twoKeys = random.nextInt(3) == 0;
    List<String> written = new ArrayList<>();
    for (int file = 0; file < files; file++) {
      String key = pick(random, keys);
      String id =
          twoKeys
              ? "%s AS zone, %s AS id"
                  .formatted(pick(random, KEYS.get(0)).replaceFirst("n", "(n % 2)"), key)
              : key + " AS id";
      String query =
          shape == Shape.INSTANCE_ROWS
              ? "SELECT %s, n, list(%s ORDER BY s) AS regions FROM boxes WHERE file = %s GROUP BY n"
                  .formatted(id, pick(random, CELLS), file)
              : "SELECT %s, %s, n, %s AS seq FROM boxes WHERE file = %s ORDER BY shuffle"
                  .formatted(id, region(random), pick(random, orders), file);
      String format = pick(random, FORMATS);
      written.add(query + " AS " + format);
      duck.copy(query, sample.input().resolve("part-" + file), format);
    }
    Session.Ending ending =
        sample.solve(
            "--keep=n",
            "--unite=" + (shape == Shape.PART_ROWS),
            "--id-column=" + (twoKeys ? "zone,id" : "id"));

    assertThat(ending.status()).as("%s%n%s", written, ending.err()).isZero();
    List<ResultRow> rows = Session.results(sample.output());
    assertThat(rows)
        .as("%s", written)
        .hasSize(INSTANCES)
        .allSatisfy(row -> assertThat(row.error()).isNull());
    assertThat(rows)
        .as("%s", written)
        .allSatisfy(row -> assertThat(row.length()).isEqualTo(expected.get(row.kept().get(0))));
  }

  /** Makes the table of boxes, and gives each instance's length by the library alone. */
  private static Map<Long, Double> fill(Random random, Shape shape, int files) throws SQLException {
    Map<Long, Double> lengths = new TreeMap<>();
    List<String> rows = new ArrayList<>();
    for (long n = 0; n < INSTANCES; n++) {
      Draft draft = new Draft();
      for (int s = 0, regions = 2 + random.nextInt(4); s < regions; s++) {
        draft.beginRegion();
        for (int parts = shape == Shape.PART_ROWS ? 1 + random.nextInt(3) : 1; parts > 0; parts--) {
          double a = random.nextInt(-40, 40) / 2.0;
          double b = random.nextInt(-40, 40) / 2.0;
          double c = a + random.nextInt(1, 6) / 2.0;
          double d = b + random.nextInt(1, 6) / 2.0;
          draft.addBox(a, b, c, d);
          long file = shape == Shape.INSTANCE_ROWS ? n % files : random.nextInt(files);
          rows.add(
              "(%s, %s, %s, %s, %s, %s, %s, %s)"
                  .formatted(n, s, a, b, c, d, file, random.nextInt()));
        }
      }
      Instance instance = Instance.of(draft);
      lengths.put(
          n,
          instance.inputLength(
              new GridSolver().solve(instance, Budget.unlimited(), new PhaseTimer()).length()));
    }
    duck.execute(
        "CREATE OR REPLACE TABLE boxes AS SELECT n, s, TIMESTAMP '2026-09-28' + to_days(s) AS t, a::DOUBLE AS a, b::DOUBLE AS b,"
            + " c::DOUBLE AS c, d::DOUBLE AS d, file, shuffle FROM (VALUES %s) v(n, s, a, b, c, d, file, shuffle)"
                .formatted(String.join(",", rows)));
    return lengths;
  }

  private static String region(Random random) {
    return random.nextInt(3) == 0
        ? pick(random, PLAIN)
        : pick(random, CELLS) + " AS " + pick(random, List.of("geometry", "geom"));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
