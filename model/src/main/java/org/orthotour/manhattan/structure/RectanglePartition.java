package org.orthotour.manhattan.structure;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a grid into at most n + 1 cells with none of n given points inside, such that a line meets
 * O(√n) of them: a k-d tree whose walls pass through the points.
 *
 * <p>The grid points on the walls are the hubs. They are numbered wall after wall, so each side of
 * each cell is a range of numbers. Where walls meet, a point has a number on each.
 */
public final class RectanglePartition {
  /** Receives the hubs from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface RangeVisitor {
    void visit(int from, int to);
  }

  /** After so many unlucky pivots, sorting finds the median. */
  private static final int SELECT_TRIES = 24;

  private final Cell root;
  private long hubs;

  /** If there is one, it gets the leaves and the tree is not kept. */
  private final @Nullable Consumer<Cell> leafVisitor;

  /**
   * Partitions a grid around points that lie strictly within its outermost lines.
   *
   * @param points from {@link #point}; the array is overwritten
   */
  public RectanglePartition(int columns, int rows, long[] points) {
    this(columns, rows, points, null);
  }

  private RectanglePartition(
      int columns, int rows, long[] points, @Nullable Consumer<Cell> leafVisitor) {
    this.leafVisitor = leafVisitor;
    root =
        new Cell(
            new int[] {0, columns - 1, 0, rows - 1},
            new int[] {addWall(rows), addWall(rows), addWall(columns), addWall(columns)});
    split(root, 0, points, 0, points.length);
  }

  /** Visits the leaves of a partition without holding it in memory. Returns the number of hubs. */
  public static long survey(int columns, int rows, long[] points, Consumer<Cell> leafVisitor) {
    return new RectanglePartition(columns, rows, points, leafVisitor).hubs;
  }

  public static long point(int column, int row) {
    return (long) column << 32 | row;
  }

  public Cell root() {
    return root;
  }

  /** The number of hubs. Only if it fits an int do they have numbers. */
  public long hubs() {
    return hubs;
  }

  /** Visits the hubs in the order of their numbers. */
  public void forEachHub(PointVisitor visitor) {
    for (int side = 0; side < 4; side++) {
      visitWall(root, side / 2, side % 2, visitor);
    }
    visitCuts(root, visitor);
  }

  /** Visits the hubs in a closed box that keeps off the outermost lines. */
  public void forEachHubIn(int[] low, int[] high, RangeVisitor visitor) {
    visitRanges(root, low, high, visitor);
  }

  /** The points' high halves are their ranks on the axis that is cut. */
  private void split(Cell cell, int axis, long[] points, int from, int to) {
    if (from == to) {
      if (leafVisitor != null) {
        leafVisitor.accept(cell);
      }
      return;
    }
    // Quickselect: it ends with the points below the median first, and those above it last.
    int middle = (from + to) >>> 1;
    int below;
    int above;
    int median;
    for (int low = from, high = to, tries = SELECT_TRIES; ; tries--) {
      if (tries == 0) {
        Arrays.sort(points, low, high);
      }
      median = (int) (points[middle] >>> 32);
      below = moveToFront(points, low, high, median);
      above = moveToFront(points, below, high, median + 1);
      if (middle < below) {
        high = below;
      } else if (middle >= above) {
        low = above;
      } else {
        break;
      }
    }
    for (int at = from; at < to; at++) {
      points[at] = Long.rotateLeft(points[at], 32);
    }
    cell.cut(axis, median, addWall(cell.span(1 - axis)));
    split(cell.child(0), 1 - axis, points, from, below);
    split(cell.child(1), 1 - axis, points, above, to);
    if (leafVisitor != null) {
      cell.dropChildren();
    }
  }

  /** Puts the points below a rank first, without a branch, and returns where the others begin. */
  private static int moveToFront(long[] points, int from, int to, int rank) {
    int front = from;
    for (int at = from; at < to; at++) {
      long point = points[at];
      points[at] = points[front];
      points[front] = point;
      front += (int) (((point >> 32) - rank) >>> 63);
    }
    return front;
  }

  private int addWall(int length) {
    hubs += length;
    return (int) (hubs - length);
  }

  private static void visitCuts(Cell cell, PointVisitor visitor) {
    if (!cell.isLeaf()) {
      visitWall(cell.child(0), cell.cutAxis(), 1, visitor);
      visitCuts(cell.child(0), visitor);
      visitCuts(cell.child(1), visitor);
    }
  }

  private static void visitWall(Cell cell, int axis, int side, PointVisitor visitor) {
    int line = cell.side(axis, side);
    for (int i = 0; i < cell.span(1 - axis); i++) {
      int rank = cell.low(1 - axis) + i;
      visitor.visit(cell.wall(axis, side) + i, axis == 0 ? line : rank, axis == 0 ? rank : line);
    }
  }

  private static void visitRanges(Cell cell, int[] low, int[] high, RangeVisitor visitor) {
    if (cell.isLeaf()) {
      return;
    }
    int axis = cell.cutAxis();
    int across = 1 - axis;
    Cell first = cell.child(0);
    boolean meetsFirst = low[axis] <= first.high(axis);
    boolean meetsSecond = high[axis] >= first.high(axis);
    if (meetsFirst && meetsSecond) {
      int base = first.wall(axis, 1) - cell.low(across);
      visitor.visit(
          base + Math.max(low[across], cell.low(across)),
          base + Math.min(high[across], cell.high(across)) + 1);
    }
    if (meetsFirst) {
      visitRanges(first, low, high, visitor);
    }
    if (meetsSecond) {
      visitRanges(cell.child(1), low, high, visitor);
    }
  }
}
