package org.orthotour.manhattan.solver.portals;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.Portals;
import org.orthotour.manhattan.structure.WeightedNearest;
import org.orthotour.problem.Shape;

/**
 * Any 2D instance in O(n² log² n) time (the paper's theorem on overlapping polygons).
 *
 * <p>Some shortest tour moves only between portals, the grid points on the regions' edges, and at
 * each it visits a run of consecutive regions. A portal's cost is that of the shortest tour that
 * ends there with its run: a weighted nearest neighbour among the portals whose runs reach the
 * start of its own.
 */
public final class PortalsSolver implements IntegerSolver {
  private static final int WORK_PER_PORTAL = 100;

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
    Boxes bounds = instance.bounds();
    double portals = 0;
    double work = (leastWorkPerVertex() + 4 * grid.missWork()) * instance.vertices();
    for (int region = 0, chain = 0; region < instance.regions(); region++) {
      // A portal is a site, and a query, once for each level of the tree that its run may span.
      chain = region > 0 && bounds.distance(region, bounds, region - 1) == 0 ? chain + 1 : 1;
      int levels = Integer.SIZE - Integer.numberOfLeadingZeros(chain);
      double own = (double) new Portals(instance.edges(region), grid).size();
      portals += own;
      work += own * (WORK_PER_PORTAL + WeightedNearest.WORK * levels);
      if (!RunSweep.isApart(instance, region)) {
        work +=
            RunSweep.PORTAL_WORK * own + RunSweep.VERTEX_WORK * (double) instance.vertices(region);
      }
    }
    return new Estimate(work, PortalTable.BYTES * portals + 200.0 * instance.vertices());
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    timer.start("portals");
    PortalTable portals = new PortalTable(instance, budget);

    timer.start("next");
    RunSweep.findRuns(instance, portals, budget);

    timer.start("program");
    new PortalProgram(portals, budget).run();

    timer.start("stops");
    return portals.shortestTour();
  }
}
