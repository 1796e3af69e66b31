package org.orthotour.spark;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.OutputRow;

/**
 * Some fields of a result or a score as a struct of Spark.
 *
 * @param timed whether it has its {@link Timings}
 */
record ResultStruct(List<Field> fields, boolean timed) {
  StructType type() {
    StructType type = new StructType();
    for (Field field : fields) {
      type = type.add(field.name(), typeOf(field.type()));
    }
    return type;
  }

  InternalRow of(OutputRow result) {
    return new LazyRow(fields.size(), field -> value(fields.get(field), result));
  }

  private static DataType typeOf(Field.Type type) {
    if (type instanceof Field.Struct struct) {
      return new ResultStruct(struct.fields(), false).type();
    }
    if (type instanceof Field.ListOf list) {
      return DataTypes.createArrayType(typeOf(list.element()));
    }
    if (type instanceof Field.MapOf map) {
      return DataTypes.createMapType(typeOf(map.key().type()), typeOf(map.value().type()));
    }
    return switch ((Field.Scalar) type) {
      case BOOLEAN -> DataTypes.BooleanType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
      case TEXT -> DataTypes.StringType;
      case BYTES -> DataTypes.BinaryType;
    };
  }

  private @Nullable Object value(Field field, Object record) {
    Object value = !timed && Timings.isTime(field, record) ? Long.valueOf(0) : field.of(record);
    return value == null ? null : encode(field.type(), value);
  }

  private Object encode(Field.Type type, Object value) {
    if (type instanceof Field.Struct struct) {
      @Nullable Object[] values = new Object[struct.fields().size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = value(struct.fields().get(i), value);
      }
      return new GenericInternalRow(values);
    }
    if (type instanceof Field.ListOf list) {
      return array(list.element(), value);
    }
    if (type instanceof Field.MapOf map) {
      List<?> entries = (List<?>) value;
      return new ArrayBasedMapData(ofEach(map.key(), entries), ofEach(map.value(), entries));
    }
    return value instanceof String text ? UTF8String.fromString(text) : value;
  }

  private ArrayData array(Field.Type element, Object value) {
    if (value instanceof double[] numbers) {
      return UnsafeArrayData.fromPrimitiveArray(numbers);
    }
    if (value instanceof int[] numbers) {
      return UnsafeArrayData.fromPrimitiveArray(numbers);
    }
    Object[] given = Field.ListOf.elements(value);
    Object[] elements = new Object[given.length];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = encode(element, given[i]);
    }
    return new GenericArrayData(elements);
  }

  private ArrayData ofEach(Field field, List<?> records) {
    @Nullable Object[] values = new Object[records.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(field, records.get(i));
    }
    return new GenericArrayData(values);
  }
}
