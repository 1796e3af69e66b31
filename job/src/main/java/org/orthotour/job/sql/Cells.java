package org.orthotour.job.sql;

import static java.time.temporal.ChronoUnit.MICROS;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.Geography;
import org.apache.spark.sql.types.Geometry;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Times;
import org.orthotour.job.table.Values;

/**
 * Copies Spark's internal values into the {@link Values} that a Parquet file of them would give.
 */
public final class Cells {
  private long bytesLeft;

  private Cells(long bytes) {
    bytesLeft = bytes;
  }

  /** A field of a row, or an element of an array. */
  public static @Nullable Object of(SpecializedGetters values, int index, DataType type) {
    return within(Long.MAX_VALUE, values, index, type);
  }

  /** The same, but a {@link BadInput} as soon as the copy takes more than so many bytes. */
  public static @Nullable Object within(
      long bytes, SpecializedGetters values, int index, DataType type) {
    Cells cells = new Cells(bytes);
    Object cell = cells.copy(values, index, type);
    return cells.bytesLeft < 0 ? BadInput.oversized(bytes) : cell;
  }

  private @Nullable Object copy(SpecializedGetters values, int index, DataType type) {
    bytesLeft -= Values.HEAP_BYTES;
    if (values.isNullAt(index)) {
      return null;
    }
    if (type instanceof ArrayType array) {
      return list(values.getArray(index), array.elementType());
    }
    if (type instanceof StructType struct) {
      return fields(values.getStruct(index, struct.size()), struct.fields());
    }
    if (type instanceof BinaryType) {
      return counted(values.getBinary(index));
    }
    if (type instanceof StringType) {
      var text = values.getUTF8String(index);
      bytesLeft -= text.numBytes();
      return bytesLeft < 0 ? null : text.toString();
    }
    return scalar(values.get(index, type), type);
  }

  private List<@Nullable Object> list(ArrayData array, DataType type) {
    List<@Nullable Object> list = new ArrayList<>();
    for (int i = 0; i < array.numElements() && bytesLeft >= 0; i++) {
      list.add(copy(array, i, type));
    }
    return list;
  }

  private Map<String, @Nullable Object> fields(InternalRow row, StructField[] fields) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i++) {
      map.put(fields[i].name(), copy(row, i, fields[i].dataType()));
    }
    return map;
  }

  private Object scalar(Object value, DataType type) {
    if (value instanceof Double || value instanceof Float || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Number integer) {
      return counting(integer.longValue(), type);
    }
    if (value instanceof Decimal decimal) {
      return decimal.toJavaBigDecimal();
    }
    Object external = CatalystTypeConverters.convertToScala(value, type);
    if (external instanceof Temporal time) {
      return Times.text(time);
    }
    return SqlTypes.isGeometry(type) ? counted(wkb(external)) : external.toString();
  }

  /** An integer, or the date or time that Spark holds as one. */
  private static Object counting(long count, DataType type) {
    return switch (SqlTypes.kind(type)) {
      case DATE -> Times.text(LocalDate.ofEpochDay(count));
      case TIME -> Times.text(LocalTime.ofNanoOfDay(count));
      case INSTANT -> Times.text(Instant.EPOCH.plus(count, MICROS));
      case TIMESTAMP -> Times.text(LocalDate.EPOCH.atStartOfDay().plus(count, MICROS));
      default -> count;
    };
  }

  /** Only a Spark that has these classes gets here. */
  private static byte[] wkb(Object shape) {
    return shape instanceof Geometry geometry
        ? geometry.getBytes()
        : ((Geography) shape).getBytes();
  }

  private byte[] counted(byte[] bytes) {
    bytesLeft -= bytes.length;
    return bytes;
  }
}
