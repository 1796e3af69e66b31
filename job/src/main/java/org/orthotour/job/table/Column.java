package org.orthotour.job.table;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.io.Serializable;
import java.util.Objects;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * A column of the input, and the type that it has when it is copied to the results.
 *
 * @param stored the exact type, if the column comes from Parquet, as {@link ParquetTypes#encode}
 */
public record Column(String name, Kind kind, @Nullable String stored) implements Serializable {
  /** What the values are, as far as joining the columns of several files needs to know. */
  public enum Kind {
    /** Nothing but nulls so far. */
    EMPTY,
    BOOLEAN,
    INTEGER,
    FRACTION,
    TEXT,
    /** Lists, structs and maps. */
    NESTED,
    /** Any other type of Parquet: bytes, decimals, dates. */
    OTHER;

    /** The narrowest kind that holds the values of both. */
    public Kind widen(Kind other) {
      if (this == other || this == EMPTY || other == EMPTY) {
        return this == EMPTY ? other : this;
      }
      if (this == NESTED || other == NESTED) {
        return NESTED;
      }
      return isNumber() && other.isNumber() ? FRACTION : TEXT;
    }

    private boolean isNumber() {
      return this == INTEGER || this == FRACTION;
    }
  }

  /** A column of a format without types of its own. */
  public static Column of(String name, Kind kind) {
    return new Column(name, kind, null);
  }

  public static Column of(Type type) {
    Kind kind = kindOf(type);
    return new Column(type.getName(), kind, kind == Kind.EMPTY ? null : ParquetTypes.encode(type));
  }

  public Column named(String newName) {
    return new Column(newName, kind, stored);
  }

  /** A column of this name that holds the values of both. */
  public Column widen(Column other) {
    if (other.kind == Kind.EMPTY || (kind == other.kind && Objects.equals(stored, other.stored))) {
      return this;
    }
    return kind == Kind.EMPTY ? other.named(name) : of(name, kind.widen(other.kind));
  }

  /** The type to write. What has no type of its own is written as text. */
  public Type type() {
    if (stored != null) {
      return ParquetTypes.decode(stored, name);
    }
    return switch (kind) {
      case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN).named(name);
      case INTEGER -> Types.optional(INT64).named(name);
      case FRACTION -> Types.optional(DOUBLE).named(name);
      default -> Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
    };
  }

  /** A value of any column that this one was widened from, as a value of {@link #type}. */
  public @Nullable Object convert(@Nullable Object value) {
    if (value == null || stored != null) {
      return value;
    }
    return switch (kind) {
      case BOOLEAN -> value;
      case INTEGER -> value instanceof String text ? Long.valueOf(text) : value;
      case FRACTION -> value instanceof Double ? value : Double.valueOf(value.toString());
      default -> Values.text(value);
    };
  }

  private static Kind kindOf(Type type) {
    if (!type.isPrimitive() || type.isRepetition(Type.Repetition.REPEATED)) {
      return Kind.NESTED;
    }
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    if (logical instanceof LogicalTypeAnnotation.UnknownLogicalTypeAnnotation) {
      return Kind.EMPTY;
    }
    boolean fitsLong =
        logical == null
            || (logical instanceof IntLogicalTypeAnnotation integer
                && (integer.isSigned() || integer.getBitWidth() < Long.SIZE));
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> Kind.BOOLEAN;
      case INT32, INT64 -> fitsLong ? Kind.INTEGER : Kind.OTHER;
      case FLOAT, DOUBLE -> Kind.FRACTION;
      default -> ParquetTypes.isText(type) ? Kind.TEXT : Kind.OTHER;
    };
  }
}
