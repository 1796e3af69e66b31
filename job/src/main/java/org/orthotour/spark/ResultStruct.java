package org.orthotour.spark;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.ResultSchema;
import org.orthotour.job.results.TourLine;
import org.orthotour.job.table.Column;

/**
 * A result as a struct of Spark, without its id and kept columns. The fields and their types are
 * those of the results' files, and each has the value of the record component of its name.
 */
final class ResultStruct {
  private static final String PATH = "path";

  /** A type of Spark, and how a value that is not null becomes one of it. */
  private record Encoding(DataType type, UnaryOperator<Object> encoder) {
    @Nullable Object encode(@Nullable Object value) {
      return value == null ? null : encoder.apply(value);
    }
  }

  /** A field of a struct, and the component of a record that has its value. */
  private record Field(String name, Method accessor, Encoding encoding) {
    @Nullable Object of(Object record) {
      try {
        return encoding.encode(accessor.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(accessor.toString(), e);
      }
    }
  }

  private final Field[] fixed;
  private final boolean hasPath;

  ResultStruct(ResultSchema schema) {
    List<Type> columns = schema.message().getFields();
    hasPath = schema.path();
    int end = columns.size() - schema.kept().size() - (hasPath ? 1 : 0);
    fixed = fields(columns.subList(1, end), ResultRow.class);
  }

  /** With the columns of every option. */
  static ResultStruct widest() {
    Column id = Column.of("id", Column.Kind.TEXT);
    return new ResultStruct(
        new ResultSchema(
            id, /* ordered= */ true, /* path= */ true, /* closed= */ false, List.of()));
  }

  StructType type() {
    return hasPath ? type(fixed).add(PATH, DataTypes.BinaryType) : type(fixed);
  }

  InternalRow of(ResultRow result, Settings settings) {
    return new LazyRow(
        fixed.length + (hasPath ? 1 : 0),
        field -> field < fixed.length ? fixed[field].of(result) : path(result, settings));
  }

  private static byte @Nullable [] path(ResultRow result, Settings settings) {
    double[][] stops = result.stops();
    return settings.path() && stops != null ? TourLine.wkb(stops, settings.rules().closed()) : null;
  }

  private static Encoding encoding(Type field, java.lang.reflect.Type javaType) {
    if (field.isPrimitive()) {
      return switch (field.asPrimitiveType().getPrimitiveTypeName()) {
        case BOOLEAN -> new Encoding(DataTypes.BooleanType, value -> value);
        case INT32 -> new Encoding(DataTypes.IntegerType, value -> value);
        case INT64 -> new Encoding(DataTypes.LongType, value -> value);
        case DOUBLE -> new Encoding(DataTypes.DoubleType, value -> value);
        default -> new Encoding(DataTypes.StringType, text -> UTF8String.fromString((String) text));
      };
    }
    GroupType group = field.asGroupType();
    if (LogicalTypeAnnotation.mapType().equals(group.getLogicalTypeAnnotation())) {
      return new Encoding(
          DataTypes.createMapType(DataTypes.StringType, DataTypes.LongType),
          phases -> nanosByName((List<?>) phases));
    }
    return LogicalTypeAnnotation.listType().equals(group.getLogicalTypeAnnotation())
        ? array(group.getType(0).asGroupType().getType(0), javaType)
        : struct(fields(group.getFields(), (Class<?>) javaType));
  }

  private static Encoding array(Type field, java.lang.reflect.Type javaType) {
    Encoding element =
        encoding(
            field,
            javaType instanceof ParameterizedType list
                ? list.getActualTypeArguments()[0]
                : ((Class<?>) javaType).getComponentType());
    return new Encoding(
        DataTypes.createArrayType(element.type()),
        value -> {
          if (value instanceof double[] numbers) {
            return UnsafeArrayData.fromPrimitiveArray(numbers);
          }
          if (value instanceof int[] numbers) {
            return UnsafeArrayData.fromPrimitiveArray(numbers);
          }
          List<?> list = value instanceof Object[] array ? Arrays.asList(array) : (List<?>) value;
          @Nullable Object[] elements = new Object[list.size()];
          for (int i = 0; i < elements.length; i++) {
            elements[i] = element.encode(list.get(i));
          }
          return new GenericArrayData(elements);
        });
  }

  private static Encoding struct(Field[] fields) {
    return new Encoding(
        type(fields),
        record -> {
          @Nullable Object[] values = new Object[fields.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = fields[i].of(record);
          }
          return new GenericInternalRow(values);
        });
  }

  private static StructType type(Field[] fields) {
    StructType type = new StructType();
    for (Field field : fields) {
      type = type.add(field.name(), field.encoding().type());
    }
    return type;
  }

  private static Field[] fields(List<Type> columns, Class<?> record) {
    Field[] fields = new Field[columns.size()];
    for (int i = 0; i < fields.length; i++) {
      Type column = columns.get(i);
      RecordComponent component = component(record, column.getName());
      Method accessor = component.getAccessor();
      accessor.setAccessible(true); // It is public, but this spares a check on every call.
      fields[i] =
          new Field(column.getName(), accessor, encoding(column, component.getGenericType()));
    }
    return fields;
  }

  private static RecordComponent component(Class<?> record, String column) {
    return Arrays.stream(record.getRecordComponents())
        .filter(component -> component.getName().equalsIgnoreCase(column.replace("_", "")))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(record + " lacks the column " + column));
  }

  private static ArrayBasedMapData nanosByName(List<?> phases) {
    Object[] names = new Object[phases.size()];
    Object[] nanos = new Object[phases.size()];
    for (int i = 0; i < names.length; i++) {
      Phase phase = (Phase) phases.get(i);
      names[i] = UTF8String.fromString(phase.name());
      nanos[i] = phase.nanos();
    }
    return new ArrayBasedMapData(new GenericArrayData(names), new GenericArrayData(nanos));
  }
}
