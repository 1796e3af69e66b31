package org.orthotour.job.format.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Session;

/** What Arrow and pandas add to Parquet. */
class AnnotationsTest {
  @TempDir Path folder;

  @Test
  void everyHalfIsWrittenAsItWasRead() {
    assertThat(ParquetValues.ofHalf(new byte[] {0, 0x38})).isEqualTo(0.5);
    assertThat(ParquetValues.ofHalf(new byte[] {(byte) 0xff, (byte) 0xfb})).isEqualTo(-65504);
    assertThat(ParquetValues.ofHalf(new byte[] {1, 0})).isEqualTo(0x1p-24);
    for (int bits = 0; bits < 1 << 16; bits++) {
      byte[] half = {(byte) bits, (byte) (bits >> 8)};
      double value = ParquetValues.ofHalf(half);
      assertThat(Double.isNaN(value) || Arrays.equals(ParquetValues.toHalf(value), half)).isTrue();
    }
  }

  @Test
  void aRangeIndexIsAColumnAndATensorIsNested() throws IOException {
    assertThat(solve("{\"shape\": [2, 2]}", 14).status()).isZero();
    assertThat(Session.results(folder.resolve("out")))
        .extracting(row -> row.id() + ": " + row.length())
        .containsExactlyInAnyOrder("10: 7.0", "12: 1.0");
  }

  @Test
  void whatTheFooterDoesNotExplainIsRefused() throws IOException {
    assertThat(solve("{\"shape\": [2, 2], \"permutation\": [1, 0]}", 14).expect(2).err())
        .contains("tensors", "tolist");
    assertThat(solve("{\"shape\": [2, 2]}", 20).expect(2).err()).contains("no column 'id'");
  }

  private Session.Ending solve(String tensor, int stop) throws IOException {
    Path file = folder.resolve(stop + ".parquet");
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message m { optional group regions (LIST) { repeated group list { optional double element; } } }");
    try (ParquetWriter writer =
        new ParquetWriter(Session.storage(), Session.storage().resolve(file.toString()), schema)) {
      writer.write(List.of(List.of(0.0, 0.0, 3.0, 4.0)));
      writer.write(List.of(List.of(1.0, 1.0, 1.0, 2.0)));
      FieldType type =
          new FieldType(
              true,
              ArrowType.List.INSTANCE,
              null,
              Map.of(
                  "ARROW:extension:name",
                  "arrow.fixed_shape_tensor",
                  "ARROW:extension:metadata",
                  tensor));
      writer.describe(
          "ARROW:schema",
          Base64.getEncoder()
              .encodeToString(
                  new Schema(List.of(new Field("regions", type, List.of()))).serializeAsMessage()));
      writer.describe(
          "pandas",
          "{\"index_columns\": [{\"kind\": \"range\", \"name\": \"id\", \"start\": 10, \"stop\": %s, \"step\": 2}]}"
              .formatted(stop));
    }
    return Session.run("solve", file, folder.resolve("out"), "--overwrite");
  }
}
