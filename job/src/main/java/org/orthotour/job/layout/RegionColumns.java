package org.orthotour.job.layout;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.layout.notation.CoordinateNames;
import org.orthotour.job.layout.notation.Corners;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Values;

/**
 * Finds what holds a row's geometry: one column, or one for each coordinate of a point or a box.
 */
final class RegionColumns {
  private static final String CHOOSE = " Choose with --geometry-column.";
  private static final List<Integer> COORDINATES = List.of(2, 3, 4, 6);

  private RegionColumns() {}

  /** The columns of one region a row, or none. */
  static List<Column> find(Schema schema, ColumnNames names) {
    String named = names.geometry();
    if (named != null) {
      if (named.matches("(?i).*(xywh|cywh|ltwh|tlwh).*")) {
        throw new Refusal(
            "The name '"
                + named
                + "' says that its boxes have a width and a height. Give their corners: xmin, ymin, xmax, ymax.");
      }
      Column column = schema.find(named);
      return column != null ? List.of(column) : coordinates(schema, ColumnNames.parts(named));
    }
    Column geometry = geometry(schema);
    Column list = listAmong(schema, ColumnNames.LISTS);
    if (list != null && geometry != null && isFilled(list) && isFilled(geometry)) {
      throw schema.refusal(
          "has both '%s' and '%s'.".formatted(list.name(), geometry.name()) + CHOOSE);
    }
    Column whole = list != null && (geometry == null || isFilled(list)) ? list : geometry;
    List<Column> plain = whole != null && isFilled(whole) ? List.of() : plain(schema);
    return whole != null && plain.isEmpty() ? List.of(whole) : plain;
  }

  /** The columns that {@link #find} looks for, in words. */
  static String wanted(ColumnNames names) {
    return "'"
        + Objects.requireNonNullElse(
            names.geometry(), "geometry', or 'x, y', or 'xmin, ymin, xmax, ymax")
        + "'";
  }

  /** The column of lists that the user names, or that has a usual name. */
  static @Nullable Column list(Schema schema, ColumnNames names) {
    Column list =
        listAmong(schema, names.geometry() == null ? ColumnNames.LISTS : List.of(names.geometry()));
    Column geometry = list == null && names.geometry() == null ? geometry(schema) : null;
    return geometry != null && geometry.kind() == Kind.NESTED ? geometry : list;
  }

  /**
   * The warning on a size that the points in some columns leave out, or that is read as one of
   * their coordinates; or on columns that are named for degrees.
   */
  static @Nullable String doubt(Schema schema, ColumnNames names, List<Column> found) {
    if (found.size() > 1
        && found.stream().map(Column::name).anyMatch(CoordinateNames::isLatitude)) {
      return "has longitude and latitude, so lengths are in degrees. Project the data first to get metres.";
    }
    if (found.size() < 2 || found.size() > 3) {
      return null;
    }
    if (names.geometry() != null) {
      String size = CoordinateNames.sizeAmong(found.stream().map(Column::name).toList());
      return size == null
          ? null
          : "has '%s' read as a coordinate of a point. If it is a size, give each region as a box."
              .formatted(size);
    }
    // Text may be numbers with a decimal comma, but a size like XL has no bearing on a region.
    String size =
        CoordinateNames.sizeAmong(
            schema.columns().stream()
                .filter(
                    column ->
                        column.kind().isNumber()
                            || (column.kind() == Kind.TEXT
                                && !column.name().equalsIgnoreCase("size")))
                .map(Column::name)
                .filter(name -> !names.isId(name) && !name.equalsIgnoreCase(names.orderName()))
                .toList());
    return size == null
        ? null
        : "has '%s' beside x and y, but each region is read as a point. If that is meant, say so with --geometry-column %s. If not, give boxes or a geometry."
            .formatted(
                Values.shorten(size),
                found.stream().map(Column::name).collect(Collectors.joining(",")));
  }

  private static @Nullable Column listAmong(Schema schema, List<String> names) {
    List<Column> named = present(schema, names);
    List<Column> lists = named.stream().filter(column -> column.kind() == Kind.NESTED).toList();
    if (lists.size() > 1) {
      throw schema.refusal("has both regions and boxes." + CHOOSE);
    }
    return lists.isEmpty()
        ? named.stream().filter(RegionColumns::mayHoldLists).findFirst().orElse(null)
        : lists.get(0);
  }

  /** The one that the file names, or else the one with a usual name. */
  private static @Nullable Column geometry(Schema schema) {
    Column declared = schema.declaredGeometry();
    Column usual = declared != null ? declared : schema.find(ColumnNames.GEOMETRY);
    if (usual != null) {
      return usual;
    }
    List<Column> aliases = present(schema, ColumnNames.GEOMETRY_ALIASES);
    if (aliases.size() > 1) {
      throw schema.refusal("has several columns of geometry." + CHOOSE);
    }
    return aliases.isEmpty() ? null : aliases.get(0);
  }

  private static List<Column> plain(Schema schema) {
    try {
      return present(schema, Corners.among(schema.names()));
    } catch (Corners.Unclear e) {
      throw schema.refusal(
          "has "
              + e.getMessage()
              + ". Name the coordinates to read, like --geometry-column x,y or xmin,ymin,xmax,ymax.");
    }
  }

  private static List<Column> coordinates(Schema schema, List<String> names) {
    if (present(schema, names).size() != names.size() || !COORDINATES.contains(names.size())) {
      return List.of();
    }
    try {
      return present(schema, CoordinateNames.arrange(names));
    } catch (Corners.Unclear e) {
      throw new Refusal(
          "--geometry-column names "
              + e.getMessage()
              + ". Name a point like x,y, or the corners of a box like xmin,ymin,xmax,ymax.",
          e);
    }
  }

  private static List<Column> present(Schema schema, List<String> names) {
    return names.stream().map(schema::find).filter(Objects::nonNull).toList();
  }

  private static boolean isFilled(Column column) {
    return column.kind() != Kind.EMPTY;
  }

  /** Parquet's type for text does not tell whether that spells out lists. */
  private static boolean mayHoldLists(Column column) {
    return column.kind() == Kind.EMPTY
        || (column.kind() == Kind.TEXT
            && column.stored() != null
            && ColumnNames.LISTS.stream().anyMatch(column.name()::equalsIgnoreCase));
  }
}
