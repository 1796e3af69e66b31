package org.orthotour.manhattan.structure;

/**
 * A closed rectangle of a {@link RectanglePartition}, in grid ranks. Unless it is a leaf, a wall
 * cuts it into two children.
 */
public final class Cell {
  private static final Cell[] NONE = {};

  /** The low and then the high side on axis 0, and the same on axis 1. */
  private final int[] sides;

  /** For each side, the number of the hub at its low end. */
  private final int[] walls;

  private Cell[] children = NONE;
  private int cutAxis;

  Cell(int[] sides, int[] walls) {
    this.sides = sides;
    this.walls = walls;
  }

  public int low(int axis) {
    return sides[2 * axis];
  }

  public int high(int axis) {
    return sides[2 * axis + 1];
  }

  /** The rank of side 0, the low one, or of side 1. */
  public int side(int axis, int side) {
    return sides[2 * axis + side];
  }

  /** The number of grid lines on an axis, both sides included. */
  public int span(int axis) {
    return high(axis) - low(axis) + 1;
  }

  /** The first hub on a side. The others follow it, {@code span(1 - axis)} in all. */
  public int wall(int axis, int side) {
    return walls[2 * axis + side];
  }

  public boolean holds(int column, int row) {
    return low(0) <= column && column <= high(0) && low(1) <= row && row <= high(1);
  }

  public boolean isLeaf() {
    return children.length == 0;
  }

  /** Child 0 is the low one, and child 1 the high one. */
  public Cell child(int side) {
    return children[side];
  }

  /** The axis on which the children differ. */
  public int cutAxis() {
    return cutAxis;
  }

  void cut(int axis, int rank, int firstHub) {
    cutAxis = axis;
    children = new Cell[] {part(axis, 1, rank, firstHub), part(axis, 0, rank, firstHub)};
  }

  void dropChildren() {
    children = NONE;
  }

  private Cell part(int axis, int newSide, int rank, int firstHub) {
    Cell part = new Cell(sides.clone(), walls.clone());
    part.sides[2 * axis + newSide] = rank;
    part.walls[2 * axis + newSide] = firstHub;
    for (int side = 0; side < 2; side++) {
      part.walls[2 * (1 - axis) + side] += part.low(axis) - low(axis);
    }
    return part;
  }
}
