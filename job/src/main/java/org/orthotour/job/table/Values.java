package org.orthotour.job.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;

/**
 * The values of cells, whatever file they come from: null, {@code Boolean}, {@code Long}, {@code
 * Float}, {@code Double}, {@code BigDecimal}, {@code String}, {@code byte[]}, a {@code List} of
 * values, or a {@code Map} from field names to values. A date or a time is its {@link Times text},
 * and so is a UUID.
 */
public final class Values {
  /** About what even the smallest value takes in memory, as an element of a list. */
  public static final int HEAP_BYTES = 20;

  private static final int OVERHEAD = 8;
  private static final int LONGEST_QUOTE = 40;

  private Values() {}

  /** A value as text: bytes in hexadecimal, lists and structs as JSON. */
  public static String text(Object value) {
    if (value instanceof String || value instanceof Long) {
      return value.toString();
    }
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    if (value instanceof BigDecimal decimal && Math.abs(decimal.scale()) < 100) {
      return decimal.toPlainString();
    }
    try {
      return value instanceof List || value instanceof Map ? Json.text(value) : value.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The shortest decimal that reads as this float: a 32-bit 0.1 means 0.1. Before Java 19,
   * Float.toString may print needless digits, and labels must not vary with the JDK.
   */
  public static double widen(float single) {
    if (!Float.isFinite(single) || single == Math.rint(single)) {
      return single;
    }
    double size = Math.abs(single);
    // Here a power of ten up to 1e12 gives nine digits, and its product with a float is exact.
    for (double scale = 1; size > 1e-4 && size < 1e6 && scale <= 1e12; scale *= 10) {
      double rounded = Math.floor(size * scale + 0.5) / scale;
      if (size * scale >= 1e5 && (float) rounded == size) {
        return Math.copySign(rounded, single);
      }
    }
    BigDecimal exact = new BigDecimal(single);
    for (int digits = 6; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.floatValue() == single) {
        return rounded.doubleValue();
      }
    }
  }

  /** About how many bytes a value takes in a file that is not compressed. */
  public static long size(@Nullable Object value) {
    long size = OVERHEAD;
    if (value instanceof byte[] bytes) {
      size += bytes.length;
    } else if (value instanceof String text) {
      size += text.length();
    } else if (value instanceof Number) {
      return size; // Failed tests for interfaces are slow.
    } else if (value instanceof List<?> list) {
      for (Object element : list) {
        size += size(element);
      }
    } else if (value instanceof Map<?, ?> fields) {
      for (Object field : fields.values()) {
        size += size(field);
      }
    }
    return size;
  }

  /** The start of a value, for a message. */
  public static String quote(@Nullable Object value) {
    return value == null ? "null" : "'" + shorten(text(value)) + "'";
  }

  /** The start of a text, on one line that cannot steer a terminal. */
  public static String shorten(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return start.replaceAll("[\\p{Cc}\\p{Cs}]", "?");
  }
}
