package org.orthotour.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** What {@link Tours} promises besides its rows. */
class ToursTest {
  private final SparkSession spark = Notebook.session();

  private Dataset<Row> pins(String x) {
    return spark.range(6).selectExpr("id % 2 AS id", "id AS seq", x + " AS x", "0 AS y");
  }

  @Test
  void noRowIsReadBeforeAnAction() {
    Dataset<Row> unreadable = pins("double(raise_error('read'))").repartition(2);
    Dataset<Row> results = Tours.solve(unreadable).where("length > 1").select("id", "stops");
    assertThat(results.columns()).containsExactly("id", "stops");
    assertThatThrownBy(results::count).hasMessageContaining("read");
  }

  @Test
  void theSolversAreThoseOfTheCommand() {
    assertThat(Tours.solve(pins("id")).where("length = 4 AND confirmations > 2").count())
        .isEqualTo(2);
  }

  @Test
  void resultsCanBeJoinedWithTheirInputAndWithThemselves() {
    Dataset<Row> pins = pins("id");
    Dataset<Row> results = Tours.solve(pins);
    assertThat(results.join(pins, "id").join(results.select("id"), "id").count()).isEqualTo(6);
  }

  @Test
  void anotherMetricBringsALowerBound() {
    Dataset<Row> net = spark.sql("SELECT 1 id, array('POINT (0 0)', 'POINT (3 4)') regions");
    Dataset<Row> results = Tours.solve(net, Map.of("metric", "chebyshev"));
    assertThat(results.where("length = 4 AND lower_bound BETWEEN 3.999999 AND 4").count()).isOne();
  }

  @Test
  void noRowsGiveNoResults() {
    assertThat(Tours.solve(pins("id").limit(0)).count()).isZero();
  }

  @Test
  void aKeptValueKeepsAnyType() {
    Dataset<Row> pins =
        pins("id").selectExpr("*", "parse_json('[1]') AS v", "INTERVAL 1 DAY AS `i.j`");
    Row row = Tours.solve(pins, Map.of("keep", "v,i.j")).selectExpr("to_json(v)", "`i.j`").first();
    assertThat(row.mkString(" ")).isEqualTo("[1] PT24H");
  }

  /** As a Python dict gives them. */
  @Test
  void anOptionMayBeANumberOrABoolean() {
    Dataset<Row> net = spark.sql("SELECT 1 id, array('POINT (0 0)', 'POINT (3 4)') regions");
    Map<String, Object> options =
        Map.of("solvers", "auto", "closed", true, "audit", 1.0, "max-regions", 2);
    Row row = Tours.solve(net, options).select("length", "confirmations").first();
    assertThat(row.mkString(" ")).isEqualTo("14.0 2");
  }

  @Test
  void anInstantStaysOneWhereTimestampsHaveNoZone() {
    spark.conf().set("spark.sql.timestampType", "TIMESTAMP_NTZ");
    spark.conf().set("spark.sql.session.timeZone", "Asia/Tokyo");
    Dataset<Row> net = spark.sql("SELECT timestamp_seconds(7) id, array('POINT (0 0)') regions");
    assertThat(Tours.solve(net).selectExpr("unix_seconds(id)").first().getLong(0)).isEqualTo(7);
  }

  @Test
  void rowsAreTheSameEachTimeUnlessTimingsAreAskedFor() {
    Dataset<Row> plain = Tours.solve(pins("id")).selectExpr("to_json(struct(*))");
    assertThat(plain.collectAsList()).isEqualTo(plain.selectExpr("*").collectAsList());
    assertThat(Tours.solve(pins("id"), Map.of("timings", true)).where("phases.decode > 0").count())
        .isEqualTo(2);
  }

  @Test
  void aMistakeIsNamedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tours.solve(pins("id").drop("id")))
        .withMessageContaining("The DataFrame has no column 'id'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tours.solve(pins("id"), Map.of("resume", "true")))
        .withMessageContaining("'resume' is no option");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tours.solve(spark.readStream().format("rate").load()))
        .withMessageContaining("no stream");
  }
}
