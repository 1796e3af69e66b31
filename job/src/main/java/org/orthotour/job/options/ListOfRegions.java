package org.orthotour.job.options;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Schema;
import org.orthotour.job.maps.MapCells;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Column;

/** An instance that comes in no table, but as one cell: the argument of a function. */
public final class ListOfRegions {
  /** The options that mean nothing without a table. */
  public static final Set<String> BARRED =
      Set.of(
          "keep",
          "id-column",
          "geometry-column",
          "order-column",
          "encoding",
          "unite",
          "file-per-instance",
          "obstacles",
          "within",
          "map-column");

  private ListOfRegions() {}

  public static InstanceReader reader(Settings settings) {
    InputSchema schema = new InputSchema(settings.reading().names());
    List<Column> columns =
        List.of(Column.of("id", Column.Kind.INTEGER), Column.of("regions", Column.Kind.NESTED));
    schema.add(new Schema("The regions", columns, null));
    return schema.reader(settings.limits()).withMaps(Maps.OF_ARGUMENTS);
  }

  /** The instance has no map unless it is {@linkplain InputRow#withMap given one}. */
  public static InputRow row(@Nullable Object regions, @Nullable BadInput flaw) {
    return new InputRow(null, Collections.singletonList(regions), List.of(), flaw)
        .withMap(MapCells.BLANK);
  }
}
