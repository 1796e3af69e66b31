package org.orthotour.job.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column;
import org.orthotour.problem.Draft;

/**
 * A row a tour, in a table of tours that are to be scored.
 *
 * @param withStops whether it is the layout of the files that have stops, or only a length
 */
public record TourRows(boolean withStops) implements Layout {
  /** What is written of one tour, in either layout. */
  public record Cells(@Nullable Object stops, @Nullable Object order, @Nullable Object length) {}

  static final String STOPS = "stops";
  static final String LENGTH = "length";
  static final String ORDER = "order";

  /** A row a stop may well have a length too, so a length alone comes last. */
  static List<Layout> all(ColumnNames names) {
    List<Layout> layouts = new ArrayList<>(List.of(new TourRows(true)));
    Stream.of(names.orderName(), "seq")
        .distinct()
        .forEach(seq -> layouts.add(new RegionRows(seq, false, false, true)));
    layouts.add(new TourRows(false));
    return layouts;
  }

  /** The cell of a row a stop, in the place of a region. */
  static Map<String, @Nullable Object> stop(@Nullable Object point, @Nullable Object order) {
    Map<String, @Nullable Object> cell = new LinkedHashMap<>(4);
    cell.put(STOPS, point);
    cell.put(ORDER, order);
    return cell;
  }

  /** Those of a row in this layout. */
  public static Cells of(List<@Nullable Object> cells) {
    return new Cells(cells.get(2), cells.get(1), cells.get(0));
  }

  /** Those of a tour that was joined from a row a stop. */
  public static Cells ofStops(List<@Nullable Object> rows) {
    List<@Nullable Object> stops = new ArrayList<>(rows.size());
    List<@Nullable Object> order = new ArrayList<>(rows.size());
    for (Object row : rows) {
      stops.add(((Map<?, ?>) requireNonNull(row)).get(STOPS));
      order.add(((Map<?, ?>) row).get(ORDER));
    }
    return new Cells(stops, order.stream().allMatch(Objects::isNull) ? null : order, null);
  }

  @Override
  public String name() {
    return "a row a tour";
  }

  @Override
  public List<@Nullable Column> find(Schema schema, ColumnNames names) {
    Column stops = schema.find(STOPS);
    Column length = schema.find(LENGTH);
    if (!withStops) {
      boolean isEstimate = length != null && (schema.find("x") == null || schema.find("y") == null);
      return isEstimate ? Arrays.asList(length, null, null) : List.of();
    }
    return stops == null || stops.kind().isNumber()
        ? List.of()
        : Arrays.asList(length, schema.find(ORDER), stops);
  }

  @Override
  public String needs(ColumnNames names) {
    return withStops ? "a list in '" + STOPS + "'" : "'" + LENGTH + "'";
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    throw new UnsupportedOperationException("A tour is no instance.");
  }
}
