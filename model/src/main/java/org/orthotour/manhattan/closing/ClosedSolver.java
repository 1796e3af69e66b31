package org.orthotour.manhattan.closing;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.frontier.FrontierSolver;
import org.orthotour.manhattan.solver.rectangles.RectanglesSolver;
import org.orthotour.problem.Shape;

/**
 * A solver's closed form. Its tours' lengths include the leg from the last stop to the first.
 *
 * <p>Any solver closes a tour by {@link Halving}. Two have a method of their own that is quicker,
 * and independent of that: {@code rectangles} always, and {@code frontier} while it stays narrow.
 *
 * <p>The shape that decides whether it applies must count the last region as next to the first.
 */
public record ClosedSolver(IntegerSolver open) implements IntegerSolver {
  /** About how many open tours a closed one takes. */
  private static final int OPEN_TOURS = 4;

  /** Up to this much work a box, the closed frontier is quicker than halving. */
  private static final long NARROW = 600;

  @Override
  public String name() {
    return open.name();
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return open.appliesTo(shape);
  }

  @Override
  public int leastWorkPerVertex() {
    return OPEN_TOURS * open.leastWorkPerVertex();
  }

  @Override
  public Estimate estimate(Instance instance) {
    Estimate once = open.estimate(instance);
    return new Estimate(OPEN_TOURS * once.work(), once.bytes() + 64.0 * instance.vertices());
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    if (instance.regions() == 1) {
      return open.solve(instance, budget, timer);
    }
    if (open instanceof RectanglesSolver) {
      timer.start("loop");
      return BoxLoop.tour(instance.bounds());
    }
    if (open instanceof FrontierSolver) {
      timer.start("loop");
      IntegerTour tour = whileNarrow(instance, budget);
      if (tour != null) {
        return tour;
      }
    }
    timer.start(Halving.PHASE);
    return new Halving(instance, open, budget, timer).solve();
  }

  /** Null if the closed frontier takes too much work, or more memory than an open one might. */
  private static @Nullable IntegerTour whileNarrow(Instance instance, Budget budget) {
    try {
      long work = NARROW * (instance.boxes().size() + 20);
      return budget.within(work, part -> ClosedFrontier.solve(instance, part));
    } catch (Budget.Exhausted e) {
      if (e.resource() != Budget.Resource.MEMORY) {
        throw e;
      }
      return null;
    }
  }
}
