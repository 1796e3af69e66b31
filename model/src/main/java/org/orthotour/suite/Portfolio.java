package org.orthotour.suite;

import org.jspecify.annotations.Nullable;
import org.orthotour.solver.Budget;

/**
 * The quickest way to one exact tour.
 *
 * <p>Boxes go to {@code rectangles}. All else starts with {@code frontier}, which nearly always
 * wins but has no useful bound. Once its counted work passes a share of the least estimate among
 * the other solvers, that one takes over, so the worst case stays within a constant factor of the
 * best guaranteed bound. Nothing here depends on the clock, short of running out of time.
 */
final class Portfolio {
  /** The share of the fallback's estimate that {@code frontier} may use. */
  private static final double SHARE = 0.4;

  /** Work for each box before the estimates, which cost about as much, are worth computing. */
  private static final long HEAD_START = 300;

  private Portfolio() {}

  /** The first run that gives a checked tour, if any does. */
  static @Nullable Run findTour(Trials trials) {
    int rectangles = trials.indexOf("rectangles");
    if (rectangles != Trials.NONE && trials.seek(rectangles, trials.budgetToFind())) {
      return trials.run(rectangles);
    }
    int frontier = trials.indexOf("frontier");
    if (frontier != Trials.NONE && trials.seek(frontier, limitedBudget(trials, frontier))) {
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

  private static Budget limitedBudget(Trials trials, int frontier) {
    Budget budget = trials.budgetToFind();
    budget.limitWork(
        HEAD_START * (trials.boxes() + 10),
        () -> {
          int fallback = trials.cheapestUntried(frontier);
          return fallback == Trials.NONE
              ? Long.MAX_VALUE
              : (long) (SHARE * trials.estimate(fallback).work());
        });
    return budget;
  }
}
