package org.orthotour.obstacles;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/**
 * A growing list of pieces. A piece is a free box, all of whose points are reached at one cost. The
 * way to such a point comes from the nearest point of the piece's parent, and the box that those
 * two points span is free.
 */
final class ReachedBoxes {
  static final int NONE = -1;

  private static final int BYTES_EACH = 100;

  private final Budget budget;
  private final BoxList boxes;
  private long[] costs;
  private int[] cells;
  private int[] parents;
  private int[] links;

  ReachedBoxes(int capacity, Budget budget) {
    this.budget = budget;
    boxes = new BoxList(capacity);
    costs = new long[budget.reserveArray(capacity, BYTES_EACH)];
    cells = new int[capacity];
    parents = new int[capacity];
    links = new int[capacity];
  }

  /** A piece's box has the piece's index. The last box may be no piece yet. */
  BoxList boxes() {
    return boxes;
  }

  int size() {
    return boxes.size();
  }

  /** Makes the box that was added last a piece, and returns it. */
  int complete(long cost, int cell, int parent) {
    int piece = boxes.size() - 1;
    if (piece == costs.length) {
      int capacity = piece + budget.reserveArray(piece, BYTES_EACH);
      costs = Arrays.copyOf(costs, capacity);
      cells = Arrays.copyOf(cells, capacity);
      parents = Arrays.copyOf(parents, capacity);
      links = Arrays.copyOf(links, capacity);
    }
    costs[piece] = cost;
    cells[piece] = cell;
    parents[piece] = parent;
    links[piece] = NONE;
    return piece;
  }

  /** Drops the pieces from index {@code newSize} on. */
  void truncate(int newSize) {
    boxes.truncate(newSize);
  }

  long cost(int piece) {
    return costs[piece];
  }

  int cell(int piece) {
    return cells[piece];
  }

  int parent(int piece) {
    return parents[piece];
  }

  /** Any index that the list's user keeps for a piece, such as the next piece of a chain. */
  int link(int piece) {
    return links[piece];
  }

  void link(int piece, int to) {
    links[piece] = to;
  }
}
