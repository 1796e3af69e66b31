package org.orthotour.obstacles;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Solution;
import org.orthotour.solver.Solver;

/** The quick solver for maps, which works on the prepared free space. See {@link DoorTours}. */
public final class DoorsSolver implements Solver {
  /** About how many open tours a closed one takes. */
  static final int OPEN_TOURS = 4;

  @Override
  public String name() {
    return "doors";
  }

  @Override
  public boolean isFor(Problem problem) {
    return problem instanceof MapProblem;
  }

  @Override
  public Estimate estimate(Problem problem) {
    MapProblem prepared = (MapProblem) problem;
    double cells = prepared.space().cells().size();
    double places = prepared.places().size();
    double work = problem.size() * (500 + 5 * cells) + 300 * places;
    return new Estimate(problem.rules().closed() ? OPEN_TOURS * work : work, 200 * places);
  }

  @Override
  public Solution solve(Problem problem, Budget budget, PhaseTimer timer) {
    MapProblem prepared = (MapProblem) problem;
    timer.start("search");
    int[] order = new int[problem.size()];
    Arrays.setAll(order, region -> region);
    return prepared.solution(
        DoorTours.shortest(
            prepared.space(),
            prepared.ruler(),
            prepared.places(),
            order,
            problem.rules().closed(),
            budget));
  }
}
