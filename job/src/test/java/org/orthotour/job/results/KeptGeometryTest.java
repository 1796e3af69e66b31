package org.orthotour.job.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.codec.WkbWriter;
import org.orthotour.job.Json;
import org.orthotour.job.Session;
import org.orthotour.job.format.parquet.ParquetReader;
import org.orthotour.job.format.parquet.ParquetWriter;
import org.orthotour.job.storage.Storage;

class KeptGeometryTest {
  private static final String CRS =
      "{\"name\":\"CH1903+ / LV95\",\"id\":{\"authority\":\"EPSG\",\"code\":2056}}";

  @TempDir Path folder;

  @Test
  void besideAPathItKeepsItsCrs() throws IOException {
    Storage storage = Session.storage();
    var schema =
        MessageTypeParser.parseMessageType(
            "message m { required int64 id; required int64 seq; required binary geometry; }");
    try (ParquetWriter in =
        new ParquetWriter(storage, storage.resolve(folder + "/in.parquet"), schema)) {
      in.describe(
          "geo",
          """
          {"version":"1.1.0","primary_column":"geometry","columns":{"geometry":
          {"encoding":"WKB","geometry_types":["LineString"],"bbox":[0,0,1,0],"crs":%s}}}"""
              .formatted(CRS));
      in.write(List.of(1L, 1L, WkbWriter.line(List.of(new double[] {0, 0}, new double[] {1, 0}))));
    }

    Session.run("solve", folder + "/in.parquet", folder + "/out", "--keep=geometry", "--path")
        .expect(0);

    var part = ResultReader.files(storage, storage.resolve(folder + "/out")).get(0);
    try (ParquetReader out = new ParquetReader(storage, part, storage.status(part).getLen())) {
      var columns =
          Json.parse(out.metadata().get("geo").getBytes(UTF_8), JsonNode.class).get("columns");
      assertThat(columns.at("/geometry/crs")).hasToString(CRS);
      assertThat(columns.at("/geometry/encoding").asText()).isEqualTo("WKB");
      assertThat(columns.has("path")).isTrue();
    }
  }
}
