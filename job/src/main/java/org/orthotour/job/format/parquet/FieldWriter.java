package org.orthotour.job.format.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Field;

/**
 * Writes the fields of records straight to the leaves of a {@link ParquetWriter}. With each value
 * go Parquet's two levels: the depth of the list that it continues, or 0 at the start of a row; and
 * how many of the optional or repeated fields on its path are present.
 */
public final class FieldWriter {
  private static final int MOST_WORDS = 256;
  private static final int LONGEST_WORD = 32;
  private static final int BYTES_A_VALUE = 8;

  /**
   * A place in the tree of fields. It has one of a scalar, an element and parts.
   *
   * @param field of the record above it; null for the row, and for the element of a list
   * @param first its first leaf
   * @param end the leaf after its last
   * @param depth how many lists it lies in
   * @param present the second level where it has a value
   */
  private record Node(
      @Nullable Field field,
      Field.@Nullable Scalar scalar,
      @Nullable Node element,
      Node[] parts,
      int first,
      int end,
      int depth,
      int present) {}

  /** Statuses, solvers and phases recur in every row, so each is encoded once. */
  private final Map<String, Binary> words = new HashMap<>();

  private final Node root;
  private ColumnWriter[] leaves = {};
  private int leafCount;
  private long bytes;

  public FieldWriter(List<Field> fields) {
    root = node(null, new Field.Struct(fields), 0, 0);
  }

  public static MessageType schema(List<Field> fields) {
    return new MessageType("fields", fields.stream().map(FieldWriter::type).toList());
  }

  /** Writes the fields of one row, and tells about how many bytes they take. */
  public long write(Object record, ParquetWriter file) {
    leaves = file.leaves();
    bytes = 0;
    value(root, record, 0);
    return bytes;
  }

  private Node node(@Nullable Field field, Field.Type type, int depth, int above) {
    int first = leafCount;
    int present = field == null || field.required() ? above : above + 1;
    Field.Scalar scalar = type instanceof Field.Scalar single ? single : null;
    Node element = null;
    Node[] parts = {};
    if (type instanceof Field.Struct struct) {
      parts =
          struct.fields().stream()
              .map(part -> node(part, part.type(), depth, present))
              .toArray(Node[]::new);
    } else if (type instanceof Field.ListOf list) {
      element = node(null, list.element(), depth + 1, present + 1);
    } else if (type instanceof Field.MapOf map) {
      element = node(null, map.entry(), depth + 1, present + 1);
    } else {
      leafCount++;
    }
    return new Node(field, scalar, element, parts, first, leafCount, depth, present);
  }

  private void value(Node node, Object value, int continues) {
    if (node.element() != null) {
      list(node, node.element(), value, continues);
    } else if (node.scalar() != null) {
      leaf(leaves[node.first()], node.scalar(), value, continues, node.present());
    }
    for (Node part : node.parts()) {
      Field field = Objects.requireNonNull(part.field());
      Object inner = field.of(value);
      if (inner == null && field.required()) {
        throw new IllegalStateException(field.name() + " is null.");
      } else if (inner == null) {
        nulls(part.first(), part.end(), continues, node.present());
      } else if (part.scalar() != null) {
        leaf(leaves[part.first()], part.scalar(), inner, continues, part.present());
      } else {
        value(part, inner, continues);
      }
    }
  }

  private void list(Node list, Node element, Object value, int continues) {
    if (value instanceof double[] numbers && numbers.length > 0) {
      bytes += (long) BYTES_A_VALUE * numbers.length;
      for (int i = 0; i < numbers.length; i++) {
        leaves[list.first()].write(
            numbers[i], i == 0 ? continues : element.depth(), element.present());
      }
      return;
    }
    Object[] elements = Field.ListOf.elements(value);
    if (elements.length == 0) {
      nulls(list.first(), list.end(), continues, list.present());
    }
    for (int i = 0; i < elements.length; i++) {
      value(element, elements[i], i == 0 ? continues : element.depth());
    }
  }

  private void leaf(
      ColumnWriter leaf, Field.Scalar type, Object value, int continues, int present) {
    bytes += BYTES_A_VALUE;
    switch (type) {
      case BOOLEAN -> leaf.write((boolean) value, continues, present);
      case INT -> leaf.write((int) value, continues, present);
      case LONG -> leaf.write((long) value, continues, present);
      case DOUBLE -> leaf.write((double) value, continues, present);
      case TEXT -> leaf.write(text((String) value), continues, present);
      case BYTES -> leaf.write(binary((byte[]) value), continues, present);
    }
  }

  private void nulls(int first, int end, int continues, int present) {
    for (int leaf = first; leaf < end; leaf++) {
      leaves[leaf].writeNull(continues, present);
    }
  }

  private Binary binary(byte[] content) {
    bytes += content.length;
    return Binary.fromConstantByteArray(content);
  }

  private Binary text(String text) {
    @Nullable Binary encoded = text.length() <= LONGEST_WORD ? words.get(text) : null;
    if (encoded == null) {
      encoded = binary(text.getBytes(UTF_8));
      if (text.length() <= LONGEST_WORD && words.size() < MOST_WORDS) {
        words.put(text, encoded);
      }
    }
    return encoded;
  }

  private static Type type(Field field) {
    Repetition repetition = field.required() ? Repetition.REQUIRED : Repetition.OPTIONAL;
    return type(field.name(), field.type(), repetition);
  }

  private static Type type(String name, Field.Type type, Repetition repetition) {
    if (type instanceof Field.Struct struct) {
      Type[] fields = struct.fields().stream().map(FieldWriter::type).toArray(Type[]::new);
      return Types.buildGroup(repetition).addFields(fields).named(name);
    }
    if (type instanceof Field.ListOf list) {
      return Types.list(repetition)
          .element(type("element", list.element(), Repetition.REQUIRED))
          .named(name);
    }
    if (type instanceof Field.MapOf map) {
      return Types.map(repetition)
          .key(type("key", map.key().type(), Repetition.REQUIRED))
          .value(type("value", map.value().type(), Repetition.REQUIRED))
          .named(name);
    }
    PrimitiveTypeName primitive =
        switch ((Field.Scalar) type) {
          case BOOLEAN -> PrimitiveTypeName.BOOLEAN;
          case INT -> PrimitiveTypeName.INT32;
          case LONG -> PrimitiveTypeName.INT64;
          case DOUBLE -> PrimitiveTypeName.DOUBLE;
          case TEXT, BYTES -> PrimitiveTypeName.BINARY;
        };
    return Types.primitive(primitive, repetition)
        .as(type == Field.Scalar.TEXT ? LogicalTypeAnnotation.stringType() : null)
        .named(name);
  }
}
