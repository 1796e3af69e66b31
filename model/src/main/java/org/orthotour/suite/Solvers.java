package org.orthotour.suite;

import java.util.ArrayList;
import java.util.List;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.convex.ConvexProblem;
import org.orthotour.convex.ConvexSolver;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.obstacles.DijkstraSolver;
import org.orthotour.obstacles.DoorsSolver;
import org.orthotour.obstacles.MapProblem;
import org.orthotour.problem.Problem;
import org.orthotour.solver.PreparedProblem;
import org.orthotour.solver.Solver;

/** The list of all solvers, and which family of them a problem is prepared for. */
public final class Solvers {
  private Solvers() {}

  /** In the order in which results list them. */
  public static List<Solver> all(Thresholds thresholds) {
    List<Solver> all = new ArrayList<>();
    ManhattanSolver.methods(thresholds).forEach(open -> all.add(new ManhattanSolver(open)));
    all.add(new DoorsSolver());
    all.add(new DijkstraSolver());
    all.add(new ConvexSolver());
    return List.copyOf(all);
  }

  public static List<String> names() {
    return all(Thresholds.TUNED).stream().map(Solver::name).toList();
  }

  /**
   * Prepares a problem for the solvers that are made for it.
   *
   * @param timer whose running phase gets the time to build it. It is left in the phase {@code
   *     classify}
   * @throws InvalidInstanceException if its regions are not valid
   */
  public static PreparedProblem prepare(Problem problem, PhaseTimer timer) {
    if (!problem.isOrthogonal()) {
      return ConvexProblem.of(problem, timer);
    }
    return problem.map() != null
        ? MapProblem.of(problem, timer)
        : ManhattanProblem.of(problem, timer);
  }
}
