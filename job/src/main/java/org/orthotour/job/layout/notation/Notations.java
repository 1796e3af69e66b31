package org.orthotour.job.layout.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.codec.WkbReader;
import org.orthotour.codec.WktReader;
import org.orthotour.job.table.DoubleRows;
import org.orthotour.job.table.Doubles;
import org.orthotour.job.table.JsonValues;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.Part;

/**
 * Adds a cell to a draft as one region. A region is one part or a list of parts, and a part is WKB,
 * WKT, GeoJSON, a point or a box as a list of numbers, or a struct of {@link Corners}.
 */
public final class Notations {
  // The fields of a cell that stands for others. No file has such names.
  private static final String CELLS = "\0cells";
  private static final String SRID = "\0srid";

  private Notations() {}

  public static void addAll(List<?> cells, Draft draft) {
    draft.expectRegions(cells.size());
    if (cells instanceof DoubleRows rows) {
      double[] corners = new double[rows.width()];
      for (int row = 0; row < rows.size(); row++) {
        addCorners(rows.copy(row, corners), draft.beginRegion());
      }
    } else {
      for (Object cell : cells) {
        add(cell, draft);
      }
    }
  }

  public static void add(@Nullable Object cell, Draft draft) {
    draft.beginRegion();
    if (cell instanceof Doubles corners && !corners.isEmpty()) {
      addCorners(corners.array(), draft);
    } else {
      addParts(cell, draft);
    }
  }

  /** One cell for the union of some. It is null if one of them is. */
  public static @Nullable Object union(List<@Nullable Object> cells) {
    if (cells.size() == 1) {
      return cells.get(0);
    }
    return cells.contains(null) ? null : Map.of(CELLS, cells, SRID, 0L);
  }

  /** A cell whose coordinates are known to have this SRID, unless that is 0. */
  public static @Nullable Object withSrid(@Nullable Object cell, int srid) {
    return srid == 0 || cell == null ? cell : Map.of(CELLS, List.of(cell), SRID, (long) srid);
  }

  /**
   * The elements of a cell that is a list of geometries or of lists of boxes; null for any other.
   */
  public static @Nullable List<?> several(@Nullable Object cell) {
    if (!(unpack(cell) instanceof List<?> list) || isBox(list)) {
      return null;
    }
    for (Object element : list) {
      boolean isCorners =
          element instanceof List<?> inner
              ? isBox(inner)
              : element instanceof Map<?, ?> struct && !isGeoJson(struct);
      if (element != null && !isCorners) {
        return list;
      }
    }
    return list.isEmpty() ? list : null;
  }

  /** Whether a cell is the list of one point's or one box's coordinates. */
  public static boolean isCorners(@Nullable Object cell) {
    return unpack(cell) instanceof List<?> list && isBox(list) && list.size() <= 6;
  }

  /** The list or object that a text spells out; any other cell as it is. */
  public static @Nullable Object unpack(@Nullable Object cell) {
    if (!(cell instanceof String text) || !ListText.opens(text)) {
      return cell;
    }
    Object json = text.equals("{}") || text.startsWith("(") ? null : JsonValues.parse(text);
    return json != null ? json : Objects.requireNonNullElse(ListText.parse(text), cell);
  }

  /** Adds a cell to the draft's current region. */
  public static void addParts(@Nullable Object cell, Draft draft) {
    // Some writers of Parquet store text as plain bytes.
    Object region =
        unpack(
            cell instanceof byte[] bytes && WkbReader.isText(bytes)
                ? new String(bytes, UTF_8)
                : cell);
    if (region instanceof List<?> parts && !isBox(parts)) {
      for (Object part : parts) {
        addPart(part, draft);
      }
    } else if (region != null) {
      addPart(region, draft);
    }
  }

  private static void addPart(@Nullable Object part, Draft draft) {
    if (part instanceof byte[] bytes && !WkbReader.isText(bytes)) {
      WkbReader.read(bytes, draft);
    } else if (part instanceof byte[] bytes) {
      addText(new String(bytes, UTF_8), draft);
    } else if (part instanceof String text) {
      addText(text, draft);
    } else if (part instanceof List<?> numbers) {
      addCorners(coordinates(numbers, draft), draft);
    } else if (part instanceof Map<?, ?> struct) {
      addStruct(struct, draft);
    } else {
      throw unreadable(part, "no geometry. Give WKB, WKT, GeoJSON or a box.", draft);
    }
  }

  private static void addText(String text, Draft draft) {
    String problem = ListText.opens(text) ? ListText.problem(text) : null;
    if (problem != null) {
      throw unreadable(text, problem, draft);
    }
    byte[] printed = PrintedBytes.parse(text);
    if (printed != null) {
      WkbReader.read(printed, draft);
    } else {
      WktReader.read(text, draft);
    }
  }

  private static void addStruct(Map<?, ?> struct, Draft draft) {
    if (struct.get(CELLS) instanceof List<?> cells && struct.get(SRID) instanceof Long srid) {
      draft.useSrid(srid.intValue());
      cells.forEach(cell -> addParts(cell, draft));
      return;
    }
    List<?> numbers = isGeoJson(struct) ? List.of() : cornersOf(struct, draft);
    if (numbers.isEmpty()) {
      GeoJsonGeometry.read(struct, draft);
    } else {
      addCorners(coordinates(numbers, draft), draft);
    }
  }

  private static void addCorners(double[] at, Draft draft) {
    switch (at.length) {
      case 2 -> draft.beginPart(Part.PATH).addPoint(at[0], at[1]);
      case 3 -> draft.addBox(at[0], at[1], at[2], at[0], at[1], at[2]);
      default -> draft.addBox(at);
    }
  }

  private static List<?> cornersOf(Map<?, ?> struct, Draft draft) {
    try {
      List<?> numbers = Corners.of(struct);
      if (numbers.isEmpty() && !struct.containsKey("type")) {
        throw unreadable(
            struct, "no GeoJSON with a type, nor a box with xmin, ymin, xmax and ymax.", draft);
      }
      return numbers;
    } catch (Corners.Unclear e) {
      throw unreadable(
          struct, "unclear: it has " + e.getMessage() + ". Give xmin, ymin, xmax and ymax.", draft);
    }
  }

  private static double[] coordinates(List<?> numbers, Draft draft) {
    double[] coordinates = new double[numbers.size()];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = Coordinates.of(numbers.get(i), draft);
    }
    return coordinates;
  }

  private static boolean isGeoJson(Map<?, ?> struct) {
    return struct.containsKey("coordinates")
        || struct.containsKey("geometries")
        || struct.containsKey("geometry");
  }

  /** Whether a list holds coordinates, and not parts. */
  private static boolean isBox(List<?> list) {
    for (int i = 0; i < Math.min(list.size(), 6); i++) {
      if (Coordinates.isOne(list.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static RuntimeException unreadable(@Nullable Object value, String what, Draft draft) {
    return draft.fault(ErrorCode.UNREADABLE_GEOMETRY, Values.quote(value) + " is " + what);
  }
}
