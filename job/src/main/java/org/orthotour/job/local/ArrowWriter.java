package org.orthotour.job.local;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.Field.Scalar;
import org.orthotour.job.table.Words;

/** Gathers the values of one field as an Arrow array. */
abstract class ArrowWriter {
  private final ArrowBits valid = new ArrowBits();

  /** The values if they have one width, or else where each begins. */
  final ArrowBuffer fixed = new ArrowBuffer();

  int length;

  static ArrowWriter of(Field.Type type) {
    if (type instanceof Field.Struct struct) {
      return new StructWriter(struct.fields());
    }
    if (type instanceof Field.ListOf list) {
      return list.element() == Scalar.DOUBLE ? new DoubleLists() : new Lists(of(list.element()));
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

  /** Lends the array to a message, and begins a new one, which will overwrite it. */
  final void finish(ArrowMessage message) {
    message.addArray(length, valid.count());
    message.addBuffer(valid.take(valid.count() == 0 ? 0 : length));
    finishValues(message);
    length = 0;
  }

  /** About how many the buffers take so far. */
  long bytes() {
    return fixed.size();
  }

  void finishValues(ArrowMessage message) {
    message.addBuffer(fixed.take());
  }

  final void count(@Nullable Object value) {
    if (value == null) {
      valid.clear(length);
    }
    length++;
  }

  private static final class Booleans extends ArrowWriter {
    private final ArrowBits truths = new ArrowBits();

    @Override
    void add(@Nullable Object value) {
      if (value instanceof Boolean truth && !truth) {
        truths.clear(length);
      }
      count(value);
    }

    @Override
    void finishValues(ArrowMessage message) {
      message.addBuffer(truths.take(length));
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
        fixed.addLong(value == null ? 0 : Double.doubleToRawLongBits((double) value));
      }
      count(value);
    }
  }

  /** Values that differ in size. Each array's offsets begin with 0, and each value adds its end. */
  private abstract static class Varying extends ArrowWriter {
    final ArrowBuffer content = new ArrowBuffer();

    Varying() {
      fixed.addInt(0);
    }

    @Override
    long bytes() {
      return super.bytes() + content.size();
    }

    @Override
    void finishValues(ArrowMessage message) {
      super.finishValues(message);
      fixed.addInt(0);
    }
  }

  private static final class Strings extends Varying {
    private final Words<byte[]> words = new Words<>(bytes -> bytes);

    @Override
    void add(@Nullable Object value) {
      if (value != null) {
        content.add(value instanceof String text ? words.of(text) : (byte[]) value);
      }
      fixed.addInt(content.size());
      count(value);
    }

    @Override
    void finishValues(ArrowMessage message) {
      super.finishValues(message);
      message.addBuffer(content.take());
    }
  }

  /** Arrays of doubles, which need not be boxed. */
  private static final class DoubleLists extends Varying {
    @Override
    void add(@Nullable Object value) {
      if (value != null) {
        content.addDoubles((double[]) value);
      }
      fixed.addInt(content.size() / Double.BYTES);
      count(value);
    }

    @Override
    void finishValues(ArrowMessage message) {
      super.finishValues(message);
      message.addArray(content.size() / Double.BYTES, 0);
      message.addBuffer(ByteBuffer.allocate(0));
      message.addBuffer(content.take());
    }
  }

  private static final class Lists extends Varying {
    private final ArrowWriter elements;

    Lists(ArrowWriter elements) {
      this.elements = elements;
    }

    @Override
    void add(@Nullable Object value) {
      if (value instanceof double[][] points && elements instanceof DoubleLists lists) {
        for (double[] point : points) {
          lists.add(point);
        }
      } else if (value instanceof List<?> list) {
        for (int i = 0; i < list.size(); i++) {
          elements.add(list.get(i));
        }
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
    void finishValues(ArrowMessage message) {
      super.finishValues(message);
      elements.finish(message);
    }
  }
}
