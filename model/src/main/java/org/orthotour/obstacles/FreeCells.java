package org.orthotour.obstacles;

import java.util.BitSet;
import org.orthotour.collect.IntList;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;

/** Closed boxes whose union is a map's free space, and which of them meet. It is immutable. */
final class FreeCells {
  private static final int MOST_CELLS = 2_000_000;
  private static final int MOST_DOORS = 8 * MOST_CELLS;

  /** A cell with more doors is cut up, so that leaving it takes few steps. */
  private static final int MANY_DOORS = 12;

  /** Its parts get the doors that begin at this many positions. */
  private static final int DOORS_A_PART = 3;

  /** A lane is not followed through more wider cells than this in a row. */
  private static final int LONGEST_CROSSING = 16;

  /** Past this many, the tree finds one of a cell's neighbours sooner than its doors do. */
  private static final int DOORS_TO_SCAN = 64;

  private final BoxList boxes;
  private final BoxTree tree;
  private final int[] firstDoors;
  private final int[] neighbours;

  FreeCells(BoxList boxes) {
    this.boxes = boxes;
    tree = new BoxTree(boxes);
    firstDoors = new int[boxes.size() + 1];
    IntList all = new IntList();
    IntList met = new IntList();
    for (int cell = 0; cell < boxes.size(); cell++) {
      tree.find(boxes, cell, met);
      for (int at = 0; at < met.size(); at++) {
        if (met.get(at) != cell) {
          all.add(met.get(at));
        }
      }
      if (all.size() > MOST_DOORS) {
        throw tooIntricate();
      }
      firstDoors[cell + 1] = all.size();
    }
    neighbours = all.toArray();
  }

  /** The part of this space that lies within some boxes, which may overlap or be flat. */
  FreeCells within(BoxList within) {
    BoxList allowed = AreaSweep.inside(within);
    for (int box = 0; box < within.size(); box++) {
      if (!within.hasArea(box)) {
        allowed.add(within, box);
      }
    }
    BoxList overlaps = new BoxList();
    IntList met = new IntList();
    for (int box = 0; box < allowed.size(); box++) {
      tree.find(allowed, box, met);
      for (int at = 0; at < met.size(); at++) {
        requireRoom(overlaps.addClamped(allowed, box, boxes, met.get(at)));
      }
    }
    return new FreeCells(overlaps).withoutNested();
  }

  static void requireRoom(int cells) {
    if (cells > MOST_CELLS) {
      throw tooIntricate();
    }
  }

  static InvalidInstanceException tooIntricate() {
    return new InvalidInstanceException(
        ErrorCode.TOO_LARGE,
        "The map's parts cross so often that its free space has more than %s boxes, or %s contacts"
                .formatted(MOST_CELLS, MOST_DOORS / 2)
            + " between them. Simplify the map, or split it.");
  }

  BoxList boxes() {
    return boxes;
  }

  int size() {
    return boxes.size();
  }

  /** See {@link BoxTree#find}. */
  void find(BoxList others, int other, IntList found) {
    tree.find(others, other, found);
  }

  /** A cell's doors run from its first up to the next cell's; {@code size()} is allowed. */
  int firstDoor(int cell) {
    return firstDoors[cell];
  }

  /** The cell that a door leads to. */
  int behind(int door) {
    return neighbours[door];
  }

  private FreeCells withoutNested() {
    BoxList kept = new BoxList();
    for (int cell = 0; cell < size(); cell++) {
      boolean nested = false;
      for (int door = firstDoor(cell); door < firstDoor(cell + 1); door++) {
        int other = behind(door);
        nested |=
            boxes.holds(other, boxes, cell) && (other < cell || !boxes.holds(cell, boxes, other));
      }
      if (!nested) {
        kept.add(boxes, cell);
      }
    }
    return kept.size() == size() ? this : new FreeCells(kept);
  }

  /**
   * The same space in cells of few doors.
   *
   * @param origins gets, for each new cell, the one of these that it is a part of
   */
  FreeCells cutUp(IntList origins) {
    BoxList parts = new BoxList(size());
    for (int cell = 0; cell < size(); cell++) {
      if (firstDoor(cell + 1) - firstDoor(cell) <= MANY_DOORS) {
        parts.add(boxes, cell);
      } else {
        double[][] starts = {doorStarts(cell, 0), doorStarts(cell, 1)};
        int axis = starts[0].length > starts[1].length ? 0 : 1;
        double low = boxes.low(cell, axis);
        for (int at = DOORS_A_PART; at < starts[axis].length - 1; at += DOORS_A_PART) {
          parts.addSlice(boxes, cell, axis, low, starts[axis][at]);
          low = starts[axis][at];
        }
        requireRoom(parts.addSlice(boxes, cell, axis, low, boxes.high(cell, axis)));
      }
      while (origins.size() < parts.size()) {
        origins.add(cell);
      }
    }
    return parts.size() == size() ? this : new FreeCells(parts);
  }

  private double[] doorStarts(int cell, int axis) {
    double[] starts = new double[firstDoor(cell + 1) - firstDoor(cell)];
    for (int at = 0; at < starts.length; at++) {
      starts[at] = boxes.clamp(cell, axis, boxes.low(behind(firstDoor(cell) + at), axis));
    }
    return BoxList.distinct(starts);
  }

  /** Each cell, stretched along an axis for as long as it stays free. */
  BoxList lanes(int axis) {
    BoxList lanes = new BoxList(size());
    for (int cell = 0; cell < size(); cell++) {
      lanes.add(boxes, cell);
    }
    BitSet done = new BitSet();
    IntList alike = new IntList();
    for (int cell = 0; cell < size(); cell = done.nextClearBit(cell)) {
      alike.clear();
      alike.add(cell);
      double low = -follow(cell, axis, -1, alike);
      double high = follow(cell, axis, 1, alike);
      for (int at = 0; at < alike.size(); at++) {
        lanes.setExtent(alike.get(at), axis, low, high);
        done.set(alike.get(at));
      }
    }
    return lanes;
  }

  /** How far a cell's lane reaches. The cells on the way that are just as wide share the lane. */
  private double follow(int cell, int axis, int direction, IntList alike) {
    IntList met = new IntList();
    for (int last = cell, wider = 0; ; wider++) {
      double reach = reach(last, axis, direction);
      int furthest = last;
      findAhead(last, cell, axis, direction * reach, met);
      for (int at = 0; at < met.size(); at++) {
        int other = met.get(at);
        if (boxes.spans(other, boxes, cell, 1 - axis)
            && reach(other, axis, direction) > reach(furthest, axis, direction)) {
          furthest = other;
        }
      }
      if (furthest == last || wider == LONGEST_CROSSING) {
        return reach;
      }
      last = furthest;
      if (boxes.spans(cell, boxes, last, 1 - axis)) {
        alike.add(last);
        wider = 0;
      }
    }
  }

  /**
   * Some cells that meet the last one of a cell's lane, among them all that hold the lane's end.
   */
  private void findAhead(int last, int cell, int axis, double end, IntList met) {
    if (firstDoor(last + 1) - firstDoor(last) > DOORS_TO_SCAN) {
      double across = boxes.clamp(cell, 1 - axis, 0);
      BoxList point = BoxList.of(across, across, across, across);
      point.setExtent(0, axis, end, end);
      tree.find(point, 0, met);
      return;
    }
    met.clear();
    for (int door = firstDoor(last); door < firstDoor(last + 1); door++) {
      met.add(behind(door));
    }
  }

  private double reach(int cell, int axis, int direction) {
    return direction > 0 ? boxes.high(cell, axis) : -boxes.low(cell, axis);
  }
}
