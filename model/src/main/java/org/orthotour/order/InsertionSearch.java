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
final class InsertionSearch {
  /** A region's open gaps are the bits of a long. */
  private static final int DEEPEST = Long.SIZE - 2;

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

  private long[] trial = new long[Long.SIZE];
  private int size;
  private long target;
  private long workLimit;
  private long leastUnexplored;

  InsertionSearch(OrderProblem problem, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    int levels = Math.min(problem.regions(), DEEPEST) + 1;
    budget.reserve(12L * levels * problem.regions());
    subtour = problem.lengths().subtour(problem.sites(), problem.closed(), levels - 1, budget);
    order = new int[levels];
    absent = new int[levels][problem.regions()];
    open = new long[levels][problem.regions()];
    lengths = new long[levels][Long.SIZE];
  }

  /**
   * Looks for orders shorter than a target, and offers them to the incumbent.
   *
   * @return a lower bound on all orders: the target or the incumbent's length, if the work sufficed
   */
  long search(long shorterThan, long work) {
    target = shorterThan;
    workLimit = budget.spent() + work;
    leastUnexplored = Incumbent.NONE;
    insert(problem.keepsFirst() ? 0 : outermost(), 0);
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
    explore(0);
    while (size > 0) {
      remove(size - 1);
    }
    return Math.min(leastUnexplored, cutoff());
  }

  private long cutoff() {
    return Math.min(target, incumbent.cutoff());
  }

  /** Explores the orders that extend the subtour, none of which is shorter than a bound. */
  private void explore(long inherited) {
    boolean exact = subtour.accuracy() == Subtour.Accuracy.EXACT;
    boolean whole = size == problem.regions();
    if (whole && exact) {
      incumbent.offer(Arrays.copyOf(order, size), inherited);
      return;
    }
    long bound = inherited;
    boolean mayGoOn = budget.spent() < workLimit && size < DEEPEST;
    // Bounds on the gaps often end a node before its tour is needed. Estimates never do.
    int next = mayGoOn && !whole && !estimates() ? choose() : 0;
    if (mayGoOn && next >= 0 && !exact && size > 1) {
      Lengths.Interval tour =
          incumbent.tour(Arrays.copyOf(order, size), workLimit - budget.spent());
      mayGoOn = tour != null;
      bound = tour == null ? bound : Math.max(bound, tour.lowerBound());
    }
    if (next < 0 || bound >= cutoff()) {
      return;
    }
    if (mayGoOn && !whole) {
      branch(estimates() ? guess() : next, bound);
    } else {
      leastUnexplored = Math.min(leastUnexplored, bound);
    }
  }

  private boolean estimates() {
    return subtour.accuracy() == Subtour.Accuracy.ESTIMATE;
  }

  /** Picks the absent region whose cheapest gap seems dearest. */
  private int guess() {
    subtour.survey(Incumbent.NONE);
    int chosen = -1;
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
        chosen = at;
        keepTrial();
      }
    }
    return chosen;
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
    int chosen = -1;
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
      if (burden < least) {
        least = burden;
        chosen = at;
        keepTrial();
      }
    }
    return chosen;
  }

  /** Inserts an absent region into each of its gaps in turn, the cheapest first. */
  private void branch(int next, long bound) {
    long gaps = open[size][next];
    if (!problem.keepsLast() && size == (problem.closed() ? 2 : problem.keepsFirst() ? 0 : 1)) {
      gaps &= 1L << size; // The other gap gives the same tours backwards.
    }
    while (gaps != 0) {
      int gap = Long.numberOfTrailingZeros(gaps);
      for (long others = gaps; others != 0; others &= others - 1) {
        int other = Long.numberOfTrailingZeros(others);
        gap = lengths[size][other] < lengths[size][gap] ? other : gap;
      }
      gaps &= ~(1L << gap);
      long length = estimates() ? bound : Math.max(bound, lengths[size][gap]);
      if (length >= cutoff()) {
        return;
      }
      if (budget.spent() >= workLimit) {
        leastUnexplored = Math.min(leastUnexplored, length);
        return;
      }
      handDown(next, gap);
      insert(absent[size][next], gap);
      explore(length);
      remove(gap);
    }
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
  }

  private void remove(int gap) {
    subtour.remove(gap);
    System.arraycopy(order, gap + 1, order, gap, --size - gap);
  }

  /** The region that is farthest from the first. */
  private int outermost() {
    int outermost = 0;
    long most = 0;
    for (int region = 1; region < problem.regions(); region++) {
      long distance = problem.lengths().distance(0, region, Incumbent.NONE);
      outermost = distance > most ? region : outermost;
      most = Math.max(most, distance);
    }
    return outermost;
  }
}
