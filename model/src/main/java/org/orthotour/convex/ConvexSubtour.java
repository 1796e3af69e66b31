package org.orthotour.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.Lengths.Interval;
import org.orthotour.order.Subtour;

/**
 * A subtour of the insertion search, bounded by the dual vectors of the tour through its hulls.
 *
 * <p>A region that goes into a gap needs new vectors on just two legs. That changes three terms of
 * the bound, which {@link Insertions} finds and keeps.
 */
final class ConvexSubtour implements Subtour {
  /** Vectors are cut to multiples of this, so that those of an unchanged leg recur exactly. */
  private static final double GRAIN = 0x1p-22;

  private static final double GAP = 1e-7;

  /** Far below the cutoff, a bound may be short by this share of what it still lacks. */
  private static final double ROUGHNESS = 0.05;

  /** No tour is as long, so a cutoff from here on says that none is known yet. */
  private static final long NO_CUTOFF = 1L << 59;

  /**
   * The tour through the hulls of the subtour at one size, and its stops moved into the regions.
   */
  private record Survey(Chain chain, double[] duals, long[] terms, long sum, double[] stops) {}

  private final ConvexProblem problem;
  private final SearchUnits ruler;
  private final boolean closed;
  private final Budget budget;
  private final Insertions insertions;
  private final int[] order;
  private final @Nullable Survey[] surveys;

  /** By the size of the subtour, the gap of the latest insertion. */
  private final int[] latest;

  private final Insertions.@Nullable Gap[] gaps;
  private int size;
  private long cutoff = Long.MAX_VALUE;

  ConvexSubtour(ConvexProblem problem, SearchUnits ruler, boolean closed, int most, Budget budget) {
    this.problem = problem;
    this.ruler = ruler;
    this.closed = closed;
    this.budget = budget;
    insertions = new Insertions(problem, ruler, budget);
    order = new int[most + 1];
    surveys = new Survey[most + 2];
    latest = new int[most + 2];
    gaps = new Insertions.Gap[most + 2];
  }

  @Override
  public Accuracy accuracy() {
    return Accuracy.LOWER_BOUND;
  }

  @Override
  public void insert(int region, int gap) {
    System.arraycopy(order, gap, order, gap + 1, size++ - gap);
    order[gap] = region;
    latest[size] = gap;
    surveys[size] = null;
  }

  @Override
  public void remove(int gap) {
    System.arraycopy(order, gap + 1, order, gap, --size - gap);
  }

  @Override
  public void survey(long cutoff) {
    this.cutoff = cutoff;
    Arrays.fill(gaps, 0, size + 1, null);
  }

  @Override
  public long lengthWith(int region, int gap) {
    Survey survey = current();
    if (ruler.ofTerms(survey.sum()) >= cutoff) {
      return cutoff;
    }
    long sum;
    if (closed && size == 1) {
      insert(region, gap);
      sum = current().sum();
      remove(gap);
    } else {
      int before = gap - 1;
      int after = gap < size ? gap : closed ? 0 : -1;
      Insertions.Gap known = gaps[gap];
      if (known == null) {
        known = insertions.gap(order, before, after, survey.duals());
        gaps[gap] = known;
      }
      sum =
          survey.sum()
              - (before < 0 ? 0 : survey.terms()[before])
              - (after < 0 ? 0 : survey.terms()[after])
              + insertions.terms(known, region, survey.chain().stops, before, after);
    }
    return Math.min(cutoff, ruler.ofTerms(Math.max(sum, survey.sum())));
  }

  /**
   * What the hulls tell of an order, if it is this subtour's and the search needs to know no more:
   * either the bound reaches the cutoff, or the subtour is unfinished and no bound can reach it.
   */
  @Nullable Interval ifDecisive(int[] regions) {
    if (!Arrays.equals(regions, 0, regions.length, order, 0, size)) {
      return null;
    }
    Survey survey = current();
    Chain chain = survey.chain();
    double[] stops = survey.stops();
    Interval rough = new Interval(ruler.ofTerms(survey.sum()), ruler.above(chain.costOf(stops)));
    return rough.lowerBound() >= cutoff || (rough.length() < cutoff && size < problem.size())
        ? rough
        : null;
  }

  /**
   * The bounds cannot tell, since they see hulls, and bend the tour only at the gap's own ends.
   * Under any metric only the straight leg counts, because it passes all such regions at once.
   */
  @Override
  public boolean passes(int region, int gap) {
    double[] stops = current().stops();
    int from = Math.max(0, gap - 1);
    int to = gap < size ? gap : closed ? 0 : size - 1;
    double way = problem.prepared[region].via(stops, from, to, Norm.ROUND, new double[3]);
    budget.spend(problem.prepared[region].workOfAVisit());
    return way < Norm.ROUND.between(stops, from, stops, to) + GAP;
  }

  private Survey current() {
    Survey survey = surveys[size];
    if (survey != null) {
      return survey;
    }
    Hull[] hulls = new Hull[size];
    Arrays.setAll(hulls, stop -> problem.prepared[order[stop]].hull);
    Chain chain = new Chain(problem.norm, closed, hulls);
    Survey parent = surveys[size - 1];
    if (parent != null) {
      int at = 3 * latest[size];
      System.arraycopy(parent.chain().stops, 0, chain.stops, 0, at);
      System.arraycopy(parent.chain().stops, at, chain.stops, at + 3, 3 * size - at - 3);
    }
    double roughness = cutoff < NO_CUTOFF ? ROUGHNESS : 0;
    new StoppingRule(GAP, 0, ruler.toEngine(cutoff) + 100 * GRAIN, roughness).pursue(chain, budget);
    double[] duals = new double[chain.duals.length];
    for (int at = 0; at < 3 * size; at++) {
      duals[at] = at < 3 && !closed ? 0 : GRAIN * (int) (chain.duals[at] / GRAIN);
    }
    System.arraycopy(duals, 0, duals, 3 * size, 3);
    long[] terms = new long[size];
    long sum = 0;
    for (int stop = 0; stop < size; stop++) {
      terms[stop] = ruler.below(ruler.bounds.term(order[stop], duals, stop));
      sum += terms[stop];
    }
    budget.spend(100L * size);
    double[] stops = chain.stops.clone();
    for (int stop = 0; stop < size; stop++) {
      Region region = problem.prepared[order[stop]];
      region.admit(chain, stops, stop);
      budget.spend(region.convex ? 0 : region.workOfAVisit());
    }
    survey = new Survey(chain, duals, terms, sum, stops);
    surveys[size] = survey;
    return survey;
  }
}
