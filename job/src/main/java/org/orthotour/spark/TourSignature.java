package org.orthotour.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.connector.catalog.functions.BoundFunction;
import org.apache.spark.sql.connector.catalog.functions.UnboundFunction;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.orthotour.job.sql.SqlTypes;

/** The arguments that {@code tour} takes. At analysis Spark shows their types, but no values. */
final class TourSignature implements UnboundFunction {
  static final String NAME = "tour";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "tour(regions [, options [, obstacles [, within]]]): the shortest Manhattan tour through an array of regions.";
  }

  /** Spark turns the exception into an error of analysis, with its message. */
  @Override
  public BoundFunction bind(StructType arguments) {
    DataType[] types =
        Arrays.stream(arguments.fields()).map(StructField::dataType).toArray(DataType[]::new);
    if (types.length < 1 || types.length > 4) {
      throw new UnsupportedOperationException(
          "Call it as tour(regions) or tour(regions, options), or with a map as tour(regions, options, obstacles [, within])");
    }
    if (!(types[0] instanceof NullType
        || (types[0] instanceof ArrayType list && isRegion(list.elementType())))) {
      throw new UnsupportedOperationException(
          "The regions must be an array of WKB, of WKT, of geometries or of boxes. Gather rows with"
              + " collect_list, and turn Sedona's geometries into WKB with ST_AsBinary");
    }
    if (SqlTypes.mixesSrids(types[0])) {
      throw new UnsupportedOperationException(SqlTypes.ONE_SRID);
    }
    for (int map = 2; map < types.length; map++) {
      if (!isRegion(types[map])
          && !(types[map] instanceof ArrayType parts && isRegion(parts.elementType()))) {
        throw new UnsupportedOperationException(
            "The obstacles, and the area to stay within, must each be null, a geometry, or an array of geometries or of boxes");
      }
      if (SqlTypes.mixesSrids(types[map])) {
        throw new UnsupportedOperationException(SqlTypes.ONE_SRID);
      }
    }
    if (types.length >= 2 && !isOptions(types[1])) {
      throw new UnsupportedOperationException(
          "The options must be a map, such as map('timeout', '5s')");
    }
    return new TourFunction(List.of(types));
  }

  private static boolean isRegion(DataType type) {
    if (type instanceof ArrayType boxes) {
      return isPartOfBoxes(boxes.elementType());
    }
    if (type instanceof StructType struct) {
      return Arrays.asList(struct.fieldNames()).contains("type") || hasCoordinates(struct);
    }
    return type instanceof BinaryType
        || isText(type)
        || (SqlTypes.isGeometry(type) && !(type instanceof UserDefinedType));
  }

  private static boolean isPartOfBoxes(DataType type) {
    if (type instanceof ArrayType box) {
      return box.elementType() instanceof NumericType || isText(box.elementType());
    }
    return type instanceof NumericType
        || isText(type)
        || (type instanceof StructType box && hasCoordinates(box));
  }

  private static boolean hasCoordinates(StructType struct) {
    return Arrays.stream(struct.fields()).filter(f -> f.dataType() instanceof NumericType).count()
        >= 2;
  }

  private static boolean isOptions(DataType type) {
    return type instanceof NullType
        || (type instanceof MapType map
            && isText(map.keyType())
            && (isText(map.valueType())
                || map.valueType() instanceof NumericType
                || map.valueType() instanceof BooleanType));
  }

  /** An empty array or map has elements of the null type. */
  private static boolean isText(DataType type) {
    return type instanceof StringType || type instanceof NullType;
  }
}
