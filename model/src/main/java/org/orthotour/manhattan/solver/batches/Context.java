package org.orthotour.manhattan.solver.batches;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Portals;

/**
 * What all batches of one run share.
 *
 * @param grid the whole instance's, framed
 * @param portals of each region, by its edges; they take no room for each portal
 */
record Context(
    Instance instance, GridLines grid, Portals[] portals, Budget budget, PhaseTimer timer) {
  static final int VERTEX_WORK = 200;

  static Context of(Instance instance, Budget budget, PhaseTimer timer) {
    GridLines grid = GridLines.framed(instance);
    Portals[] portals = new Portals[instance.regions()];
    for (int region = 0; region < portals.length; region++) {
      portals[region] = new Portals(instance.edges(region), grid);
      budget.spend((long) VERTEX_WORK * instance.vertices(region));
    }
    return new Context(instance, grid, portals, budget, timer);
  }

  /** A region's portals, all at one cost. */
  PortalCosts portalsAt(int region, long cost) {
    long[] costs = new long[budget.reserveArray(portals[region].size(), Long.BYTES)];
    Arrays.fill(costs, cost);
    return new PortalCosts(portals[region], costs);
  }

  /** Whether a batch is the only one. */
  boolean isWhole(Span span) {
    return span.first() == 0 && span.last() == portals.length - 1;
  }

  /** The lines of a batch's own vertices, and of some more grid points. */
  GridLines gridOf(Span span, long[]... points) {
    return isWhole(span) ? grid : GridLines.of(instance, span.first(), span.last() + 1, points);
  }

  /** The points of a batch's own grid on a region's edges. */
  Portals terminalsOf(int region, GridLines local) {
    return local.equals(grid) ? portals[region] : new Portals(instance.edges(region), local);
  }
}
