package org.orthotour.job.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.problem.Draft;

/**
 * One row per tour, in a table of tours that are to be scored.
 *
 * @param chief the column that such a table must have: the stops, the order or the length
 */
public record TourRows(String chief) implements Layout {
  /**
   * What is written of one tour, in either layout.
   *
   * @param order the number of each stop's region
   * @param names the {@linkplain InputRow#names name} of each stop's region
   */
  public record Cells(
      @Nullable Object length,
      @Nullable Object order,
      @Nullable Object stops,
      @Nullable List<?> names) {
    public static Cells of(InputRow tour) {
      List<@Nullable Object> cells = tour.cells();
      return new Cells(
          cells.get(0),
          cells.get(1),
          cells.get(2),
          cells.size() > 3 ? (List<?>) cells.get(3) : null);
    }

    List<@Nullable Object> toList() {
      return Arrays.asList(length, order, stops, names);
    }
  }

  static final String STOPS = "stops";
  static final String LENGTH = "length";
  static final String ORDER = "order";

  /**
   * The table's own seq wins over the input's column. Any form may have a length, so it is last.
   */
  static List<Layout> all(ColumnNames names) {
    return Stream.<Layout>of(
            new TourRows(STOPS),
            new StopRows("seq"),
            new StopRows(names.orderName()),
            new TourRows(ORDER),
            new StopRows(null),
            new TourRows(LENGTH))
        .distinct()
        .toList();
  }

  @Override
  public String name() {
    return "a row a tour";
  }

  @Override
  public List<@Nullable Column> find(Schema schema, ColumnNames names) {
    Column length = schema.find(LENGTH);
    Column order = list(schema, ORDER);
    Column stops = list(schema, STOPS);
    // Beside an order or a length, a list with the input's name is a copy of the instance.
    if (stops == null
        && order == null
        && length == null
        && names.geometry() != null
        && schema.find("seq") == null
        && schema.find(names.orderName()) == null) {
      stops = list(schema, names.geometry());
    }
    Column found = chief.equals(STOPS) ? stops : chief.equals(ORDER) ? order : length;
    boolean hasPoints = stops == null && schema.find("x") != null && schema.find("y") != null;
    return found == null || (hasPoints && found.kind() != Kind.NESTED)
        ? List.of()
        : Arrays.asList(length, order, stops);
  }

  @Override
  public Map<String, String> roles(List<@Nullable Column> columns) {
    return Layout.roles(
        "stops", Layout.names(columns.subList(2, 3)),
        "regions", Layout.names(columns.subList(1, 2)),
        "estimate", Layout.names(columns.subList(0, 1)));
  }

  @Override
  public String needs(ColumnNames names) {
    return (chief.equals(LENGTH) ? "'" : "a list in '") + chief + "'";
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    throw new UnsupportedOperationException("A tour is no instance.");
  }

  private static @Nullable Column list(Schema schema, String name) {
    Column column = schema.find(name);
    return column == null || column.kind().isNumber() ? null : column;
  }
}
