package org.orthotour.solver.hubs;

import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Budget;
import org.orthotour.structure.Cell;
import org.orthotour.structure.GridLines;

/**
 * Consecutive regions as they look inside one cell, numbered from 0 in the order of a walk.
 *
 * <p>With no vertex inside the cell, a region there is parallel stripes: the product of its shadows
 * on the two axes, one of which is the cell's whole side. So each axis can be toured on its own.
 * Positions on an axis count from the cell's low side.
 */
public final class Stripes {
  private final Cell cell;
  private final Budget budget;
  private final long[][] coordinates = new long[2][];

  /** For each axis and region, the first and the last position of each run of its shadow. */
  private final int[][][] runs;

  private final LongList[] pending = {new LongList(), new LongList()};

  Stripes(Cell cell, GridLines grid, int regions, Budget budget) {
    this.cell = cell;
    this.budget = budget;
    runs = new int[2][regions][];
    for (int axis = 0; axis < 2; axis++) {
      coordinates[axis] = grid.values(axis, cell.low(axis), cell.span(axis));
    }
    budget.spend(100 + cell.span(0) + cell.span(1));
  }

  /** Adds an interval of ranks to the shadow of the region that is being built. */
  void cover(int axis, int low, int high) {
    long first = Math.max(0, low - cell.low(axis));
    pending[axis].add(first << 32 | (Math.min(high, cell.high(axis)) - cell.low(axis)));
  }

  void endRegion(int nth) {
    IntList ends = new IntList();
    for (int axis = 0; axis < 2; axis++) {
      LongList intervals = pending[axis];
      intervals.sort();
      ends.clear();
      for (int i = 0; i < intervals.size(); i++) {
        int first = (int) (intervals.get(i) >> 32);
        int last = (int) intervals.get(i);
        if (i > 0 && first <= ends.get(ends.size() - 1) + 1) {
          last = Math.max(last, ends.removeLast());
        } else {
          ends.add(first);
        }
        ends.add(last);
      }
      runs[axis][nth] = ends.toArray();
      budget.spend(40 + 20L * intervals.size());
      intervals.clear();
    }
  }

  public Cell cell() {
    return cell;
  }

  public int regions() {
    return runs[0].length;
  }

  /** Whether a region's shadow holds every position of an axis. */
  public boolean fills(int nth, int axis) {
    return runs[axis][nth][0] == 0 && runs[axis][nth][1] == cell.span(axis) - 1;
  }

  /** The distance of each position from that of a given rank. */
  public long[] distancesFrom(int axis, int rank) {
    long[] positions = coordinates[axis];
    long origin = positions[rank - cell.low(axis)];
    long[] distances = new long[positions.length];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Math.abs(positions[i] - origin);
    }
    return distances;
  }

  /**
   * Turns the costs of standing at each position into those of standing there after a visit to a
   * region. Costs never differ by more than the distance, so only those in the gaps change.
   */
  public void visit(int nth, int axis, long[] costs) {
    long[] positions = coordinates[axis];
    int[] ends = runs[axis][nth];
    for (int run = 0; run <= ends.length; run += 2) {
      int from = run == 0 ? 0 : ends[run - 1] + 1;
      int to = run == ends.length ? costs.length : ends[run];
      long left = run == 0 ? Instance.UNREACHED : costs[from - 1] - positions[from - 1];
      long right = run == ends.length ? Instance.UNREACHED : costs[to] + positions[to];
      for (int i = from; i < to; i++) {
        costs[i] = Math.min(left + positions[i], right - positions[i]);
      }
      budget.spend(5 + to - from);
    }
  }

  /** The position in a region at which to stop, coming from a position and with more to pay. */
  int bestStop(int nth, int axis, int from, long[] rest) {
    long[] positions = coordinates[axis];
    int[] ends = runs[axis][nth];
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int run = 0; run < ends.length; run += 2) {
      int stop = Math.max(ends[run], Math.min(ends[run + 1], from));
      long cost = Math.abs(positions[stop] - positions[from]) + rest[stop];
      if (cost < least) {
        least = cost;
        best = stop;
      }
    }
    return best;
  }
}
