package org.orthotour.job.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.codec.WkbReader;
import org.orthotour.codec.WktReader;
import org.orthotour.geometry.Draft;
import org.orthotour.geometry.Fault;
import org.orthotour.job.table.Values;

/** Adds a cell to a draft as one region: WKB, text, or a list of boxes. */
final class Regions {
  private static final long LARGEST_SAFE_INTEGER = 1L << 53;
  private static final int LONGEST_QUOTE = 40;

  private Regions() {}

  static void add(@Nullable Object region, Draft draft) {
    draft.beginRegion();
    if (region instanceof byte[] wkb) {
      WkbReader.read(wkb, draft);
    } else if (region instanceof String text) {
      WktReader.read(text, draft);
    } else if (region instanceof List<?> boxes) {
      for (Object box : boxes) {
        addBox(box, draft);
      }
    } else if (region != null) {
      throw draft.fault(
          Fault.UNREADABLE_GEOMETRY,
          quote(region) + " is no geometry. Give WKB, WKT or a list of boxes.");
    }
  }

  /** The start of a value, for a message. */
  static String quote(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    String text = Values.text(value);
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "...'" : text + "'");
  }

  private static void addBox(@Nullable Object box, Draft draft) {
    if (!(box instanceof List<?> numbers)) {
      throw draft.fault(
          Fault.UNREADABLE_GEOMETRY,
          quote(box) + " is no box. A region is a list of boxes, and a box a list of numbers.");
    }
    double[] corners = new double[numbers.size()];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = coordinate(numbers.get(i), draft);
    }
    draft.addBox(corners);
  }

  private static double coordinate(@Nullable Object value, Draft draft) {
    if (value instanceof Double number) {
      return number;
    }
    if (value instanceof Long integer) {
      return -LARGEST_SAFE_INTEGER <= integer && integer <= LARGEST_SAFE_INTEGER
          ? integer.doubleValue()
          : draft.toCoordinate(BigDecimal.valueOf(integer));
    }
    if (value instanceof Float single) {
      return widen(single);
    }
    if (value instanceof BigDecimal decimal) {
      return draft.toCoordinate(decimal);
    }
    throw draft.fault(
        Fault.BAD_COORDINATE, "a box has " + quote(value) + " for a coordinate. Give numbers.");
  }

  /**
   * The shortest decimal that reads as this float: a 32-bit 0.1 means 0.1. Before Java 19,
   * Float.toString may print needless digits, and labels must not vary with the JDK.
   */
  private static double widen(float single) {
    if (!Float.isFinite(single) || single == Math.rint(single)) {
      return single;
    }
    BigDecimal exact = new BigDecimal(single);
    for (int digits = 6; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.floatValue() == single) {
        return rounded.doubleValue();
      }
    }
  }
}
