package org.orthotour.job.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.notation.Corners;
import org.orthotour.job.maps.MapNames;

/**
 * What the user said about the columns. Null stands for the usual name.
 *
 * @param id one name, several with commas between them, or {@link #FILE_NAME}
 * @param geometry one name, or those of a point's or a box's coordinates
 * @param unite whether the rows of an instance that have one place in its order are one region
 * @param anyOrder whether the regions may be visited in any order
 * @param tours whether the table holds no instances, but tours that are to be scored
 */
public record ColumnNames(
    @Nullable String id,
    @Nullable String geometry,
    @Nullable String order,
    List<String> keep,
    boolean unite,
    boolean anyOrder,
    boolean tours,
    MapNames maps)
    implements Serializable {
  /** The key where each file is one instance. Such a file gets a column of this name. */
  public static final String FILE_NAME = "the file's name";

  /** The usual names of a column of lists. */
  static final List<String> LISTS = List.of("regions", "boxes");

  static final String GEOMETRY = "geometry";

  /** What QGIS, GDAL, PostGIS and DuckDB call the geometry. */
  static final List<String> GEOMETRY_ALIASES =
      List.of(
          "wkt", "wkb", "geom", "the_geom", "wkt_geom", "wkb_geometry", "st_astext", "st_asewkt");

  public ColumnNames(
      @Nullable String id, @Nullable String geometry, @Nullable String order, List<String> keep) {
    this(id, geometry, order, keep, false, false, false, MapNames.NONE);
  }

  /** The same, for tours that may visit the regions in any order. */
  public ColumnNames inAnyOrder() {
    return new ColumnNames(id, geometry, order, keep, unite, true, tours, maps);
  }

  /**
   * The names for the tours of such an input.
   *
   * @param filePerTour whether their files are named as those of the instances are
   */
  public ColumnNames ofTours(boolean filePerTour) {
    return new ColumnNames(
        isFilePerInstance() && !filePerTour ? null : id,
        geometry,
        order,
        List.of(),
        false,
        false,
        true,
        MapNames.NONE);
  }

  /** The names for a shared source of such an input's maps. */
  public ColumnNames ofMapRows() {
    return new ColumnNames(null, null, null, List.of(), false, false, false, maps.ofOwnTable());
  }

  ColumnNames withUsualGeometry() {
    return new ColumnNames(id, null, order, keep, unite, anyOrder, tours, maps);
  }

  public boolean isFilePerInstance() {
    return FILE_NAME.equals(id);
  }

  /** Whether rows of regions may do without a column for their order. */
  boolean allowsRowOrder() {
    return (anyOrder || isFilePerInstance()) && order == null && !unite;
  }

  /** The columns of a table's key. Tours may have the input's, or the id that results have. */
  List<String> keyIn(Schema schema) {
    if (maps.isOwnTable()) {
      return List.of();
    }
    List<String> named = schema.find(idName()) != null ? List.of(idName()) : parts(idName());
    return tours && named.stream().anyMatch(part -> schema.find(part) == null)
        ? List.of("id")
        : named;
  }

  public String idName() {
    return Objects.requireNonNullElse(id, "id");
  }

  public String orderName() {
    return Objects.requireNonNullElse(order, "seq");
  }

  /** Whether a column of this name may be the key, or a part of it. */
  public boolean isId(String column) {
    return column.equalsIgnoreCase(idName())
        || isAmong(column, parts(idName()))
        || (tours && !isFilePerInstance() && column.equalsIgnoreCase("id"));
  }

  /** Whether a column of this name may hold the regions, or a coordinate of theirs. */
  public boolean isGeometry(String column) {
    if (tours
        && (column.equalsIgnoreCase(TourRows.STOPS)
            || (geometry != null && withUsualGeometry().isGeometry(column)))) {
      return true;
    }
    return isCoordinate(column)
        || (geometry != null
            ? column.equalsIgnoreCase(geometry)
            : column.equalsIgnoreCase(GEOMETRY)
                || isAmong(column, LISTS)
                || isAmong(column, GEOMETRY_ALIASES));
  }

  /** Whether a column of this name may hold one coordinate of each region. */
  public boolean isCoordinate(String column) {
    return ((geometry == null || tours) && Corners.isCoordinate(column))
        || (geometry != null && geometry.contains(",") && isAmong(column, parts(geometry)));
  }

  static List<String> parts(String names) {
    return Arrays.stream(names.split(",", -1)).map(String::strip).toList();
  }

  static boolean isAmong(String column, List<String> names) {
    return names.stream().anyMatch(column::equalsIgnoreCase);
  }
}
