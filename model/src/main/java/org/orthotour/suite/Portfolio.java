package org.orthotour.suite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.solver.Solver;

/**
 * The quickest way to one exact tour.
 *
 * <p>Boxes go to {@code rectangles}. All else starts with {@code frontier}, which nearly always
 * wins but has no useful bound. Once its counted or forecast work passes a share of the least
 * estimate among the other solvers, that one takes over. So the time is about twice that solver's
 * at most, as far as its estimate is right; where no other solver fits, nothing bounds it. Nothing
 * here depends on the clock, short of running out of time.
 */
final class Portfolio {
  /** The share of the fallback's estimate that {@code frontier} may use. */
  private static final double SHARE = 0.95;

  /** Work that no estimate is needed for: no other solver gets going in less. */
  private static final long HEAD_START = 20_000;

  private final int rectangles;
  private final int frontier;

  Portfolio(List<Solver> solvers) {
    List<String> names = solvers.stream().map(Solver::name).toList();
    rectangles = names.indexOf("rectangles");
    frontier = names.indexOf("frontier");
  }

  /** The first run that gives a checked tour, if any does. */
  @Nullable Run findTour(Trials trials) {
    if (trials.applies(rectangles) && trials.seek(rectangles, trials.budgetToFind())) {
      return trials.run(rectangles);
    }
    if (trials.applies(frontier) && trials.seek(frontier, limitedBudget(trials))) {
      return trials.run(frontier);
    }
    for (int next = trials.cheapestUntried(frontier);
        next != Trials.NONE;
        next = trials.cheapestUntried(frontier)) {
      if (trials.seek(next, trials.budgetToFind())) {
        return trials.run(next);
      }
    }
    boolean mayStillFinish = frontier != Trials.NONE && trials.gaveWay(frontier);
    return mayStillFinish && trials.seek(frontier, trials.budgetToFind())
        ? trials.run(frontier)
        : null;
  }

  private Budget limitedBudget(Trials trials) {
    Budget budget = trials.budgetToFind();
    budget.limitWork(
        HEAD_START,
        work -> (long) Math.ceil(SHARE * trials.leastWork(frontier, (work + 1) / SHARE)));
    return budget;
  }
}
