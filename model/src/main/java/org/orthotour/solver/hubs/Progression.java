package org.orthotour.solver.hubs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orthotour.collect.Costs;
import org.orthotour.geometry.Instance;
import org.orthotour.structure.Cell;
import org.orthotour.structure.Waypoint;

/**
 * Tours that visit regions inside one cell. For each way to begin, the cost of standing at a point
 * is the sum of a cost for its column and a cost for its row.
 */
final class Progression {
  private final Stripes stripes;
  private final Cell cell;
  private final List<long[][]> beginnings = new ArrayList<>(4);

  private Progression(Stripes stripes) {
    this.stripes = stripes;
    cell = stripes.cell();
  }

  /** Tours that start anywhere in the cell. */
  static Progression fromAnywhere(Stripes stripes) {
    Progression tours = new Progression(stripes);
    tours.begin(0, new long[stripes.cell().span(0)], new long[stripes.cell().span(1)]);
    return tours;
  }

  static Progression from(Waypoint point, Stripes stripes) {
    Progression tours = new Progression(stripes);
    long[] byRow = stripes.distancesFrom(1, point.row());
    Arrays.setAll(byRow, row -> byRow[row] + point.cost());
    tours.begin(0, stripes.distancesFrom(0, point.column()), byRow);
    return tours;
  }

  /** Tours that enter through a hub on any of the four sides. */
  static Progression fromHubs(long[] hubCosts, Stripes stripes) {
    Progression tours = new Progression(stripes);
    Cell cell = stripes.cell();
    for (int axis = 0; axis < 2; axis++) {
      for (int side = 0; side < 2; side++) {
        int wall = cell.wall(axis, side);
        tours.begin(
            axis,
            stripes.distancesFrom(axis, cell.side(axis, side)),
            Arrays.copyOfRange(hubCosts, wall, wall + cell.span(1 - axis)));
      }
    }
    return tours;
  }

  void visit(int nth) {
    for (long[][] costs : beginnings) {
      stripes.visit(nth, 0, costs[0]);
      stripes.visit(nth, 1, costs[1]);
    }
  }

  /** Lowers the costs of the cell's hubs to those of leaving there now. */
  void exit(long[] hubCosts) {
    for (int axis = 0; axis < 2; axis++) {
      long[] along = new long[cell.span(1 - axis)];
      for (int side = 0; side < 2; side++) {
        System.arraycopy(hubCosts, cell.wall(axis, side), along, 0, along.length);
        for (long[][] costs : beginnings) {
          long across = costs[axis][side * (cell.span(axis) - 1)];
          Costs.lower(along, costs[1 - axis], across, along.length);
        }
        System.arraycopy(along, 0, hubCosts, cell.wall(axis, side), along.length);
      }
    }
  }

  /** The cheapest place at which to end now. */
  Waypoint cheapest() {
    Waypoint best = new Waypoint(0, 0, Instance.UNREACHED);
    for (long[][] costs : beginnings) {
      int column = Costs.cheapest(costs[0]);
      int row = Costs.cheapest(costs[1]);
      long cost = costs[0][column] + costs[1][row];
      best =
          cost < best.cost() ? new Waypoint(cell.low(0) + column, cell.low(1) + row, cost) : best;
    }
    return best;
  }

  private void begin(int axis, long[] costs, long[] otherCosts) {
    beginnings.add(axis == 0 ? new long[][] {costs, otherCosts} : new long[][] {otherCosts, costs});
  }
}
