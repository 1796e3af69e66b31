package org.orthotour.job.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Values;

/** A row that is yet to be joined, and its place in the order if it has one. */
record Placed(@Nullable Seq seq, InputRow row) {
  /** The result must not depend on the arrival of rows that tie. */
  private static final Comparator<Placed> ORDER =
      Comparator.comparing(Placed::seq, Comparator.nullsFirst(Comparator.comparing(Seq::value)))
          .thenComparing(Placed::name)
          .thenComparing(placed -> String.valueOf(placed.row().flaw()))
          .thenComparing(placed -> Values.text(placed.row().cells()))
          .thenComparing(placed -> Values.text(placed.row().kept()));

  /** The cells of a row with this place and this region or stop. */
  static List<@Nullable Object> cells(
      @Nullable Object place, @Nullable Object content, Origin origin) {
    return Arrays.asList(place, content, origin.crs(), origin.file());
  }

  static Placed of(InputRow row) {
    return new Placed(Seq.of(row.cells().get(0)), row);
  }

  static List<Placed> inOrder(List<InputRow> rows) {
    return rows.stream().map(Placed::of).sorted(ORDER).toList();
  }

  /** The place as its file has it. */
  @Nullable Object written() {
    return row.cells().get(0);
  }

  String name() {
    return Seq.nameOf(written(), seq);
  }

  @Nullable Object content() {
    return row.cells().get(1);
  }

  @Nullable String crs() {
    return (String) row.cells().get(2);
  }

  @Nullable Object file() {
    return row.cells().get(3);
  }
}
