package org.orthotour.job.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.Field.Scalar;

/** Gathers the values of one field as an Arrow array. */
final class ArrowWriter {
  private final @Nullable Scalar scalar;

  /** Those of a struct, each of which has a child. */
  private final Field[] fields;

  private final ArrowWriter[] children;

  /** Whether the values differ in size, so that {@link #fixed} holds where each begins. */
  private final boolean varies;

  private final BitSet nulls = new BitSet();
  private final BitSet truths = new BitSet();
  private ByteBuffer fixed = buffer(new byte[64]);
  private ByteBuffer content = buffer(new byte[0]);
  private int length;

  ArrowWriter(Field.Type type) {
    scalar = type instanceof Scalar single ? single : null;
    if (type instanceof Field.Struct struct) {
      fields = struct.fields().toArray(Field[]::new);
      children =
          Arrays.stream(fields)
              .map(each -> new ArrowWriter(each.type()))
              .toArray(ArrowWriter[]::new);
      varies = false;
      return;
    }
    Field.Type element =
        type instanceof Field.MapOf map
            ? map.entry()
            : type instanceof Field.ListOf list ? list.element() : null;
    fields = new Field[0];
    children = element == null ? new ArrowWriter[0] : new ArrowWriter[] {new ArrowWriter(element)};
    varies = element != null || scalar == Scalar.TEXT || scalar == Scalar.BYTES;
    fixed.position(varies ? Integer.BYTES : 0);
  }

  void add(@Nullable Object value) {
    if (value == null) {
      nulls.set(length);
    }
    makeRoom(Long.BYTES);
    if (scalar != null) {
      addScalar(scalar, value);
    } else if (varies) {
      fixed.putInt(value == null ? children[0].length : children[0].addAll(value));
    }
    for (int i = 0; i < fields.length; i++) {
      children[i].add(value == null ? null : fields[i].of(value));
    }
    length++;
  }

  /** Adds the array's buffers to a list, and begins a new array. */
  void finish(List<byte[]> buffers) {
    boolean anyNull = !nulls.isEmpty();
    nulls.flip(0, length);
    buffers.add(anyNull ? bytes(nulls) : new byte[0]);
    if (fields.length == 0) {
      buffers.add(scalar == Scalar.BOOLEAN ? bytes(truths) : bytes(fixed));
    }
    if (varies && scalar != null) {
      buffers.add(bytes(content));
    }
    for (ArrowWriter child : children) {
      child.finish(buffers);
    }
    nulls.clear();
    truths.clear();
    fixed.position(varies ? Integer.BYTES : 0);
    content.clear();
    length = 0;
  }

  /** About how many the buffers take so far. */
  long bytes() {
    long bytes = (long) fixed.position() + content.position();
    for (ArrowWriter child : children) {
      bytes += child.bytes();
    }
    return bytes;
  }

  /** Adds the elements of a list, and tells the length that the array then has. */
  private int addAll(Object list) {
    if (list instanceof double[] numbers) {
      makeRoom(Double.BYTES * numbers.length);
      for (double number : numbers) {
        fixed.putDouble(number);
      }
      length += numbers.length;
    } else {
      for (Object element : Field.ListOf.elements(list)) {
        add(element);
      }
    }
    return length;
  }

  private void addScalar(Scalar type, @Nullable Object value) {
    switch (type) {
      case BOOLEAN -> truths.set(length, Boolean.TRUE.equals(value));
      case INT -> fixed.putInt(value == null ? 0 : (int) value);
      case LONG -> fixed.putLong(value == null ? 0 : (long) value);
      case DOUBLE -> fixed.putDouble(value == null ? 0 : (double) value);
      case TEXT, BYTES -> {
        if (value != null) {
          byte[] bytes = value instanceof String text ? text.getBytes(UTF_8) : (byte[]) value;
          if (content.remaining() < bytes.length) {
            content = larger(content, bytes.length);
          }
          content.put(bytes);
        }
        fixed.putInt(content.position());
      }
    }
  }

  private byte[] bytes(BitSet bits) {
    return Arrays.copyOf(bits.toByteArray(), (length + 7) / 8);
  }

  private static byte[] bytes(ByteBuffer written) {
    byte[] bytes = new byte[written.position()];
    written.get(0, bytes);
    return bytes;
  }

  private void makeRoom(int bytes) {
    if (fixed.remaining() < bytes) {
      fixed = larger(fixed, bytes);
    }
  }

  private static ByteBuffer larger(ByteBuffer old, int more) {
    return buffer(new byte[2 * old.position() + more]).put(old.flip());
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
