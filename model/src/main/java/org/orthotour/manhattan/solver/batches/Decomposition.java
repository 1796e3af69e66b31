package org.orthotour.manhattan.solver.batches;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthotour.budget.Estimate;
import org.orthotour.manhattan.geometry.Instance;

/**
 * Chooses the batches. Tuned thresholds try some pairs of exponents, and take the pair whose
 * batches expect the least work.
 *
 * <p>That keeps the bound Õ(n^1.9) of the pair (0.8, 0.9), which is tried unless another already
 * expects less. For sparse batches, hand-overs and sweeps, the estimates are counts: upper bounds
 * but for logarithms, and within the bound for that pair. For dense batches they are samples, so a
 * pair is admitted only if its dense batches keep the bound at their worst.
 */
final class Decomposition {
  /** About what it costs to estimate one pair. */
  private static final int TRY_WORK_PER_VERTEX = 200;

  /** No pair is tried where one batch takes less than this many tries. */
  private static final int FEW_TRIES = 10;

  /** The exponents above which to call a region large: none is, as in the bound, and many are. */
  private static final double[] ALPHAS = {1, 0.8, 0.65};

  private final Context context;
  private final Instance instance;
  private final Map<Span, Estimate> estimates = new HashMap<>();

  Decomposition(Context context) {
    this.context = context;
    instance = context.instance();
  }

  List<Span> spans(Thresholds thresholds) {
    if (!thresholds.tuned()) {
      return Span.decompose(instance, thresholds);
    }
    double n = instance.vertices();
    List<Span> best = List.of(new Span(0, instance.regions() - 1, false));
    if (estimate(best).work() < FEW_TRIES * TRY_WORK_PER_VERTEX * n) {
      return best;
    }
    // Of b batches, two passes over the terminals take 2 / b of the work of one batch, and the
    // hand-overs b / k of it. The sum is least for b = √(2k).
    double beta = 1 - StrictMath.log(2.0 * instance.regions()) / 2 / StrictMath.log(n);
    for (double alpha : ALPHAS) {
      best = better(best, new Thresholds(alpha, Math.max(0, beta)));
    }
    boolean withinBound = estimate(best).work() < StrictMath.pow(n, 1.9);
    return withinBound ? best : better(best, thresholds);
  }

  private List<Span> better(List<Span> best, Thresholds thresholds) {
    List<Span> spans = Span.decompose(instance, thresholds);
    return keepsTheBound(spans) && estimate(spans).work() < estimate(best).work() ? spans : best;
  }

  Estimate estimate(List<Span> spans) {
    double work = 0;
    double bytes = 0;
    for (Span span : spans) {
      Estimate batch = estimates.computeIfAbsent(span, this::estimate);
      work += batch.work();
      bytes += batch.bytes();
    }
    return new Estimate(work, bytes);
  }

  private Estimate estimate(Span span) {
    if (!context.isWhole(span)) {
      context.budget().spend((long) TRY_WORK_PER_VERTEX * span.vertices(instance));
    }
    return span.dense() ? DenseBatch.estimate(context, span) : SparseBatch.estimate(context, span);
  }

  /** A dense batch takes Õ(n^1.5) for each pair of its regions. With α ≥ 0.8 this always holds. */
  private boolean keepsTheBound(List<Span> spans) {
    double pairs = 0;
    for (Span span : spans) {
      pairs += span.dense() ? (double) span.regions() * span.regions() : 0;
    }
    return pairs <= 9 * StrictMath.pow(instance.vertices(), 0.4);
  }
}
