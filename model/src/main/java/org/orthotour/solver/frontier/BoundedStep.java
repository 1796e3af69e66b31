package org.orthotour.solver.frontier;

import org.orthotour.collect.LongList;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Budget;

/** A step of a frontier that may be wide: expand under the bounds, narrow to a beam, and prune. */
final class BoundedStep {
  final Outlook outlook;
  private final Budget budget;
  private final Pieces trail;
  private final Pieces candidates;
  private final Expansion expansion;
  private final Pruning pruning;

  BoundedStep(Instance instance, Pieces trail, Budget budget) {
    this.budget = budget;
    this.trail = trail;
    outlook = new Outlook(instance.bounds(), budget);
    candidates = new Pieces(instance.dimension(), 8, budget);
    expansion = new Expansion(instance, trail, candidates, outlook, budget);
    pruning = new Pruning(budget);
  }

  /**
   * Appends the next frontier to the trail, whose last one begins at {@code from}.
   *
   * @return a lower bound on the tours that were lost by keeping only {@code width} pieces
   */
  long advance(int from, int region, long upperBound, int width) {
    expansion.expand(from, region, upperBound);
    long leastDropped = candidates.size() > width ? narrow(region, width) : Instance.UNREACHED;
    pruning.moveUndominated(candidates, trail);
    return leastDropped;
  }

  /** Keeps the candidates with the best outlook, and returns the best outlook of the others. */
  private long narrow(int region, int width) {
    LongList promises = new LongList(candidates.size());
    for (int piece = 0; piece < candidates.size(); piece++) {
      promises.add(outlook.leastLength(candidates, piece, region));
      budget.spend(40);
    }
    promises.sort();
    long cut = promises.get(width);
    int tiesKept = 0;
    while (tiesKept < width && promises.get(width - 1 - tiesKept) == cut) {
      tiesKept++;
    }
    int kept = 0;
    for (int piece = 0; piece < candidates.size(); piece++) {
      long promise = outlook.leastLength(candidates, piece, region);
      if (promise < cut || (promise == cut && tiesKept-- > 0)) {
        candidates.set(kept++, candidates, piece);
      }
    }
    candidates.truncate(kept);
    return cut;
  }
}
