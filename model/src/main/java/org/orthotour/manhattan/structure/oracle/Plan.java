package org.orthotour.manhattan.structure.oracle;

/**
 * The place of a tile in the graph. Its own level 0 is its top and level {@link #lines} its bottom;
 * line i runs between the levels i and i + 1.
 *
 * @param gates the whole graph's
 * @param top the graph's level at the tile's top
 * @param from for each of its levels, the first gate that is in the tile
 * @param to for each of its levels, the first gate right of the tile
 * @param left the position of its left wall, or {@link #NO_WALL}
 */
record Plan(long[][] gates, int top, int[] from, int[] to, long left, long right) {
  static final long NO_WALL = Long.MIN_VALUE;

  int lines() {
    return from.length - 1;
  }

  int count(int level) {
    return to[level] - from[level];
  }

  /** A wall has a node on each line. */
  int leftNodes() {
    return left == NO_WALL ? 0 : lines();
  }

  int rightNodes() {
    return right == NO_WALL ? 0 : lines();
  }

  int sources() {
    return leftNodes() + count(0) + rightNodes();
  }

  int targets() {
    return leftNodes() + count(lines()) + rightNodes();
  }

  // Sources run up the left wall, along the top and down the right wall. Targets run down the left
  // wall, along the bottom and up the right wall. In these orders the distances are Monge.

  int source(int side, int line) {
    return side == 0 ? lines() - 1 - line : sources() - lines() + line;
  }

  int target(int side, int line) {
    return side == 0 ? line : targets() - 1 - line;
  }

  int innerGates() {
    int count = 0;
    for (int level = 1; level < lines(); level++) {
      count += count(level);
    }
    return count;
  }

  long rebuildWork() {
    return rebuildWork(sources(), innerGates() + count(0) + targets() + lines());
  }

  long queryWork() {
    return queryWork(count(0) + count(lines()), leftNodes() + rightNodes());
  }

  /** Each node of a tile gets a distance from each source. */
  static long rebuildWork(long sources, long nodes) {
    return (sources + 20) * nodes;
  }

  static long queryWork(long rimGates, long wallNodes) {
    return 20 + 8 * rimGates + 50 * wallNodes;
  }
}
