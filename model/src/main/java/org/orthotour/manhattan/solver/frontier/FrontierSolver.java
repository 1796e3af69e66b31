package org.orthotour.manhattan.solver.frontier;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.problem.Shape;

/**
 * Any instance in 2D or 3D, in time that depends on the frontier's width. It is not in the paper.
 *
 * <p>The cost of having visited a prefix of the regions, as a function of where one stands, is the
 * lower envelope of a set of {@link Pieces}: the frontier. A piece and a box of the next region
 * give one new piece, exactly. Pieces are dropped when another dominates them, or when a lower
 * bound shows that they cannot beat a tour already found. The width is tiny on real layouts. Where
 * it outgrows the regions, as where stripes cross, the search is divided into {@link Windows}.
 */
public final class FrontierSolver implements IntegerSolver {
  /** With at most this many boxes a region on average, an upper bound costs more than it saves. */
  private static final int SMALL_REGION = 6;

  /** With more, so does a beam: it holds each of its pieces against every box. */
  private static final int HUGE_REGION = 1024;

  @Override
  public String name() {
    return "frontier";
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return true;
  }

  /** The best case. The width cannot be foreseen, so the budget watches the rest as it comes. */
  @Override
  public Estimate estimate(Instance instance) {
    return new Estimate(30.0 * instance.boxes().size(), 200.0 * instance.regions());
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    boolean large = exceeds(instance, SMALL_REGION);
    timer.start(large ? "bounds" : "search");
    Tuning tuning = Tuning.USUAL;
    Regions regions = large ? Piles.united(Regions.of(instance), budget) : Regions.of(instance);
    long reserved = budget.reserved();
    Search search = new Search(regions, Search.NO_BOUND, tuning, budget);
    if (large) {
      search.dive();
      if (!search.isDone() && exceeds(instance, Search.BEAM) && !exceeds(instance, HUGE_REGION)) {
        search.pass(Search.BEAM, Search.ANY);
      }
      timer.start("search");
    }
    if (search.isDone() || search.pass(Search.WHOLE, tuning.spareCandidates())) {
      return search.best();
    }

    timer.start("windows");
    if (!large) {
      search.dive();
    }
    Windows windows = new Windows(regions, search.best(), tuning, budget);
    budget.release(budget.reserved() - reserved);
    return windows.solve();
  }

  private static boolean exceeds(Instance instance, long boxesPerRegion) {
    return instance.boxes().size() > boxesPerRegion * instance.regions();
  }
}
