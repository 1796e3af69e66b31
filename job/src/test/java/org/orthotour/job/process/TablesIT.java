package org.orthotour.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.duckdb.DuckDBDriver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Session;

/** Real Iceberg, Delta and JDBC tables, on the versions of Spark for which they exist. */
@Tag("ci")
class TablesIT {
  private static final String FIRST = "{0=0.0, 1=1.0, 2=2.0, 3=3.0}";
  private static final String CURRENT = "{0=0.0, 1=50.0, 3=3.0}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"3.5", "4.1"})
  void everyWayInSeesTheCurrentRowsAndAQueryAnEarlierState(String spark) throws Exception {
    String printed =
        submit(
            spark,
            "--master=local-cluster[2,1,1024]",
            "--conf=spark.executor.extraJavaOptions=" + Child.BRIEF,
            "--conf=spark.worker.timeout=600",
            "--conf=spark.network.timeout=600s",
            "--jars=" + Child.JAR,
            "--class=" + TableUser.class.getName(),
            Child.jarOf(folder, TableUser.class));
    assertThat(printed).contains("Spark " + spark);
    for (String format : List.of("iceberg", "delta")) {
      assertThat(printed).contains(format + " function " + CURRENT, format + " Tours " + CURRENT);
      assertThat(lengths(format + "-current")).isEqualTo(CURRENT);
      assertThat(lengths(format + "-first")).isEqualTo(FIRST);
    }

    submit(spark, "--master=local[2]", Child.JAR, "solve", "table:lake.chip.nets", "alone");
    assertThat(lengths("alone")).isEqualTo(CURRENT);
  }

  @Test
  void theLauncherTakesACatalogFromItsSettings() throws Exception {
    String url = "jdbc:duckdb:" + folder.resolve("chips.db");
    try (Connection database = DriverManager.getConnection(url);
        Statement sql = database.createStatement()) {
      sql.execute(
          "CREATE TABLE pins AS FROM (VALUES (7, 1, 'POINT (0 0)'), (7, 2, 'POINT (3 4)'))"
              + " t(id, seq, geometry)");
    }
    String catalog = "org.apache.spark.sql.execution.datasources.v2.jdbc.JDBCTableCatalog";
    Map<String, String> environment =
        Map.of(
            "ORTHOTOUR_JARS",
            Child.codeOf(DuckDBDriver.class),
            "ORTHOTOUR_OPTS",
            "%s -Dspark.sql.catalog.db=%s -Dspark.sql.catalog.db.url=%s"
                .formatted(Child.BRIEF, catalog, url));
    Child.start(folder, environment, "orthotour", "solve", "table:db.main.pins", "out").expect(0);
    assertThat(lengths("out")).isEqualTo("{7=7.0}");
    assertThat(folder.resolve("spark-warehouse")).doesNotExist();
  }

  private String submit(String spark, Object... words) throws Exception {
    List<Object> all = new ArrayList<>();
    Map.of(
            "spark.ui.enabled", "false",
            "spark.driver.host", "127.0.0.1",
            "spark.sql.shuffle.partitions", "2",
            "spark.databricks.delta.snapshotPartitions", "1",
            "spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension",
            "spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog",
            "spark.sql.catalog.lake", "org.apache.iceberg.spark.SparkCatalog",
            "spark.sql.catalog.lake.type", "hadoop",
            "spark.sql.catalog.lake.warehouse", folder + "/lake",
            "spark.sql.catalog.orthotour", "org.orthotour.spark.Functions")
        .forEach((name, value) -> all.add("--conf=" + name + "=" + value));
    all.addAll(List.of(words));
    return Child.start(
            folder, Map.of("ORTHOTOUR_SPARK", spark + "-tables"), "spark-submit", all.toArray())
        .expect(0);
  }

  private String lengths(String output) {
    Map<String, Double> lengths = new TreeMap<>();
    Session.resultsById(folder.resolve(output)).forEach((id, row) -> lengths.put(id, row.length()));
    return lengths.toString();
  }
}
