package org.orthotour.job.local;

import java.util.List;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Field;

/**
 * The type of a column in the memory format of Apache Arrow. A column comes from Python as its type
 * and its buffers: its own in the format's order, then those of each child.
 *
 * @param name of the column, or of the field of a struct
 */
public record ArrowType(String name, Storage storage, List<ArrowType> children) {
  /** The few of Arrow's types that Python casts all others to. */
  public enum Storage {
    NULL(Kind.EMPTY),
    BOOL(Kind.BOOLEAN),
    INT32(Kind.INTEGER),
    INT64(Kind.INTEGER),
    FLOAT32(Kind.FRACTION),
    FLOAT64(Kind.FRACTION),
    STRING(Kind.TEXT),
    BINARY(Kind.OTHER),
    LIST(Kind.NESTED),
    STRUCT(Kind.STRUCT),
    /** A list of structs of a key and a value. */
    MAP(Kind.STRUCT),
    // These are spelled out, and stored as strings.
    DECIMAL(Kind.DECIMAL),
    DATE(Kind.DATE),
    TIME(Kind.TIME),
    TIMESTAMP(Kind.TIMESTAMP),
    INSTANT(Kind.INSTANT);

    final Kind kind;

    Storage(Kind kind) {
      this.kind = kind;
    }
  }

  static ArrowType of(String name, Field.Type type) {
    if (type instanceof Field.Struct struct) {
      return new ArrowType(
          name,
          Storage.STRUCT,
          struct.fields().stream().map(field -> of(field.name(), field.type())).toList());
    }
    if (type instanceof Field.ListOf list) {
      return new ArrowType(name, Storage.LIST, List.of(of("element", list.element())));
    }
    if (type instanceof Field.MapOf map) {
      return new ArrowType(name, Storage.MAP, List.of(of("entries", map.entry())));
    }
    Storage storage =
        switch ((Field.Scalar) type) {
          case BOOLEAN -> Storage.BOOL;
          case INT -> Storage.INT32;
          case LONG -> Storage.INT64;
          case DOUBLE -> Storage.FLOAT64;
          case TEXT -> Storage.STRING;
          case BYTES -> Storage.BINARY;
        };
    return new ArrowType(name, storage, List.of());
  }
}
