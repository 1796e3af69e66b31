package org.orthotour.order;

import java.util.stream.IntStream;
import org.orthotour.budget.Budget;

/** Tours every order of a few regions. It serves as a second proof, for regions of any shape. */
final class Enumeration implements SlicedSearch {
  private final OrderProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final int[] order;
  private long end;

  Enumeration(OrderProblem problem, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    order = IntStream.range(0, problem.regions()).toArray();
  }

  /** It takes a single turn, and proves nothing if that is too short. */
  @Override
  public boolean advance(long work) {
    end = budget.spent() + work;
    incumbent.raise(leastFrom(problem.keepsFirst() ? 1 : 0), OrderSearch.Method.ENUMERATION);
    return false;
  }

  /** A bound on the orders that keep the regions before a place. */
  private long leastFrom(int place) {
    int last = order.length - (problem.keepsLast() ? 2 : 1);
    if (place >= last) {
      if (!problem.keepsLast()
          && problem.closed() == problem.keepsFirst()
          && order[problem.closed() ? 1 : 0] > order[last]) {
        return Incumbent.NONE; // The same tour comes backwards too.
      }
      Lengths.Interval tour = incumbent.tour(order, Math.max(1, end - budget.spent()));
      return tour == null || budget.spent() > end ? 0 : tour.lowerBound();
    }
    long least = Incumbent.NONE;
    for (int other = place; other <= last && least > 0; other++) {
      swap(place, other);
      least = Math.min(least, leastFrom(place + 1));
      swap(place, other);
    }
    return least;
  }

  private void swap(int one, int other) {
    int region = order[one];
    order[one] = order[other];
    order[other] = region;
  }
}
