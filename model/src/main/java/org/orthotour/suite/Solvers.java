package org.orthotour.suite;

import java.util.List;
import org.orthotour.solver.Solver;
import org.orthotour.solver.batches.BatchesSolver;
import org.orthotour.solver.batches.Thresholds;
import org.orthotour.solver.frontier.FrontierSolver;
import org.orthotour.solver.grid.GridSolver;
import org.orthotour.solver.hubs.HubsSolver;
import org.orthotour.solver.orthoconvex.OrthoconvexSolver;
import org.orthotour.solver.portals.PortalsSolver;
import org.orthotour.solver.rectangles.RectanglesSolver;

/** The list of all solvers. */
public final class Solvers {
  private Solvers() {}

  /** In the order in which results list them. */
  public static List<Solver> all(Thresholds thresholds) {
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
    return all(Thresholds.TUNED).stream().map(Solver::name).toList();
  }
}
