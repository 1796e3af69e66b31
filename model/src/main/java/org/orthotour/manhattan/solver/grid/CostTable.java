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
  private final Grid grid;
  private final Budget budget;
  private final long[] xs;
  private final long[][] rows;
  private final long rowWork;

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

  void visit(Boxes region) {
    Mask mask = new Mask(grid, region, budget);
    Ranks ys = grid.lines(1);
    int height = ys.size();
    for (int base = 0; base < rows.length; base += height) {
      for (int y = 0; y < height; y++) {
        mask.advance();
        fillGaps(rows[base + y], mask);
        if (y > 0) {
          relax(rows[base + y], rows[base + y - 1], ys.value(y) - ys.value(y - 1));
        }
        budget.spend(rowWork + 3L * mask.runs());
      }
      for (int y = height - 1; y > 0; y--) {
        relax(rows[base + y - 1], rows[base + y], ys.value(y) - ys.value(y - 1));
      }
    }
    Ranks zs = grid.lines(2);
    for (int row = height; row < rows.length; row++) {
      relax(rows[row], rows[row - height], zs.value(row / height) - zs.value(row / height - 1));
    }
    for (int row = rows.length - 1; row >= height; row--) {
      relax(rows[row - height], rows[row], zs.value(row / height) - zs.value(row / height - 1));
    }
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
    long left = Instance.UNREACHED;
    int from = 0;
    for (int run = 0; run < mask.runs(); run++) {
      int to = mask.from(run);
      fillGap(row, from, to, left, row[to] + xs[to]);
      from = mask.to(run);
      left = row[from - 1] - xs[from - 1];
    }
    fillGap(row, from, xs.length, left, Instance.UNREACHED);
  }

  private void fillGap(long[] row, int from, int to, long left, long right) {
    long[] positions = xs;
    for (int column = from; column < to; column++) {
      row[column] = Costs.min(left + positions[column], right - positions[column]);
    }
  }

  private static void relax(long[] row, long[] neighbour, long distance) {
    Costs.lower(row, neighbour, distance, row.length);
  }
}
