package org.orthotour.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code orthotour.tour} in SQL. */
class FunctionTest {
  private static final String ORIGIN = "X'010100000000000000000000000000000000000000'";
  private static final String THREE_FOUR = "X'010100000000000000000008400000000000001040'";
  private static final String POINTS = "array('POINT (0 0)', concat('POINT (', id, ' 1)'))";

  private final SparkSession spark = Notebook.session();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "array('POINT (0 0)', 'POINT (3 4)') | 7.0",
        "array(" + ORIGIN + ", " + THREE_FOUR + ") | 7.0",
        "array(st_geomfromwkb(" + ORIGIN + "), st_geomfromwkb(" + THREE_FOUR + ")) | 7.0",
        "array(st_geogfromwkb(" + ORIGIN + "), st_geogfromwkb(" + THREE_FOUR + ")) | 7.0",
        "array(array(array(0, 0, 1, 1)), array(array(4, 5, 6, 6))) | 7.0",
        "array(array(array(0.0, 0.0, 0.1, 0.1)), array(array(0.3, 0.0, 1.0, 1.0))) | 0.2",
        "array(array(named_struct('xmin', 0, 'ymin', 0, 'xmax', 1, 'ymax', 1))) | 0.0",
        "array('POINT (0 0)', 'POINT (3 4)'), NULL | 7.0",
        "array('POINT (0 0)', 'POINT (3 4)'), map() | 7.0",
        "array('LINESTRING (0 0, 0.001 5)', 'POINT (0 9)'), map('snap', 0.01) | 4.0",
        "array('POINT (0 0)', 'POINT (3 4)'), map('max_regions', 1) | too_large",
        "array('POINT (0 0)', 'POINT (3 4)'), map('closed', 'true') | 14.0",
        "array('POINT (0 0)', 'POINT (3 4)'), map('axis_costs', '1,2.5') | 13.0",
        "array('POINT (0 0)', 'POINT (3 4)', 'POINT (1 1)'), map('reorder', 'all') | 7.0",
        "array('POINT (0 0)', 'LINESTRING (3 4, 9 9)'), map('metric', 'euclidean') | 5.0",
        "array('POINT (0 0)', 'LINESTRING (3 4, 9 9)'), map('allow_slanted', true) | 7.0",
        "array('POINT (0 0)', 'POINT (3') | unreadable_geometry",
        "array(X'01FF') | unreadable_geometry",
        "array('LINESTRING (0 0, 1 1)') | not_orthogonal",
        "array('POINT (0 0)', NULL) | empty_region",
        "array() | no_regions",
        "NULL | no_regions",
      })
  void aRowGetsItsLengthOrItsErrorOnTheDriverAndInATask(String arguments, String expected) {
    String answer = "SELECT coalesce(t.error.code, CAST(t.length AS STRING)) FROM ";
    String inTask =
        arguments.replaceFirst(
            "^(array\\(.*?\\)|NULL)(, (map.*|NULL))?$", "if(id = 0, $1, NULL)$2");
    assertThat(texts(answer + "(SELECT orthotour.tour(" + arguments + ") t)"))
        .containsExactly(expected);
    assertThat(texts(answer + "(SELECT orthotour.tour(" + inTask + ") t FROM range(1))"))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'POINT (0 0)' | must be an array of WKB",
        "array(1, 2) | must be an array of WKB",
        "array(named_struct('seq', 1, 'geometry', 'POINT (0 0)')) | must be an array of WKB",
        "array(st_geomfromwkb(" + ORIGIN + ", 4326), st_geomfromwkb(" + ORIGIN + ")) | one SRID",
        "array('POINT (0 0)'), 'closed' | must be a map",
        "array('POINT (0 0)'), map(), 3 | The obstacles",
        "array('POINT (0 0)'), map(), null, null, 3 | Call it as",
      })
  void aWrongTypeFailsAtAnalysis(String arguments, String message) {
    assertThatThrownBy(() -> spark.sql("SELECT orthotour.tour(" + arguments + ")"))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWrongOptionFailsWithItsName() {
    assertThatThrownBy(() -> tours("map('keep', 'a')", "t.status"))
        .hasMessageContaining("'keep' is no option here");
    assertThatThrownBy(() -> tours("map('timeout', '5')", "t.status"))
        .hasMessageContaining("'5' is not a duration");
  }

  @Test
  void optionsMayDifferByRowAndTheSolversAreAutoUnlessGiven() {
    assertThat(tours("map('audit', 0)", "size(t.runs) || ' ' || (t.path IS NULL)"))
        .containsOnly("1 true");
    assertThat(tours("map('solvers', 'all')", "CAST(t.confirmations > 2 AS STRING)"))
        .containsOnly("true");
    assertThat(tours("map('path', id = 1)", "CAST(t.path IS NULL AS STRING)"))
        .startsWith("true", "false", "true");
    assertThat(tours("map('max-regions', id + 1)", "t.status")).startsWith("invalid", "ok", "ok");
  }

  @Test
  void itMayStandInAnAggregate() {
    Row sum = spark.sql("SELECT sum(orthotour.tour(" + POINTS + ").length) FROM range(4)").first();
    assertThat(sum.getDouble(0)).isEqualTo(10);
  }

  @Test
  void twoCallsWithTheSameArgumentsAreOneExpression() {
    String status = "orthotour.tour(%s, map('max-regions', id)).status".formatted(POINTS);
    assertThat(texts("SELECT %s || count(*) FROM range(1, 5) GROUP BY %1$s".formatted(status)))
        .containsExactlyInAnyOrder("invalid1", "ok3");
    String both =
        "SELECT orthotour.tour(%s).length || ' ' || orthotour.tour(%1$s, map('closed', true)).length";
    assertThat(texts(both.formatted(POINTS) + " FROM range(0, 2, 1, 1)"))
        .containsExactly("1.0 2.0", "2.0 4.0");
  }

  @Test
  void aStructStaysWholeWhereverSparkKeepsIt() {
    String tours = "(SELECT id, orthotour.tour(" + POINTS + ") t FROM range(0, 3, 1, 1))";
    for (String kept :
        List.of(
            "(SELECT /*+ REPARTITION(2) */ * FROM " + tours + ")",
            "(SELECT explode(collect_list(t)) t FROM " + tours + ")",
            "(SELECT max_by(t, id) t FROM " + tours + " GROUP BY id)")) {
      assertThat(texts("SELECT concat_ws(' ', t.status, t.length, t.stops[1][0]) FROM " + kept))
          .containsExactlyInAnyOrder("ok 1.0 0.0", "ok 2.0 1.0", "ok 3.0 2.0");
    }
    assertThat(texts("SELECT if(id < 0, NULL, orthotour.tour(array())).status FROM range(1)"))
        .containsExactly("invalid");
  }

  @Test
  void nullRegionsNeverGetTheTourOfTheRowBefore() {
    String regions = "CASE WHEN id = 0 THEN %1$s WHEN id = 2 THEN %1$s END".formatted(POINTS);
    assertThat(texts("SELECT orthotour.tour(" + regions + ").status FROM range(0, 4, 1, 1)"))
        .containsExactly("ok", "invalid", "ok", "invalid");
  }

  /** A second solving would take another time than the one that passed the filter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SELECT hash(map_values(t.phases)) FROM (SELECT %1$s t FROM range(400))"
            + " WHERE t.status = 'ok' AND hash(map_values(t.phases)) > 0",
        "SELECT hash(map_values(%1$s.phases)) FROM range(400)"
            + " WHERE hash(map_values(%1$s.phases)) > 0 AND orthotour.tour(array()).status > ''",
        "SELECT hash(map_values(phases)) FROM (SELECT inline(array(%1$s))"
            + " FROM (SELECT /*+ REPARTITION(3) */ * FROM range(400)))"
            + " WHERE status = 'ok' AND hash(map_values(phases)) > 0"
      },
      quoteCharacter = '"')
  void aFilterOnTheResultDoesNotSolveAgain(String query) {
    List<Integer> hashes =
        spark
            .sql(query.formatted("orthotour.tour(" + POINTS + ", map('timings', true))"))
            .as(Encoders.INT())
            .collectAsList();
    assertThat(hashes).hasSizeBetween(100, 300).allMatch(hash -> hash > 0);
  }

  @Test
  void equalCallsSolveARowOnce() {
    String times = "map_values(orthotour.tour(" + POINTS + ", map('timings', true)).phases)";
    assertThat(spark.sql("SELECT %s, %1$s FROM range(50)".formatted(times)).collectAsList())
        .hasSize(50)
        .allSatisfy(row -> assertThat(row.getList(0)).isNotEmpty().isEqualTo(row.getList(1)));
  }

  @Test
  void timesAreZeroUnlessTheyAreAskedFor() {
    String times =
        "string(sign(t.phases['decode'])) || string(sign(t.runs[0].nanos)) || string(sign(array_max(map_values(t.runs[0].phases))))";
    assertThat(tours("map('solvers', 'grid')", times)).containsOnly("0.00.00.0");
    assertThat(tours("map('solvers', 'grid', 'timings', 'true')", times)).containsOnly("1.01.01.0");
  }

  /** Spark evaluates a call on {@code VALUES} on the driver. */
  @ParameterizedTest
  @ValueSource(strings = {"range(1)", "VALUES (0L) AS t(id)"})
  void aCancelledQueryStopsSolving(String rows) throws Exception {
    String slow =
        """
        SELECT orthotour.tour(
          transform(sequence(id, 100000), i -> concat('POINT (', i % 1500, ' ', i % 1499, ')')),
          map('solvers', 'grid', 'timeout', '1d', 'solver-memory', '99g')).length
        FROM
        """
            + rows;
    CompletableFuture<?> query = CompletableFuture.runAsync(() -> spark.sql(slow).collectAsList());
    await(FunctionTest::isSolving);
    await(() -> spark.sparkContext().statusTracker().getActiveJobIds().length > 0);
    spark.sparkContext().cancelAllJobs();
    assertThatThrownBy(() -> query.get(1, TimeUnit.MINUTES)).hasMessageContaining("cancel");
    await(() -> !isSolving());
  }

  private static boolean isSolving() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().startsWith("org.orthotour.manhattan.solver."));
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).isLessThan(1500);
      Thread.sleep(20);
    }
  }

  private List<String> tours(String options, String answer) {
    return texts(
        "SELECT %s FROM (SELECT orthotour.tour(%s, %s) t FROM range(0, 12, 1, 1))"
            .formatted(answer, POINTS, options));
  }

  private List<String> texts(String query) {
    return spark.sql(query).as(Encoders.STRING()).collectAsList();
  }
}
