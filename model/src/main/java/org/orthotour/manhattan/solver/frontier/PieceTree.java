package org.orthotour.manhattan.solver.frontier;

import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * A bounding hierarchy over pieces. Each node is a piece too, and is nowhere above any piece below
 * it, so whatever rules out a node rules out its subtree.
 *
 * <p>Nodes are stored in preorder. A search walks from node 0 to {@link #end}, and goes on to the
 * next node to descend or to {@link #skip} to pass a subtree by. Pieces are ordered along a Z curve
 * through their centres and split where that curve leaves a quadrant.
 *
 * <p>A box and a cost bound a diagonal row of pieces poorly, and such rows are full of ties. So a
 * large tree also keeps, for each node and each choice of signs, the highest plane {@code tilt ± x
 * ± y ± z} that is nowhere above the node's pieces.
 */
final class PieceTree {
  private static final int BUILD_WORK = 130;

  /** Trees of fewer pieces keep no tilts. */
  private static final int TILTED = 256;

  /** A leaf links to its piece; any other node holds the complement of where its subtree ends. */
  final Pieces nodes;

  private final Budget budget;

  /** Sorted keys: a position on the curve, and a piece. */
  private final LongList order = new LongList();

  /** By node and then by signs, in which a set bit makes its axis count negatively. */
  private long[] tilts = new long[0];

  private boolean tilted;

  PieceTree(int dimension, Budget budget) {
    this.budget = budget;
    nodes = new Pieces(dimension, 0, budget);
  }

  /** Indexes a non-empty range of pieces, in place of what the tree held. */
  void build(Pieces pieces, int from, int to) {
    sortAlongCurve(pieces, from, to);
    nodes.truncate(0);
    addSubtree(pieces, 0, order.size());
    tilted = to - from >= TILTED;
    if (tilted) {
      findTilts();
    }
  }

  /** Appends a piece that is nowhere above what a node's pieces become on stepping into a box. */
  int addStep(int node, Boxes boxes, int box, Pieces target) {
    int step = target.addStep(nodes, node, boxes, box, nodes.link(node));
    if (tilted) {
      target.raiseCost(step, tiltAt(node, boxes, box));
    }
    return step;
  }

  /** No piece of a node takes less in a box. */
  long costAt(int node, Boxes boxes, int box) {
    long cost = nodes.costAt(node, boxes, box);
    return tilted ? Math.max(cost, tiltAt(node, boxes, box)) : cost;
  }

  /** False if no piece of a node dominates a leaf; for a node that is a leaf, that is exact. */
  boolean mayDominate(int node, int leaf) {
    if (!nodes.dominates(node, nodes, leaf)) {
      return false;
    }
    if (!tilted) {
      return true;
    }
    int signs = 0;
    long plane = 0;
    for (int axis = 0; axis < nodes.dimension(); axis++) {
      long low = nodes.low(leaf, axis);
      long high = nodes.high(leaf, axis);
      boolean below = low + high < nodes.low(node, axis) + nodes.high(node, axis);
      signs |= below ? 1 << axis : 0;
      plane += below ? -low : high;
    }
    return tilts[(node << nodes.dimension()) + signs] + plane <= nodes.cost(leaf);
  }

  /** The least value in a box of the node's plane that rises towards it. */
  private long tiltAt(int node, Boxes boxes, int box) {
    int signs = 0;
    long plane = 0;
    for (int axis = 0; axis < nodes.dimension(); axis++) {
      long low = boxes.low(box, axis);
      long high = boxes.high(box, axis);
      boolean below = low + high < nodes.low(node, axis) + nodes.high(node, axis);
      signs |= below ? 1 << axis : 0;
      plane += below ? -high : low;
    }
    return tilts[(node << nodes.dimension()) + signs] + plane;
  }

  private void findTilts() {
    int dimension = nodes.dimension();
    long length = (long) nodes.size() << dimension;
    if (tilts.length < length) {
      budget.release((long) Long.BYTES * tilts.length);
      tilts = new long[budget.reserveArray(length, Long.BYTES)];
    }
    for (int node = nodes.size() - 1; node >= 0; node--) {
      int at = node << dimension;
      if (isLeaf(node)) {
        tilts[at] = nodes.cost(node);
        for (int axis = 0; axis < dimension; axis++) {
          for (int signs = 0; signs < 1 << axis; signs++) {
            tilts[at + signs + (1 << axis)] = tilts[at + signs] + nodes.low(node, axis);
            tilts[at + signs] -= nodes.high(node, axis);
          }
        }
      } else {
        int left = (node + 1) << dimension;
        int right = skip(node + 1) << dimension;
        for (int signs = 0; signs < 1 << dimension; signs++) {
          tilts[at + signs] = Math.min(tilts[left + signs], tilts[right + signs]);
        }
      }
    }
    budget.spend(3 * length);
  }

  int end() {
    return nodes.size();
  }

  boolean isLeaf(int node) {
    return nodes.link(node) >= 0;
  }

  int piece(int leaf) {
    return nodes.link(leaf);
  }

  /** The first node after a subtree. Of an inner node's children, the second follows the first. */
  int skip(int node) {
    int link = nodes.link(node);
    return link >= 0 ? node + 1 : ~link;
  }

  private void sortAlongCurve(Pieces pieces, int from, int to) {
    nodes.truncate(0);
    int all = nodes.add(pieces, from);
    for (int piece = from + 1; piece < to; piece++) {
      nodes.absorb(all, pieces, piece);
    }
    int dimension = nodes.dimension();
    long extent = 0;
    for (int axis = 0; axis < dimension; axis++) {
      extent |= nodes.high(all, axis) - nodes.low(all, axis);
    }
    int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(extent) - 30 / dimension);
    order.clear();
    for (int piece = from; piece < to; piece++) {
      long position = 0;
      for (int axis = 0; axis < dimension; axis++) {
        long centre = (pieces.low(piece, axis) + pieces.high(piece, axis)) >> 1;
        position |= spread((centre - nodes.low(all, axis)) >> shift, dimension) << axis;
      }
      order.add(position << 32 | piece);
      budget.spend(BUILD_WORK);
    }
    order.sort();
  }

  private void addSubtree(Pieces pieces, int from, int to) {
    int first = (int) order.get(from);
    int node = nodes.add(pieces, first);
    if (to - from == 1) {
      nodes.setLink(node, first);
      return;
    }
    int middle = split(from, to);
    addSubtree(pieces, from, middle);
    int second = nodes.size();
    addSubtree(pieces, middle, to);
    nodes.absorb(node, nodes, node + 1);
    nodes.absorb(node, nodes, second);
    nodes.setLink(node, ~nodes.size());
  }

  /** Where the highest bit in which a range of keys differs turns on. Depth stays below 64. */
  private int split(int from, int to) {
    long bit = Long.highestOneBit(order.get(from) ^ order.get(to - 1));
    int low = from;
    int high = to - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if ((order.get(middle) & bit) == 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Moves bit i of a value to bit {@code dimension * i}. */
  private static long spread(long value, int dimension) {
    long bits = value;
    if (dimension == 2) {
      bits = (bits | bits << 8) & 0x00FF00FF;
      bits = (bits | bits << 4) & 0x0F0F0F0F;
      bits = (bits | bits << 2) & 0x33333333;
      return (bits | bits << 1) & 0x55555555;
    }
    bits = (bits | bits << 16) & 0x030000FF;
    bits = (bits | bits << 8) & 0x0300F00F;
    bits = (bits | bits << 4) & 0x030C30C3;
    return (bits | bits << 2) & 0x09249249;
  }
}
