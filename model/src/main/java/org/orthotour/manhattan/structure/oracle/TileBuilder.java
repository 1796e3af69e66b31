package org.orthotour.manhattan.structure.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orthotour.collect.Costs;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.MongeMatrix;

/**
 * Computes a tile's distances from all its sources at once, line by line. Each node of a line has a
 * row with its distance from every source; a pass each way along the line fills the rows.
 */
final class TileBuilder {
  /** Nodes in increasing order. Their rows are reused, and may be longer than needed. */
  private static final class Nodes {
    final LongList positions = new LongList();
    final List<long[]> rows = new ArrayList<>();

    long[] add(long position, int sources) {
      int node = positions.size();
      positions.add(position);
      if (node == rows.size()) {
        rows.add(new long[sources]);
      } else if (rows.get(node).length < sources) {
        rows.set(node, new long[sources]);
      }
      long[] row = rows.get(node);
      Arrays.fill(row, 0, sources, Instance.UNREACHED);
      return row;
    }
  }

  private final Nodes entries = new Nodes();
  private final Nodes exits = new Nodes();
  private long[] carried = new long[0];
  private int sources;
  private long work;

  void build(Plan plan, boolean[][] open, MongeMatrix distances, int[] reach) {
    sources = plan.sources();
    carried = carried.length < sources ? new long[sources] : carried;
    Nodes above = entries;
    Nodes below = exits;
    listNodes(plan, open, 0, above);
    int walled = plan.leftNodes() > 0 ? 1 : 0;
    for (int gate = 0; gate < plan.count(0); gate++) {
      above.rows.get(walled + gate)[plan.leftNodes() + gate] = 0;
    }
    for (int line = 0; line < plan.lines(); line++) {
      int gates = listNodes(plan, open, line + 1, below);
      reach[line] = gates == 0 || line + 1 == plan.lines() ? line : -1;
      crossLine(plan, line, above, below, distances);
      Nodes spare = above;
      above = below;
      below = spare;
    }
    for (int gate = 0; gate < plan.count(plan.lines()); gate++) {
      distances.setAll(plan.leftNodes() + gate, above.rows.get(walled + gate));
    }
    for (int line = plan.lines() - 2; line >= 0; line--) {
      reach[line] = reach[line] < 0 ? reach[line + 1] : line;
    }
    work += plan.rebuildWork();
  }

  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /** Lists a level's gates between a node for each wall, and returns the number of gates. */
  private int listNodes(Plan plan, boolean[][] open, int level, Nodes nodes) {
    nodes.positions.clear();
    if (plan.leftNodes() > 0) {
      nodes.add(plan.left(), sources);
    }
    int gates = 0;
    for (int gate = plan.from()[level]; gate < plan.to()[level]; gate++) {
      if (level == 0 || level == plan.lines() || open[plan.top() + level][gate]) {
        nodes.add(plan.gates()[plan.top() + level][gate], sources);
        gates++;
      }
    }
    if (plan.rightNodes() > 0) {
      nodes.add(plan.right(), sources);
    }
    return gates;
  }

  /** The walls' nodes above a line are its sources, and those below it are its targets. */
  private void crossLine(Plan plan, int line, Nodes above, Nodes below, MongeMatrix distances) {
    for (int side = 0; side < 2; side++) {
      if ((side == 0 ? plan.leftNodes() : plan.rightNodes()) > 0) {
        long[] row = above.rows.get(side * (above.positions.size() - 1));
        Arrays.fill(row, 0, sources, Instance.UNREACHED);
        row[plan.source(side, line)] = 0;
      }
    }
    pass(above, below, 1);
    pass(above, below, -1);
    for (int side = 0; side < 2; side++) {
      if ((side == 0 ? plan.leftNodes() : plan.rightNodes()) > 0) {
        long[] row = below.rows.get(side * (below.positions.size() - 1));
        distances.setAll(plan.target(side, line), row);
      }
    }
  }

  /** Carries the rows above a line to the nodes below it that lie in one direction. */
  private void pass(Nodes above, Nodes below, int step) {
    int entryCount = above.positions.size();
    int exitCount = below.positions.size();
    int entry = step > 0 ? 0 : entryCount - 1;
    boolean carrying = false;
    for (int exit = step > 0 ? 0 : exitCount - 1; 0 <= exit && exit < exitCount; exit += step) {
      long travelled = step * below.positions.get(exit);
      for (; 0 <= entry && entry < entryCount; entry += step) {
        long entered = step * above.positions.get(entry);
        if (entered > travelled) {
          break;
        }
        if (!carrying) {
          Arrays.fill(carried, 0, sources, Instance.UNREACHED - entered);
          carrying = true;
        }
        Costs.lower(carried, above.rows.get(entry), -entered, 0, sources);
      }
      if (carrying) {
        Costs.lower(below.rows.get(exit), carried, travelled, 0, sources);
      }
    }
  }
}
