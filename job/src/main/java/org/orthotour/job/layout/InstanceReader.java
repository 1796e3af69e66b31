package org.orthotour.job.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.maps.MapCells;
import org.orthotour.job.maps.MapFinder;
import org.orthotour.job.maps.MapNames;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Column;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;

/**
 * What a task does with the input: cells to rows, rows to instances, and an instance to a draft.
 */
public final class InstanceReader implements Serializable {
  private static final long serialVersionUID = 1L;

  /** More than a vertex takes as WKB, in hexadecimal, or as text with all of a double's digits. */
  private static final long BYTES_A_VERTEX = 64;

  private static final long SPARE_BYTES = 16 << 20;

  private final Layout layout;
  private final Key key;
  private final List<Column> kept;
  private final Maps maps;
  private final int mapColumns;
  private final long maxRowBytes;
  private final int maxRegions;

  InstanceReader(Layout layout, Key key, List<Column> kept, SizeLimits limits, Maps maps) {
    this(
        layout,
        key,
        kept,
        SPARE_BYTES + BYTES_A_VERTEX * limits.vertices(),
        limits.regions(),
        maps);
  }

  private InstanceReader(
      Layout layout, Key key, List<Column> kept, long maxRowBytes, int maxRegions, Maps maps) {
    this.layout = layout;
    this.key = key;
    this.kept = kept;
    this.maxRowBytes = maxRowBytes;
    this.maxRegions = maxRegions;
    this.maps = maps;
    mapColumns = maps.names().columns().size();
  }

  /** The same reader, once the shared sources of maps have been read. */
  public InstanceReader withMaps(Maps read) {
    return new InstanceReader(layout, key, kept, maxRowBytes, maxRegions, read);
  }

  /** A larger row must not be held in memory. */
  public long maxRowBytes() {
    return maxRowBytes;
  }

  /** Whether an instance is made of all the rows with its id, so that no id can repeat. */
  public boolean joinsRows() {
    return layout instanceof JoinedLayout;
  }

  public Layout layout() {
    return layout;
  }

  /**
   * A row from the values of the columns that {@link InputSchema#add} gave.
   *
   * @param flaw why the row could not be read whole
   */
  public InputRow row(@Nullable Object[] cells, @Nullable BadInput flaw, Origin origin) {
    int firstKept = cells.length - kept.size();
    @Nullable Object[] copies = new Object[kept.size()];
    for (int i = 0; i < copies.length; i++) {
      copies[i] = kept.get(i).convert(cells[firstKept + i]);
    }
    Object id = key.id(cells);
    List<@Nullable Object> values =
        Arrays.asList(Arrays.copyOfRange(cells, key.size() + mapColumns, firstKept));
    BadInput found = id == null ? withoutId(flaw, origin.place()) : flaw;
    if (layout instanceof JoinedLayout joined) {
      values = joined.cells(values, origin);
      String doubt = id == null ? null : key.doubt(cells, origin);
      found =
          doubt == null ? found : new BadInput(ErrorCode.MISSING_ID, origin.place() + " " + doubt);
    }
    MapCells map =
        mapColumns == 0
            ? null
            : MapCells.inRow(
                Arrays.asList(cells).subList(key.size(), key.size() + mapColumns), origin.crs());
    MapNames names = maps.names();
    if (found == null
        && map != null
        && names.isOwnTable()
        && names.column() != null
        && map.keys().isEmpty()) {
      found =
          new BadInput(
              ErrorCode.UNKNOWN_MAP,
              "%s has no '%s'. Give every row that of its map."
                  .formatted(origin.place(), names.column()));
    }
    return new InputRow(id, values, Arrays.asList(copies), found, List.of(), List.of(), map);
  }

  /** By what the rows are sorted before they are joined. */
  public String group(JoinItem row) {
    return key.group(row);
  }

  /** The part of a {@link #group} that must decide which task joins it. */
  public static String partitionKey(String group) {
    int end = group.indexOf(Key.LIKENESS_END);
    return end < 0 ? group : group.substring(0, end);
  }

  /** Follows one run of the input's rows, in their order, for signs of ids that were lost. */
  public Succession follow(Iterator<? extends JoinItem> rows) {
    return new Succession(rows, joined().order() != null);
  }

  /**
   * The instances of the rows of all {@link Succession}s that share some {@link #group}s, sorted by
   * those.
   */
  public Iterator<InputRow> join(Iterator<? extends JoinItem> sorted, Gaps gaps) {
    return joiner(sorted).instances(gaps);
  }

  /** The same, where no gap is known to be a sign. */
  public Iterator<InputRow> join(Iterator<? extends JoinItem> sorted) {
    return join(sorted, Gaps.NONE);
  }

  /** The {@link Gaps#census} of the same rows. */
  public long[] census(Iterator<? extends JoinItem> sorted, Gaps gaps) {
    return gaps.census(joiner(sorted).orders());
  }

  /**
   * Fills an empty draft.
   *
   * @throws InvalidInstanceException if the row is no instance
   */
  public void decode(InputRow instance, Draft draft) {
    BadInput flaw = instance.flaw();
    if (flaw != null) {
      throw new InvalidInstanceException(flaw.fault(), flaw.message());
    }
    layout.decode(instance.cells(), draft);
  }

  /** A way to find the maps of instances, for one thread. */
  public MapFinder mapFinder(Snap snap) {
    return new MapFinder(maps, snap);
  }

  private Joiner joiner(Iterator<? extends JoinItem> sorted) {
    return new Joiner(joined(), key, maxRowBytes, maxRegions, sorted);
  }

  private JoinedLayout joined() {
    return (JoinedLayout) layout;
  }

  /** A row without an id can be found only by its place, which other flaws already name. */
  private BadInput withoutId(@Nullable BadInput flaw, String place) {
    if (flaw == null) {
      String effect = joinsRows() ? ", so its instance lacks this region." : ".";
      return new BadInput(
          ErrorCode.MISSING_ID, place + " has no id" + effect + " Give every row one.");
    }
    return flaw.fault() == ErrorCode.TOO_LARGE
        ? new BadInput(flaw.fault(), place + ": " + flaw.message())
        : flaw;
  }
}
