package org.orthotour.job.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 * One row per region. The cells of a joined instance are its regions, and its kept values are those
 * of the first.
 *
 * @param order the column of the order; null where the rows keep that of the input
 */
record RegionRows(@Nullable String order, ColumnNames names) implements JoinedLayout {
  private static final String TIE =
      "Several regions have the %s %s. Give each its own, or --unite them if they are parts of one.";
  private static final String TIE_OF_FILES =
      "Several files have this id with the %s %s. If each file is an instance, add --file-per-instance. If the rows are parts of one region, --unite them.";

  @Override
  public boolean unite() {
    return names.unite();
  }

  @Override
  public String name() {
    return order == null ? "a row a region, without an order" : "a row a region";
  }

  @Override
  public String needs(ColumnNames names) {
    return (order == null ? "" : "'" + order + "' and ") + RegionColumns.wanted(names);
  }

  @Override
  public List<@Nullable Column> find(Schema schema, ColumnNames names) {
    Column place = order == null ? null : schema.find(order);
    List<@Nullable Column> columns =
        new ArrayList<>(
            order != null && place == null ? List.of() : RegionColumns.find(schema, names));
    if (!columns.isEmpty()) {
      columns.add(0, place);
    }
    return columns;
  }

  @Override
  public Map<String, String> roles(List<@Nullable Column> columns) {
    List<@Nullable Column> region = columns.subList(1, columns.size());
    String shape = region.size() == 1 ? "" : region.size() <= 3 ? "the point " : "the box ";
    return Layout.roles(
        "order",
        order == null
            ? "that of the rows"
            : Layout.names(columns.subList(0, 1))
                + (unite() ? " (equal values are one region)" : ""),
        "regions",
        shape + Layout.names(region));
  }

  @Override
  public @Nullable String lack(Schema schema, ColumnNames names) {
    if (order != null && schema.find(order) != null) {
      return "That needs %s. Name other columns with --geometry-column, like shape or east,north."
          .formatted(RegionColumns.wanted(names));
    }
    return order != null && schema.names().stream().anyMatch(names::isGeometry)
        ? lackOfOrder(names)
        : null;
  }

  static String lackOfOrder(ColumnNames names) {
    String need =
        names.unite()
            ? "--unite needs '%s' to tell which rows are one region."
            : "That needs '%s' for the order: a number, a date or a time.";
    return need.formatted(names.orderName()) + " Name another column with --order-column.";
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    Notations.addAll(cells, draft);
  }

  @Override
  public List<@Nullable Object> cells(List<@Nullable Object> values, Origin origin) {
    return Placed.cells(
        order == null ? origin.position() : values.get(0),
        Corners.region(values.subList(1, values.size())),
        origin);
  }

  @Override
  public InputRow join(Object id, List<Placed> rows) {
    InputRow first = rows.get(0).row();
    // Where nothing says that the column is an order, a row with a list may be a whole instance.
    List<?> whole =
        order != null && names.order() == null && !unite() ? wholeInstance(id, rows) : null;
    if (whole != null) {
      return new InputRow(id, new ArrayList<>(whole), first.kept(), first.flaw());
    }
    // A file's CRS is held against the SRIDs in the cells of files that declare none.
    boolean anyUndeclared = rows.stream().anyMatch(placed -> placed.crs() == null);
    List<@Nullable Object> regions = new ArrayList<>(rows.size());
    List<String> regionNames = new ArrayList<>(0);
    for (int from = 0, to; from < rows.size(); from = to) {
      Placed head = rows.get(from);
      List<@Nullable Object> parts = new ArrayList<>(1);
      for (to = from;
          to == from || (unite() && to < rows.size() && head.name().equals(rows.get(to).name()));
          to++) {
        Placed part = rows.get(to);
        parts.add(
            anyUndeclared
                ? Notations.withSrid(part.content(), Crs.srid(part.crs()))
                : part.content());
      }
      regions.add(Notations.union(parts));
      if (names.order() != null) {
        regionNames.add(head.name());
      }
    }
    BadInput flaw = flaw(rows);
    return new InputRow(
        id,
        regions,
        first.kept(),
        flaw,
        regionNames,
        flaw == null ? remarks(id, rows, regions.size()) : List.of());
  }

  /** The regions of an instance's only row, if it has a list of them. */
  private @Nullable List<?> wholeInstance(Object id, List<Placed> rows) {
    for (Placed placed : rows) {
      List<?> regions = Notations.several(placed.content());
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
    String problem = order == null ? null : disorder(new Ordering(order), rows);
    return problem == null ? null : new BadInput(ErrorCode.BAD_ORDER, problem);
  }

  /** In a free order the column only has to tell the regions apart, so any values will do. */
  private @Nullable String disorder(Ordering ordering, List<Placed> rows) {
    if (unite()) {
      String problem = ordering.problemOfGroups(rows);
      return problem != null || names.anyOrder() ? problem : ordering.problem(rows, null);
    }
    String problem = ordering.problem(rows, TIE);
    if (problem == null) {
      return null;
    }
    String tie = hasOneRowPerFile(rows) ? TIE_OF_FILES : TIE;
    if (!names.anyOrder()) {
      return ordering.problem(rows, tie);
    }
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).written() != null && rows.get(i).name().equals(rows.get(i - 1).name())) {
        return tie.formatted(ordering.column(), Values.quote(rows.get(i).written()));
      }
    }
    return ordering.problemOfGroups(rows);
  }

  private List<Remark> remarks(Object id, List<Placed> rows, int regions) {
    List<Remark> remarks = new ArrayList<>(0);
    if (order == null && rows.size() > 1) {
      remarks.add(
          hasOneRowPerFile(rows)
              ? new Remark(
                  Remark.Topic.ONE_ROW_PER_FILE,
                  "No file has an id twice, so each instance has at most one region of each file. If each file is an instance, and the id only numbers its rows, add --file-per-instance.")
              : Remark.refuting(Remark.Topic.ONE_ROW_PER_FILE));
    }
    if (unite()) {
      remarks.add(
          regions == rows.size()
              ? new Remark(
                  Remark.Topic.NOTHING_UNITED,
                  "--unite has no effect: no two rows of an instance have the same "
                      + order
                      + ". Name the column that groups them with --order-column.")
              : Remark.refuting(Remark.Topic.NOTHING_UNITED));
    }
    Remark midnight =
        order == null || names.anyOrder() ? null : new Ordering(order).midnight(id, rows);
    if (midnight != null) {
      remarks.add(midnight);
    }
    return remarks;
  }

  private static boolean hasOneRowPerFile(List<Placed> rows) {
    Set<Object> files = new HashSet<>();
    return rows.stream().allMatch(placed -> placed.file() != null && files.add(placed.file()));
  }
}
