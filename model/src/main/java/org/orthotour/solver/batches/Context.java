package org.orthotour.solver.batches;

import java.util.Arrays;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Budget;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.structure.GridLines;
import org.orthotour.structure.PortalCosts;
import org.orthotour.structure.Portals;

/** What all batches of one run share. The grid is the whole instance's, framed. */
record Context(Instance instance, GridLines grid, Budget budget, PhaseTimer timer) {
  Portals portalsOf(int region) {
    return new Portals(instance.edges(region), grid);
  }

  /** A region's portals, all at one cost. */
  PortalCosts portalsAt(int region, long cost) {
    Portals portals = portalsOf(region);
    long[] costs = new long[budget.reserveArray(portals.size(), Long.BYTES)];
    Arrays.fill(costs, cost);
    return new PortalCosts(portals, costs);
  }
}
