package org.orthotour.manhattan.solver.frontier;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.testing.Tours;

/** Makes {@code frontier} use each of its methods, however small the instance. */
public final class Methods {
  private static final Tuning SWEEPS = new Tuning(1, 1 << 20, 0, 4);
  private static final Tuning SPLITS = new Tuning(4, 1, 0, 64);

  /** Far more than any instance needs that {@code grid} can check. */
  private static final long MOST_WORK = 1_000_000_000;

  private Methods() {}

  /** What is wrong with the tour of some method, given the true length, or null if nothing is. */
  public static @Nullable String flaw(Instance instance, long length) {
    Budget budget = Budget.unlimited();
    budget.limitWork(MOST_WORK, work -> MOST_WORK);
    Regions regions = Piles.united(Regions.of(instance), budget);
    Search poor = new Search(regions, Search.NO_BOUND, SPLITS, budget);
    poor.follow(new long[instance.dimension() * instance.regions()]);
    Search swept = new Search(regions, poor.best().length() + 1, SWEEPS, budget);
    swept.pass(Search.WHOLE, Search.ANY);
    List<IntegerTour> tours =
        List.of(
            new FrontierSolver().solve(instance, budget, new PhaseTimer()),
            swept.best(),
            new Windows(regions, poor.best(), SPLITS, budget).solve());
    for (int method = 0; method < tours.size(); method++) {
      String flaw = flaw(instance, tours.get(method), length);
      if (flaw != null) {
        return List.of("As usual: ", "By sweeps: ", "By windows: ").get(method) + flaw;
      }
    }
    return null;
  }

  private static @Nullable String flaw(Instance instance, IntegerTour tour, long length) {
    for (int axis = 0; axis < instance.dimension(); axis++) {
      Ranks lines = instance.boxes().lines(axis);
      for (int region = 0; region < tour.size(); region++) {
        if (lines.value(lines.rank(tour.stop(region, axis))) != tour.stop(region, axis)) {
          return "Stop " + (region + 1) + " is not on the input's coordinates.";
        }
      }
    }
    return tour.length() == length
        ? Tours.flaw(instance, tour)
        : "The length is " + tour.length() + ", not " + length + ".";
  }
}
