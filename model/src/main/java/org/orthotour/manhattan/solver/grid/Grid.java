package org.orthotour.manhattan.solver.grid;

import org.orthotour.collect.LongList;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * The grid lines for a stretch of a tour. A 2D grid has one plane, at z = 0. A row is the points
 * that share y and z; rows are numbered plane after plane.
 */
final class Grid {
  /** Stands for an end of the stretch that is free. */
  static final long[] ANYWHERE = {};

  private final int dimension;
  private final Ranks[] lines = new Ranks[3];

  /** Takes the lines of the boxes and ends that are within {@code length} of each fixed end. */
  Grid(Boxes boxes, long length, long[] start, long[] end) {
    dimension = boxes.dimension();
    lines[2] = Ranks.of(new long[1]);
    for (int axis = 0; axis < dimension; axis++) {
      long low = Long.MIN_VALUE;
      long high = Long.MAX_VALUE;
      LongList kept = new LongList(2 * boxes.size() + 2);
      for (long[] fixed : new long[][] {start, end}) {
        if (fixed.length > 0) {
          kept.add(fixed[axis]);
          low = Math.max(low, fixed[axis] - length);
          high = Math.min(high, fixed[axis] + length);
        }
      }
      for (int side = 0; side < 2 * boxes.size(); side++) {
        long line = side % 2 == 0 ? boxes.low(side / 2, axis) : boxes.high(side / 2, axis);
        if (low <= line && line <= high) {
          kept.add(line);
        }
      }
      lines[axis] = Ranks.of(kept.toArray());
    }
  }

  int dimension() {
    return dimension;
  }

  Ranks lines(int axis) {
    return lines[axis];
  }

  int rows() {
    return Math.multiplyExact(lines[1].size(), lines[2].size());
  }

  int rowOf(long[] point) {
    return lines[2].rank(point[2]) * lines[1].size() + lines[1].rank(point[1]);
  }

  long[] point(int row, int column) {
    int height = lines[1].size();
    return new long[] {
      lines[0].value(column), lines[1].value(row % height), lines[2].value(row / height)
    };
  }
}
