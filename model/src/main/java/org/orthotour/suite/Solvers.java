package org.orthotour.suite;

import java.util.List;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.BatchesSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.manhattan.solver.frontier.FrontierSolver;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.manhattan.solver.hubs.HubsSolver;
import org.orthotour.manhattan.solver.orthoconvex.OrthoconvexSolver;
import org.orthotour.manhattan.solver.portals.PortalsSolver;
import org.orthotour.manhattan.solver.rectangles.RectanglesSolver;

/** The list of all solvers. */
public final class Solvers {
  private Solvers() {}

  /** In the order in which results list them. */
  public static List<IntegerSolver> all(Thresholds thresholds) {
    return List.of(
        new GridSolver(),
        new RectanglesSolver(),
        new FrontierSolver(),
        new PortalsSolver(),
        new OrthoconvexSolver(),
        new HubsSolver(),
        new BatchesSolver(thresholds));
  }

  public static List<String> names() {
    return all(Thresholds.TUNED).stream().map(IntegerSolver::name).toList();
  }
}
