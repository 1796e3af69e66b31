package org.orthotour.obstacles;

import java.util.List;
import java.util.function.Consumer;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Snap;

/**
 * A valid map with its {@link FreeSpace}, ready for any number of instances. Threads may share it.
 *
 * <pre>{@code
 * PreparedMap hall =
 *     new PreparedMap.Builder().obstacles(draft -> draft.addBox(1, 0, 2, 9)).build(Snap.NONE);
 * }</pre>
 */
public final class PreparedMap extends FloorMap {
  /** The most vertices in the obstacles of one map, and again in what tours stay within. */
  public static final int MOST_VERTICES = 1_000_000;

  /** Gathers the parts of one map. Its methods throw {@link InvalidInstanceException}. */
  public static final class Builder {
    private final MapLayer obstacles = new MapLayer(true);
    private final MapLayer within = new MapLayer(false);

    /** Lets a reader add parts to a draft's current region, as obstacles. */
    public Builder obstacles(Consumer<Draft> reader) {
      obstacles.read(reader);
      return this;
    }

    /** The same for polygons and lines that tours stay within. */
    public Builder within(Consumer<Draft> reader) {
      within.read(reader);
      return this;
    }

    /**
     * Ends the builder's use.
     *
     * @param snap straightens edges as it does in regions, and closes gaps up to its tolerance
     */
    public PreparedMap build(Snap snap) {
      obstacles.finish(snap);
      within.finish(snap);
      return new PreparedMap(obstacles, within);
    }
  }

  private final FreeSpace space;
  private final List<String> warnings;
  private final String hint;

  private PreparedMap(MapLayer obstacles, MapLayer within) {
    super(obstacles.draft(), within.draft(), Math.max(obstacles.blur(), within.blur()));
    FreeCells open = new FreeCells(AreaSweep.outside(obstacles.boxes()));
    FreeCells cells = within.boxes().size() == 0 ? open : open.within(within.boxes());
    space = new FreeSpace(cells);
    MapWarnings oddities = new MapWarnings(obstacles.boxes(), within.boxes(), open, cells);
    warnings = oddities.warnings();
    hint = oddities.missedJoin().map(text -> " " + text).orElse("");
  }

  /** What is allowed in this map, but probably not meant. Each names a place. */
  public List<String> warnings() {
    return warnings;
  }

  /** About how much memory it takes once it has been in use. */
  public long bytes() {
    return 2_000 + 700L * (obstacles().points() + within().points()) + 250L * space.cells().size();
  }

  FreeSpace space() {
    return space;
  }

  /** A sentence, after a space, on why a region may be out of reach; or nothing. */
  String hint() {
    return hint;
  }
}
