package org.orthotour.manhattan.solver.frontier;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.Costs;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * A growing list of pieces in one flat array. A piece is a box with a cost, and stands for the
 * function {@code cost + distance(·, box)}. Its link is a number that its owner gives it.
 */
final class Pieces {
  private static final int COST = 0;
  private static final int LINK = 1;
  private static final int SIDES = 2;

  private final int dimension;
  private final int stride;
  private final Budget budget;
  private long[] fields;
  private int size;

  Pieces(int dimension, int capacity, Budget budget) {
    this.dimension = dimension;
    this.budget = budget;
    stride = SIDES + 2 * dimension;
    budget.reserve((long) Long.BYTES * stride * capacity);
    fields = new long[stride * capacity];
  }

  int dimension() {
    return dimension;
  }

  int size() {
    return size;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  long cost(int piece) {
    return fields[stride * piece + COST];
  }

  int link(int piece) {
    return (int) fields[stride * piece + LINK];
  }

  void setLink(int piece, int link) {
    fields[stride * piece + LINK] = link;
  }

  long low(int piece, int axis) {
    return fields[stride * piece + SIDES + 2 * axis];
  }

  long high(int piece, int axis) {
    return fields[stride * piece + SIDES + 2 * axis + 1];
  }

  void setSides(int piece, int axis, long low, long high) {
    fields[stride * piece + SIDES + 2 * axis] = low;
    fields[stride * piece + SIDES + 2 * axis + 1] = high;
  }

  void raiseCost(int piece, long least) {
    fields[stride * piece + COST] = Costs.max(cost(piece), least);
  }

  /** Appends a box at no cost. */
  int add(Boxes boxes, int box, int link) {
    int at = append();
    fields[at + COST] = 0;
    fields[at + LINK] = link;
    for (int axis = 0; axis < dimension; axis++) {
      fields[at + SIDES + 2 * axis] = boxes.low(box, axis);
      fields[at + SIDES + 2 * axis + 1] = boxes.high(box, axis);
    }
    return size - 1;
  }

  int add(Pieces source, int piece) {
    append();
    set(size - 1, source, piece);
    return size - 1;
  }

  void set(int target, Pieces source, int piece) {
    System.arraycopy(source.fields, stride * piece, fields, stride * target, stride);
  }

  /** Appends the piece that another becomes on stepping into a box. */
  int addStep(Pieces source, int piece, Boxes boxes, int box, int link) {
    int at = append();
    int from = stride * piece;
    long cost = source.fields[from + COST];
    cost += clampInto(at + SIDES, source.fields, from + SIDES, boxes, box, 0);
    cost += clampInto(at + SIDES + 2, source.fields, from + SIDES + 2, boxes, box, 1);
    cost +=
        isSolid() ? clampInto(at + SIDES + 4, source.fields, from + SIDES + 4, boxes, box, 2) : 0;
    fields[at + COST] = cost;
    fields[at + LINK] = link;
    return size - 1;
  }

  /** Writes an interval clamped into a box, and returns how far it had to move. */
  private long clampInto(int at, long[] source, int from, Boxes boxes, int box, int axis) {
    long low = source[from];
    long high = source[from + 1];
    long boxLow = boxes.low(box, axis);
    long boxHigh = boxes.high(box, axis);
    fields[at] = Costs.min(Costs.max(low, boxLow), boxHigh);
    fields[at + 1] = Costs.min(Costs.max(high, boxLow), boxHigh);
    return gap(low, high, boxLow, boxHigh);
  }

  /** Lowers a piece until it is nowhere above another: the box grows and the cost falls. */
  void absorb(int target, Pieces source, int piece) {
    int at = stride * target;
    fields[at + COST] = Math.min(fields[at + COST], source.cost(piece));
    for (int axis = 0; axis < dimension; axis++) {
      int side = at + SIDES + 2 * axis;
      fields[side] = Math.min(fields[side], source.low(piece, axis));
      fields[side + 1] = Math.max(fields[side + 1], source.high(piece, axis));
    }
  }

  /** Whether a piece is nowhere above another, which is then needless. */
  boolean dominates(int piece, Pieces others, int other) {
    long slack = others.cost(other) - cost(piece);
    slack -= overhang(piece, others, other, 0) + overhang(piece, others, other, 1);
    return slack >= (isSolid() ? overhang(piece, others, other, 2) : 0);
  }

  private long overhang(int piece, Pieces others, int other, int axis) {
    long below = low(piece, axis) - others.low(other, axis);
    return Costs.max(0, Costs.max(below, others.high(other, axis) - high(piece, axis)));
  }

  /** The least value that a piece takes in a box. */
  long costAt(int piece, Boxes boxes, int box) {
    long cost = cost(piece) + gap(piece, boxes, box, 0) + gap(piece, boxes, box, 1);
    return isSolid() ? cost + gap(piece, boxes, box, 2) : cost;
  }

  /** The least value that the sum of two pieces takes anywhere. */
  long leastSum(int piece, Pieces others, int other) {
    long sum = cost(piece) + others.cost(other);
    sum += gap(piece, others, other, 0) + gap(piece, others, other, 1);
    return isSolid() ? sum + gap(piece, others, other, 2) : sum;
  }

  private long gap(int piece, Boxes boxes, int box, int axis) {
    return gap(low(piece, axis), high(piece, axis), boxes.low(box, axis), boxes.high(box, axis));
  }

  private long gap(int piece, Pieces others, int other, int axis) {
    return gap(
        low(piece, axis), high(piece, axis), others.low(other, axis), others.high(other, axis));
  }

  private static long gap(long low, long high, long otherLow, long otherHigh) {
    return Costs.max(0, Costs.max(low - otherHigh, otherLow - high));
  }

  /** The hot methods name each axis, as a loop of two rounds costs more than its body. */
  private boolean isSolid() {
    return dimension == 3;
  }

  private int append() {
    int at = stride * size++;
    if (at == fields.length) {
      grow();
    }
    return at;
  }

  private void grow() {
    // The old array and the new exist side by side for a moment.
    int length = budget.reserveArray(stride * (3L * size / 2 + 4), Long.BYTES);
    budget.release((long) Long.BYTES * fields.length);
    budget.spend(length / 2);
    fields = Arrays.copyOf(fields, length);
  }
}
