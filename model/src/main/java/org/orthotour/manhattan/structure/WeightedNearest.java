package org.orthotour.manhattan.structure;

import java.util.Arrays;
import org.orthotour.collect.LongList;
import org.orthotour.collect.RankSet;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Instance;

/**
 * Additively weighted nearest neighbours under the Manhattan metric, for a batch of grid points.
 *
 * <p>Each point has a weight, and {@link #solve} lowers it to the least {@code weight + distance}
 * over all points. A query is a point without a weight. This does the work of the paper's weighted
 * Voronoi diagram, in O(m log m) time for m points.
 *
 * <p>A line sweeps right and then left. The points behind it look, from the line, like cones over
 * their rows that all rise at the same rate. Only the lower envelope is kept, and there the nearest
 * cone is always the next above or the next below.
 */
public final class WeightedNearest {
  /** About what one point costs, in nanoseconds and in bytes. */
  public static final int WORK = 30;

  public static final int BYTES = 24;

  private final Ranks xs;
  private final Ranks ys;
  private final RankSet envelope;

  // For each row on the envelope: the cone's weight less how far the line had come, and its site.
  private final long[] tips;
  private final int[] tipSites;

  private int[] columns;
  private int[] rows;
  private long[] weights;
  private int[] sites;
  private int[] byColumn;
  private int size;

  public WeightedNearest(GridLines grid, int capacity) {
    xs = grid.lines(0);
    ys = grid.lines(1);
    envelope = new RankSet(grid.size(1));
    tips = new long[grid.size(1)];
    tipSites = new int[grid.size(1)];
    columns = new int[capacity];
    rows = new int[capacity];
    weights = new long[capacity];
    sites = new int[capacity];
    byColumn = new int[capacity];
  }

  /** Adds a site, and returns its number. */
  public int add(int column, int row, long weight) {
    if (size == columns.length) {
      grow(size + (size >> 1) + 16);
    }
    columns[size] = column;
    rows[size] = row;
    weights[size] = weight;
    return size++;
  }

  /** Adds a query, and returns its number. */
  public int add(int column, int row) {
    return add(column, row, Instance.UNREACHED);
  }

  /** Drops all points, and makes room for so many. */
  public void clear(int capacity) {
    size = 0;
    if (capacity > columns.length) {
      grow(capacity);
    }
  }

  public int size() {
    return size;
  }

  public int column(int point) {
    return columns[point];
  }

  public int row(int point) {
    return rows[point];
  }

  public long weight(int point) {
    return weights[point];
  }

  /** Fills an array with the weights from a point on. */
  public void copyWeights(int from, long[] target) {
    System.arraycopy(weights, from, target, 0, target.length);
  }

  /** The point whose old weight gave this point its new one. */
  public int site(int point) {
    return sites[point];
  }

  public void solve() {
    sortByColumn();
    for (int point = 0; point < size; point++) {
      sites[point] = point;
    }
    sweep(0, 1);
    sweep(size - 1, -1);
  }

  private void sweep(int start, int step) {
    for (int at = start; at >= 0 && at < size; at += step) {
      int point = byColumn[at];
      int row = rows[point];
      long travelled = step * xs.value(columns[point]);
      int below = envelope.floor(row);
      int above = envelope.ceiling(row + 1);
      long fromBelow = height(below, row);
      long fromAbove = height(above, row);
      long least = Math.min(fromBelow, fromAbove);
      if (least != Long.MAX_VALUE && least + travelled <= weights[point]) {
        weights[point] = least + travelled;
        sites[point] = tipSites[fromBelow <= fromAbove ? below : above];
      } else if (sites[point] == point && weights[point] < Instance.UNREACHED) {
        // A point that the first sweep lowered can offer no more than its site does.
        addCone(point, weights[point] - travelled, below, above);
      }
    }
    for (int row = envelope.ceiling(0); row != RankSet.NONE; row = envelope.ceiling(row)) {
      envelope.set(row, false);
    }
  }

  private void addCone(int point, long tip, int nextBelow, int nextAbove) {
    int row = rows[point];
    tips[row] = tip;
    tipSites[row] = point;
    envelope.set(row, true);
    for (int above = nextAbove; hides(row, above); above = envelope.ceiling(above)) {
      envelope.set(above, false);
    }
    int below = nextBelow == row ? envelope.floor(row - 1) : nextBelow;
    for (; hides(row, below); below = envelope.floor(below)) {
      envelope.set(below, false);
    }
  }

  private boolean hides(int cone, int other) {
    return other != RankSet.NONE && height(cone, other) <= tips[other];
  }

  private long height(int cone, int row) {
    return cone == RankSet.NONE
        ? Long.MAX_VALUE
        : tips[cone] + Math.abs(ys.value(cone) - ys.value(row));
  }

  private void sortByColumn() {
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (int point = 0; point < size; point++) {
      first = Math.min(first, columns[point]);
      last = Math.max(last, columns[point]);
    }
    if (last - first < 32L * size && size > 0) {
      countByColumn(first, last);
    } else {
      LongList keys = new LongList(size);
      for (int point = 0; point < size; point++) {
        keys.add((long) columns[point] << 32 | point);
      }
      keys.sort();
      for (int at = 0; at < size; at++) {
        byColumn[at] = (int) keys.get(at);
      }
    }
  }

  private void countByColumn(int first, int last) {
    int[] starts = new int[last - first + 2];
    for (int point = 0; point < size; point++) {
      starts[columns[point] - first + 1]++;
    }
    for (int column = 1; column < starts.length; column++) {
      starts[column] += starts[column - 1];
    }
    for (int point = 0; point < size; point++) {
      byColumn[starts[columns[point] - first]++] = point;
    }
  }

  private void grow(int capacity) {
    columns = Arrays.copyOf(columns, capacity);
    rows = Arrays.copyOf(rows, capacity);
    weights = Arrays.copyOf(weights, capacity);
    sites = new int[capacity];
    byColumn = new int[capacity];
  }
}
