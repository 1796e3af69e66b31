package org.orthotour.job.maps;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.maps.Atlas.Row;
import org.orthotour.job.table.Values;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Snap;

/**
 * The maps of a run, and which of them an instance has.
 *
 * @param obstacles the rows of {@code --obstacles} if that is a shared source, once they are read
 * @param within the same for {@code --within}
 */
public record Maps(MapNames names, @Nullable Atlas obstacles, @Nullable Atlas within)
    implements Serializable {
  /** For instances that come in no table, and have their maps as {@link MapCells} beside them. */
  public static final Maps OF_ARGUMENTS =
      new Maps(
          new MapNames(
              MapNames.IN_COLUMN + "obstacles", MapNames.IN_COLUMN + "within", null, false),
          null,
          null);

  /** That of the shared rows; null if there are none. */
  public @Nullable String fingerprint() {
    return obstacles == null && within == null
        ? null
        : (obstacles == null ? "" : obstacles.fingerprint())
            + "/"
            + (within == null ? "" : within.fingerprint());
  }

  /**
   * Prepares the map that all instances share, if there is just one.
   *
   * @return its warnings, or those about the names of several maps
   * @throws Refusal if it is not valid
   */
  public List<String> check(Snap snap) {
    if (names.column() != null) {
      return DoubtfulKeys.among(
          Stream.of(obstacles, within)
              .filter(Objects::nonNull)
              .flatMap(atlas -> atlas.keys().stream())
              .toList(),
          column());
    }
    try {
      LoadedMap shared = of(MapCells.BLANK, snap);
      if (shared == null) {
        return List.of();
      }
      shared.in(null);
      return shared.warnings();
    } catch (InvalidInstanceException e) {
      throw new Refusal("The map cannot be used (" + e.fault().code() + "). " + e.getMessage(), e);
    }
  }

  /**
   * An instance's map, prepared once for this process; null if it has none.
   *
   * @throws InvalidInstanceException if the instance does not name one map
   */
  @Nullable LoadedMap of(MapCells cells, Snap snap) {
    if (MapNames.isShared(names.obstacles()) != (obstacles != null)
        || MapNames.isShared(names.within()) != (within != null)) {
      throw new IllegalStateException("The shared maps have not been read.");
    }
    String shared = fingerprint();
    if (shared == null && cells.obstacles() == null && cells.within() == null) {
      return null;
    }
    String key = names.column() == null ? "" : keyOf(cells);
    byte[] name =
        PackedCells.pack(
            shared, names.column(), key, snap.toString(), cells.obstacles(), cells.within());
    return MapCache.SHARED.get(name, () -> load(key, cells, snap));
  }

  private String keyOf(MapCells cells) {
    List<String> keys = cells.keys();
    if (keys.size() != 1) {
      throw new InvalidInstanceException(
          ErrorCode.UNKNOWN_MAP,
          keys.isEmpty()
              ? "The instance has no %s. Give it that of its map.".formatted(column())
              : "The instance's rows have both %s and %s as their %s. A tour stays on one map."
                  .formatted(Values.quote(keys.get(0)), Values.quote(keys.get(1)), column()));
    }
    return keys.get(0);
  }

  /** A map may do without obstacles, but not without the area that others have to stay within. */
  private LoadedMap load(String key, MapCells cells, Snap snap) {
    List<Row> blocked = new ArrayList<>(obstacles == null ? List.of() : obstacles.rows(key));
    List<Row> allowed = new ArrayList<>(within == null ? List.of() : within.rows(key));
    if (names.column() != null && (within == null ? blocked : allowed).isEmpty()) {
      return new LoadedMap(
          new InvalidInstanceException(
              ErrorCode.UNKNOWN_MAP,
              "No row of %s has %s as its %s. Add that map, or correct the value."
                  .formatted(
                      within == null ? "--obstacles" : "--within", Values.quote(key), column())));
    }
    if (cells.obstacles() != null) {
      blocked.add(new Row(cells.obstacles(), null));
    }
    if (cells.within() != null) {
      allowed.add(new Row(cells.within(), null));
    }
    String title = names.column() == null ? "" : "Map " + Values.quote(key) + ". ";
    return LoadedMap.of(blocked, allowed, snap, title);
  }

  private String column() {
    return Values.quote(names.column());
  }
}
