package org.orthotour.job.layout;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;

/** A way to lay instances out in rows and columns. It keeps no state. */
public interface Layout extends Serializable {
  /** The first that finds its columns in a file is that file's. */
  static List<Layout> all(ColumnNames names) {
    if (names.maps().isOwnTable()) {
      return List.of(new MapRows());
    }
    if (names.tours()) {
      return TourRows.all(names);
    }
    Layout ordered = new RegionRows(names.orderName(), names);
    return names.allowsRowOrder()
        ? List.of(ordered, new InstanceRows(), new RegionRows(null, names))
        : List.of(ordered, new InstanceRows());
  }

  /** The names of the columns that are there. */
  static String names(List<@Nullable Column> columns) {
    return columns.stream()
        .filter(Objects::nonNull)
        .map(column -> Values.shorten(column.name()))
        .collect(Collectors.joining(", "));
  }

  /** Roles and their columns, which take turns. A role without a column is left out. */
  static Map<String, String> roles(String... pairs) {
    Map<String, String> roles = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      roles.put(pairs[i], pairs[i + 1]);
    }
    roles.values().removeIf(String::isEmpty);
    return roles;
  }

  /** As messages and the summary name it. */
  String name();

  /** Its columns besides the id, of which some may be null; none if the file has another layout. */
  List<@Nullable Column> find(Schema schema, ColumnNames names);

  /** What the columns that it has found are taken for, in words. */
  Map<String, String> roles(List<@Nullable Column> columns);

  /** The columns that it looks for, in words. */
  String needs(ColumnNames names);

  /** What a file that comes near to this layout lacks, and what to do; null for any other file. */
  default @Nullable String lack(Schema schema, ColumnNames names) {
    return null;
  }

  /** Fills an empty draft from an instance's {@link InputRow#cells}. */
  void decode(List<@Nullable Object> cells, Draft draft);
}
