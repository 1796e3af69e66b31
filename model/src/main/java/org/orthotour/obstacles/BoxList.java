package org.orthotour.obstacles;

import java.math.BigDecimal;
import java.util.Arrays;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.InvalidInstanceException.Place;

/** A growing list of closed boxes in the plane. A box may be flat, or reach to infinity. */
final class BoxList {
  /** Box after box: low x, low y, high x, high y. */
  private double[] sides;

  private int size;

  BoxList() {
    this(16);
  }

  BoxList(int capacity) {
    this(new double[4 * capacity], 0);
  }

  private BoxList(double[] sides, int size) {
    this.sides = sides;
    this.size = size;
  }

  /** Takes over an array that holds, box after box, the low corner and then the high one. */
  static BoxList of(double... sides) {
    return new BoxList(sides, sides.length / 4);
  }

  int size() {
    return size;
  }

  double low(int box, int axis) {
    return sides[4 * box + axis];
  }

  double high(int box, int axis) {
    return sides[4 * box + 2 + axis];
  }

  /** Returns the new box's index, as all methods that add one do. */
  int add(double lowX, double lowY, double highX, double highY) {
    if (4 * size == sides.length) {
      sides = Arrays.copyOf(sides, 8 * size + 4);
    }
    sides[4 * size] = lowX;
    sides[4 * size + 1] = lowY;
    sides[4 * size + 2] = highX;
    sides[4 * size + 3] = highY;
    return size++;
  }

  int add(BoxList from, int box) {
    return add(from.low(box, 0), from.low(box, 1), from.high(box, 0), from.high(box, 1));
  }

  /** Adds a copy of a box that has another extent on one axis. */
  int addSlice(BoxList from, int box, int axis, double low, double high) {
    int slice = add(from, box);
    setExtent(slice, axis, low, high);
    return slice;
  }

  /** Adds the points of a target that are nearest to a box. If they meet, that is their overlap. */
  int addClamped(BoxList from, int box, BoxList targets, int target) {
    return add(
        targets.clamp(target, 0, from.low(box, 0)),
        targets.clamp(target, 1, from.low(box, 1)),
        targets.clamp(target, 0, from.high(box, 0)),
        targets.clamp(target, 1, from.high(box, 1)));
  }

  void setExtent(int box, int axis, double low, double high) {
    sides[4 * box + axis] = low;
    sides[4 * box + 2 + axis] = high;
  }

  /** Enlarges a box until it holds another. */
  void include(int box, BoxList others, int other) {
    for (int axis = 0; axis < 2; axis++) {
      setExtent(
          box,
          axis,
          Math.min(low(box, axis), others.low(other, axis)),
          Math.max(high(box, axis), others.high(other, axis)));
    }
  }

  /** Drops the boxes from index {@code newSize} on. */
  void truncate(int newSize) {
    size = newSize;
  }

  double clamp(int box, int axis, double position) {
    double low = low(box, axis);
    double high = high(box, axis);
    return position < low ? low : position > high ? high : position;
  }

  @SuppressWarnings("ShortCircuitBoolean") // One branch is mispredicted less often than four.
  boolean meets(int box, BoxList others, int other) {
    return (low(box, 0) <= others.high(other, 0))
        & (others.low(other, 0) <= high(box, 0))
        & (low(box, 1) <= others.high(other, 1))
        & (others.low(other, 1) <= high(box, 1));
  }

  boolean holds(int box, BoxList others, int other) {
    return spans(box, others, other, 0) && spans(box, others, other, 1);
  }

  /** Whether a box's extent on an axis holds that of another. */
  boolean spans(int box, BoxList others, int other, int axis) {
    return low(box, axis) <= others.low(other, axis) && others.high(other, axis) <= high(box, axis);
  }

  boolean isFlat(int box, int axis) {
    return low(box, axis) == high(box, axis);
  }

  boolean isPoint(int box) {
    return isFlat(box, 0) && isFlat(box, 1);
  }

  boolean hasArea(int box) {
    return !isFlat(box, 0) && !isFlat(box, 1);
  }

  /** How far from the origin a box reaches on either axis. Sides at infinity do not count. */
  double magnitude(int box) {
    double magnitude = 0;
    for (int side = 4 * box; side < 4 * box + 4; side++) {
      double distance = Math.abs(sides[side]);
      magnitude = distance > magnitude && Double.isFinite(distance) ? distance : magnitude;
    }
    return magnitude;
  }

  /** The middle of a finite box, as a message names it. */
  Place middle(int box) {
    return new Place(middle(box, 0), middle(box, 1));
  }

  private double middle(int box, int axis) {
    BigDecimal sum = Decimals.shortest(low(box, axis)).add(Decimals.shortest(high(box, axis)));
    return sum.doubleValue() / 2;
  }

  /** The distinct coordinates of all sides on an axis, in increasing order. */
  double[] lines(int axis) {
    double[] lines = new double[2 * size];
    Arrays.setAll(lines, at -> sides[2 * at + axis]);
    return distinct(lines);
  }

  /** Sorts coordinates in place, and returns each of them once. */
  static double[] distinct(double[] coordinates) {
    Arrays.sort(coordinates);
    int count = 0;
    for (double coordinate : coordinates) {
      if (count == 0 || coordinate != coordinates[count - 1]) {
        coordinates[count++] = coordinate;
      }
    }
    return Arrays.copyOf(coordinates, count);
  }
}
