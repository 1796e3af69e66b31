package org.orthotour.job.layout;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.maps.MapCells;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Values;
import org.orthotour.problem.ErrorCode;

/**
 * An instance that is read but not yet decoded, or one row of it until its rows are joined.
 *
 * @param id null only with a flaw
 * @param cells the layout's values
 * @param kept the values of the columns of {@code --keep}
 * @param names what each region has in the column of {@code --order-column}; empty without that
 * @param remarks what joining its rows has brought to light
 * @param map null unless the run has maps
 */
public record InputRow(
    @Nullable Object id,
    List<@Nullable Object> cells,
    List<@Nullable Object> kept,
    @Nullable BadInput flaw,
    List<String> names,
    List<Remark> remarks,
    @Nullable MapCells map)
    implements JoinItem {
  public InputRow(
      @Nullable Object id,
      List<@Nullable Object> cells,
      List<@Nullable Object> kept,
      @Nullable BadInput flaw) {
    this(id, cells, kept, flaw, List.of(), List.of());
  }

  public InputRow(
      @Nullable Object id,
      List<@Nullable Object> cells,
      List<@Nullable Object> kept,
      @Nullable BadInput flaw,
      List<String> names,
      List<Remark> remarks) {
    this(id, cells, kept, flaw, names, remarks, null);
  }

  /** The same row with other kept values. */
  public InputRow keeping(List<@Nullable Object> values) {
    return new InputRow(id, cells, values, flaw, names, remarks, map);
  }

  /** About how many bytes the geometry takes. */
  public long size() {
    return Values.size(cells) + (map == null ? 0 : map.size());
  }

  /** What the rows of one id share. A row without an id stands alone: its flaw locates it. */
  public String key() {
    return id != null ? keyOf(id) : "-" + flaw;
  }

  public static String keyOf(Object id) {
    return "+" + Keys.text(id);
  }

  /** Whether its id is missing, or tells no instance. */
  boolean isLost() {
    return flaw != null && (id == null || flaw.fault() == ErrorCode.MISSING_ID);
  }

  public InputRow withMap(@Nullable MapCells newMap) {
    return new InputRow(id, cells, kept, flaw, names, remarks, newMap);
  }

  InputRow with(BadInput newFlaw) {
    return new InputRow(id, cells, kept, newFlaw, names, remarks, map);
  }

  InputRow with(Remark remark) {
    return new InputRow(
        id,
        cells,
        kept,
        flaw,
        names,
        Stream.concat(remarks.stream(), Stream.of(remark)).toList(),
        map);
  }
}
