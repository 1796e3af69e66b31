package org.orthotour.manhattan.structure.oracle;

import java.util.Arrays;
import java.util.List;
import org.orthotour.manhattan.geometry.Instance;

/**
 * Shortest walks through levels of gates that open and close.
 *
 * <p>A gate is a position on the x axis. A walk passes one open gate of each level in turn, and
 * costs the distance that it moves. This is the paper's layered planar graph: a line between each
 * two levels, and a gate as an edge from one line down to the next.
 *
 * <p>The graph is cut into {@link Strip}s of about h levels, and those into {@link Tile}s of at
 * most h² gates with O(h) nodes on their rims. A change rebuilds one tile's rim-to-rim distances,
 * in O(h³) time. A query looks only at the rims, which have O(m / h) nodes for m gates besides
 * those of the first and the last level, and spends O(log h) on each. So with h = m^(1/4) both take
 * O(m^(3/4) log m). Edges between lines point one way, so rims can be settled line by line, without
 * the priority queue that general planar graphs need.
 */
public final class DistanceOracle {
  private final boolean[][] open;
  private final int[] openCounts;
  private final List<Strip> strips;

  /** For each gate of a level inside a strip, its tile. */
  private final Tile[][] tiles;

  private final TileBuilder builder = new TileBuilder();
  private final long queryWork;
  private int shutLevels;
  private long work;

  /**
   * An oracle with all gates shut.
   *
   * @param gates for each of at least two levels, at least one position, in increasing order
   * @param queriesPerChange what to expect; it chooses the size of the tiles
   */
  public DistanceOracle(long[][] gates, double queriesPerChange) {
    this(gates, Division.cheapest(gates, queriesPerChange));
  }

  DistanceOracle(long[][] gates, Division division) {
    open = new boolean[gates.length][];
    Arrays.setAll(open, level -> new boolean[gates[level].length]);
    openCounts = new int[gates.length];
    shutLevels = gates.length;
    tiles = new Tile[gates.length][];
    Arrays.setAll(tiles, level -> new Tile[gates[level].length]);
    strips = division.strips().stream().map(plans -> new Strip(plans, open, tiles)).toList();
    queryWork = division.queryWork();
  }

  /**
   * What some changes and queries take with the best size of tile, but for logarithms at most.
   *
   * @param gates how many each level has
   */
  public static double estimateWork(int[] gates, double changes, double queries) {
    double all = Arrays.stream(gates).sum();
    long widest = Arrays.stream(gates).max().orElseThrow();
    long widerEnd = Math.max(gates[0], gates[gates.length - 1]);
    double least = Double.POSITIVE_INFINITY;
    for (long side = 2; side < 4 * Math.sqrt(all) + 2 * widest; side += (side + 1) / 2) {
      boolean oneStrip = side >= gates.length - 1;
      long height = Math.min(side, gates.length - 1);
      long top = Math.min(side, oneStrip ? widerEnd : widest);
      long inside = Math.min(side * side, widest * (height + 1));
      long walls = side < widerEnd || inside < widest * (height + 1) ? 2 * height : 0;
      double rims = 2.0 * widerEnd + (oneStrip ? 0 : 2 * all / (double) side);
      double tiles = Math.max(all / (double) inside, rims / (2.0 * side));
      double rebuild = (double) Plan.rebuildWork(top + walls, inside + height + walls);
      double query =
          (double) Plan.queryWork((long) rims, (long) (tiles * (double) walls)) + 20 * tiles;
      least =
          Math.min(least, Math.min(changes + tiles, queries * tiles) * rebuild + queries * query);
    }
    return least;
  }

  /** Opens or shuts a gate. Its tile is rebuilt by the next query that needs it. */
  public void setOpen(int level, int gate, boolean isOpen) {
    if (open[level][gate] == isOpen) {
      return;
    }
    open[level][gate] = isOpen;
    shutLevels -= openCounts[level] == 0 ? 1 : 0;
    openCounts[level] += isOpen ? 1 : -1;
    shutLevels += openCounts[level] == 0 ? 1 : 0;
    if (tiles[level][gate] != null) {
      tiles[level][gate].invalidate();
    }
  }

  /** Whether any walk exists, which is when each level has an open gate. */
  public boolean isPassable() {
    return shutLevels == 0;
  }

  /**
   * For each gate of the last level, the least {@code weight + length} of a walk that ends there,
   * or {@link Instance#UNREACHED}. The array is the oracle's, and good until the next query.
   *
   * @param weights for each open gate of the first level; {@code UNREACHED} where no walk starts
   */
  public long[] distances(long[] weights) {
    long[] costs = weights;
    for (Strip strip : strips) {
      costs = strip.descend(costs, builder);
    }
    work += queryWork;
    return costs;
  }

  /** The work since the last call, in about nanoseconds. */
  public long takeWork() {
    long taken = work + builder.takeWork();
    work = 0;
    return taken;
  }
}
