package org.orthotour.job.format.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
   * Writes a value that is not null at one place in the tree of fields. Each kind has a small body
   * of its own, since the JIT compiler takes seconds over one recursive method for all.
   */
  private interface Node {
    void write(Object value, int continues);
  }

  /** A field of a record, with its first leaf and the one after its last. */
  private record Member(Field field, Node node, int first, int end) {}

  /** Statuses, solvers and phases recur in every row, so each is encoded once. */
  private final Map<String, Binary> words = new HashMap<>();

  private final Node root;
  private ColumnWriter[] leaves = {};
  private int leafCount;
  private long bytes;

  public FieldWriter(List<Field> fields) {
    root = struct(fields, 0, 0);
  }

  public static MessageType schema(List<Field> fields) {
    return new MessageType("fields", fields.stream().map(FieldWriter::type).toList());
  }

  /** Writes the fields of one row, and tells about how many bytes they take. */
  public long write(Object record, ParquetWriter file) {
    leaves = file.leaves();
    bytes = 0;
    root.write(record, 0);
    return bytes;
  }

  /**
   * @param depth how many lists it lies in
   * @param present the second level where it has a value
   */
  private Node node(Field.Type type, int depth, int present) {
    if (type instanceof Field.Struct struct) {
      return struct(struct.fields(), depth, present);
    }
    if (type instanceof Field.ListOf list) {
      return list(list.element(), depth, present);
    }
    if (type instanceof Field.MapOf map) {
      return list(map.entry(), depth, present);
    }
    int leaf = leafCount++;
    return switch ((Field.Scalar) type) {
      case BOOLEAN -> (value, continues) -> leaves[leaf].write((boolean) value, continues, present);
      case INT -> (value, continues) -> leaves[leaf].write((int) value, continues, present);
      case LONG -> (value, continues) -> leaves[leaf].write((long) value, continues, present);
      case DOUBLE -> (value, continues) -> leaves[leaf].write((double) value, continues, present);
      case TEXT ->
          (value, continues) -> leaves[leaf].write(text((String) value), continues, present);
      case BYTES ->
          (value, continues) -> leaves[leaf].write(binary((byte[]) value), continues, present);
    };
  }

  private Node struct(List<Field> fields, int depth, int present) {
    Member[] members = new Member[fields.size()];
    for (int i = 0; i < members.length; i++) {
      Field field = fields.get(i);
      int first = leafCount;
      Node node = node(field.type(), depth, field.required() ? present : present + 1);
      members[i] = new Member(field, node, first, leafCount);
    }
    return (record, continues) -> {
      bytes += (long) BYTES_A_VALUE * members.length;
      for (Member member : members) {
        Object value = member.field().of(record);
        if (value != null) {
          member.node().write(value, continues);
        } else if (member.field().required()) {
          throw new IllegalStateException(member.field().name() + " is null.");
        } else {
          nulls(member.first(), member.end(), continues, present);
        }
      }
    };
  }

  private Node list(Field.Type type, int depth, int present) {
    int first = leafCount;
    Node element = node(type, depth + 1, present + 1);
    int end = leafCount;
    Node any =
        (value, continues) -> {
          Object[] elements = Field.ListOf.elements(value);
          bytes += (long) BYTES_A_VALUE * elements.length;
          if (elements.length == 0) {
            nulls(first, end, continues, present);
          }
          for (int i = 0; i < elements.length; i++) {
            element.write(elements[i], i == 0 ? continues : depth + 1);
          }
        };
    if (type != Field.Scalar.DOUBLE) {
      return any;
    }
    return (value, continues) -> {
      if (value instanceof double[] numbers && numbers.length > 0) {
        bytes += (long) BYTES_A_VALUE * numbers.length;
        for (int i = 0; i < numbers.length; i++) {
          leaves[first].write(numbers[i], i == 0 ? continues : depth + 1, present + 1);
        }
      } else {
        any.write(value, continues);
      }
    };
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
