package org.orthotour.job.maps;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Snap;

/** Finds the maps of instance after instance. It is for one thread, and remembers the last one. */
public final class MapFinder {
  private final Maps maps;
  private final Snap snap;
  private final boolean used;
  private @Nullable MapCells lastCells;
  private @Nullable LoadedMap last;

  public MapFinder(Maps maps, Snap snap) {
    this.maps = maps;
    this.snap = snap;
    used = !maps.names().equals(MapNames.NONE);
  }

  /**
   * The map of an instance; null if it has none.
   *
   * @throws InvalidInstanceException if that is unknown, is not valid, or has another CRS
   */
  public @Nullable PreparedMap find(@Nullable MapCells cells) {
    if (!used) {
      return null;
    }
    if (!Objects.requireNonNull(cells, "The row has lost its map.").equals(lastCells)) {
      last = maps.of(cells, snap);
      lastCells = cells;
    }
    return last == null ? null : last.in(cells.crs());
  }

  /** Those of the last map that was found. */
  public List<String> warnings() {
    return last == null ? List.of() : last.warnings();
  }
}
