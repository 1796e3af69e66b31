package org.orthotour.job.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.notation.Corners;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.maps.Atlas;
import org.orthotour.job.table.Column;
import org.orthotour.problem.Draft;

/** The layout of a shared source of maps: a geometry in each row, and neither id nor order. */
public record MapRows() implements Layout {
  /** A row that was read in this layout, as an entry of an {@link Atlas}. */
  public static byte[] entry(InputRow row) {
    return Atlas.entry(Objects.requireNonNull(row.map()), Corners.region(row.cells()), row.flaw());
  }

  @Override
  public String name() {
    return "rows of a map";
  }

  @Override
  public List<@Nullable Column> find(Schema schema, ColumnNames names) {
    List<@Nullable Column> columns = new ArrayList<>(RegionColumns.find(schema, names));
    if (columns.isEmpty()) {
      throw schema.refusal("is no map. That needs " + needs(names) + ".");
    }
    return columns;
  }

  @Override
  public Map<String, String> roles(List<@Nullable Column> columns) {
    return Layout.roles("parts", Layout.names(columns));
  }

  @Override
  public String needs(ColumnNames names) {
    return "'geometry', or 'xmin, ymin, xmax, ymax'";
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    Notations.add(Corners.region(cells), draft);
  }
}
