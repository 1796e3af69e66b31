package org.orthotour.order;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/** The best order so far, which the searches share. */
final class Incumbent {
  /** More than any tour's length. */
  static final long NONE = 1L << 60;

  private final OrderProblem problem;
  private final Budget budget;
  private int[] order = {};
  private long length = NONE;
  private long cutoff = NONE;

  Incumbent(OrderProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
  }

  int[] order() {
    return order;
  }

  /** That of some tour in this order; the shortest may be shorter still. */
  long length() {
    return length;
  }

  /** A lower bound that reaches this ends the search. */
  long cutoff() {
    return cutoff;
  }

  void offer(int[] candidate, long candidateLength) {
    if (candidateLength < length) {
      order = candidate.clone();
      length = candidateLength;
      cutoff = Math.min(cutoff, length - problem.lengths().tolerance(length));
    }
  }

  /** The shortest tour through some regions in an order, or null if that is too much work. */
  Lengths.@Nullable Interval tour(int[] regions, long work) {
    Lengths.Interval tour =
        budget.within(work, part -> problem.lengths().tour(regions, problem.closed(), part));
    if (tour != null && regions.length == problem.regions()) {
      offer(regions, tour.length());
    }
    return tour;
  }
}
