package org.orthotour.manhattan;

import java.util.List;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.closing.ClosedSolver;
import org.orthotour.manhattan.closing.Halving;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.BatchesSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.manhattan.solver.frontier.FrontierSolver;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.manhattan.solver.hubs.HubProgram;
import org.orthotour.manhattan.solver.hubs.HubsSolver;
import org.orthotour.manhattan.solver.orthoconvex.OrthoconvexSolver;
import org.orthotour.manhattan.solver.portals.PortalsSolver;
import org.orthotour.manhattan.solver.rectangles.RectanglesSolver;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Solution;
import org.orthotour.solver.Solver;

/** A solver of open tours in integers, as a solver of any {@link ManhattanProblem}. */
public record ManhattanSolver(IntegerSolver open) implements Solver {
  /** Those of the paper, and {@code frontier}, in the order in which results list them. */
  public static List<IntegerSolver> methods(Thresholds thresholds) {
    return List.of(
        new GridSolver(),
        new RectanglesSolver(),
        new FrontierSolver(),
        new PortalsSolver(),
        new OrthoconvexSolver(),
        new HubsSolver(),
        new BatchesSolver(thresholds));
  }

  @Override
  public String name() {
    return open.name();
  }

  @Override
  public boolean isFor(Problem problem) {
    return problem instanceof ManhattanProblem;
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem instanceof ManhattanProblem prepared && open.appliesTo(prepared.integerShape());
  }

  @Override
  public double leastWork(Problem problem) {
    return (double) under(problem).leastWorkPerVertex()
        * ((ManhattanProblem) problem).integerShape().vertices();
  }

  @Override
  public Estimate estimate(Problem problem) {
    return under(problem).estimate(((ManhattanProblem) problem).instance());
  }

  @Override
  public Solution solve(Problem problem, Budget budget, PhaseTimer timer) {
    ManhattanProblem prepared = (ManhattanProblem) problem;
    IntegerTour tour = under(problem).solve(prepared.instance(), budget, timer);
    timer.stop();
    return prepared.solution(tour);
  }

  /**
   * Any solver may close its tour by halving, and dense batches run the program of {@code hubs}.
   */
  @Override
  public String method(PhaseTimer phases) {
    return phases.has(Halving.PHASE) ? "halving" : phases.has(HubProgram.PHASE) ? "hubs" : name();
  }

  private IntegerSolver under(Problem problem) {
    return problem.rules().closed() ? new ClosedSolver(open) : open;
  }
}
