package org.orthotour.obstacles;

import static org.orthotour.obstacles.Raster.EAST;
import static org.orthotour.obstacles.Raster.NODE;
import static org.orthotour.obstacles.Raster.NORTH;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;

/**
 * The plain way to a shortest tour: Dijkstra's algorithm, once for each leg, on the grid through
 * all coordinates of the regions and the map. A closed tour tries each node of one region as its
 * start. It works from the map as written, and so shares no geometry with {@link DoorTours}.
 */
final class GridTours {
  /** The bytes that a node takes, with the rasters. */
  static final int BYTES = 12 + 3 * Raster.BYTES;

  /** The work of settling a node. */
  static final int NODE_WORK = 60;

  private static final long UNREACHED = Long.MAX_VALUE;

  private final double[] xs;
  private final double[] ys;
  private final LengthUnits ruler;
  private final Budget budget;

  /** For each node, which of it and its two edges are free, as in {@link Raster}. */
  private final byte[] free;

  /** For each region, its free nodes in increasing order. */
  private final int[][] nodes;

  private final long[] costs;

  /** For each node, the direction that leads back from it; {@code -1} at the start of a leg. */
  private final byte[] backs;

  /** What each direction adds to a node. A direction and the one with the other last bit cancel. */
  private final int[] steps;

  private final Heap queue = new Heap();

  GridTours(Draft regions, FloorMap map, LengthUnits ruler, Budget budget) {
    this.ruler = ruler;
    this.budget = budget;
    xs = lines(regions, map, 0);
    ys = lines(regions, map, 1);
    free = new byte[budget.reserveArray((long) xs.length * ys.length, BYTES)];
    budget.spend(15L * free.length);
    costs = new long[free.length];
    backs = new byte[free.length];
    steps = new int[] {1, -1, xs.length, -xs.length};
    paintMap(map.obstacles(), map.within());
    nodes = new int[regions.regions()][];
    Arrays.setAll(nodes, region -> freeNodes(new Raster(regions, region, region + 1, xs, ys)));
  }

  private static double[] lines(Draft regions, FloorMap map, int axis) {
    return BoxList.distinct(
        Stream.of(regions, map.obstacles(), map.within())
            .flatMapToDouble(
                draft ->
                    IntStream.range(0, draft.points()).mapToDouble(i -> draft.coordinate(i, axis)))
            .toArray());
  }

  private void paintMap(Draft obstacles, Draft within) {
    Raster allowed = within.regions() == 0 ? null : new Raster(within, 0, within.regions(), xs, ys);
    Raster blocked =
        obstacles.regions() == 0 ? null : new Raster(obstacles, 0, obstacles.regions(), xs, ys);
    for (int row = 0, node = 0; row < ys.length; row++) {
      for (int column = 0; column < xs.length; column++) {
        int bits = NODE | (column + 1 < xs.length ? EAST : 0) | (row + 1 < ys.length ? NORTH : 0);
        bits &= allowed == null ? bits : allowed.closure(column, row);
        bits &= blocked == null ? bits : ~blocked.interior(column, row);
        free[node++] = (byte) bits;
      }
    }
  }

  private int[] freeNodes(Raster region) {
    IntList found = new IntList();
    for (int row = region.bottom; row <= region.top; row++) {
      for (int column = region.left; column <= region.right; column++) {
        if ((region.closure(column, row) & free[row * xs.length + column] & NODE) != 0) {
          found.add(row * xs.length + column);
        }
      }
      budget.spend(5L * (region.right - region.left + 1));
    }
    budget.reserve(16L * found.size());
    return found.toArray();
  }

  Walk shortest(boolean closed) {
    if (!closed) {
      return walk(nodes);
    }
    int origin = 0;
    for (int region = 1; region < nodes.length; region++) {
      origin = nodes[region].length < nodes[origin].length ? region : origin;
    }
    int[][] round = new int[nodes.length + 1][];
    for (int stop = 0; stop < round.length; stop++) {
      round[stop] = nodes[(origin + stop) % nodes.length];
    }
    int[] starts = nodes[origin];
    if (starts.length > 1) {
      round[0] = round[nodes.length] = new int[] {bestStart(round, starts)};
    }
    return walk(round).from((nodes.length - origin) % nodes.length);
  }

