package org.orthotour.solver.hubs;

import org.orthotour.collect.LongList;
import org.orthotour.collect.RankSet;
import org.orthotour.geometry.Boxes;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Budget;
import org.orthotour.structure.GridLines;
import org.orthotour.structure.PortalCosts;
import org.orthotour.structure.Portals;
import org.orthotour.structure.RectanglePartition;
import org.orthotour.structure.WeightedNearest;

/** The partition around some regions' vertices, and the moves between its hubs that visit none. */
public final class Hubs {
  static final int CELL_BYTES = 300;
  private static final int CELL_WORK = 600;

  // The order of a sweep's events at one column: edges that only touch do not cross.
  private static final long ENDS = 0;
  private static final long STANDS = 1;
  private static final long BEGINS = 2;

  final Instance instance;
  final GridLines grid;
  final RectanglePartition partition;
  private final Budget budget;
  private final int size;

  /** The hubs, by their numbers. */
  private final WeightedNearest points;

  /** For the regions from {@code from} up to {@code to}, on the whole instance's framed grid. */
  public Hubs(Instance instance, GridLines grid, int from, int to, Budget budget) {
    this.instance = instance;
    this.grid = grid;
    this.budget = budget;
    partition = new RectanglePartition(grid.size(0), grid.size(1), vertices(from, to));
    size = budget.reserveArray(partition.hubs(), WeightedNearest.BYTES);
    points = new WeightedNearest(grid, size);
    partition.forEachHub(
        (hub, column, row) -> {
          points.add(column, row);
          budget.spend(5);
        });
  }

  int size() {
    return size;
  }

  int column(int hub) {
    return points.column(hub);
  }

  int row(int hub) {
    return points.row(hub);
  }

  /** Lowers each hub's cost to that of coming straight from another. */
  void teleport(long[] costs) {
    budget.spend((long) WeightedNearest.WORK * size);
    points.setWeights(costs);
    points.solve();
    points.copyWeights(0, costs);
  }

  /** Lets the hubs within a region visit it without moving. */
  void stay(int region, long[] before, long[] after) {
    Boxes boxes = instance.boxes(region);
    for (int box = 0; box < boxes.size(); box++) {
      partition.forEachHubIn(
          new int[] {grid.rank(0, boxes.low(box, 0)), grid.rank(1, boxes.low(box, 1))},
          new int[] {grid.rank(0, boxes.high(box, 0)), grid.rank(1, boxes.high(box, 1))},
          (from, to) -> {
            for (int hub = from; hub < to; hub++) {
              after[hub] = Math.min(after[hub], before[hub]);
            }
            budget.spend(30 + to - from);
          });
    }
  }

  /** Lowers the costs of the hubs and of some portals to that of coming straight from any other. */
  public void exchange(long[] costs, PortalCosts portals) {
    long extra = 2L * WeightedNearest.BYTES * (size + portals.costs().length);
    budget.reserve(extra);
    budget.spend(WeightedNearest.WORK * ((long) size + portals.costs().length));
    points.setWeights(costs);
    portals.portals().forEach((portal, x, y) -> points.add(x, y, portals.costs()[portal]));
    points.solve();
    points.copyWeights(0, costs);
    points.copyWeights(size, portals.costs());
    points.truncate(size);
    budget.release(extra);
  }

  private long[] vertices(int from, int to) {
    LongList vertices = new LongList();
    int[] edgesInRow = new int[grid.size(1)];
    RankSet rows = new RankSet(grid.size(1));
    for (int region = from; region < to; region++) {
      Portals edges = new Portals(instance.edges(region), grid);
      for (int edge = 0; edge < edges.edges(); edge++) {
        addVertex(vertices, edges.axis(edge), edges.from(edge), edges.line(edge));
        addVertex(vertices, edges.axis(edge), edges.to(edge), edges.line(edge));
      }
      addCrossings(edges, edgesInRow, rows, vertices);
    }
    return vertices.toArray();
  }

  /** Sweeps a line to the right, keeping the rows in which it meets a horizontal edge. */
  private void addCrossings(Portals edges, int[] edgesInRow, RankSet rows, LongList vertices) {
    LongList events = new LongList();
    for (int edge = 0; edge < edges.edges(); edge++) {
      if (edges.axis(edge) == 1) {
        events.add((long) edges.line(edge) << 32 | STANDS << 30 | edge);
      } else if (edges.from(edge) < edges.to(edge)) {
        events.add((long) edges.from(edge) << 32 | BEGINS << 30 | edge);
        events.add((long) edges.to(edge) << 32 | ENDS << 30 | edge);
      }
    }
    events.sort();
    for (int event = 0; event < events.size(); event++) {
      int edge = (int) events.get(event) & (1 << 30) - 1;
      int line = edges.line(edge);
      if (edges.axis(edge) == 0) {
        edgesInRow[line] += (events.get(event) >> 30 & 3) == BEGINS ? 1 : -1;
        rows.set(line, edgesInRow[line] > 0);
        continue;
      }
      for (int row = rows.ceiling(edges.from(edge) + 1);
          row != RankSet.NONE && row < edges.to(edge);
          row = rows.ceiling(row + 1)) {
        addVertex(vertices, 0, line, row);
      }
    }
  }

  /** A corner comes once for each of its two edges, and so pays half of its cell each time. */
  private void addVertex(LongList vertices, int axis, int rank, int otherRank) {
    budget.reserve(CELL_BYTES / 2);
    budget.spend(CELL_WORK / 2);
    vertices.add(
        axis == 0
            ? RectanglePartition.point(rank, otherRank)
            : RectanglePartition.point(otherRank, rank));
  }
}
