package org.orthotour.job.sql;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.orthotour.job.layout.Schema;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Values;

/** What Spark's types are to a layout. */
public final class SqlTypes {
  /** The cure for a type that {@link #mixesSrids}. */
  public static final String ONE_SRID =
      "The regions of an instance must share their units: give them one SRID, or pass ST_AsBinary of them";

  private SqlTypes() {}

  /**
   * The columns of some rows. As in Parquet, the only one of a geometry type is their geometry.
   *
   * @param origin the rows, as messages name them
   */
  public static Schema schema(String origin, StructType type) {
    List<Column> columns = Arrays.stream(type.fields()).map(SqlTypes::column).toList();
    List<StructField> typed =
        Arrays.stream(type.fields()).filter(field -> isGeometry(field.dataType())).toList();
    return new Schema(origin, columns, typed.size() == 1 ? typed.get(0).name() : null);
  }

  /** By its name, as Spark 3.5 has no such class. Sedona's type has the same name. */
  public static boolean isGeometry(DataType type) {
    return type.typeName().startsWith("geometry") || type.typeName().startsWith("geography");
  }

  /**
   * Whether these are geometries, or arrays of them, whose SRIDs may differ. WKB would hide that.
   */
  public static boolean mixesSrids(DataType type) {
    return type instanceof ArrayType array
        ? mixesSrids(array.elementType())
        : isGeometry(type) && type.typeName().endsWith("(any)");
  }

  /** SQL that gives an id back its type, from its {@link Values#text}. An interval stays text. */
  public static String fromText(String text, DataType type) {
    if (type instanceof BinaryType) {
      return "unhex(" + text + ")";
    }
    // A session may take the plain name for the type without a zone.
    String name = type.sql().replaceFirst("^TIMESTAMP$", "TIMESTAMP_LTZ");
    return kind(type) == Kind.OTHER || kind(type) == Kind.EMPTY
        ? text
        : "CAST(" + text + " AS " + name + ")";
  }

  /** A name as SQL takes it, whatever its letters. */
  public static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  /** SQL for a column in a type that any Spark can write: geometry as WKB, a variant as JSON. */
  public static String plain(StructField field) {
    return plain(quoted(field.name()), field.dataType());
  }

  private static String plain(String value, DataType type) {
    if (type instanceof ArrayType array) {
      String element = plain("e", array.elementType());
      return element.equals("e") ? value : "transform(%s, e -> %s)".formatted(value, element);
    }
    if (isGeometry(type)) {
      return "st_asbinary(" + value + ")";
    }
    boolean asText = type instanceof NullType || type.typeName().equals("variant");
    return asText ? "CAST(" + value + " AS STRING)" : value;
  }

  private static Column column(StructField field) {
    Kind kind = kind(field.dataType());
    return new Column(field.name(), kind, kind == Kind.EMPTY ? null : field.dataType().json());
  }

  static Kind kind(DataType type) {
    if (type instanceof LongType
        || type instanceof IntegerType
        || type instanceof ShortType
        || type instanceof ByteType) {
      return Kind.INTEGER;
    }
    if (type instanceof DoubleType || type instanceof FloatType) {
      return Kind.FRACTION;
    }
    if (type instanceof ArrayType || type instanceof StructType || type instanceof MapType) {
      return type instanceof ArrayType ? Kind.NESTED : Kind.STRUCT;
    }
    if (type instanceof NullType) {
      return Kind.EMPTY;
    }
    if (type instanceof BooleanType) {
      return Kind.BOOLEAN;
    }
    if (type instanceof DecimalType) {
      return Kind.DECIMAL;
    }
    // By name, as not every Spark has them all. A precision may follow in brackets.
    String name = type.typeName();
    return switch (name.contains("(") ? name.substring(0, name.indexOf('(')) : name) {
      case "date" -> Kind.DATE;
      case "time" -> Kind.TIME;
      case "timestamp_ntz" -> Kind.TIMESTAMP;
      case "timestamp", "timestamp_ltz" -> Kind.INSTANT;
      default -> type instanceof StringType ? Kind.TEXT : Kind.OTHER;
    };
  }
}
