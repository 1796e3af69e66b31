package org.orthotour.manhattan.solver.batches;

import java.util.ArrayList;
import java.util.List;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Waypoint;
import org.orthotour.problem.Shape;

/**
 * Step-disjoint 2D regions in subquadratic time: the paper's main theorem. That is Õ(n^(2 − 1/48))
 * with the paper's {@link Thresholds}, and Õ(n^1.9) with tuned ones.
 *
 * <p>The sequence is cut, at small regions, into batches that have few vertices or few regions.
 * Only those delimiters get a cost for each of their portals; a {@link SparseBatch} or a {@link
 * DenseBatch} carries the costs from one to the next without listing the portals in between.
 */
public final class BatchesSolver implements IntegerSolver {
  private final Thresholds thresholds;

  public BatchesSolver(Thresholds thresholds) {
    this.thresholds = thresholds;
  }

  @Override
  public String name() {
    return "batches";
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return shape.dimension() == 2 && shape.stepDisjoint();
  }

  @Override
  public int leastWorkPerVertex() {
    return 1500;
  }

  @Override
  public Estimate estimate(Instance instance) {
    Context context = Context.of(instance, Budget.unlimited(), new PhaseTimer());
    Decomposition decomposition = new Decomposition(context);
    Estimate batches = decomposition.estimate(decomposition.spans(thresholds));
    return new Estimate(
        batches.work() + (leastWorkPerVertex() + context.grid().missWork()) * instance.vertices(),
        batches.bytes() + 100.0 * instance.vertices());
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    timer.start("decomposition");
    Context context = Context.of(instance, budget, timer);
    List<Batch> batches = new ArrayList<>();
    for (Span span : new Decomposition(context).spans(thresholds)) {
      PortalCosts start = batches.isEmpty() ? null : batches.get(batches.size() - 1).handOver();
      batches.add(
          span.dense()
              ? new DenseBatch(context, span, start)
              : new SparseBatch(context, span, start));
    }
    Waypoint end = batches.get(batches.size() - 1).finish();

    timer.start("stops");
    long[] stops = new long[2 * instance.regions()];
    Waypoint stop = end;
    for (int batch = batches.size() - 1; batch >= 0; batch--) {
      stop = batches.get(batch).trace(stop, stops);
    }
    return new IntegerTour(2, stops, end.cost());
  }
}
