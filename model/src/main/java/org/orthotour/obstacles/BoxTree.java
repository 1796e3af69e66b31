package org.orthotour.obstacles;

import java.util.stream.IntStream;
import org.orthotour.collect.IntList;

/**
 * A bounding volume hierarchy: finds the boxes of a list that meet a given one. It is immutable.
 */
final class BoxTree {
  private static final int LEAF = 4;

  private final BoxList boxes;

  /** The boxes' indexes. A node has a range of them, and its two children have a half each. */
  private final int[] order;

  /** The bounds of each node. The root is 1, and the children of n are 2n and 2n + 1. */
  private final BoxList bounds;

  /** Boxes that are added to the list later are not found. */
  BoxTree(BoxList boxes) {
    this.boxes = boxes;
    order = IntStream.range(0, boxes.size()).toArray();
    int nodes = 4 * Integer.highestOneBit(Math.max(1, order.length / LEAF));
    bounds = new BoxList(nodes);
    for (int node = 0; node < nodes; node++) {
      bounds.add(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);
    }
    build(1, 0, order.length);
  }

  /**
   * Replaces the content of {@code found} with the boxes that meet or touch one of another list.
   */
  void find(BoxList others, int other, IntList found) {
    found.clear();
    find(1, 0, order.length, others, other, found);
  }

  private void find(int node, int from, int to, BoxList others, int other, IntList found) {
    if (to - from <= LEAF) {
      for (int at = from; at < to; at++) {
        if (boxes.meets(order[at], others, other)) {
          found.add(order[at]);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    if (bounds.meets(2 * node, others, other)) {
      find(2 * node, from, middle, others, other, found);
    }
    if (bounds.meets(2 * node + 1, others, other)) {
      find(2 * node + 1, middle, to, others, other, found);
    }
  }

  private void build(int node, int from, int to) {
    if (to - from <= LEAF) {
      for (int at = from; at < to; at++) {
        bounds.include(node, boxes, order[at]);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, mostSpread(from, to));
    build(2 * node, from, middle);
    build(2 * node + 1, middle, to);
    bounds.include(node, bounds, 2 * node);
    bounds.include(node, bounds, 2 * node + 1);
  }

  /** Splitting by any of the four sides sets long boxes apart from short ones at the same place. */
  private int mostSpread(int from, int to) {
    int widest = 0;
    double most = 0;
    for (int side = 0; side < 4; side++) {
      double spread = spread(from, to, side);
      widest = spread > most ? side : widest;
      most = Math.max(most, spread);
    }
    return widest;
  }

  private double spread(int from, int to, int side) {
    double least = Double.MAX_VALUE;
    double most = -Double.MAX_VALUE;
    for (int at = from; at < to; at++) {
      least = Math.min(least, position(at, side));
      most = Math.max(most, position(at, side));
    }
    return most - least;
  }

  /** Hoare's selection: no position before {@code wanted} is then greater than one after it. */
  private void select(int first, int last, int wanted, int side) {
    while (first < last) {
      double pivot = position(wanted, side);
      int left = first;
      int right = last;
      while (left <= right) {
        while (position(left, side) < pivot) {
          left++;
        }
        while (position(right, side) > pivot) {
          right--;
        }
        if (left <= right) {
          int box = order[left];
          order[left++] = order[right];
          order[right--] = box;
        }
      }
      first = right < wanted ? left : first;
      last = wanted < left ? right : last;
    }
  }

  /**
   * Where low x, low y, high x or high y of a box lies. A side at infinity counts as the opposite
   * one.
   */
  private double position(int at, int side) {
    double low = boxes.low(order[at], side % 2);
    double high = boxes.high(order[at], side % 2);
    double position = side < 2 ? low : high;
    double opposite = side < 2 ? high : low;
    return Double.isFinite(position) ? position : Double.isFinite(opposite) ? opposite : 0;
  }
}
