package org.orthotour.manhattan.structure;

import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.Outline;

/**
 * The vertical and horizontal lines through some vertices. A grid point is named by its ranks: a
 * column on axis 0, and a row on axis 1.
 */
public final class GridLines {
  private final Ranks[] lines;

  public GridLines(Ranks xs, Ranks ys) {
    lines = new Ranks[] {xs, ys};
  }

  /** The lines of the regions from {@code from} up to {@code to}, and of some more points. */
  public static GridLines of(Instance instance, int from, int to, long[]... points) {
    Outline outline = instance.outline();
    int first = outline.firstPoint(outline.firstPart(from));
    int count = outline.firstPoint(outline.firstPart(to)) - first;
    Ranks[] lines = new Ranks[2];
    for (int axis = 0; axis < 2; axis++) {
      long[] values = new long[count + points.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = i < count ? outline.coordinate(first + i, axis) : points[i - count][axis];
      }
      lines[axis] = Ranks.of(values);
    }
    return new GridLines(lines[0], lines[1]);
  }

  /** The lines of all regions, within a frame of four more that no region touches. */
  public static GridLines framed(Instance instance) {
    long[] low = {Long.MAX_VALUE, Long.MAX_VALUE};
    long[] high = {Long.MIN_VALUE, Long.MIN_VALUE};
    Outline outline = instance.outline();
    for (int point = outline.firstPoint(outline.firstPart(outline.regions())); --point >= 0; ) {
      for (int axis = 0; axis < 2; axis++) {
        low[axis] = Math.min(low[axis], outline.coordinate(point, axis) - 1);
        high[axis] = Math.max(high[axis], outline.coordinate(point, axis) + 1);
      }
    }
    return of(instance, 0, instance.regions(), low, high);
  }

  Ranks lines(int axis) {
    return lines[axis];
  }

  public int size(int axis) {
    return lines[axis].size();
  }

  /** What a pass over the vertices costs more, for each, as the lines outgrow the caches. */
  public double missWork() {
    return Math.min(1000, (size(0) + size(1)) / 1000.0);
  }

  public long value(int axis, int rank) {
    return lines[axis].value(rank);
  }

  /** A copy of the coordinates of an axis's lines. */
  public long[] values(int axis) {
    long[] values = new long[size(axis)];
    for (int rank = 0; rank < values.length; rank++) {
      values[rank] = value(axis, rank);
    }
    return values;
  }

  public int rank(int axis, long value) {
    return lines[axis].rank(value);
  }

  public long[] point(int column, int row) {
    return new long[] {value(0, column), value(1, row)};
  }

  /** The Manhattan distance between two grid points. */
  public long distance(int column, int row, int otherColumn, int otherRow) {
    return Math.abs(value(0, column) - value(0, otherColumn))
        + Math.abs(value(1, row) - value(1, otherRow));
  }

  /** Writes a grid point into a 2D tour's stops. */
  public void place(long[] stops, int region, int column, int row) {
    stops[2 * region] = value(0, column);
    stops[2 * region + 1] = value(1, row);
  }
}
