package org.orthotour.job.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.notation.ListText;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;

/**
 * One row per instance, with a list of its regions. Its columns are those of {@link RegionRows}
 * without an order, so that a look at the rows can still decide for that layout.
 */
record InstanceRows() implements Layout {
  @Override
  public String name() {
    return "a row an instance";
  }

  @Override
  public String needs(ColumnNames names) {
    return "a list in '" + Objects.requireNonNullElse(names.geometry(), "regions' or 'boxes") + "'";
  }

  @Override
  public List<@Nullable Column> find(Schema schema, ColumnNames names) {
    Column list =
        names.order() == null && !names.unite() ? RegionColumns.list(schema, names) : null;
    return list == null ? List.of() : Arrays.asList(null, list);
  }

  @Override
  public Map<String, String> roles(List<@Nullable Column> columns) {
    return Layout.roles(
        "order", "that of the list", "regions", "the list in " + Layout.names(columns));
  }

  @Override
  public @Nullable String lack(Schema schema, ColumnNames names) {
    return schema.columns().stream()
        .filter(column -> column.kind() == Column.Kind.NESTED)
        .findFirst()
        .map(
            list ->
                "If '%s' holds the regions, name it with --geometry-column."
                    .formatted(Values.shorten(list.name())))
        .orElse(null);
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    Object cell = cells.get(cells.size() - 1);
    if (Notations.unpack(cell) instanceof List<?> regions) {
      Notations.addAll(regions, draft);
    } else if (cell != null) {
      String problem = cell instanceof String text ? ListText.problem(text) : null;
      throw new InvalidInstanceException(
          ErrorCode.UNREADABLE_GEOMETRY,
          "The regions, %s, are %s"
              .formatted(
                  Values.quote(cell),
                  Objects.requireNonNullElse(
                      problem, "not a whole list. Give a list, even of one.")));
    }
  }
}
