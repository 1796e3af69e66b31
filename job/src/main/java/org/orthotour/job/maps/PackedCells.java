package org.orthotour.job.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Values;

/**
 * {@link Values} as bytes, which are equal exactly if the values are, in any process. Each value is
 * a letter for its type, a count, and then so many bytes or elements.
 */
final class PackedCells {
  private PackedCells() {}

  static byte[] pack(@Nullable Object... cells) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object cell : cells) {
      write(cell, out);
    }
    return out.toByteArray();
  }

  /** Reads the next value. */
  static @Nullable Object unpack(ByteBuffer in) {
    byte type = in.get();
    int count = in.getInt();
    if (type == 'L') {
      List<@Nullable Object> list = new ArrayList<>(count);
      while (list.size() < count) {
        list.add(unpack(in));
      }
      return list;
    }
    if (type == 'M') {
      Map<@Nullable Object, @Nullable Object> struct = new LinkedHashMap<>();
      for (int field = 0; field < count; field++) {
        struct.put(unpack(in), unpack(in));
      }
      return struct;
    }
    byte[] bytes = new byte[count];
    in.get(bytes);
    return type == 'N' ? null : type == 'B' ? bytes : scalar(type, bytes);
  }

  private static Object scalar(byte type, byte[] bytes) {
    return switch (type) {
      case 'I' -> ByteBuffer.wrap(bytes).getLong();
      case 'D' -> ByteBuffer.wrap(bytes).getDouble();
      case 'F' -> (float) ByteBuffer.wrap(bytes).getDouble();
      case 'E' -> new BigDecimal(new String(bytes, UTF_8));
      case 'T' -> Boolean.valueOf(new String(bytes, UTF_8));
      default -> new String(bytes, UTF_8);
    };
  }

  private static void write(@Nullable Object cell, ByteArrayOutputStream out) {
    if (cell instanceof List<?> list) {
      begin('L', list.size(), out);
      list.forEach(element -> write(element, out));
    } else if (cell instanceof Map<?, ?> struct) {
      begin('M', struct.size(), out);
      new TreeMap<Object, @Nullable Object>(struct)
          .forEach((name, value) -> out.writeBytes(pack(name, value)));
    } else if (cell == null) {
      begin('N', 0, out);
    } else if (cell instanceof byte[] bytes) {
      write('B', bytes, out);
    } else if (cell instanceof Long integer) {
      write('I', ByteBuffer.allocate(Long.BYTES).putLong(integer).array(), out);
    } else if (cell instanceof Double || cell instanceof Float) {
      ByteBuffer bits = ByteBuffer.allocate(Double.BYTES).putDouble(((Number) cell).doubleValue());
      write(cell instanceof Float ? 'F' : 'D', bits.array(), out);
    } else {
      char type = cell instanceof Number ? 'E' : cell instanceof Boolean ? 'T' : 'S';
      write(type, cell.toString().getBytes(UTF_8), out);
    }
  }

  private static void write(char type, byte[] bytes, ByteArrayOutputStream out) {
    begin(type, bytes.length, out);
    out.writeBytes(bytes);
  }

  private static void begin(char type, int count, ByteArrayOutputStream out) {
    out.writeBytes(ByteBuffer.allocate(5).put((byte) type).putInt(count).array());
  }
}
