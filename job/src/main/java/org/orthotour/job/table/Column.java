package org.orthotour.job.table;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A column of the input, and the type that it has when it is copied to the results.
 *
 * @param stored the exact type, if the column comes from Parquet and as that format encodes it
 * @param measure what its file says that the numbers are measured in: the {@link Crs} of a
 *     geometry, or the unit of a duration
 * @param geoParquet for WKB that its file declares as geometry, its entry in GeoParquet's metadata
 */
public record Column(
    String name,
    Kind kind,
    @Nullable String stored,
    @Nullable String measure,
    @Nullable String geoParquet)
    implements Serializable {
  /** What the values mean, as far as joining the columns of several files needs to know. */
  public enum Kind {
    /** Nothing but nulls so far. */
    EMPTY("nulls"),
    BOOLEAN("booleans"),
    INTEGER("integers"),
    FRACTION("floating-point numbers"),
    /** Exact numbers that a long may not hold. */
    DECIMAL("decimals"),
    TEXT("text"),
    DATE("dates"),
    TIME("times of day"),
    TIMESTAMP("timestamps without a zone"),
    INSTANT("timestamps with a zone"),
    UUID("UUIDs"),
    NESTED("lists"),
    /** Structs, maps and JSON's objects. */
    STRUCT("structs"),
    /** Bytes, and geometries. */
    OTHER("bytes");

    private final String plural;

    Kind(String plural) {
      this.plural = plural;
    }

    /** As a message names such values. */
    public String plural() {
      return plural;
    }

    /** The narrowest kind that holds the values of both. */
    public Kind widen(Kind other) {
      if (this == other || this == EMPTY || other == EMPTY) {
        return this == EMPTY ? other : this;
      }
      if (this == NESTED || other == NESTED) {
        return NESTED;
      }
      if (isNumber() && other.isNumber()) {
        return this == DECIMAL || other == DECIMAL ? DECIMAL : FRACTION;
      }
      return TEXT;
    }

    public boolean isNumber() {
      return this == INTEGER || this == FRACTION || this == DECIMAL;
    }

    /** Whether the values are {@link Times}. */
    public boolean isTemporal() {
      return this == DATE || this == TIME || this == TIMESTAMP || this == INSTANT;
    }
  }

  public Column(String name, Kind kind, @Nullable String stored) {
    this(name, kind, stored, null, null);
  }

  /** A column of a format without types of its own. */
  public static Column of(String name, Kind kind) {
    return new Column(name, kind, null);
  }

  public Column named(String newName) {
    return new Column(newName, kind, stored, measure, geoParquet);
  }

  public Column measuredIn(@Nullable String newMeasure) {
    return new Column(name, kind, stored, newMeasure, geoParquet);
  }

  /** A column of this name that holds the values of both. */
  public Column widen(Column other) {
    if (other.kind == Kind.EMPTY) {
      return this;
    }
    if (kind == other.kind && Objects.equals(stored, other.stored)) {
      return Objects.equals(measure, other.measure)
          ? this
          : new Column(name, kind, stored, measure, null);
    }
    return kind == Kind.EMPTY
        ? other.named(name)
        : new Column(name, kind.widen(other.kind), null, measure, null);
  }

  /** A value of any column that this one was widened from, as a value of this one. */
  public @Nullable Object convert(@Nullable Object value) {
    if (value == null || stored != null) {
      return value;
    }
    return switch (kind) {
      case BOOLEAN -> value;
      case INTEGER -> value instanceof String text ? Long.valueOf(text) : value;
      case FRACTION -> value instanceof Double ? value : Double.valueOf(value.toString());
      case DECIMAL -> Keys.spelling(value instanceof String text ? new BigDecimal(text) : value);
      case UUID -> Keys.spelling(value);
      case DATE, TIME, TIMESTAMP, INSTANT -> Times.standard(Values.text(value));
      default -> Values.text(value);
    };
  }
}
