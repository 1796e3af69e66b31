package org.orthotour.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/**
 * The exact search for an order: branch and bound on where to insert each region.
 *
 * <p>The shortest tour through some of the regions, in their order, is a lower bound on every order
 * that extends it. Each node tries every absent region in every gap that is still open to it. A gap
 * that is too dear stays closed below the node, a region without a gap ends the node, and the
 * region that leaves the least to search is inserted next.
 */
final class InsertionSearch implements SlicedSearch {
  /** A region's open gaps are the bits of a long. */
  static final int DEEPEST = Long.SIZE - 2;

  /** A tour may take this much work, and as much again as all work before it. */
  private static final long TOUR_WORK = 10_000_000;

  /** A region that the tour passes anyway raises no bound, and only multiplies equal cases. */
  private static final double LAST_RESORT = 1e6;

  private final OrderProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Subtour subtour;
  private final int[] order;

  /** By the size of the subtour: the absent regions, and the gaps that are open to each. */
  private final int[][] absent;

  private final long[][] open;

  /** By the size of the subtour: its length with the region that comes next in each gap. */
  private final long[][] lengths;

  /**
   * By the size of the subtour: that region's place among the absent, and its gaps still to try.
   */
  private final int[] chosen;

  private final long[] untried;

  /**
   * By the size of the subtour: a bound on all that extend it, and the gap of its latest region.
   */
  private final long[] bounds;

  private final int[] filled;
  private boolean raising;
  private long[] trial = new long[Long.SIZE];
  private int size;

  /** The size of the subtour that the search began with; 0 between two searches. */
  private int base;

  private long target;
  private long leastUnexplored;

  InsertionSearch(OrderProblem problem, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    int levels = Math.min(problem.regions(), DEEPEST) + 1;
    budget.reserve(12L * levels * problem.regions());
    subtour = problem.lengths().subtour(problem.sites(), problem.closed(), levels - 1, budget);
    order = new int[levels];
    chosen = new int[levels];
    untried = new long[levels];
    bounds = new long[levels];
    filled = new int[levels];
    absent = new int[levels][problem.regions()];
    open = new long[levels][problem.regions()];
    lengths = new long[levels][Long.SIZE];
  }

  @Override
  public boolean advance(long work) {
    long end = budget.spent() + work;
    if (base == 0) {
      begin();
    }
    while (budget.spent() < end && (size > base || untried[size] != 0)) {
      if (untried[size] == 0) {
        removeLatest();
      } else {
        branch();
      }
    }
    long bound = Math.min(leastUnexplored, cutoff());
    for (int level = base; level <= size; level++) {
      bound = untried[level] == 0 ? bound : Math.min(bound, bound(level, cheapestGap(level)));
    }
    incumbent.raise(bound, OrderSearch.Method.INSERTION);
    if (size > base || untried[size] != 0) {
      return true;
    }
    end();
    if (!raising && problem.regions() <= DEEPEST) {
      incumbent.giveUp(); // Every order has had its turn, even if rounding keeps the bounds apart.
    }
    return raising && bound >= target;
  }

  /**
   * From now on it rules out ever higher targets. That delays the proof, but gives a bound early.
   */
  void raiseTargets() {
    if (!raising) {
      raising = true;
      end();
    }
  }

  private void end() {
    while (size > 0) {
      removeLatest();
    }
    base = 0;
  }

  /** Each target takes about twice the work of the one before. */
  private void begin() {
    long known = incumbent.lowerBound();
    long missing = incumbent.cutoff() - known;
    long step = missing < known / 200 ? missing : Math.min(incumbent.length() / 24, missing / 2);
    target = raising ? known + 1 + step : Incumbent.NONE;
    leastUnexplored = Incumbent.NONE;
    insert(problem.keepsFirst() ? 0 : problem.lengths().outermost(), 0);
    if (problem.keepsLast()) {
      insert(problem.regions() - 1, 1);
    }
    long gaps = problem.keepsFirst() ? 0b10 : 0b11;
    for (int region = 0, count = 0; region < problem.regions(); region++) {
      if (region != order[0] && !problem.keeps(region)) {
        absent[size][count] = region;
        open[size][count++] = gaps;
      }
    }
    base = size;
    bounds[size] = 0;
    prepare(estimates() ? guess() : choose());
  }

  private long cutoff() {
    return Math.min(target, incumbent.cutoff());
  }

  /** Inserts the chosen region into its cheapest gap that is still to try. */
  private void branch() {
    int gap = cheapestGap(size);
    long bound = bound(size, gap);
    if (bound >= cutoff()) {
      untried[size] = 0;
      return;
    }
    untried[size] &= ~(1L << gap);
    handDown(chosen[size], gap);
    insert(absent[size][chosen[size]], gap);
    bounds[size] = bound;
    untried[size] = 0;
    if (!examine()) {
      removeLatest();
      untried[size] |= 1L << gap;
    }
  }

