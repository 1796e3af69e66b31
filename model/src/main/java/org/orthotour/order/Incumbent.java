package org.orthotour.order;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.closing.ClosedSolver;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.Splice;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.frontier.FrontierSolver;

/** The best order so far, which the searches share, and their way to tour an order exactly. */
final class Incumbent {
  private final Instance instance;
  private final IntegerSolver solver;
  private final Budget budget;
  private int[] order = {};
  private long length = Instance.UNREACHED;

  Incumbent(OrderProblem course, Budget budget) {
    this.budget = budget;
    instance = course.instance();
    solver = course.closed() ? new ClosedSolver(new FrontierSolver()) : new FrontierSolver();
  }

  int[] order() {
    return order;
  }

  /** That of some tour in this order; the shortest may be shorter still. */
  long length() {
    return length;
  }

  void offer(int[] candidate, long candidateLength) {
    if (candidateLength < length) {
      order = candidate.clone();
      length = candidateLength;
    }
  }

  /** The shortest tour through some regions in an order, or null if that is too much work. */
  @Nullable IntegerTour tour(int[] regions, long work) {
    Instance spliced = Splice.of(instance, regions);
    budget.spend(200 + 20L * spliced.boxes().size());
    IntegerTour tour = budget.within(work, part -> solver.solve(spliced, part, new PhaseTimer()));
    if (tour != null && regions.length == instance.regions()) {
      offer(regions, tour.length());
    }
    return tour;
  }
}
