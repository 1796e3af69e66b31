package org.orthotour.manhattan.solver.grid;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.Costs;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;

/**
 * For each grid point, the cost of having visited some regions and then standing there.
 *
 * <p>Each row is an array of its own, and no inner loop has a branch or carries a value from one
 * column to the next, so the JIT turns them all into vector instructions.
 */
final class CostTable {
  /** The work of passing over a row. */
  static final long SKIP_WORK = 2;

  private final Grid grid;
  private final Budget budget;
  private final long[] xs;
  private final long[][] rows;
  private final long rowWork;

  // The first column of the latest visit, and the one past its last.
  private int left;
  private int right;

  /** The costs before any region: the distance from the start, or 0 if that is free. */
  CostTable(Grid grid, long[] start, Budget budget) {
    this.grid = grid;
    this.budget = budget;
    xs = new long[grid.lines(0).size()];
    Arrays.setAll(xs, grid.lines(0)::value);
    rowWork = rowWork(xs.length, grid.dimension());
    rows = new long[grid.rows()][];
    for (int row = 0; row < rows.length; row++) {
      budget.spend(rowWork);
      rows[row] = new long[xs.length];
      if (start.length > 0) {
        long[] first = grid.point(row, 0);
        long toRow = Math.abs(first[1] - start[1]) + Math.abs(first[2] - start[2]);
        for (int column = 0; column < xs.length; column++) {
          rows[row][column] = toRow + Math.abs(xs[column] - start[0]);
        }
      }
    }
  }

  /** The work that one visit does on one row. */
  static long rowWork(int columns, int dimension) {
    return 20 + (long) columns * dimension / 2;
  }

  /**
   * Visits a region. A shortest way from it to the next stays within the bounds of the two, so only
   * those columns and rows are transformed. The costs elsewhere are left stale.
   *
   * @param both those two regions' bounds
   */
  void visit(Boxes region, Boxes both) {
    Mask mask = new Mask(grid, region, budget);
    Ranks ys = grid.lines(1);
    int height = ys.size();
    left = first(grid.lines(0), both, 0);
    right = end(grid.lines(0), both, 0);
    int bottom = first(ys, both, 1);
    int top = end(ys, both, 1);
    long work = rowWork(right - left, grid.dimension());
    for (int base = 0; base < rows.length; base += height) {
      for (int y = 0; y < height; y++) {
        mask.advance();
        if (bottom <= y && y < top) {
          fillGaps(rows[base + y], mask);
          if (y > bottom) {
            relax(base + y, base + y - 1, ys.value(y) - ys.value(y - 1));
          }
          budget.spend(work + 3L * mask.runs());
        }
      }
      for (int y = top - 1; y > bottom; y--) {
        relax(base + y - 1, base + y, ys.value(y) - ys.value(y - 1));
      }
      budget.spend(SKIP_WORK * height);
    }
    Ranks zs = grid.lines(2);
    for (int y = bottom; y < top && zs.size() > 1; y++) {
      for (int z = 1; z < zs.size(); z++) {
        relax(z * height + y, (z - 1) * height + y, zs.value(z) - zs.value(z - 1));
      }
      for (int z = zs.size() - 1; z > 0; z--) {
        relax((z - 1) * height + y, z * height + y, zs.value(z) - zs.value(z - 1));
      }
    }
  }

  /** The first line that is within the hull of two boxes. */
  static int first(Ranks lines, Boxes both, int axis) {
    return lines.rank(Math.min(both.low(0, axis), both.low(1, axis)));
  }

  /** The first line past it. */
  static int end(Ranks lines, Boxes both, int axis) {
    return lines.rank(Math.max(both.high(0, axis), both.high(1, axis)) + 1);
  }

  /** The first grid point of a region at which this table and another have the least sum. */
  long[] meet(CostTable other, Boxes region) {
    Mask mask = new Mask(grid, region, budget);
    long least = Long.MAX_VALUE;
    int bestRow = 0;
    int bestColumn = 0;
    for (int row = 0; row < rows.length; row++) {
      mask.advance();
      long[] here = rows[row];
      long[] there = other.rows[row];
      for (int run = 0; run < mask.runs(); run++) {
        for (int column = mask.from(run); column < mask.to(run); column++) {
          if (here[column] + there[column] < least) {
            least = here[column] + there[column];
            bestRow = row;
            bestColumn = column;
          }
        }
      }
      budget.spend(rowWork);
    }
    return grid.point(bestRow, bestColumn);
  }

  long costAt(long[] point) {
    return rows[grid.rowOf(point)][grid.lines(0).rank(point[0])];
  }

  /**
   * Masks a row and transforms it along x in one go. Costs never differ by more than the distance,
   * so those within the region stay, and a gap is best entered from one of its two ends.
   */
  private void fillGaps(long[] row, Mask mask) {
    long behind = Instance.UNREACHED;
    int from = left;
    for (int run = 0; run < mask.runs(); run++) {
      int to = mask.from(run);
      fillGap(row, from, to, behind, row[to] + xs[to]);
      from = mask.to(run);
      behind = row[from - 1] - xs[from - 1];
    }
    fillGap(row, from, right, behind, Instance.UNREACHED);
  }

  private void fillGap(long[] row, int from, int to, long behind, long ahead) {
    long[] positions = xs;
    for (int column = from; column < to; column++) {
      row[column] = Costs.min(behind + positions[column], ahead - positions[column]);
    }
  }

  private void relax(int row, int neighbour, long distance) {
    Costs.lower(rows[row], rows[neighbour], distance, left, right);
  }
}
