package org.orthotour.manhattan.structure.oracle;

import java.util.Arrays;
import java.util.List;
import org.orthotour.manhattan.geometry.Instance;

/** Consecutive levels of the graph, as tiles from left to right. Wall i is right of tile i. */
final class Strip {
  private final Tile[] tiles;
  private final long[] walls;
  private final long[] wallCosts;
  private final int lines;
  private final boolean[] openAtBottom;
  private final long[] bottomCosts;

  /** Enters each tile in {@code owners}, for the gates whose changes concern it. */
  Strip(List<Plan> plans, boolean[][] open, Tile[][] owners) {
    tiles = new Tile[plans.size()];
    walls = new long[plans.size() - 1];
    Arrays.setAll(walls, wall -> plans.get(wall).right());
    wallCosts = new long[walls.length];
    lines = plans.get(0).lines();
    openAtBottom = open[plans.get(0).top() + lines];
    bottomCosts = new long[openAtBottom.length];
    for (int tile = 0; tile < tiles.length; tile++) {
      Plan plan = plans.get(tile);
      tiles[tile] = new Tile(plan, open);
      for (int level = 1; level < lines; level++) {
        Arrays.fill(owners[plan.top() + level], plan.from()[level], plan.to()[level], tiles[tile]);
      }
    }
  }

  /** From the costs of passing the top's gates to those of passing the bottom's. */
  long[] descend(long[] topCosts, TileBuilder builder) {
    for (Tile tile : tiles) {
      tile.enter(topCosts, builder);
    }
    for (int line = 0; line < lines && walls.length > 0; line++) {
      settleWalls(line);
    }
    for (Tile tile : tiles) {
      tile.leave(bottomCosts);
    }
    for (int gate = 0; gate < bottomCosts.length; gate++) {
      bottomCosts[gate] = openAtBottom[gate] ? bottomCosts[gate] : Instance.UNREACHED;
    }
    return bottomCosts;
  }

  /** A wall's node is reached from above through one of its two tiles, or along its line. */
  private void settleWalls(int line) {
    for (int wall = 0; wall < walls.length; wall++) {
      long cost = Math.min(tiles[wall].costAt(1, line), tiles[wall + 1].costAt(0, line));
      wallCosts[wall] =
          wall == 0 ? cost : Math.min(cost, wallCosts[wall - 1] + walls[wall] - walls[wall - 1]);
    }
    for (int wall = walls.length - 2; wall >= 0; wall--) {
      wallCosts[wall] =
          Math.min(wallCosts[wall], wallCosts[wall + 1] + walls[wall + 1] - walls[wall]);
    }
    for (int wall = 0; wall < walls.length; wall++) {
      tiles[wall].settle(1, line, wallCosts[wall]);
      tiles[wall + 1].settle(0, line, wallCosts[wall]);
    }
  }
}
