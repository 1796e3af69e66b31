package org.orthotour.job.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.orthotour.job.sql.SqlTypes;

/**
 * Tells one content of a table from another, whatever the order of its rows.
 *
 * <p>Spark's hash of a whole row will not do: it passes over nulls, does not see where an array
 * ends, and takes a decimal without its scale. So the types are hashed too, and every value, list
 * and struct gets a hash of its own.
 */
final class RowsFingerprint {
  private RowsFingerprint() {}

  static String of(Dataset<Row> rows) {
    StructType type = rows.schema();
    String row = "xxhash64(" + fields("", type, 0) + ")";
    Row sums = rows.selectExpr("count(*)", "sum(CAST(" + row + " AS DECIMAL(20)))").first();
    String all = type.catalogString() + " " + sums.get(0) + " " + sums.get(1);
    return UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString().replace("-", "");
  }

  /**
   * Whether it is the count and Spark's own hash of these rows, as the summaries of 0.2.0 have it.
   */
  static boolean isOfWholeRows(String fingerprint, Dataset<Row> rows) {
    if (!fingerprint.startsWith("0000")) {
      return false;
    }
    Row sums = rows.selectExpr("count(*)", "sum(CAST(xxhash64(*) AS DECIMAL(20)))").first();
    long sum = sums.isNullAt(1) ? 0 : sums.getDecimal(1).longValue();
    return fingerprint.equals("%016x%016x".formatted(sums.getLong(0), sum));
  }

  private static String fields(String prefix, StructType struct, int depth) {
    return Arrays.stream(struct.fields())
        .map(field -> hash(prefix + SqlTypes.quoted(field.name()), field.dataType(), depth))
        .collect(Collectors.joining(", ", struct.isEmpty() ? "0" : "", ""));
  }

  /** SQL for a long that is never null. */
  private static String hash(String value, DataType type, int depth) {
    String element = "element_" + depth;
    String content = value;
    if (type instanceof ArrayType array) {
      content =
          "transform(%s, %s -> %s)"
              .formatted(value, element, hash(element, array.elementType(), depth + 1));
    } else if (type instanceof MapType map) {
      StructType entry = new StructType().add("key", map.keyType()).add("value", map.valueType());
      return hash("map_entries(" + value + ")", new ArrayType(entry, false), depth);
    } else if (type instanceof StructType struct) {
      content = fields(value + ".", struct, depth);
    } else if (type instanceof StringType) {
      content = "CAST(" + value + " AS BINARY)"; // A collation may hash 'a' as it does 'A'.
    }
    return "xxhash64(isnull(" + value + "), " + content + ")";
  }
}
