package org.orthotour.manhattan.solver.orthoconvex;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.problem.Shape;

/**
 * Step-disjoint, connected, ortho-convex regions in O(n log n) time (the paper's theorem on them).
 *
 * <p>Along an edge, the cost of the shortest tour that ends there is a mountain range. The lines of
 * two consecutive regions cut their edges, at terminals, into fragments. A terminal's cost is a
 * weighted nearest neighbour; a fragment's is that of the fragment that faces it, shifted, and
 * relaxed from its two ends. Ranges are persistent, so no step looks at all their pieces.
 */
public final class OrthoconvexSolver implements IntegerSolver {
  @Override
  public String name() {
    return "orthoconvex";
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return shape.dimension() == 2 && shape.stepDisjoint() && shape.orthoConvex();
  }

  @Override
  public Estimate estimate(Instance instance) {
    return new Estimate(
        800.0 * instance.vertices() + 1000.0 * instance.regions(), 400.0 * instance.vertices());
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    Trail trail = new Trail(instance, budget);
    Rim rim = rimOfLast(instance, trail, budget, timer);
    timer.start("stops");
    return trail.tourTo(rim.cheapest());
  }

  static Rim rimOfLast(Instance instance, Trail trail, Budget budget, PhaseTimer timer) {
    timer.start("fragments");
    Rim rim = Step.first(instance, budget);
    for (int region = 1; region < instance.regions(); region++) {
      timer.start("terminals");
      Step step = new Step(instance, region, budget);
      step.priceTerminals(rim, trail);
      timer.start("fragments");
      rim = step.priceFragments(rim);
    }
    return rim;
  }
}
