package org.orthotour.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/**
 * The terms of a bound for a region between two others, when the dual vectors before and after the
 * three are fixed. Most gaps of a subtour recur in many others, so a table keeps their results.
 */
final class Insertions {
  private static final int MOST_ENTRIES = 1 << 20;
  private static final long UNKNOWN = Long.MIN_VALUE;

  /** A point this far away pulls in a nearly fixed direction. */
  private static final double FAR = 1e3;

  private static final StoppingRule ROUGH = new StoppingRule(2e-4, 0, Double.MAX_VALUE);
  private static final int WORK_TO_LOOK_UP = 8;
  private static final int WORK_A_CORNER = 30;

  /** Two regions in a row, either of which is -1 at the end of an open tour. */
  static final class Gap {
    private final int before;
    private final int after;

    /** The vector that enters the first, and the one that leaves the second. */
    private final double[] outer;

    private final long[] terms;

    private Gap(int before, int after, double[] outer, int regions) {
      this.before = before;
      this.after = after;
      this.outer = outer;
      terms = new long[regions];
      Arrays.fill(terms, UNKNOWN);
    }
  }

  private final ConvexProblem problem;
  private final SearchUnits ruler;
  private final Budget budget;
  private final @Nullable Gap[] table;
  private final BestStop first = new BestStop();
  private final BestStop middle = new BestStop();
  private final BestStop last = new BestStop();

  /** The vectors that enter the three regions, and the one that leaves the last. */
  private final double[] duals = new double[12];

  Insertions(ConvexProblem problem, SearchUnits ruler, Budget budget) {
    this.problem = problem;
    this.ruler = ruler;
    this.budget = budget;
    long regions = problem.size();
    int gaps = (int) Math.min(8 * regions * regions, MOST_ENTRIES / regions);
    table = new Gap[Integer.highestOneBit(gaps)];
    budget.reserve(table.length * (128 + 8 * regions));
  }

  /** The gap between two positions of an order, either of which may be -1. */
  Gap gap(int[] order, int before, int after, double[] vectors) {
    double[] outer = new double[6];
    if (before >= 0) {
      System.arraycopy(vectors, 3 * before, outer, 0, 3);
    }
    if (after >= 0) {
      System.arraycopy(vectors, 3 * after + 3, outer, 3, 3);
    }
    int one = before < 0 ? -1 : order[before];
    int other = after < 0 ? -1 : order[after];
    int hash = (Arrays.hashCode(outer) + 10_007 * one + other) * 0x9E3779B9;
    int slot = (hash >>> 12) & (table.length - 1);
    Gap gap = table[slot];
    budget.spend(60);
    if (gap == null
        || gap.before != one
        || gap.after != other
        || !Arrays.equals(gap.outer, outer)) {
      gap = new Gap(one, other, outer, problem.size());
      table[slot] = gap;
      budget.spend(problem.size());
    }
    return gap;
  }

  /** The sum of the checker's terms, given the stops at the gap's positions as a start. */
  long terms(Gap gap, int region, double[] stops, int before, int after) {
    budget.spend(WORK_TO_LOOK_UP);
    if (gap.terms[region] == UNKNOWN) {
      if (problem.norm == Norm.ROUND && problem.regions().dimension() == 2) {
        bend(
            gap,
            region,
            stops,
            3 * (before < 0 ? after : before),
            3 * (after < 0 ? before : after));
      } else {
        solve(gap, region);
      }
      // The outer vectors are the gap's, and an open tour's ends have none, whatever was found.
      System.arraycopy(gap.outer, 0, duals, gap.before < 0 ? 3 : 0, 3);
      System.arraycopy(gap.outer, 3, duals, gap.after < 0 ? 6 : 9, 3);
      gap.terms[region] = term(gap.before, 0) + term(region, 1) + term(gap.after, 2);
    }
    return gap.terms[region];
  }

  private long term(int region, int position) {
    return region < 0 ? 0 : ruler.below(ruler.bounds.term(region, duals, position));
  }

  private void solve(Gap gap, int region) {
    Hull[] hulls =
        Arrays.stream(new int[] {gap.before, region, gap.after})
            .filter(each -> each >= 0)
            .mapToObj(each -> problem.prepared[each].hull)
            .toArray(Hull[]::new);
    Chain chain = new Chain(problem.norm, false, hulls).between(gap.outer, 0, 1);
    ROUGH.pursue(chain, budget);
    System.arraycopy(chain.duals, 0, duals, gap.before < 0 ? 3 : 0, chain.duals.length);
  }

  /** Moves each of the three stops to its best place in turn, and takes the legs' directions. */
  private void bend(Gap gap, int region, double[] stops, int from, int to) {
    Hull hull = problem.prepared[region].hull;
    first.x = stops[from];
    first.y = stops[from + 1];
    last.x = stops[to];
    last.y = stops[to + 1];
    middle.visit(hull, first.x, first.y, last.x, last.y);
    int corners = 2 * hull.corners();
    corners += giveWay(first, gap.before, -gap.outer[0], -gap.outer[1]);
    corners += giveWay(last, gap.after, gap.outer[3], gap.outer[4]);
    BestStop a = gap.before < 0 ? last : first;
    BestStop b = gap.after < 0 ? first : last;
    middle.visit(hull, a.x, a.y, b.x, b.y);
    direct(first, middle, 3, gap.outer, 0);
    direct(middle, last, 6, gap.outer, 3);
    budget.spend((long) WORK_A_CORNER * corners);
  }

  /** Moves a neighbour's stop between the middle one and a pull, and returns its corners. */
  private int giveWay(BestStop stop, int region, double pullX, double pullY) {
    if (region < 0) {
      return 0;
    }
    Hull hull = problem.prepared[region].hull;
    stop.visit(hull, middle.x + FAR * pullX, middle.y + FAR * pullY, middle.x, middle.y);
    return hull.corners();
  }

  /** A leg of no length carries on the outer vector beside it. */
  private void direct(BestStop from, BestStop to, int at, double[] outer, int beside) {
    double length = Norm.ROUND.of(to.x - from.x, to.y - from.y, 0);
    duals[at] = length > 1e-12 ? (to.x - from.x) / length : outer[beside];
    duals[at + 1] = length > 1e-12 ? (to.y - from.y) / length : outer[beside + 1];
  }
}
