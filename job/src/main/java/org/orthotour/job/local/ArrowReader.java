package org.orthotour.job.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.local.ArrowType.Storage;
import org.orthotour.job.table.DoubleRows;
import org.orthotour.job.table.Doubles;
import org.orthotour.job.table.Times;
import org.orthotour.job.table.Values;

/** The cells of one Arrow array, as {@link Values}. Any number of threads may read them. */
final class ArrowReader {
  private static final ByteBuffer NONE = ByteBuffer.allocate(0);

  private final ArrowType type;

  /** A bit for each cell that is not null. It is empty if none is null. */
  private final ByteBuffer valid;

  /**
   * The values if they have one width, or else where each begins. Lists that all have one size come
   * with the start and the end of the first alone.
   */
  private final ByteBuffer fixed;

  /** The size of each of such lists, or -1. */
  private final int listSize;

  /** The values, if they are doubles and none is null. */
  private final @Nullable DoubleBuffer doubles;

  private final ByteBuffer content;
  private final ArrowReader[] children;

  /** Takes its buffers, none of which may have an offset. One that Arrow leaves out is empty. */
  ArrowReader(ArrowType type, Iterator<ByteBuffer> buffers) {
    this.type = type;
    Storage storage = type.storage();
    valid = buffers.next();
    boolean hasFixed = storage != Storage.NULL && storage != Storage.STRUCT;
    fixed = hasFixed ? buffers.next().order(ByteOrder.LITTLE_ENDIAN) : NONE;
    boolean isUniform = storage == Storage.LIST && fixed.capacity() == 2 * Integer.BYTES;
    listSize = isUniform ? fixed.getInt(Integer.BYTES) : -1;
    doubles = storage == Storage.FLOAT64 && valid.capacity() == 0 ? fixed.asDoubleBuffer() : null;
    content =
        switch (storage) {
          case STRING, BINARY, DECIMAL, DATE, TIME, TIMESTAMP, INSTANT -> buffers.next();
          default -> NONE;
        };
    children =
        type.children().stream()
            .map(child -> new ArrowReader(child, buffers))
            .toArray(ArrowReader[]::new);
  }

  @Nullable Object cell(int row) {
    if (valid.capacity() > 0 && !bit(valid, row)) {
      return null;
    }
    return switch (type.storage()) {
      case NULL -> null;
      case BOOL -> bit(fixed, row);
      case INT32 -> (long) fixed.getInt(Integer.BYTES * row);
      case INT64 -> fixed.getLong(Long.BYTES * row);
      case FLOAT32 -> fixed.getFloat(Float.BYTES * row);
      case FLOAT64 -> fixed.getDouble(Double.BYTES * row);
      case STRING -> text(row);
      case DECIMAL -> new BigDecimal(text(row));
      case DATE, TIME, TIMESTAMP, INSTANT -> moment(text(row));
      case BINARY -> bytes(row);
      case LIST, MAP -> children[0].list(start(row), start(row + 1));
      case STRUCT -> struct(row);
    };
  }

  private List<?> list(int from, int to) {
    if (doubles != null) {
      double[] copy = new double[to - from];
      doubles.get(from, copy);
      return new Doubles(copy);
    }
    DoubleBuffer numbers = listSize > 0 && valid.capacity() == 0 ? children[0].doubles : null;
    if (numbers != null) {
      return new DoubleRows(numbers, from, to - from, listSize);
    }
    @Nullable Object[] cells = new Object[to - from];
    Arrays.setAll(cells, i -> cell(from + i));
    return Arrays.asList(cells);
  }

  private Map<String, @Nullable Object> struct(int row) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (ArrowReader child : children) {
      fields.put(child.type.name(), child.cell(row));
    }
    return fields;
  }

  private String text(int row) {
    return new String(bytes(row), UTF_8);
  }

  private byte[] bytes(int row) {
    byte[] bytes = new byte[start(row + 1) - start(row)];
    content.get(start(row), bytes);
    return bytes;
  }

  private int start(int row) {
    return listSize >= 0 ? listSize * row : fixed.getInt(Integer.BYTES * row);
  }

  private static String moment(String text) {
    Times.Moment moment = Times.parse(text);
    return moment == null ? text : moment.text();
  }

  private static boolean bit(ByteBuffer bits, int index) {
    return (bits.get(index >> 3) >> (index & 7) & 1) != 0;
  }
}
