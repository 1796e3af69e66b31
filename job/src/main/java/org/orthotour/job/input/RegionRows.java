package org.orthotour.job.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Draft;
import org.orthotour.geometry.Fault;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Values;

/** A row a region, with a number for its place in the order. Kept values are the first region's. */
final class RegionRows implements Layout {
  private record Placed(@Nullable BigDecimal seq, Entry row) {}

  /** Rows that tie are invalid, but even then the result must not depend on their arrival. */
  private static final Comparator<Placed> ORDER =
      Comparator.comparing(Placed::seq, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(placed -> String.valueOf(placed.row().flaw()))
          .thenComparing(placed -> Values.text(placed.row().cells()))
          .thenComparing(placed -> Values.text(placed.row().kept()));

  @Override
  public String name() {
    return "a row a region";
  }

  @Override
  public String needs(ColumnNames names) {
    return "'" + order(names) + "' and '" + geometry(names) + "'";
  }

  @Override
  public List<Column> find(Header header, ColumnNames names) {
    Column order = header.find(order(names));
    Column geometry = header.find(geometry(names));
    return order == null || geometry == null ? List.of() : List.of(order, geometry);
  }

  @Override
  public boolean joinsRows() {
    return true;
  }

  @Override
  public Entry join(List<Entry> rows) {
    List<Placed> placed =
        rows.stream()
            .map(row -> new Placed(number(row.cells().get(0)), row))
            .sorted(ORDER)
            .toList();
    List<@Nullable Object> regions = new ArrayList<>(rows.size());
    placed.forEach(region -> regions.add(region.row().cells().get(1)));
    Entry first = placed.get(0).row();
    return new Entry(first.id(), regions, first.kept(), flaw(placed));
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    for (Object region : cells) {
      Regions.add(region, draft);
    }
  }

  private static @Nullable Flaw flaw(List<Placed> rows) {
    for (Placed placed : rows) {
      if (placed.row().flaw() != null) {
        return placed.row().flaw();
      }
    }
    BigDecimal previous = null;
    for (Placed placed : rows) {
      Object written = placed.row().cells().get(0);
      if (written == null) {
        return badOrder("A region has no seq.");
      }
      if (placed.seq() == null) {
        return badOrder("A region's seq is " + Regions.quote(written) + ", which is no number.");
      }
      if (previous != null && previous.compareTo(placed.seq()) == 0) {
        return badOrder("Several regions have the seq " + Regions.quote(written) + ".");
      }
      previous = placed.seq();
    }
    return null;
  }

  private static Flaw badOrder(String problem) {
    return new Flaw(Fault.BAD_ORDER, problem + " Give each region of an instance its own number.");
  }

  private static @Nullable BigDecimal number(@Nullable Object seq) {
    if (seq instanceof Long integer) {
      return BigDecimal.valueOf(integer);
    }
    try {
      return seq instanceof Number || (seq instanceof String text && text.length() < 200)
          ? new BigDecimal(seq.toString().strip())
          : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static String order(ColumnNames names) {
    return Objects.requireNonNullElse(names.order(), "seq");
  }

  private static String geometry(ColumnNames names) {
    return Objects.requireNonNullElse(names.geometry(), "geometry");
  }
}
