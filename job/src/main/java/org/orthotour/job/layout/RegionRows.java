package org.orthotour.job.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.layout.notation.Corners;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Crs;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;

/**
 * A row a region. Until they are joined, a row's cells are its place in the order, its region, and
 * its file's CRS. Kept values are the first region's.
 *
 * @param order the column of the order; null where the rows keep that of the input
 * @param unite whether rows that tie are the parts of one region
 * @param orderMayBeIdle whether nothing says that the column is an order, so that a row with a list
 *     of regions may be a whole instance
 * @param stops whether the rows are those of a tour, each a {@link TourRows#stop}
 */
record RegionRows(@Nullable String order, boolean unite, boolean orderMayBeIdle, boolean stops)
    implements Layout {
  /** A row, and what its cells mean. */
  record Placed(@Nullable Seq seq, InputRow row) {
    @Nullable Object written() {
      return row.cells().get(0);
    }

    @Nullable Object region() {
      return row.cells().get(1);
    }

    @Nullable String crs() {
      return (String) row.cells().get(2);
    }
  }

  /** The result must not depend on the arrival of rows that tie. */
  private static final Comparator<Placed> ORDER =
      Comparator.comparing(Placed::seq, Comparator.nullsFirst(Comparator.comparing(Seq::value)))
          .thenComparing(placed -> String.valueOf(placed.row().flaw()))
          .thenComparing(placed -> Values.text(placed.row().cells()))
          .thenComparing(placed -> Values.text(placed.row().kept()));

  @Override
  public String name() {
    return stops
        ? "a row a stop"
        : order == null ? "a row a region, without an order" : "a row a region";
  }

  @Override
  public String needs(ColumnNames names) {
    return (order == null ? "" : "'" + order + "' and ") + region(names);
  }

  @Override
  public List<@Nullable Column> find(Schema schema, ColumnNames names) {
    Column place = order == null ? null : schema.find(order);
    List<Column> region =
        order != null && place == null ? List.of() : RegionColumns.find(schema, names);
    if (region.isEmpty()) {
      return List.of();
    }
    List<@Nullable Column> columns = new ArrayList<>(region);
    columns.add(0, place);
    if (stops) {
      columns.add(1, TourRows.ORDER.equalsIgnoreCase(order) ? null : schema.find(TourRows.ORDER));
    }
    return columns;
  }

  @Override
  public @Nullable String lack(Schema schema, ColumnNames names) {
    boolean ordered = order != null && schema.find(order) != null;
    if (order != null && !ordered && schema.names().stream().anyMatch(names::isGeometry)) {
      return "That needs '%s' for the order: a number, a date or a time. Name another column with --order-column."
          .formatted(order);
    }
    return ordered
        ? "That needs %s. Name other columns with --geometry-column, like shape or east,north."
            .formatted(region(names))
        : null;
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    Notations.addAll(cells, draft);
  }

  /** A row's cells, from the values of the columns that were found. */
  List<@Nullable Object> cells(List<@Nullable Object> values, Origin origin) {
    List<@Nullable Object> shape = values.subList(stops ? 2 : 1, values.size());
    Object region = shape.size() == 1 ? shape.get(0) : Corners.region(shape);
    region = stops ? TourRows.stop(region, values.get(1)) : region;
    return Arrays.asList(order == null ? origin.position() : values.get(0), region, origin.crs());
  }

  static List<Placed> inOrder(List<InputRow> rows) {
    return rows.stream()
        .map(row -> new Placed(Seq.of(row.cells().get(0)), row))
        .sorted(ORDER)
        .toList();
  }

  /** One instance from its rows, which are {@link #inOrder}. */
  InputRow join(Object id, List<Placed> rows) {
    InputRow first = rows.get(0).row();
    List<?> whole = orderMayBeIdle ? wholeInstance(id, rows) : null;
    if (whole != null) {
      return new InputRow(id, new ArrayList<>(whole), first.kept(), first.flaw());
    }
    // A file's CRS is held against the SRIDs in the cells of files that declare none.
    boolean anyUndeclared = !stops && rows.stream().anyMatch(placed -> placed.crs() == null);
    List<@Nullable Object> regions = new ArrayList<>(rows.size());
    for (int from = 0, to; from < rows.size(); from = to) {
      Seq seq = rows.get(from).seq();
      List<@Nullable Object> parts = new ArrayList<>(1);
      for (to = from;
          to == from || (unite && to < rows.size() && seq != null && seq.ties(rows.get(to).seq()));
          to++) {
        Placed part = rows.get(to);
        parts.add(
            anyUndeclared
                ? Notations.withSrid(part.region(), Crs.srid(part.crs()))
                : part.region());
      }
      regions.add(Notations.union(parts));
    }
    return new InputRow(id, regions, first.kept(), flaw(rows));
  }

  /** The regions of an instance's only row, if it has a list of them. */
  private @Nullable List<?> wholeInstance(Object id, List<Placed> rows) {
    for (Placed placed : rows) {
      List<?> regions = Notations.several(placed.region());
      if (regions != null && rows.size() == 1) {
        return regions;
      }
      if (regions != null && !regions.isEmpty() && !placed.row().isLost()) {
        throw new Refusal(
            ("The id %s has several rows, each with a '%2$s' and a list of geometries. If a row is one region and its list"
                    + " the parts, say so with --order-column %2$s. Otherwise give each instance one row, or each region.")
                .formatted(Values.quote(id), order));
      }
    }
    return null;
  }

  private @Nullable BadInput flaw(List<Placed> rows) {
    String crs = null;
    for (Placed placed : rows) {
      if (placed.row().flaw() != null) {
        return placed.row().flaw();
      }
      if (crs != null && placed.crs() != null && !crs.equals(placed.crs())) {
        return new BadInput(
            ErrorCode.BAD_COORDINATE,
            "Its regions come from files of two CRS, %s and %s. Transform them to one."
                .formatted(crs, placed.crs()));
      }
      crs = crs == null ? placed.crs() : crs;
    }
    String problem = order == null ? null : disorder(rows, Values.shorten(order));
    return problem == null ? null : new BadInput(ErrorCode.BAD_ORDER, problem);
  }

  private @Nullable String disorder(List<Placed> rows, String column) {
    String grouped = Seq.grouped(rows.stream().<@Nullable Object>map(Placed::written).toList());
    if (grouped != null) {
      return "The point in the %1$s '%2$s' may part thousands or decimals. Write %1$s without separators."
          .formatted(column, grouped);
    }
    Seq previous = null;
    for (Placed placed : rows) {
      Seq seq = placed.seq();
      if (seq == null) {
        return Seq.problem(column, placed.written());
      }
      if (previous != null && previous.kind() != seq.kind()) {
        return "The %s has both %s and %s. Give it one type."
            .formatted(column, previous.plural(), seq.plural());
      }
      if (stops && seq.ties(previous)) {
        return "Several stops have the %s %s.".formatted(column, Values.quote(placed.written()));
      }
      if (!unite && seq.ties(previous)) {
        return "Several regions have the %s %s. Give each its own, or --unite them if they are parts of one."
            .formatted(column, Values.quote(placed.written()));
      }
      previous = seq;
    }
    return null;
  }

  private static String region(ColumnNames names) {
    return "'"
        + Objects.requireNonNullElse(
            names.geometry(), "geometry', or 'x, y', or 'xmin, ymin, xmax, ymax")
        + "'";
  }
}
