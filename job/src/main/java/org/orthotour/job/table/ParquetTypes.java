package org.orthotour.job.table;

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
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;

/** Questions about Parquet's types, on which reading and writing must agree. */
final class ParquetTypes {
  private ParquetTypes() {}

  static boolean isText(Type type) {
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    return logical instanceof LogicalTypeAnnotation.StringLogicalTypeAnnotation
        || logical instanceof LogicalTypeAnnotation.EnumLogicalTypeAnnotation
        || logical instanceof LogicalTypeAnnotation.JsonLogicalTypeAnnotation;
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
  static String encode(Type type) {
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

  static Type decode(String encoded, String name) {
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
}
