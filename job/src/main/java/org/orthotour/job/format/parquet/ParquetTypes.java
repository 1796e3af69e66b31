package org.orthotour.job.format.parquet;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;

/** Questions about Parquet's types, on which reading and writing must agree. */
public final class ParquetTypes {
  private ParquetTypes() {}

  static Column column(Type type) {
    Kind kind = kindOf(type);
    return new Column(type.getName(), kind, kind == Kind.EMPTY ? null : encode(type));
  }

  /** The type to write. What has no type of its own is written as text. */
  public static Type of(Column column) {
    String name = column.name();
    String stored = column.stored();
    if (stored != null) {
      return decode(stored, name);
    }
    return switch (column.kind()) {
      case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN).named(name);
      case INTEGER -> Types.optional(INT64).named(name);
      case FRACTION -> Types.optional(DOUBLE).named(name);
      default -> Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
    };
  }

  static boolean isText(Type type) {
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    return logical instanceof LogicalTypeAnnotation.StringLogicalTypeAnnotation
        || logical instanceof LogicalTypeAnnotation.EnumLogicalTypeAnnotation
        || logical instanceof LogicalTypeAnnotation.JsonLogicalTypeAnnotation;
  }

  static boolean isHalf(Type type) {
    return LogicalTypeAnnotation.float16Type().equals(type.getLogicalTypeAnnotation());
  }

  static boolean isUnsigned(Type type) {
    return type.getLogicalTypeAnnotation() instanceof IntLogicalTypeAnnotation integer
        && !integer.isSigned();
  }

  static boolean isList(GroupType type) {
    return LogicalTypeAnnotation.listType().equals(type.getLogicalTypeAnnotation())
        && type.getFieldCount() == 1
        && type.getType(0).isRepetition(Repetition.REPEATED);
  }

  /** Whether a list's repeated field holds the element, as is standard, rather than being it. */
  static boolean wrapsElements(GroupType list) {
    Type repeated = list.getType(0);
    return !repeated.isPrimitive()
        && repeated.asGroupType().getFieldCount() == 1
        && !repeated.asGroupType().getType(0).isRepetition(Repetition.REPEATED)
        && !repeated.getName().equals("array")
        && !repeated.getName().endsWith("_tuple");
  }

  /** A nameless, nullable type as an empty file's footer. Parquet's text form loses some types. */
  private static String encode(Type type) {
    FileMetaData file = new FileMetaData(new MessageType("m", renamed(type, "c")), Map.of(), "");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Util.writeFileMetaData(
          converter().toParquetMetadata(1, new ParquetMetadata(file, List.of())), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static Type decode(String encoded, String name) {
    try {
      ParquetMetadata footer =
          converter()
              .readParquetMetadata(
                  new ByteArrayInputStream(Base64.getDecoder().decode(encoded)),
                  ParquetMetadataConverter.NO_FILTER);
      return renamed(footer.getFileMetaData().getSchema().getType(0), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ParquetMetadataConverter converter() {
    return new ParquetMetadataConverter(
        ParquetReadOptions.builder(new PlainParquetConfiguration()).build());
  }

  private static Type renamed(Type type, String name) {
    Repetition repetition =
        type.isRepetition(Repetition.REPEATED) ? Repetition.REPEATED : Repetition.OPTIONAL;
    if (type instanceof PrimitiveType primitive) {
      return Types.primitive(primitive.getPrimitiveTypeName(), repetition)
          .length(primitive.getTypeLength())
          .as(type.getLogicalTypeAnnotation())
          .named(name);
    }
    return Types.buildGroup(repetition)
        .as(type.getLogicalTypeAnnotation())
        .addFields(type.asGroupType().getFields().toArray(Type[]::new))
        .named(name);
  }

  private static Kind kindOf(Type type) {
    if (type.isRepetition(Repetition.REPEATED)) {
      return Kind.NESTED;
    }
    if (!type.isPrimitive()) {
      return isList(type.asGroupType()) ? Kind.NESTED : Kind.STRUCT;
    }
    TextLeaves spelled = TextLeaves.of(type.asPrimitiveType());
    if (spelled != null) {
      return spelled.kind();
    }
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    if (logical instanceof LogicalTypeAnnotation.UnknownLogicalTypeAnnotation) {
      return Kind.EMPTY;
    }
    if (logical instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation) {
      return Kind.DECIMAL;
    }
    boolean fitsLong =
        logical == null
            || (logical instanceof IntLogicalTypeAnnotation integer
                && (integer.isSigned() || integer.getBitWidth() < Long.SIZE));
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> Kind.BOOLEAN;
      case INT32, INT64 -> fitsLong ? Kind.INTEGER : Kind.DECIMAL;
      case FLOAT, DOUBLE -> Kind.FRACTION;
      default -> isText(type) ? Kind.TEXT : isHalf(type) ? Kind.FRACTION : Kind.OTHER;
    };
  }
}