  /** Bounds a new subtour, and chooses its next region. False if that is too much work for now. */
  private boolean examine() {
    boolean exact = subtour.accuracy() == Subtour.Accuracy.EXACT;
    boolean last = size == problem.regions() || size == DEEPEST;
    if (size == problem.regions() && exact) {
      incumbent.offer(Arrays.copyOf(order, size), bounds[size]);
      return true;
    }
    // Bounds on the gaps often end a node before its tour is needed. Estimates never do.
    int next = last || estimates() ? 0 : choose();
    if (next >= 0 && !exact) {
      Lengths.Interval tour =
          incumbent.tour(Arrays.copyOf(order, size), TOUR_WORK + budget.spent());
      if (tour == null) {
        return false;
      }
      bounds[size] = Math.max(bounds[size], tour.lowerBound());
    }
    if (last) {
      leastUnexplored = Math.min(leastUnexplored, bounds[size]);
    } else if (bounds[size] < cutoff()) {
      prepare(estimates() ? guess() : next);
    }
    return true;
  }

  /** Makes an absent region the next to insert; -1 stands for one that has no gap left. */
  private void prepare(int next) {
    chosen[size] = next;
    untried[size] = next < 0 ? 0 : open[size][next];
    if (!problem.keepsLast() && size == (problem.closed() ? 2 : problem.keepsFirst() ? 0 : 1)) {
      untried[size] &= 1L << size; // The other gap gives the same tours backwards.
    }
  }

  private int cheapestGap(int level) {
    int gap = Long.numberOfTrailingZeros(untried[level]);
    for (long others = untried[level]; others != 0; others &= others - 1) {
      int other = Long.numberOfTrailingZeros(others);
      gap = lengths[level][other] < lengths[level][gap] ? other : gap;
    }
    return gap;
  }

  private long bound(int level, int gap) {
    return estimates() ? bounds[level] : Math.max(bounds[level], lengths[level][gap]);
  }

  private boolean estimates() {
    return subtour.accuracy() == Subtour.Accuracy.ESTIMATE;
  }

  /** Picks the absent region whose cheapest gap seems dearest. */
  private int guess() {
    subtour.survey(Incumbent.NONE);
    int next = -1;
    long most = -1;
    for (int at = 0; at < problem.regions() - size; at++) {
      long least = Long.MAX_VALUE;
      for (long gaps = open[size][at]; gaps != 0 && least > most; gaps &= gaps - 1) {
        int gap = Long.numberOfTrailingZeros(gaps);
        trial[gap] = subtour.lengthWith(absent[size][at], gap);
        least = Math.min(least, trial[gap]);
      }
      if (least > most) {
        most = least;
        next = at;
        keepTrial();
      }
    }
    return next;
  }

  private void keepTrial() {
    long[] spare = lengths[size];
    lengths[size] = trial;
    trial = spare;
  }

  /** Closes the gaps that are too dear, and picks an absent region; -1 if one has no gap left. */
  private int choose() {
    long cutoff = cutoff();
    subtour.survey(cutoff);
    int next = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < problem.regions() - size; at++) {
      double burden = 0;
      for (long gaps = open[size][at]; gaps != 0; gaps &= gaps - 1) {
        int gap = Long.numberOfTrailingZeros(gaps);
        trial[gap] = subtour.lengthWith(absent[size][at], gap);
        if (trial[gap] < cutoff) {
          // The search below a node grows steeply with the room that is left under the cutoff.
          double room = (double) (cutoff - trial[gap]);
          burden += room * room * room;
        } else {
          open[size][at] &= ~(1L << gap);
        }
      }
      if (burden == 0) {
        return -1;
      }
      burden *= burden < least && isPassed(at) ? LAST_RESORT : 1;
      if (burden < least) {
        least = burden;
        next = at;
        keepTrial();
      }
    }
    return next;
  }

  private boolean isPassed(int at) {
    for (long gaps = open[size][at]; gaps != 0; gaps &= gaps - 1) {
      if (subtour.passes(absent[size][at], Long.numberOfTrailingZeros(gaps))) {
        return true;
      }
    }
    return false;
  }

  /** The gap that a region goes into becomes two, and both are open to whom it was open. */
  private void handDown(int inserted, int gap) {
    int count = 0;
    for (int at = 0; at < problem.regions() - size; at++) {
      if (at != inserted) {
        long gaps = open[size][at];
        absent[size + 1][count] = absent[size][at];
        open[size + 1][count++] = (gaps & ((2L << gap) - 1)) | ((gaps >>> gap) << (gap + 1));
      }
    }
    budget.spend(2L * count);
  }

  private void insert(int region, int gap) {
    subtour.insert(region, gap);
    System.arraycopy(order, gap, order, gap + 1, size++ - gap);
    order[gap] = region;
    filled[size] = gap;
  }

  private void removeLatest() {
    int gap = filled[size];
    subtour.remove(gap);
    System.arraycopy(order, gap + 1, order, gap, --size - gap);
  }
}
