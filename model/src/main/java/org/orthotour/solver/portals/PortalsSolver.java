package org.orthotour.solver.portals;

import org.orthotour.geometry.Instance;
import org.orthotour.geometry.Tour;
import org.orthotour.shape.Shape;
import org.orthotour.solver.Budget;
import org.orthotour.solver.Estimate;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.solver.Solver;
import org.orthotour.structure.GridLines;
import org.orthotour.structure.Portals;

/**
 * Any 2D instance in O(n² log² n) time (the paper's theorem on overlapping polygons).
 *
 * <p>Some shortest tour moves only between portals, the grid points on the regions' edges, and at
 * each it visits a run of consecutive regions. A portal's cost is that of the shortest tour that
 * ends there with its run: a weighted nearest neighbour among the portals whose runs reach the
 * start of its own.
 */
public final class PortalsSolver implements Solver {
  private static final int WORK_PER_PORTAL = 200;

  @Override
  public String name() {
    return "portals";
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return shape.dimension() == 2;
  }

  @Override
  public int leastWorkPerVertex() {
    return 1000;
  }

  @Override
  public Estimate estimate(Instance instance) {
    GridLines grid = GridLines.of(instance, 0, instance.regions());
    double portals = 0;
    for (int region = 0; region < instance.regions(); region++) {
      portals += (double) new Portals(instance.edges(region), grid).size();
    }
    return new Estimate(
        WORK_PER_PORTAL * portals
            + 2.0 * instance.regions() * grid.size(0)
            + (double) leastWorkPerVertex() * instance.vertices(),
        PortalTable.BYTES * portals + 200.0 * instance.vertices());
  }

  @Override
  public Tour solve(Instance instance, Budget budget, PhaseTimer timer) {
    timer.start("portals");
    PortalTable portals = new PortalTable(instance, budget);

    timer.start("next");
    RunSweep.findRuns(instance, portals, 0, budget);
    RunSweep.findRuns(instance, portals, 1, budget);

    timer.start("program");
    new PortalProgram(portals, budget).run();

    timer.start("stops");
    return portals.shortestTour();
  }
}
