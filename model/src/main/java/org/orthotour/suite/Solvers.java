package org.orthotour.suite;

import java.util.List;
import org.orthotour.solver.Solver;
import org.orthotour.solver.batches.Thresholds;
import org.orthotour.solver.frontier.FrontierSolver;
import org.orthotour.solver.grid.GridSolver;
import org.orthotour.solver.rectangles.RectanglesSolver;

/** The list of all solvers. */
public final class Solvers {
  private Solvers() {}

  /** In the order in which results list them. */
  @SuppressWarnings("unused")
  public static List<Solver> all(Thresholds thresholds) {
    return List.of(new GridSolver(), new RectanglesSolver(), new FrontierSolver());
  }

  public static List<String> names() {
    return all(Thresholds.TUNED).stream().map(Solver::name).toList();
  }
}
