package org.orthotour.manhattan.solver.hubs;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.RectanglePartition;
import org.orthotour.manhattan.structure.RectanglePartition.RangeVisitor;
import org.orthotour.manhattan.structure.Waypoint;
import org.orthotour.manhattan.structure.WeightedNearest;

/** The partition around some regions' vertices, and the moves between its hubs that visit none. */
public final class Hubs {
  /** About what each hub costs, in nanoseconds and in bytes, whether or not a region meets it. */
  static final int WORK = 4;

  static final int BYTES = 2 * Integer.BYTES;

  final Instance instance;
  final GridLines grid;
  final RectanglePartition partition;
  private final Budget budget;
  private final int[] columns;
  private final int[] rows;
  private final WeightedNearest nearest;
  private int capacity;

  /** For the regions from {@code from} up to {@code to}, on the whole instance's framed grid. */
  public Hubs(Instance instance, GridLines grid, int from, int to, Budget budget) {
    this.instance = instance;
    this.grid = grid;
    this.budget = budget;
    long[] vertices = new Vertices(instance, grid, from, to).list(budget);
    partition = new RectanglePartition(grid.size(0), grid.size(1), vertices);
    columns = new int[budget.reserveArray(partition.hubs(), BYTES)];
    rows = new int[columns.length];
    budget.spend((long) WORK * columns.length);
    partition.forEachHub(
        (hub, column, row) -> {
          columns[hub] = column;
          rows[hub] = row;
        });
    nearest = new WeightedNearest(grid, 0);
  }

  Waypoint at(int hub, long cost) {
    return new Waypoint(columns[hub], rows[hub], cost);
  }

  /**
   * Visits the hubs on a region's segments and points. Those may lie along walls and enter no cell;
   * the hubs in any other box are on the sides of cells that it enters.
   */
  void forEachOnFlatBoxes(int region, RangeVisitor visitor) {
    Boxes boxes = instance.boxes(region);
    for (int box = 0; box < boxes.size(); box++) {
      if (boxes.low(box, 0) == boxes.high(box, 0) || boxes.low(box, 1) == boxes.high(box, 1)) {
        partition.forEachHubIn(
            new int[] {grid.rank(0, boxes.low(box, 0)), grid.rank(1, boxes.low(box, 1))},
            new int[] {grid.rank(0, boxes.high(box, 0)), grid.rank(1, boxes.high(box, 1))},
            visitor);
      }
    }
  }

  /** Lets the hubs on a region's segments and points visit it without moving. */
  void stay(int region, HubCosts before, HubCosts after) {
    forEachOnFlatBoxes(
        region,
        (from, to) -> {
          int source = before.indexOf(from);
          int target = after.indexOf(from);
          for (int i = 0; i < to - from; i++) {
            after.costs[target + i] = Math.min(after.costs[target + i], before.costs[source + i]);
          }
          budget.spend(60 + to - from);
        });
  }

  /** Lowers each hub's cost to that of coming straight from another. */
  void teleport(HubCosts hubs) {
    load(hubs, 0);
    nearest.solve();
    nearest.copyWeights(0, hubs.costs);
  }

  /** Lowers the costs of hubs and of some portals to that of coming straight from any other. */
  public void exchange(HubCosts hubs, PortalCosts portals) {
    load(hubs, portals.costs().length);
    portals.portals().forEach((portal, x, y) -> nearest.add(x, y, portals.costs()[portal]));
    nearest.solve();
    nearest.copyWeights(0, hubs.costs);
    nearest.copyWeights(hubs.costs.length, portals.costs());
  }

  /** The cheapest hub, among those that explain a point's cost if one is given. */
  @Nullable Waypoint cheapest(HubCosts hubs, @Nullable Waypoint goal) {
    int best = -1;
    long least = Instance.UNREACHED;
    for (int range = 0; range < hubs.ranges(); range++) {
      int hub = hubs.firstHub(range);
      for (int at = hubs.firstIndex(range); at < hubs.firstIndex(range + 1); at++, hub++) {
        long cost = hubs.costs[at];
        if (cost < least && (goal == null || at(hub, cost).leadsTo(goal, grid))) {
          best = hub;
          least = cost;
        }
      }
    }
    budget.spend(3L * hubs.costs.length);
    return best < 0 ? null : at(best, least);
  }

  private void load(HubCosts hubs, int morePoints) {
    long points = (long) hubs.costs.length + morePoints;
    if (points > capacity) {
      budget.release((long) WeightedNearest.BYTES * capacity);
      capacity = budget.reserveArray(points + points / 8, WeightedNearest.BYTES);
    }
    budget.spend(WeightedNearest.WORK * points);
    nearest.clear(capacity);
    for (int range = 0; range < hubs.ranges(); range++) {
      int hub = hubs.firstHub(range);
      for (int at = hubs.firstIndex(range); at < hubs.firstIndex(range + 1); at++, hub++) {
        nearest.add(columns[hub], rows[hub], hubs.costs[at]);
      }
    }
  }
}
