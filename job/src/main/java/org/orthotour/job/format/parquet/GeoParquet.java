package org.orthotour.job.format.parquet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.GeographyLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.GeometryLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.format.Degrees;
import org.orthotour.job.format.Warning;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Crs;
import org.orthotour.job.table.JsonValues;
import org.orthotour.job.table.Values;

/** What a Parquet file says of its geometry: in GeoParquet's metadata, or by a column's type. */
final class GeoParquet {
  private static final String PROJJSON_KEY = "projjson:";

  private final List<Type> fields;
  private final Map<String, String> footer;
  private final Map<?, ?> geo;

  GeoParquet(ParquetReader file) {
    fields = file.schema().getFields();
    footer = file.metadata();
    geo =
        JsonValues.parse(footer.getOrDefault("geo", "{}")) instanceof Map<?, ?> map
            ? map
            : Map.of();
  }

  /** The column that the metadata names, or else the only one of a geometry type. */
  @Nullable String primaryColumn() {
    if (geo.get("primary_column") instanceof String name) {
      return name;
    }
    List<Type> typed = fields.stream().filter(GeoParquet::hasGeometryType).toList();
    return typed.size() == 1 ? typed.get(0).getName() : null;
  }

  /** GeoArrow's nested lists are one geometry, not a list of regions. */
  Column column(Type field) {
    Column column = ParquetTypes.column(field);
    Column.Kind kind = nativeType(field.getName()) == null ? column.kind() : Column.Kind.OTHER;
    return new Column(
        column.name(),
        kind,
        column.stored(),
        isDefault(field) ? Crs.DEFAULT : Crs.name(declaredCrs(field)),
        entryForCopy(field));
  }

  /** What a file of results may say of a copy of the column. Its rows may be any of this file's. */
  private @Nullable String entryForCopy(Type field) {
    Map<?, ?> metadata = metadataOf(field.getName());
    if (nativeType(field.getName()) != null || (metadata.isEmpty() && !hasGeometryType(field))) {
      return null;
    }
    Map<Object, @Nullable Object> entry = new LinkedHashMap<>(metadata);
    entry.keySet().retainAll(Set.of("crs", "edges", "epoch"));
    entry.put("encoding", "WKB");
    entry.put("geometry_types", List.of());
    if (declaredCrs(field) instanceof String text && !metadata.containsKey("crs")) {
      entry.put("crs", text.startsWith("{") ? JsonValues.parse(text) : Crs.name(text));
    }
    try {
      return Json.text(entry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The type of geometry of a column that holds GeoArrow's nested lists; null for any other. */
  @Nullable String nativeType(@Nullable String column) {
    return metadataOf(column).get("encoding") instanceof String encoding
            && !encoding.equalsIgnoreCase("WKB")
        ? encoding
        : null;
  }

  List<Warning> warnings() {
    return fields.stream().flatMap(field -> degrees(field).stream()).toList();
  }

  private Optional<Warning> degrees(Type field) {
    String name = field.getName();
    if (field.getLogicalTypeAnnotation() instanceof GeographyLogicalTypeAnnotation) {
      return Degrees.declared(name, "CRS84");
    }
    Object crs = declaredCrs(field);
    if (crs != null) {
      return Degrees.declared(name, Values.text(crs));
    }
    return isDefault(field) ? Optional.of(Degrees.byDefault(name)) : Optional.empty();
  }

  private @Nullable Object declaredCrs(Type field) {
    Map<?, ?> metadata = metadataOf(field.getName());
    if (metadata.containsKey("crs")) {
      return metadata.get("crs");
    }
    if (field.getLogicalTypeAnnotation() instanceof GeometryLogicalTypeAnnotation geometry
        && geometry.getCrs() != null
        && !geometry.getCrs().equals(LogicalTypeAnnotation.DEFAULT_CRS)) {
      String crs = geometry.getCrs();
      return crs.startsWith(PROJJSON_KEY)
          ? footer.getOrDefault(crs.substring(PROJJSON_KEY.length()), crs)
          : crs;
    }
    return null;
  }

  /** Whether it is a geometry that names no CRS, and may be in longitude and latitude. */
  private boolean isDefault(Type field) {
    Map<?, ?> metadata = metadataOf(field.getName());
    return (hasGeometryType(field) || !metadata.isEmpty())
        && !metadata.containsKey("crs")
        && declaredCrs(field) == null
        && !leavesTheGlobe(metadata.get("bbox"));
  }

  private static boolean leavesTheGlobe(@Nullable Object bbox) {
    return bbox instanceof List<?> corners
        && Degrees.leavesTheGlobe(
            List.of(corners, corners.subList(corners.size() / 2, corners.size())));
  }

  private Map<?, ?> metadataOf(@Nullable String column) {
    return column != null
            && geo.get("columns") instanceof Map<?, ?> columns
            && columns.get(column) instanceof Map<?, ?> metadata
        ? metadata
        : Map.of();
  }

  private static boolean hasGeometryType(Type field) {
    return field.getLogicalTypeAnnotation() instanceof GeometryLogicalTypeAnnotation
        || field.getLogicalTypeAnnotation() instanceof GeographyLogicalTypeAnnotation;
  }
}
