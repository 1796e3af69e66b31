package org.orthotour.order;

import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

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

  private final OrderProblem course;
  private final Hulls hulls;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Subtour subtour;

  /** By the size of the subtour: the absent regions, and the gaps that are open to each. */
  private final int[][] absent;

  private final long[][] open;

  /** By the size of the subtour: its length with the region that comes next in each gap. */
  private final long[][] lengths;

  private long[] trial = new long[Long.SIZE];
  private long target;
  private long workLimit;
  private long leastUnexplored;

  InsertionSearch(OrderProblem course, Hulls hulls, Incumbent incumbent, Budget budget) {
    this.course = course;
    this.hulls = hulls;
    this.incumbent = incumbent;
    this.budget = budget;
    int levels = Math.min(course.regions(), DEEPEST) + 1;
    budget.reserve(12L * levels * course.regions());
    subtour = new Subtour(course, hulls, levels, budget);
    absent = new int[levels][course.regions()];
    open = new long[levels][course.regions()];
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
    leastUnexplored = Instance.UNREACHED;
    subtour.begin(course.keepsFirst() ? 0 : outermost());
    if (course.keepsLast()) {
      subtour.insert(course.regions() - 1, 1);
    }
    int size = subtour.size();
    long gaps = course.keepsFirst() ? 0b10 : 0b11;
    for (int region = 0, count = 0; region < course.regions(); region++) {
      if (region != subtour.order()[0] && !course.keeps(region)) {
        absent[size][count] = region;
        open[size][count++] = gaps;
      }
    }
    explore(0);
    return Math.min(leastUnexplored, cutoff());
  }

  private long cutoff() {
    return Math.min(target, incumbent.length());
  }

  /** Explores the orders that extend the subtour, none of which is shorter than a bound. */
  private void explore(long inherited) {
    int size = subtour.size();
    if (size == course.regions() && hulls.exact()) {
      incumbent.offer(subtour.order(), inherited);
      return;
    }
    long bound = inherited;
    boolean mayGoOn = budget.spent() < workLimit && size < DEEPEST;
    int next = mayGoOn && size < course.regions() ? choose(size) : 0;
    if (mayGoOn && next >= 0 && !hulls.exact()) {
      IntegerTour exact = incumbent.tour(subtour.order(), workLimit - budget.spent());
      mayGoOn = exact != null;
      bound = exact == null ? bound : Math.max(bound, exact.length());
    }
    if (next < 0 || bound >= cutoff()) {
      return;
    }
    if (mayGoOn) {
      branch(size, next, bound);
    } else {
      leastUnexplored = Math.min(leastUnexplored, bound);
    }
  }

  /** Closes the gaps that are too dear, and picks an absent region; -1 if one has no gap left. */
  private int choose(int size) {
    long cutoff = cutoff();
    subtour.survey(cutoff);
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < course.regions() - size; at++) {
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
        long[] spare = lengths[size];
        lengths[size] = trial;
        trial = spare;
      }
    }
    return chosen;
  }

  /** Inserts an absent region into each of its gaps in turn, the cheapest first. */
  private void branch(int size, int next, long bound) {
    long gaps = open[size][next];
    if (!course.keepsLast() && size == (course.closed() ? 2 : course.keepsFirst() ? 0 : 1)) {
      gaps &= 1L << size; // The other gap gives the same tours backwards.
    }
    while (gaps != 0) {
      int gap = Long.numberOfTrailingZeros(gaps);
      for (long others = gaps; others != 0; others &= others - 1) {
        int other = Long.numberOfTrailingZeros(others);
        gap = lengths[size][other] < lengths[size][gap] ? other : gap;
      }
      gaps &= ~(1L << gap);
      long length = Math.max(bound, lengths[size][gap]);
      if (length >= cutoff()) {
        return;
      }
      if (budget.spent() >= workLimit) {
        leastUnexplored = Math.min(leastUnexplored, length);
        return;
      }
      handDown(size, next, gap);
      subtour.insert(absent[size][next], gap);
      explore(length);
      subtour.removeLatest();
    }
  }

  /** The gap that a region goes into becomes two, and both are open to whom it was open. */
  private void handDown(int size, int inserted, int gap) {
    int count = 0;
    for (int at = 0; at < course.regions() - size; at++) {
      if (at != inserted) {
        long gaps = open[size][at];
        absent[size + 1][count] = absent[size][at];
        open[size + 1][count++] = (gaps & ((2L << gap) - 1)) | ((gaps >>> gap) << (gap + 1));
      }
    }
    budget.spend(2L * count);
  }

  /** The region that reaches least far to the left. */
  private int outermost() {
    Boxes bounds = course.instance().bounds();
    int outermost = 0;
    for (int region = 1; region < course.regions(); region++) {
      outermost = bounds.low(region, 0) > bounds.low(outermost, 0) ? region : outermost;
    }
    return outermost;
  }
}
