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
    select(from, to - 1, middle, spread(from, to, 0) >= spread(from, to, 1) ? 0 : 1);
    build(2 * node, from, middle);
    build(2 * node + 1, middle, to);
    bounds.include(node, bounds, 2 * node);
    bounds.include(node, bounds, 2 * node + 1);
  }

  private double spread(int from, int to, int axis) {
    double least = Double.MAX_VALUE;
    double most = -Double.MAX_VALUE;
    for (int at = from; at < to; at++) {
      least = Math.min(least, centre(at, axis));
      most = Math.max(most, centre(at, axis));
    }
    return most - least;
  }

  /** Hoare's selection: no centre before {@code wanted} is then greater than one after it. */
  private void select(int first, int last, int wanted, int axis) {
    while (first < last) {
      double pivot = centre(wanted, axis);
      int left = first;
      int right = last;
      while (left <= right) {
        while (centre(left, axis) < pivot) {
          left++;
        }
        while (centre(right, axis) > pivot) {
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

  /** A box that reaches to infinity counts as lying at its other side. */
  private double centre(int at, int axis) {
    double low = boxes.low(order[at], axis);
    double high = boxes.high(order[at], axis);
    if (Double.isInfinite(low)) {
      return Double.isInfinite(high) ? 0 : high;
    }
    return Double.isInfinite(high) ? low : (low + high) / 2;
  }
}
