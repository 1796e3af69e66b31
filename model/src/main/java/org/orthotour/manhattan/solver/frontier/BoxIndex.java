package org.orthotour.manhattan.solver.frontier;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * A bounding hierarchy over the boxes of each large region. A node is split only when a search
 * first enters it, so the parts of a region that the bounds rule out are never sorted.
 */
final class BoxIndex {
  private static final int LEAF_BOXES = 8;
  private static final int NODE_BYTES = 160;

  /** The boxes at the positions from {@code from} up to {@code to} of the index. */
  static final class Node {
    private final int from;
    private final int to;
    private final Boxes bounds;
    private @Nullable List<Node> children;

    private Node(int from, int to, Boxes bounds) {
      this.from = from;
      this.to = to;
      this.bounds = bounds;
    }

    int from() {
      return from;
    }

    int to() {
      return to;
    }

    /** One box that holds them all. */
    Boxes bounds() {
      return bounds;
    }

    boolean isLeaf() {
      return to - from <= LEAF_BOXES;
    }
  }

  private final Regions regions;
  private final Boxes boxes;
  private final Budget budget;
  private final int[] order;
  private final Map<Integer, Node> roots = new HashMap<>();

  BoxIndex(Regions regions, Budget budget) {
    this.regions = regions;
    this.budget = budget;
    boxes = regions.boxes();
    order = new int[boxes.size()];
    for (int box = 0; box < order.length; box++) {
      order[box] = box;
    }
  }

  Node root(int region) {
    return roots.computeIfAbsent(
        region,
        r ->
            new Node(
                regions.firstBox(r), regions.firstBox(r + 1), regions.bounds().slice(r, r + 1)));
  }

  int box(int position) {
    return order[position];
  }

  /** None for a leaf, and otherwise two. */
  List<Node> children(Node node) {
    if (node.children == null) {
      int middle = node.isLeaf() ? node.from : split(node);
      node.children =
          node.isLeaf() ? List.of() : List.of(node(node.from, middle), node(middle, node.to));
    }
    return node.children;
  }

  /** Splits at the middle of the longest side, or evenly where that would be lopsided. */
  private int split(Node node) {
    Boxes bounds = node.bounds;
    int axis = 0;
    for (int other = 1; other < bounds.dimension(); other++) {
      if (bounds.high(0, other) - bounds.low(0, other)
          > bounds.high(0, axis) - bounds.low(0, axis)) {
        axis = other;
      }
    }
    long twiceCentre = bounds.low(0, axis) + bounds.high(0, axis);
    int middle = node.from;
    for (int at = node.from; at < node.to; at++) {
      int box = order[at];
      order[at] = order[middle];
      order[middle] = box;
      middle += boxes.low(box, axis) + boxes.high(box, axis) < twiceCentre ? 1 : 0;
    }
    int count = node.to - node.from;
    budget.spend(6L * count);
    return Math.min(middle - node.from, node.to - middle) <= count / 16
        ? node.from + count / 2
        : middle;
  }

  private Node node(int from, int to) {
    budget.reserve(NODE_BYTES);
    int dimension = boxes.dimension();
    long[] corners = new long[2 * dimension];
    for (int axis = 0; axis < dimension; axis++) {
      long low = Long.MAX_VALUE;
      long high = Long.MIN_VALUE;
      for (int at = from; at < to; at++) {
        low = Math.min(low, boxes.low(order[at], axis));
        high = Math.max(high, boxes.high(order[at], axis));
      }
      corners[axis] = low;
      corners[dimension + axis] = high;
    }
    return new Node(from, to, Boxes.of(dimension, corners));
  }
}
