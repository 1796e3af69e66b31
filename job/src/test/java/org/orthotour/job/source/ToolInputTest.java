package org.orthotour.job.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orthotour.job.source.Sample.ANSWERS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** Files that DuckDB and Spark themselves write. */
class ToolInputTest {
  private static final String ROWS = Sample.lines("", ",('%s',%s,'%s','%s')").substring(1);
  private static final String INSTANCES =
      "SELECT id, list(%s ORDER BY seq) AS regions FROM rooms GROUP BY id";
  private static final String GEO =
      "KV_METADATA {geo: '{\"version\":\"1.1.0\",\"primary_column\":\"outline\",\"columns\":{\"outline\":{%s}}}'}";

  private Sample sample;
  private Duck duck;

  @BeforeEach
  void begin(@TempDir Path folder) throws SQLException, IOException {
    sample = new Sample(folder);
    Files.createDirectories(sample.input());
    duck = new Duck();
    duck.execute(
        "CREATE TABLE rooms AS SELECT id, seq, wkt, unhex(hex) AS wkb FROM (VALUES "
            + ROWS
            + ") t(id, seq, wkt, hex)");
  }

  @AfterEach
  void end() throws SQLException {
    duck.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTINYINT", "FLOAT", "DECIMAL(30,2)", "VARCHAR"})
  void seqIsAnyNumberOrText(String type) throws SQLException {
    copy("SELECT wkb AS Geometry, seq::" + type + " AS SEQ, id FROM rooms", "a.parquet", "");
    assertThat(sample.answers()).isEqualTo(ANSWERS);
  }

  @ParameterizedTest
  @CsvSource({
    "FLOAT,0.3",
    "'DECIMAL(9,3)',0.3",
    "'DECIMAL(38,20)',0.3",
    "VARCHAR,0.3",
    "SMALLINT,0"
  })
  void coordinatesMeanWhatWasWritten(String type, double length) throws SQLException {
    copy(
        "SELECT 1 AS id, [[[0,0,0,0]], [[0.1,0.2,1,1]]]::" + type + "[][][] AS boxes",
        "a.parquet",
        "");
    assertThat(sample.answers()).isEqualTo(Map.of("1", length));
    assertThat(sample.row("1").exact()).isTrue();
  }

  @Test
  void boxesMayBeStructs() throws SQLException {
    String boxes = "[[{xmin:0, xmax:1, ymin:5, ymax:6}], [{xmin:3, xmax:4, ymin:0, ymax:1}]]";
    copy("SELECT 1 AS id, " + boxes + " AS boxes", "a.parquet", "");
    assertThat(sample.answers()).isEqualTo(Map.of("1", 6.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.json"})
  void duckDbPrintsBlobsAndLists(String name) throws SQLException {
    for (String query :
        List.of(
            "SELECT id, seq, wkb FROM rooms",
            INSTANCES.formatted("wkt"),
            INSTANCES.formatted("wkb"))) {
      copy(query, name, "");
      assertThat(sample.answers()).as(query).isEqualTo(ANSWERS);
    }
  }

  @Test
  void filesMayDifferInOrderAndTypeOrBeEmpty() throws SQLException {
    copy(
        "SELECT id, seq, wkb AS geometry FROM rooms WHERE seq = 1",
        "a.parquet",
        "COMPRESSION zstd");
    copy(
        "SELECT wkt AS geometry, seq::DOUBLE AS seq, id AS ID FROM rooms WHERE seq = 2",
        "b",
        "FORMAT parquet, COMPRESSION lz4");
    copy(
        "SELECT encode(wkt) AS geometry, id, seq FROM rooms WHERE seq = 10",
        "c.parquet",
        "PARQUET_VERSION v2, COMPRESSION gzip");
    copy("SELECT NULL AS nothing WHERE false", "d.parquet", "");
    assertThat(sample.with("e.parquet", "").with("_SUCCESS", "").answers()).isEqualTo(ANSWERS);

    copy("FROM rooms", "f.parquet", "COMPRESSION brotli");
    assertThat(sample.refusal()).contains("f.parquet is compressed with BROTLI");
  }

  @Test
  void partitionFoldersAreColumns() throws SQLException {
    copy(
        "SELECT id, seq, wkb, 'a/b+c' AS site, 7 AS day FROM rooms",
        "t",
        "FORMAT parquet, PARTITION_BY (site, day, id, seq)");

    assertThat(sample.answers("--keep=site,day")).isEqualTo(ANSWERS);
    assertThat(sample.row("007").kept()).containsExactly("a/b+c", 7L);
    assertThat(sample.with("t/_delta_log/0.json", "{}").refusal()).contains("Delta");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "json", "csv"})
  void sparkWritesPartitionedFolders(String format) {
    String geometry = format.equals("csv") ? "wkt" : "unhex(hex)";
    Dataset<?> rooms =
        Session.sql()
            .sql(
                "SELECT id, seq, %s AS geometry, '\"x\", y' AS note FROM VALUES %s t(id, seq, wkt, hex)"
                    .formatted(geometry, ROWS));
    rooms
        .write()
        .mode("overwrite")
        .partitionBy("seq")
        .option("header", true)
        .option("compression", "gzip")
        .format(format)
        .save(sample.input().toString());

    assertThat(sample.answers("--keep=note")).isEqualTo(ANSWERS);
    assertThat(sample.row("007").kept()).containsExactly("\"x\", y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"geometry_types\":[] | 1",
        "\"bbox\":[0,0,500,10] | 0",
        "\"crs\":null | 0",
        "\"crs\":{\"type\":\"GeographicCRS\"} | 1",
        "\"crs\":{\"base_crs\":{\"type\":\"GeographicCRS\"},\"type\":\"ProjectedCRS\"} | 0"
      })
  void geoParquetNamesItsColumnAndItsCrs(String metadata, int warnings) throws SQLException {
    copy(
        "SELECT id, seq, 'POINT(0 0)' AS geometry, wkb AS outline FROM rooms",
        "a.parquet",
        GEO.formatted("\"encoding\":\"WKB\"," + metadata));

    assertThat(sample.answers()).isEqualTo(ANSWERS);
    assertThat(sample.warnings()).hasSize(warnings).allMatch(text -> text.contains("degrees"));
  }

  @ParameterizedTest
  @CsvSource({"linestring,1", "multipoint,6"})
  void geoArrowIsReadByItsEncoding(String encoding, double length) throws SQLException {
    String rows = "(1, 1, [{x:0.0, y:0.0}, {x:10.0, y:0.0}]), (1, 2, [{x:5.0, y:1.0}])";
    copy(
        "FROM (VALUES " + rows + ") t(id, seq, outline)",
        "a.parquet",
        GEO.formatted("\"encoding\":\"" + encoding + "\""));
    assertThat(sample.answers("--keep=outline")).isEqualTo(Map.of("1", length));
  }

  @ParameterizedTest
  @ValueSource(strings = {"V1", "V2", "NONE"})
  void geometryTypeIsFoundUnderAnyName(String version) throws SQLException {
    copy(
        "SELECT id, seq, wkt::GEOMETRY AS outline FROM rooms",
        "a.parquet",
        "GEOPARQUET_VERSION '" + version + "'");
    assertThat(sample.answers()).isEqualTo(ANSWERS);
  }

  @ParameterizedTest
  @CsvSource({"crs-default,1,ok", "crs-srid,0,not_orthogonal", "crs-projjson,0,not_orthogonal"})
  void everyWayToDeclareACrsIsRead(String name, int warnings, String outcome) throws IOException {
    sample.with(
        "id=1/seq=1/a.parquet",
        Files.readAllBytes(Session.corpus("parquet-geometry/" + name + ".parquet")));
    sample.solve();

    // They hold a state that is a rectangle in degrees, and slanted once it is projected.
    ResultRow row = sample.row("1");
    assertThat(row.error() == null ? row.status() : row.error().code()).isEqualTo(outcome);
    assertThat(sample.warnings()).hasSize(warnings);
  }

  private void copy(String query, String name, String options) throws SQLException {
    duck.copy(query, sample.input().resolve(name), options);
  }
}
