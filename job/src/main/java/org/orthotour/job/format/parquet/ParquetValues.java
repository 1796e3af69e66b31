package org.orthotour.job.format.parquet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Values;

/** Writes {@link Values} as the Parquet types from which they would be read. */
public final class ParquetValues {
  private ParquetValues() {}

  /** Writes one field of the row or struct that is open. */
  public static void field(
      RecordConsumer out, GroupType parent, int index, @Nullable Object value) {
    Type type = parent.getType(index);
    if (value == null) {
      return;
    }
    if (type.isRepetition(Type.Repetition.REPEATED)) {
      repeat(out, type, index, (List<?>) value, false);
    } else {
      out.startField(type.getName(), index);
      value(out, type, value);
      out.endField(type.getName(), index);
    }
  }

  private static void repeat(
      RecordConsumer out, Type type, int index, List<?> elements, boolean wrapped) {
    if (elements.isEmpty()) {
      return;
    }
    out.startField(type.getName(), index);
    for (Object element : elements) {
      if (wrapped) {
        out.startGroup();
        field(out, type.asGroupType(), 0, element);
        out.endGroup();
      } else {
        value(out, type, element);
      }
    }
    out.endField(type.getName(), index);
  }

  private static void value(RecordConsumer out, Type type, Object value) {
    if (type instanceof PrimitiveType primitive) {
      leaf(out, primitive, value);
      return;
    }
    GroupType group = type.asGroupType();
    out.startGroup();
    if (value instanceof List<?> elements) {
      repeat(out, group.getType(0), 0, elements, ParquetTypes.wrapsElements(group));
    } else {
      for (int index = 0; index < group.getFieldCount(); index++) {
        field(out, group, index, ((Map<?, ?>) value).get(group.getFieldName(index)));
      }
    }
    out.endGroup();
  }

  private static void leaf(RecordConsumer out, PrimitiveType type, Object value) {
    switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> out.addBoolean((Boolean) value);
      case INT32 -> out.addInteger((int) integer(type, value));
      case INT64 -> out.addLong(integer(type, value));
      case FLOAT -> out.addFloat((Float) value);
      case DOUBLE -> out.addDouble((Double) value);
      default -> out.addBinary(binary(type, value));
    }
  }

  private static long integer(PrimitiveType type, Object value) {
    if (value instanceof String text) {
      return Objects.requireNonNull(TextLeaves.of(type)).count(text);
    }
    return value instanceof BigDecimal decimal ? decimal.unscaledValue().longValue() : (Long) value;
  }

  /** The exact value of a 16-bit float: a sign, five bits of exponent and ten of fraction. */
  static double ofHalf(byte[] bytes) {
    int exponent = (bytes[1] >> 2) & 0x1f;
    int fraction = ((bytes[1] & 3) << 8) | (bytes[0] & 0xff);
    double size =
        exponent == 0x1f
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb(
                (double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
    return bytes[1] < 0 ? -size : size;
  }

  /** The reverse, for a value that was such a float. */
  static byte[] toHalf(double value) {
    int exponent = Math.max(Math.getExponent(value), -14);
    int bits =
        Double.isFinite(value)
            ? ((exponent + 14) << 10) + (int) Math.scalb(Math.abs(value), 10 - exponent)
            : Double.isNaN(value) ? 0x7e00 : 0x7c00;
    return new byte[] {
      (byte) bits, (byte) ((bits >> 8) | (Math.copySign(1, value) < 0 ? 0x80 : 0))
    };
  }

  private static Binary binary(PrimitiveType type, Object value) {
    if (value instanceof Double half) {
      return Binary.fromConstantByteArray(toHalf(half));
    }
    if (value instanceof String text) {
      TextLeaves spelled = TextLeaves.of(type);
      return spelled == null
          ? Binary.fromString(text)
          : Binary.fromConstantByteArray(spelled.bytes(text));
    }
    if (!(type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation)) {
      return Binary.fromConstantByteArray((byte[]) value);
    }
    BigDecimal decimal = (BigDecimal) value;
    byte[] digits = decimal.unscaledValue().toByteArray();
    byte[] padded = new byte[Math.max(digits.length, type.getTypeLength())];
    Arrays.fill(padded, (byte) (decimal.signum() < 0 ? -1 : 0));
    System.arraycopy(digits, 0, padded, padded.length - digits.length, digits.length);
    return Binary.fromConstantByteArray(padded);
  }
}
