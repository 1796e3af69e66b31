package org.orthotour.convex;

import java.math.BigDecimal;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.solver.Solver;

/**
 * The solver for a {@link ConvexProblem}. It claims no lower bound: the checker computes one from
 * the certificate.
 */
public final class ConvexSolver implements Solver {
  @Override
  public String name() {
    return "convex";
  }

  @Override
  public boolean isFor(Problem problem) {
    return problem instanceof ConvexProblem;
  }

  @Override
  public Estimate estimate(Problem problem) {
    double work = 0;
    for (Region region : ((ConvexProblem) problem).prepared) {
      work += region.points() * (region.convex ? 300.0 : 5_000.0);
    }
    return new Estimate(work, 400.0 * problem.size());
  }

  @Override
  public Solution solve(Problem problem, Budget budget, PhaseTimer timer) {
    ConvexProblem convex = (ConvexProblem) problem;
    timer.start("search");
    TourSearch search =
        new TourSearch(
                convex.prepared,
                convex.norm,
                problem.rules().closed(),
                problem.rules().effort(),
                budget)
            .run();
    timer.start("stops");
    double[] found = search.stops();
    double[] corrections = new double[found.length];
    double[][] stops = new double[problem.size()][];
    for (Region region : convex.prepared) {
      stops[region.index] =
          convex.frame.toInput(
              found, region.index, region.firstPoint, region.endPoint, corrections);
    }
    return new Solution(
        new Tour(stops, null),
        new BigDecimal(search.cost() * convex.frame.unit),
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        search.certificate(corrections));
  }
}
