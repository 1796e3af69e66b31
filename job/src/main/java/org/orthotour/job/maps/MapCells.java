package org.orthotour.job.maps;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Values;

/**
 * What a row, or all rows of an instance, say about its map.
 *
 * @param keys the distinct values of {@code --map-column}, as they are matched. A sound row has one
 * @param obstacles the cell of {@code --obstacles column:NAME}
 * @param within the cell of {@code --within column:NAME}
 * @param crs that the file declares
 */
public record MapCells(
    List<String> keys, @Nullable Object obstacles, @Nullable Object within, @Nullable String crs)
    implements Serializable {
  /** Those that say nothing. */
  public static final MapCells BLANK = new MapCells(List.of(), null, null, null);

  /** From the values of {@link MapNames#columns}. */
  public static MapCells inRow(List<@Nullable Object> values, @Nullable String crs) {
    Object key = values.get(0);
    return new MapCells(
        key == null || Keys.isMissing(key) || (key instanceof String text && Keys.meansNull(text))
            ? List.of()
            : List.of(Keys.text(key)),
        unlessBlank(values.get(1)),
        unlessBlank(values.get(2)),
        crs);
  }

  /** Those of an instance that comes in no table. */
  public static MapCells of(@Nullable Object obstacles, @Nullable Object within) {
    return new MapCells(List.of(), unlessBlank(obstacles), unlessBlank(within), null);
  }

  /** An instance has the parts of all its rows, so one row may hold the map, or each repeat it. */
  public static MapCells join(List<MapCells> rows) {
    return new MapCells(
        rows.stream().flatMap(row -> row.keys.stream()).distinct().sorted().toList(),
        union(rows, MapCells::obstacles),
        union(rows, MapCells::within),
        rows.stream().map(MapCells::crs).filter(Objects::nonNull).findFirst().orElse(null));
  }

  /** About how many bytes the geometry takes. */
  public long size() {
    return Values.size(obstacles) + Values.size(within);
  }

  static @Nullable Object unlessBlank(@Nullable Object cell) {
    return cell instanceof String text && text.isBlank() ? null : cell;
  }

  private static @Nullable Object union(
      List<MapCells> rows, Function<MapCells, @Nullable Object> layer) {
    Set<ByteBuffer> seen = new HashSet<>();
    List<@Nullable Object> parts = new ArrayList<>();
    for (MapCells row : rows) {
      Object cell = layer.apply(row);
      if (cell != null && seen.add(ByteBuffer.wrap(PackedCells.pack(cell)))) {
        parts.add(cell);
      }
    }
    return parts.isEmpty() ? null : Notations.union(parts);
  }
}