  /** The way round from anywhere in the first region to a start bounds the tours from there. */
  private int bestStart(int[][] round, int[] starts) {
    long[] bounds = forwards(round)[nodes.length];
    int[] promising =
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(Comparator.comparingLong(start -> bounds[start]))
            .mapToInt(start -> start)
            .toArray();
    int best = starts[0];
    long shortest = UNREACHED;
    for (int start : promising) {
      if (bounds[start] < shortest) {
        round[0] = round[nodes.length] = new int[] {starts[start]};
        long length = forwards(round)[nodes.length][0];
        best = length < shortest ? starts[start] : best;
        shortest = Math.min(shortest, length);
      }
    }
    return best;
  }

  /** For each stop, the least cost at each of its nodes. */
  private long[][] forwards(int[][] stops) {
    long[][] reached = new long[stops.length][];
    reached[0] = new long[stops[0].length];
    for (int stop = 1; stop < stops.length; stop++) {
      search(stops[stop - 1], reached[stop - 1], stops[stop]);
      reached[stop] = Arrays.stream(stops[stop]).mapToLong(node -> costs[node]).toArray();
    }
    return reached;
  }

  /** Each leg is searched again on the way back, so that only one leg's directions are kept. */
  private Walk walk(int[][] stops) {
    long[][] reached = forwards(stops);
    long[] atEnd = reached[stops.length - 1];
    int end =
        IntStream.range(0, atEnd.length)
            .filter(at -> atEnd[at] != UNREACHED)
            .reduce((best, at) -> atEnd[at] < atEnd[best] ? at : best)
            .orElseThrow(() -> new IllegalStateException("The grid has no tour."));
    int node = stops[stops.length - 1][end];
    Walk.Backwards walk = new Walk.Backwards();
    for (int stop = stops.length - 1; stop >= 0; stop--) {
      walk.comeFrom(xs[node % xs.length], ys[node / xs.length], true);
      if (stop > 0 && stop < stops.length - 1) {
        search(stops[stop - 1], reached[stop - 1], new int[] {node});
      }
      while (stop > 0 && backs[node] >= 0) {
        node += steps[backs[node]];
        walk.comeFrom(xs[node % xs.length], ys[node / xs.length], false);
      }
    }
    return walk.finish(atEnd[end]);
  }

  private void search(int[] sources, long[] atSources, int[] targets) {
    Arrays.fill(costs, UNREACHED);
    budget.spend(costs.length);
    queue.clear();
    for (int at = 0; at < sources.length; at++) {
      relax(sources[at], atSources[at], -1);
    }
    BitSet wanted = new BitSet();
    Arrays.stream(targets).forEach(wanted::set);
    for (int left = targets.length; left > 0 && !queue.isEmpty(); ) {
      long cost = queue.leastKey();
      int node = queue.removeLeast();
      if (cost == costs[node]) {
        left -= wanted.get(node) ? 1 : 0;
        settle(node, LengthUnits.checked(cost));
      }
    }
  }

  private void settle(int node, long cost) {
    int column = node % xs.length;
    int row = node / xs.length;
    if ((free[node] & EAST) != 0) {
      relax(node + 1, cost + ruler.rise(0, xs[column], xs[column + 1]), 1);
    }
    if (column > 0 && (free[node - 1] & EAST) != 0) {
      relax(node - 1, cost + ruler.rise(0, xs[column - 1], xs[column]), 0);
    }
    if ((free[node] & NORTH) != 0) {
      relax(node + xs.length, cost + ruler.rise(1, ys[row], ys[row + 1]), 3);
    }
    if (row > 0 && (free[node - xs.length] & NORTH) != 0) {
      relax(node - xs.length, cost + ruler.rise(1, ys[row - 1], ys[row]), 2);
    }
    budget.spend(NODE_WORK);
  }

  private void relax(int node, long cost, int back) {
    if (cost < costs[node]) {
      costs[node] = cost;
      backs[node] = (byte) back;
      queue.add(cost, 0, node);
    }
  }
}
