package org.orthotour.manhattan.geometry;

import java.util.Arrays;
import org.orthotour.collect.LongList;
import org.orthotour.collect.Ranks;

/**
 * An immutable list of closed axis-parallel boxes in 2D or 3D. A box may be flat on any axis, so
 * segments and points are boxes too. Axis 0 is x, 1 is y, 2 is z.
 */
public final class Boxes {
  private final int dimension;
  private final long[] corners;
  private final int offset;
  private final int size;

  private Boxes(int dimension, long[] corners, int offset, int size) {
    this.dimension = dimension;
    this.corners = corners;
    this.offset = offset;
    this.size = size;
  }

  /** Takes over an array that holds, box after box, the low corner and then the high corner. */
  public static Boxes of(int dimension, long... corners) {
    return new Boxes(dimension, corners, 0, corners.length / (2 * dimension));
  }

  public int dimension() {
    return dimension;
  }

  public int size() {
    return size;
  }

  public long low(int box, int axis) {
    return corners[offset + 2 * dimension * box + axis];
  }

  public long high(int box, int axis) {
    return corners[offset + 2 * dimension * box + dimension + axis];
  }

  /** The position within the box's extent on an axis that is nearest to the given one. */
  public long clamp(int box, int axis, long position) {
    return Math.max(low(box, axis), Math.min(high(box, axis), position));
  }

  /** The Manhattan distance from a box to a box of another list: 0 if they touch. */
  public long distance(int box, Boxes others, int other) {
    long distance = 0;
    for (int axis = 0; axis < dimension; axis++) {
      long gap =
          Math.max(
              low(box, axis) - others.high(other, axis), others.low(other, axis) - high(box, axis));
      distance += Math.max(0, gap);
    }
    return distance;
  }

  /** A view of the boxes from index {@code from} up to, but without, {@code to}. */
  public Boxes slice(int from, int to) {
    return new Boxes(dimension, corners, offset + 2 * dimension * from, to - from);
  }

  /** The corners of the least box that holds all of at least one. */
  public long[] hull() {
    long[] hull = Arrays.copyOfRange(corners, offset, offset + 2 * dimension);
    for (int box = 1; box < size; box++) {
      for (int axis = 0; axis < dimension; axis++) {
        hull[axis] = Math.min(hull[axis], low(box, axis));
        hull[dimension + axis] = Math.max(hull[dimension + axis], high(box, axis));
      }
    }
    return hull;
  }

  /** Appends the corners, as {@link #of} takes them. */
  public void copyTo(LongList target) {
    target.add(corners, offset, offset + 2 * dimension * size);
  }

  /** The distinct coordinates of all the boxes' sides on an axis. */
  public Ranks lines(int axis) {
    long[] sides = new long[2 * size];
    for (int box = 0; box < size; box++) {
      sides[2 * box] = low(box, axis);
      sides[2 * box + 1] = high(box, axis);
    }
    return Ranks.of(sides);
  }
}
