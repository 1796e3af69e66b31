package org.orthotour.order;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.OrderSearch.Choice;
import org.orthotour.order.OrderSearch.Method;

/** The best order and the best lower bound so far, which all methods share. */
final class Incumbent {
  /** More than any tour's length. */
  static final long NONE = 1L << 60;

  private final OrderProblem problem;
  private final Lengths lengths;
  private final Budget budget;
  private int[] order = {};
  private long length = NONE;
  private long cutoff = NONE;
  private long lowerBound;
  private Method method = Method.INSERTION;

  Incumbent(OrderProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    // Bounds that rest on the sites must meet lengths that are rounded in the same way.
    lengths = problem.sites().sufficient() ? Lengths.of(problem.sites()) : problem.lengths();
  }

  int[] order() {
    return order;
  }

  /** That of the shortest tour in this order, unless finding it was too much work. */
  long length() {
    return length;
  }

  /** A lower bound that reaches this ends the search. It never rises. */
  long cutoff() {
    return cutoff;
  }

  long lowerBound() {
    return lowerBound;
  }

  boolean isGoodEnough() {
    return lowerBound >= cutoff;
  }

  /** Ends the search with the bound that it has. */
  void giveUp() {
    cutoff = Math.min(cutoff, lowerBound);
  }

  void offer(int[] candidate, long candidateLength) {
    if (candidateLength < length) {
      order = candidate.clone();
      length = candidateLength;
      cutoff = Math.min(cutoff, Math.min(proof(), withinGap()));
    }
  }

  /** Takes note that no tour in any order is shorter than a bound. */
  void raise(long bound, Method by) {
    if (bound > lowerBound) {
      lowerBound = bound;
      method = by;
    }
  }

  /**
   * The shortest tour through some regions in an order, or null if that is too much work. An order
   * of all regions is offered.
   */
  Lengths.@Nullable Interval tour(int[] regions, long work) {
    Lengths.Interval tour =
        budget.within(work, part -> lengths.tour(regions, problem.closed(), part));
    if (tour != null && regions.length == problem.regions()) {
      offer(regions, tour.length());
    }
    return tour;
  }

  Choice choice() {
    return new Choice(
        order, length, Math.min(lowerBound, length), lowerBound >= proof() ? method : null);
  }

  private long proof() {
    return length - problem.lengths().tolerance(length);
  }

  /** The least bound that is within the gap, even after both are widened for their rounding. */
  private long withinGap() {
    if (problem.gap() == 0) {
      return length;
    }
    long rounding = length >> 28;
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(problem.gap()));
    return BigDecimal.valueOf(length).divide(factor, 0, RoundingMode.CEILING).longValue()
        + rounding;
  }
}
