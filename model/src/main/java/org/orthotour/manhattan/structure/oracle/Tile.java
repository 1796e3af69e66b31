package org.orthotour.manhattan.structure.oracle;

import java.util.Arrays;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.MongeMatrix;

/**
 * A rectangle of the graph with the distances, inside it, between the nodes of its rim. A query
 * {@link #enter}s it, {@link #settle}s its walls from top to bottom, and {@link #leave}s it. Side 0
 * is the left wall, and side 1 the right.
 *
 * <p>A level with no open gate in the tile parts the lines above it from those below. Distances
 * across it are never read, so no infinite entry can spoil the Monge property.
 */
final class Tile {
  private final Plan plan;
  private final boolean[][] open;
  private final MongeMatrix distances;

  /** For each line, the last that can be reached from it. */
  private final int[] reach;

  private final long[] sourceCosts;
  private final long[] targetCosts;

  /** Entry {@code 2 * a + b} is for walks from wall a to wall b; null if either is missing. */
  private final Contenders[] contenders = new Contenders[4];

  private boolean stale = true;

  Tile(Plan plan, boolean[][] open) {
    this.plan = plan;
    this.open = open;
    distances = new MongeMatrix(plan.sources(), plan.targets());
    reach = new int[plan.lines()];
    sourceCosts = new long[plan.sources()];
    targetCosts = new long[plan.targets()];
    boolean[] walled = {plan.leftNodes() > 0, plan.rightNodes() > 0};
    for (int pair = 0; pair < 4; pair++) {
      if (walled[pair / 2] && walled[pair % 2]) {
        contenders[pair] = new Contenders(plan, distances, sourceCosts, pair / 2, pair % 2);
      }
    }
  }

  void invalidate() {
    stale = true;
  }

  /** Takes the costs of the top's gates, and carries them to the walls. */
  void enter(long[] topCosts, TileBuilder builder) {
    if (stale) {
      builder.build(plan, open, distances, reach);
      stale = false;
    }
    int from = plan.leftNodes();
    int to = from + plan.count(0);
    for (int source = from, gate = plan.from()[0]; source < to; source++, gate++) {
      sourceCosts[source] = open[plan.top()][gate] ? topCosts[gate] : Instance.UNREACHED;
    }
    Arrays.fill(targetCosts, Instance.UNREACHED);
    int depth = reach[0] + 1;
    int end = targetCosts.length;
    distances.relax(sourceCosts, from, to, targetCosts, 0, Math.min(depth, from));
    distances.relax(
        sourceCosts, from, to, targetCosts, end - Math.min(depth, plan.rightNodes()), end);
  }

  /** The least cost of a wall's node from the top, or from the walls' nodes on earlier lines. */
  long costAt(int side, int line) {
    int target = plan.target(side, line);
    for (int pair = side; pair < 4; pair += 2) {
      if (contenders[pair] != null) {
        targetCosts[target] = Math.min(targetCosts[target], contenders[pair].best(line));
      }
    }
    return targetCosts[target];
  }

  /** Takes the final cost of a wall's node. */
  void settle(int side, int line, long cost) {
    sourceCosts[plan.source(side, line)] = cost;
    // A walk that came through this tile gains nothing by touching the wall on its way.
    if (cost < targetCosts[plan.target(side, line)] && line < reach[line]) {
      for (int pair = 2 * side; pair < 2 * side + 2; pair++) {
        if (contenders[pair] != null) {
          contenders[pair].add(line, reach[line]);
        }
      }
    }
  }

  /** Writes the costs of the bottom's gates. */
  void leave(long[] bottomCosts) {
    int last = plan.lines() - 1;
    int cutOff = last;
    while (cutOff >= 0 && reach[cutOff] == last) {
      cutOff--;
    }
    int from = plan.leftNodes();
    int to = from + plan.count(plan.lines());
    int end = sourceCosts.length;
    if (cutOff < 0) {
      distances.relax(sourceCosts, 0, end, targetCosts, from, to);
    } else {
      int depth = last - cutOff;
      distances.relax(sourceCosts, 0, Math.min(depth, from), targetCosts, from, to);
      distances.relax(
          sourceCosts, end - Math.min(depth, plan.rightNodes()), end, targetCosts, from, to);
    }
    System.arraycopy(targetCosts, from, bottomCosts, plan.from()[plan.lines()], to - from);
  }
}
