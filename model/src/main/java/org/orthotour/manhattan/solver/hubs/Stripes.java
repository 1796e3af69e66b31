package org.orthotour.manhattan.solver.hubs;

import org.orthotour.collect.Costs;
import org.orthotour.collect.IntList;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.Cell;

/**
 * Consecutive regions as they look inside one cell, numbered from 0 in the order of a walk.
 *
 * <p>With no vertex inside the cell, a region there is parallel stripes: the product of its shadows
 * on the two axes, one of which is the cell's whole side. So each axis can be toured on its own.
 * Positions on an axis count from the cell's low side.
 */
public final class Stripes {
  private final Shadows shadows;
  private final Cell cell;
  private final int firstEntry;
  private final int step;
  private final int regions;

  Stripes(Shadows shadows, Cell cell, int firstEntry, int step, int regions) {
    this.shadows = shadows;
    this.cell = cell;
    this.firstEntry = firstEntry;
    this.step = step;
    this.regions = regions;
  }

  public Cell cell() {
    return cell;
  }

  public int regions() {
    return regions;
  }

  /** Whether a region's shadow holds every position of an axis. */
  public boolean fills(int nth, int axis) {
    int start = start(nth, axis);
    return shadows.ends.get(start) == 0 && shadows.ends.get(start + 1) == cell.span(axis) - 1;
  }

  /** The distance of each position from that of a given rank. */
  public long[] distancesFrom(int axis, int rank) {
    long[] distances = new long[cell.span(axis)];
    setDistances(axis, rank, distances);
    return distances;
  }

  void setDistances(int axis, int rank, long[] distances) {
    long[] lines = shadows.lines[axis];
    for (int i = 0, low = cell.low(axis), span = cell.span(axis); i < span; i++) {
      distances[i] = Math.abs(lines[low + i] - lines[rank]);
    }
  }

  /**
   * Turns the costs of standing at each position into those of standing there after a visit to a
   * region. Costs never differ by more than the distance, so only those in the gaps change.
   */
  public void visit(int nth, int axis, long[] costs) {
    long[] lines = shadows.lines[axis];
    int low = cell.low(axis);
    IntList ends = shadows.ends;
    int end = start(nth, axis + 1);
    long left = Instance.UNREACHED;
    int from = 0;
    for (int at = start(nth, axis); at < end; at += 2) {
      int to = ends.get(at);
      long right = costs[to] + lines[low + to];
      for (int i = from; i < to; i++) {
        costs[i] = Costs.min(left + lines[low + i], right - lines[low + i]);
      }
      from = ends.get(at + 1) + 1;
      left = costs[from - 1] - lines[low + from - 1];
    }
    for (int i = from, span = cell.span(axis); i < span; i++) {
      costs[i] = left + lines[low + i];
    }
    shadows.budget.spend(5 + cell.span(axis) / 2 + end - start(nth, axis));
  }

  /** The position in a region at which to stop, coming from a position and with more to pay. */
  int bestStop(int nth, int axis, int from, long[] rest) {
    long[] lines = shadows.lines[axis];
    int low = cell.low(axis);
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int at = start(nth, axis); at < start(nth, axis + 1); at += 2) {
      int stop = Math.max(shadows.ends.get(at), Math.min(shadows.ends.get(at + 1), from));
      long cost = Math.abs(lines[low + stop] - lines[low + from]) + rest[stop];
      if (cost < least) {
        least = cost;
        best = stop;
      }
    }
    return best;
  }

  private int start(int nth, int axis) {
    return shadows.start(firstEntry + step * nth, axis);
  }
}
