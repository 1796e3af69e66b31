package org.orthotour.job.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.notation.Corners;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;

/**
 * One row per stop, in a table of tours. The cells of a joined tour are those of {@link TourRows}.
 *
 * @param order the column that orders the stops; null where they keep the order of the rows
 */
record StopRows(@Nullable String order) implements JoinedLayout {
  /** The place, the region's number and name, and a length come before the point. */
  private static final int POINT = 4;

  @Override
  public boolean unite() {
    return false;
  }

  @Override
  public String name() {
    return "a row a stop";
  }

  @Override
  public String needs(ColumnNames names) {
    return order == null
        ? "a number in '" + TourRows.ORDER + "'"
        : "'" + order + "' and 'x, y' or '" + TourRows.ORDER + "'";
  }

  @Override
  public List<@Nullable Column> find(Schema schema, ColumnNames names) {
    Column place = order == null ? null : schema.find(order);
    if (order != null && place == null) {
      return List.of();
    }
    Column number = single(schema, TourRows.ORDER);
    Column name = order == null ? null : single(schema, names.order());
    List<Column> point = RegionColumns.find(schema, names.withUsualGeometry());
    point = point.isEmpty() ? RegionColumns.find(schema, names) : point;
    boolean isTour =
        order == null
            ? number != null && point.isEmpty() && number.kind().isNumber()
            : number != null || name != null || !point.isEmpty();
    if (!isTour) {
      return List.of();
    }
    // Where --order-column names 'order', that column holds names.
    List<@Nullable Column> columns =
        new ArrayList<>(
            Arrays.asList(
                place,
                Objects.equals(number, name) ? null : number,
                name,
                order == null ? schema.find(TourRows.LENGTH) : null));
    columns.addAll(point);
    return columns;
  }

  @Override
  public Map<String, String> roles(List<@Nullable Column> columns) {
    return Layout.roles(
        "order",
        order == null ? "that of the rows" : Layout.names(columns.subList(0, 1)),
        "regions",
        Layout.names(columns.subList(1, 3)),
        "estimate",
        Layout.names(columns.subList(3, POINT)),
        "stops",
        Layout.names(columns.subList(POINT, columns.size())));
  }

  @Override
  public @Nullable String lack(Schema schema, ColumnNames names) {
    if (order == null) {
      return null;
    }
    if (schema.find(order) != null) {
      return "That needs each stop in 'x, y' or 'geometry', or the number of its region in 'order'. Name other columns with --geometry-column, like east,north.";
    }
    return schema.names().stream().anyMatch(names::isGeometry)
        ? RegionRows.lackOfOrder(names)
        : null;
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    throw new UnsupportedOperationException("A tour is no instance.");
  }

  @Override
  public List<@Nullable Object> cells(List<@Nullable Object> values, Origin origin) {
    Object point = Corners.region(values.subList(POINT, values.size()));
    Object name = values.get(2) == null ? null : Seq.nameOf(values.get(2));
    return Placed.cells(
        order == null ? origin.position() : values.get(0),
        Arrays.asList(point, values.get(1), name, values.get(3)),
        origin);
  }

  @Override
  public InputRow join(Object id, List<Placed> rows) {
    BadInput flaw =
        rows.stream()
            .map(placed -> placed.row().flaw())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    Ordering ordering = new Ordering(Objects.requireNonNullElse(order, "place"));
    String problem =
        flaw != null || order == null
            ? null
            : ordering.problem(rows, "Several stops have the %s %s.");
    // One row with a length is an estimate, whose column 'order' means something else.
    List<@Nullable Object> lengths = column(rows, 3);
    List<@Nullable Object> numbers = rows.size() == 1 && lengths != null ? null : column(rows, 1);
    InputRow tour =
        new InputRow(
            id,
            new TourRows.Cells(
                    lengths == null ? null : lengths.get(0),
                    numbers,
                    column(rows, 0),
                    column(rows, 2))
                .toList(),
            List.of(),
            problem == null ? flaw : new BadInput(ErrorCode.BAD_ORDER, problem));
    Remark midnight = tour.flaw() == null ? ordering.midnight(id, rows) : null;
    return midnight == null ? tour : tour.with(midnight);
  }

  /** One value of each stop, or null if none has it. */
  private static @Nullable List<@Nullable Object> column(List<Placed> rows, int index) {
    List<@Nullable Object> values = new ArrayList<>(rows.size());
    rows.forEach(placed -> values.add(((List<?>) requireNonNull(placed.content())).get(index)));
    return values.stream().allMatch(Objects::isNull) ? null : values;
  }

  /** A column of single values, unless it is the one that orders the stops. */
  private @Nullable Column single(Schema schema, @Nullable String name) {
    Column column = name == null || name.equalsIgnoreCase(order) ? null : schema.find(name);
    return column == null || column.kind() == Kind.NESTED ? null : column;
  }
}
