package org.orthotour.obstacles;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Solution;
import org.orthotour.solver.Solver;

/** The plain solver for maps, which works on the map as written. See {@link GridTours}. */
public final class DijkstraSolver implements Solver {
  private static final DoorsSolver QUICK = new DoorsSolver();

  @Override
  public String name() {
    return "dijkstra";
  }

  @Override
  public boolean isFor(Problem problem) {
    return problem instanceof MapProblem;
  }

  @Override
  public double leastWork(Problem problem) {
    return 2 * QUICK.estimate(problem).work();
  }

  @Override
  public Estimate estimate(Problem problem) {
    MapProblem prepared = (MapProblem) problem;
    double nodes = 1;
    for (int axis = 0; axis < 2; axis++) {
      nodes *= prepared.space().lines(axis).length + prepared.places().boxes().lines(axis).length;
    }
    // Each leg is searched twice, each time through about half of the grid.
    double work = nodes * problem.size() * GridTours.NODE_WORK;
    return new Estimate(
        leastWork(problem) + (problem.rules().closed() ? DoorsSolver.OPEN_TOURS * work : work),
        nodes * GridTours.BYTES);
  }

  @Override
  public Solution solve(Problem problem, Budget budget, PhaseTimer timer) {
    MapProblem prepared = (MapProblem) problem;
    timer.start("grid");
    GridTours grid =
        new GridTours(problem.regions(), MapProblem.mapOf(problem), prepared.ruler(), budget);
    timer.start("search");
    return prepared.solution(grid.shortest(problem.rules().closed()));
  }
}
