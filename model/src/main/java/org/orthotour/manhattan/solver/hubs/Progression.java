package org.orthotour.manhattan.solver.hubs;

import java.util.Arrays;
import org.orthotour.collect.Costs;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.Cell;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.Waypoint;

/**
 * Tours that visit regions inside one cell. For each way to begin, the cost of standing at a point
 * is the sum of a cost for its column and a cost for its row. One object serves cell after cell.
 */
final class Progression {
  /** For each axis and each way to begin, the costs by position. */
  private final long[][][] costs;

  private int beginnings;

  Progression(GridLines grid) {
    costs = new long[2][4][];
    for (int axis = 0; axis < 2; axis++) {
      for (int way = 0; way < 4; way++) {
        costs[axis][way] = new long[grid.size(axis)];
      }
    }
  }

  /** Tours that start anywhere in the cell. */
  void beginAnywhere(Cell cell) {
    beginnings = 1;
    Arrays.fill(costs[0][0], 0, cell.span(0), 0);
    Arrays.fill(costs[1][0], 0, cell.span(1), 0);
  }

  void beginAt(Waypoint point, Stripes stripes) {
    beginnings = 1;
    stripes.setDistances(0, point.column(), costs[0][0]);
    stripes.setDistances(1, point.row(), costs[1][0]);
    for (int row = 0; row < stripes.cell().span(1); row++) {
      costs[1][0][row] += point.cost();
    }
  }

  /** Tours that enter through a hub on any of the four sides. */
  void beginAtHubs(HubCosts hubs, Stripes stripes) {
    beginnings = 4;
    Cell cell = stripes.cell();
    for (int way = 0; way < 4; way++) {
      int axis = way / 2;
      stripes.setDistances(axis, cell.side(axis, way % 2), costs[axis][way]);
      int wall = hubs.indexOf(cell.wall(axis, way % 2));
      System.arraycopy(hubs.costs, wall, costs[1 - axis][way], 0, cell.span(1 - axis));
    }
  }

  void visit(Stripes stripes, int nth) {
    for (int axis = 0; axis < 2; axis++) {
      for (int way = stripes.fills(nth, axis) ? beginnings : 0; way < beginnings; way++) {
        stripes.visit(nth, axis, costs[axis][way]);
      }
    }
  }

  /** Lowers the costs of the cell's hubs to those of leaving there now. */
  void exit(Cell cell, HubCosts hubs) {
    for (int axis = 0; axis < 2; axis++) {
      for (int side = 0; side < 2; side++) {
        int wall = hubs.indexOf(cell.wall(axis, side));
        lowerWall(axis, side * (cell.span(axis) - 1), hubs.costs, wall, cell.span(1 - axis));
      }
    }
  }

  private void lowerWall(int axis, int position, long[] hubs, int wall, int count) {
    // Two ways at a time; a lone one is taken twice.
    for (int way = 0; way < beginnings; way += 2) {
      int next = Math.min(way + 1, beginnings - 1);
      long[] one = costs[1 - axis][way];
      long[] other = costs[1 - axis][next];
      long toOne = costs[axis][way][position];
      long toOther = costs[axis][next][position];
      for (int i = 0; i < count; i++) {
        hubs[wall + i] = Costs.min(hubs[wall + i], Costs.min(one[i] + toOne, other[i] + toOther));
      }
    }
  }

  /** The cheapest place at which to end now. */
  Waypoint cheapest(Cell cell) {
    Waypoint best = new Waypoint(0, 0, Instance.UNREACHED);
    for (int way = 0; way < beginnings; way++) {
      int column = Costs.cheapest(costs[0][way], cell.span(0));
      int row = Costs.cheapest(costs[1][way], cell.span(1));
      long cost = costs[0][way][column] + costs[1][way][row];
      best =
          cost < best.cost() ? new Waypoint(cell.low(0) + column, cell.low(1) + row, cost) : best;
    }
    return best;
  }
}
