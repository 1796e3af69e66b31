package org.orthotour.job.layout.notation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Crs;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.Part;

/**
 * Reads a GeoJSON geometry into a draft's current region. GeoArrow nests its coordinates in the
 * same way, with a struct for each position, so it is read here too.
 */
final class GeoJsonGeometry {
  private final Draft draft;

  private GeoJsonGeometry(Draft draft) {
    this.draft = draft;
  }

  static void read(Map<?, ?> geometry, Draft draft) {
    new GeoJsonGeometry(draft).geometry(geometry, 1);
  }

  private void geometry(@Nullable Object value, int depth) {
    draft.expectNesting(depth);
    if (value == null) {
      return;
    }
    if (!(value instanceof Map<?, ?> geometry && geometry.get("type") instanceof String type)) {
      throw unreadable(value, "geometry with a type");
    }
    draft.useSrid(Crs.srid(Crs.name(geometry.get("crs"))));
    Object coordinates = geometry.get("coordinates");
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> point(coordinates);
      case "linestring" -> positions(Part.PATH, coordinates);
      case "polygon" -> polygon(coordinates);
      case "multipoint" -> list(coordinates).forEach(this::point);
      case "multilinestring" -> list(coordinates).forEach(line -> positions(Part.PATH, line));
      case "multipolygon" -> list(coordinates).forEach(this::polygon);
      case "geometrycollection" ->
          list(geometry.get("geometries")).forEach(part -> geometry(part, depth + 1));
      case "feature" -> geometry(geometry.get("geometry"), depth + 1);
      default -> throw unreadable(type, "type of geometry");
    }
  }

  private void point(@Nullable Object position) {
    if (!List.of().equals(position)) {
      draft.beginPart(Part.PATH);
      position(position);
    }
  }

  private void polygon(@Nullable Object coordinates) {
    List<?> rings = list(coordinates);
    if (!rings.isEmpty() && positions(Part.SHELL, rings.get(0))) {
      rings.subList(1, rings.size()).forEach(ring -> positions(Part.HOLE, ring));
    }
  }

  /** Tells whether there were any. */
  private boolean positions(Part kind, @Nullable Object coordinates) {
    List<?> positions = list(coordinates);
    if (!positions.isEmpty()) {
      draft.expectVertices(positions.size());
      draft.beginPart(kind);
      positions.forEach(this::position);
    }
    return !positions.isEmpty();
  }

  private void position(@Nullable Object position) {
    List<?> numbers =
        position instanceof Map<?, ?> struct
            ? Arrays.asList(struct.get("x"), struct.get("y"), struct.get("z"))
            : list(position);
    if (numbers.size() < 2 || numbers.get(0) instanceof List) {
      throw unreadable(position, "position");
    }
    draft.addPoint(
        Coordinates.of(numbers.get(0), draft),
        Coordinates.of(numbers.get(1), draft),
        numbers.size() > 2 && numbers.get(2) != null
            ? Coordinates.of(numbers.get(2), draft)
            : Double.NaN);
  }

  private List<?> list(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw unreadable(value, "list");
  }

  private RuntimeException unreadable(@Nullable Object found, String expected) {
    return draft.fault(
        ErrorCode.UNREADABLE_GEOMETRY,
        "the GeoJSON has "
            + Values.quote(found)
            + " in place of a "
            + expected
            + ". Export it again.");
  }
}
