package org.orthotour.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.orthotour.budget.Budget;

/**
 * Lets searches take turns: the next goes to the one that is farthest behind its share. Turns grow
 * with the work so far, and do not depend on how many will follow.
 */
final class Turns {
  private static final long SHORTEST = 30_000;
  private static final long LONGEST = 20_000_000;

  /** A search, its share given the work so far, and how much work it is owed. */
  private static final class Entrant {
    private final SlicedSearch search;
    private final LongToDoubleFunction share;
    private double credit;

    Entrant(SlicedSearch search, LongToDoubleFunction share) {
      this.search = search;
      this.share = share;
    }
  }

  private final Incumbent incumbent;
  private final Budget budget;
  private final List<Entrant> entrants = new ArrayList<>();
  private long spent;

  Turns(Incumbent incumbent, Budget budget) {
    this.incumbent = incumbent;
    this.budget = budget;
  }

  /** The first search must never end. */
  void add(SlicedSearch search, LongToDoubleFunction share) {
    entrants.add(new Entrant(search, share));
  }

  /** The work of all turns so far. */
  long spent() {
    return spent;
  }

  /** Goes on until all turns have taken so much work, or the incumbent is good enough. */
  void takeUntil(long limit) {
    while (spent < limit && !incumbent.isGoodEnough()) {
      double sum = 0;
      for (Entrant entrant : entrants) {
        sum += entrant.share.applyAsDouble(spent);
      }
      Entrant next = Collections.max(entrants, Comparator.comparingDouble(each -> each.credit));
      double share = next.share.applyAsDouble(spent) / sum;
      long before = budget.spent();
      boolean more = next.search.advance(Math.min(LONGEST, SHORTEST + (long) (share * spent / 4)));
      budget.spend(200);
      long work = budget.spent() - before;
      next.credit -= work;
      for (Entrant entrant : entrants) {
        entrant.credit += work * entrant.share.applyAsDouble(spent) / sum;
      }
      spent += work;
      if (!more) {
        entrants.remove(next);
      }
    }
  }
}
