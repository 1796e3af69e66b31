package org.orthotour.job.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.Field.Scalar;

/** Gathers the values of one field as an Arrow array. */
abstract class ArrowWriter {
  private final BitSet nulls = new BitSet();

  /** The values if they have one width, or else where each begins. */
  final ArrowBuffer fixed = new ArrowBuffer();

  int length;

  static ArrowWriter of(Field.Type type) {
    if (type instanceof Field.Struct struct) {
      return new Structs(struct.fields());
    }
    if (type instanceof Field.ListOf list) {
      return new Lists(of(list.element()));
    }
    if (type instanceof Field.MapOf map) {
      return new Lists(of(map.entry()));
    }
    return switch ((Scalar) type) {
      case BOOLEAN -> new Booleans();
      case INT, LONG, DOUBLE -> new Numbers((Scalar) type);
      case TEXT, BYTES -> new Strings();
    };
  }

  abstract void add(@Nullable Object value);

  /** Adds the array's buffers to a list, and begins a new array. */
  final void finish(List<byte[]> buffers) {
    boolean anyNull = !nulls.isEmpty();
    nulls.flip(0, length);
    byte[] valid = take(nulls);
    buffers.add(anyNull ? valid : new byte[0]);
    finishValues(buffers);
    length = 0;
  }

  /** About how many the buffers take so far. */
  long bytes() {
    return fixed.size();
  }

  void finishValues(List<byte[]> buffers) {
    buffers.add(fixed.take());
  }

  final void count(@Nullable Object value) {
    if (value == null) {
      nulls.set(length);
    }
    length++;
  }

  final byte[] take(BitSet bits) {
    byte[] bytes = Arrays.copyOf(bits.toByteArray(), (length + 7) / 8);
    bits.clear();
    return bytes;
  }

  private static final class Booleans extends ArrowWriter {
    private final BitSet truths = new BitSet();

    @Override
    void add(@Nullable Object value) {
      truths.set(length, Boolean.TRUE.equals(value));
      count(value);
    }

    @Override
    void finishValues(List<byte[]> buffers) {
      buffers.add(take(truths));
    }
  }

  private static final class Numbers extends ArrowWriter {
    private final Scalar type;

    Numbers(Scalar type) {
      this.type = type;
    }

    @Override
    void add(@Nullable Object value) {
      if (type == Scalar.INT) {
        fixed.addInt(value == null ? 0 : (int) value);
      } else if (type == Scalar.LONG) {
        fixed.addLong(value == null ? 0 : (long) value);
      } else {
        fixed.addDouble(value == null ? 0 : (double) value);
      }
      count(value);
    }
  }

  /** Values that differ in size. Each array's offsets begin with 0, and each value adds its end. */
  private abstract static class Varying extends ArrowWriter {
    Varying() {
      fixed.addInt(0);
    }

    @Override
    void finishValues(List<byte[]> buffers) {
      super.finishValues(buffers);
      fixed.addInt(0);
    }
  }

  private static final class Strings extends Varying {
    private final ArrowBuffer content = new ArrowBuffer();

    /** Most rows have the same status and solver as the one before. */
    private @Nullable Object last;

    private byte[] encoded = {};

    @Override
    void add(@Nullable Object value) {
      if (value != null) {
        if (!value.equals(last)) {
          last = value;
          encoded = value instanceof String text ? text.getBytes(UTF_8) : (byte[]) value;
        }
        content.add(encoded);
      }
      fixed.addInt(content.size());
      count(value);
    }

    @Override
    long bytes() {
      return super.bytes() + content.size();
    }

    @Override
    void finishValues(List<byte[]> buffers) {
      super.finishValues(buffers);
      buffers.add(content.take());
    }
  }

  private static final class Lists extends Varying {
    private final ArrowWriter elements;

    Lists(ArrowWriter elements) {
      this.elements = elements;
    }

    @Override
    void add(@Nullable Object value) {
      if (value instanceof double[] numbers) {
        for (double number : numbers) {
          elements.fixed.addDouble(number);
        }
        elements.length += numbers.length;
      } else if (value != null) {
        for (Object element : Field.ListOf.elements(value)) {
          elements.add(element);
        }
      }
      fixed.addInt(elements.length);
      count(value);
    }

    @Override
    long bytes() {
      return super.bytes() + elements.bytes();
    }

    @Override
    void finishValues(List<byte[]> buffers) {
      super.finishValues(buffers);
      elements.finish(buffers);
    }
  }

  private static final class Structs extends ArrowWriter {
    private final Field[] fields;
    private final ArrowWriter[] members;

    Structs(List<Field> fields) {
      this.fields = fields.toArray(Field[]::new);
      members = fields.stream().map(field -> of(field.type())).toArray(ArrowWriter[]::new);
    }

    @Override
    void add(@Nullable Object value) {
      for (int i = 0; i < fields.length; i++) {
        members[i].add(value == null ? null : fields[i].of(value));
      }
      count(value);
    }

    @Override
    long bytes() {
      long bytes = 0;
      for (ArrowWriter member : members) {
        bytes += member.bytes();
      }
      return bytes;
    }

    @Override
    void finishValues(List<byte[]> buffers) {
      Arrays.stream(members).forEach(member -> member.finish(buffers));
    }
  }
}
