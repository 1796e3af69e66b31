package org.orthotour.job.layout;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column;
import org.orthotour.problem.Draft;

/** A way to lay instances out in rows and columns. It keeps no state. */
public interface Layout extends Serializable {
  /** The first that finds its columns in a file is that file's. */
  static List<Layout> all(ColumnNames names) {
    if (names.tours()) {
      return TourRows.all(names);
    }
    return names.anyOrder() && names.order() == null
        ? List.of(regionRows(names), new InstanceRows(), new RegionRows(null, false, false, false))
        : List.of(regionRows(names), new InstanceRows());
  }

  /** A row a region, with an order. The cells of a joined instance are its regions. */
  static Layout regionRows(ColumnNames names) {
    return new RegionRows(
        names.orderName(), names.unite(), names.order() == null && !names.unite(), false);
  }

  /** As messages and the summary name it. */
  String name();

  /** Its columns besides the id, of which some may be null; none if the file has another layout. */
  List<@Nullable Column> find(Schema schema, ColumnNames names);

  /** The columns that it looks for, in words. */
  String needs(ColumnNames names);

  /** What a file that comes near to this layout lacks, and what to do; null for any other file. */
  default @Nullable String lack(Schema schema, ColumnNames names) {
    return null;
  }

  /** Fills an empty draft from an instance's {@link InputRow#cells}. */
  void decode(List<@Nullable Object> cells, Draft draft);
}
