package org.orthotour.job.format.parquet;

import java.util.ArrayList;
import java.util.List;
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
import org.orthotour.job.table.Words;

/**
 * Writes the fields of records straight to the leaves of a {@link ParquetWriter}, one leaf after
 * the other.
 */
public final class FieldWriter {
  private static final int BYTES_A_VALUE = 8;

  /**
   * The values that some records have at one place in the tree of fields, with Parquet's two
   * levels.
   *
   * @param continues the depth of the list that each continues, or 0 at the start of a row
   * @param reached for a null, how many of the optional or repeated fields on its path are present
   */
  private record Slots(@Nullable Object[] values, int[] continues, int[] reached) {
    Slots(int size) {
      this(new Object[size], new int[size], new int[size]);
    }
  }

  /**
   * Writes one place in the tree. Each kind has a small body of its own, since the JIT compiler
   * takes seconds over one recursive method for all.
   */
  private interface Node {
    void write(Slots slots);
  }

  private final Node root;
  private ColumnWriter[] leaves = {};
  private int leafCount;
  private long bytes;

  FieldWriter(List<Field> fields) {
    root = struct(fields, 0, 0);
  }

  public static MessageType schema(List<Field> fields) {
    return new MessageType("fields", fields.stream().map(FieldWriter::type).toList());
  }

  /** Writes the fields of some rows, and tells about how many bytes they take. */
  long write(Object[] records, ColumnWriter[] to) {
    leaves = to;
    bytes = 0;
    root.write(new Slots(records, new int[records.length], new int[records.length]));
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
      return list.element() == Field.Scalar.DOUBLE
          ? doubles(depth, present)
          : list(list.element(), depth, present);
    }
    if (type instanceof Field.MapOf map) {
      return list(map.entry(), depth, present);
    }
    return scalars(present);
  }

  private Node struct(List<Field> fields, int depth, int present) {
    List<Node> members = new ArrayList<>();
    for (Field field : fields) {
      members.add(node(field.type(), depth, field.required() ? present : present + 1));
    }
    return slots -> {
      int[] reached = new int[slots.values.length];
      for (int i = 0; i < reached.length; i++) {
        reached[i] = slots.values[i] == null ? slots.reached[i] : present;
      }
      for (int i = 0; i < fields.size(); i++) {
        members
            .get(i)
            .write(new Slots(valuesOf(fields.get(i), slots.values), slots.continues, reached));
      }
    };
  }

  private static @Nullable Object[] valuesOf(Field field, @Nullable Object[] records) {
    @Nullable Object[] values = new Object[records.length];
    for (int i = 0; i < values.length; i++) {
      Object record = records[i];
      values[i] = record == null ? null : field.of(record);
      if (values[i] == null && record != null && field.required()) {
        throw new IllegalStateException(field.name() + " is null.");
      }
    }
    return values;
  }

  /** A list that is null or empty takes one slot of its elements. */
  private Node list(Field.Type type, int depth, int present) {
    Node element = node(type, depth + 1, present + 1);
    return slots -> {
      Object[][] lists = new Object[slots.values.length][];
      int size = 0;
      for (int i = 0; i < lists.length; i++) {
        Object value = slots.values[i];
        lists[i] = value == null ? new Object[0] : Field.ListOf.elements(value);
        size += Math.max(1, lists[i].length);
      }
      Slots inner = new Slots(size);
      for (int i = 0, at = 0; i < lists.length; at += Math.max(1, lists[i++].length)) {
        for (int j = 0; j < lists[i].length; j++) {
          inner.values[at + j] = lists[i][j];
          inner.continues[at + j] = depth + 1;
        }
        inner.continues[at] = slots.continues[i];
        inner.reached[at] = slots.values[i] == null ? slots.reached[i] : present;
      }
      element.write(inner);
    };
  }

  /** Arrays of doubles, which need not be boxed. */
  private Node doubles(int depth, int present) {
    int leaf = leafCount++;
    return slots -> {
      ColumnWriter out = leaves[leaf];
      for (int i = 0; i < slots.values.length; i++) {
        double[] numbers = (double[]) slots.values[i];
        if (numbers == null || numbers.length == 0) {
          out.writeNull(slots.continues[i], numbers == null ? slots.reached[i] : present);
          continue;
        }
        bytes += (long) BYTES_A_VALUE * numbers.length;
        for (int j = 0; j < numbers.length; j++) {
          out.write(numbers[j], j == 0 ? slots.continues[i] : depth + 1, present + 1);
        }
      }
    };
  }

  private Node scalars(int present) {
    int leaf = leafCount++;
    Words<Binary> words = new Words<>(this::binary);
    return slots -> {
      ColumnWriter out = leaves[leaf];
      bytes += (long) BYTES_A_VALUE * slots.values.length;
      for (int i = 0; i < slots.values.length; i++) {
        Object value = slots.values[i];
        int continues = slots.continues[i];
        if (value == null) {
          out.writeNull(continues, slots.reached[i]);
        } else if (value instanceof String text) {
          out.write(words.of(text), continues, present);
        } else if (value instanceof Long number) {
          out.write(number, continues, present);
        } else if (value instanceof Integer number) {
          out.write(number, continues, present);
        } else if (value instanceof Double number) {
          out.write(number, continues, present);
        } else if (value instanceof Boolean truth) {
          out.write(truth, continues, present);
        } else {
          out.write(binary((byte[]) value), continues, present);
        }
      }
    };
  }

  private Binary binary(byte[] content) {
    bytes += content.length;
    return Binary.fromConstantByteArray(content);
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
