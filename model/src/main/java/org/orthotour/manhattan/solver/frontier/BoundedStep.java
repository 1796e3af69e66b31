package org.orthotour.manhattan.solver.frontier;

import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Instance;

/** A step of a frontier that may be wide: expand under the bounds, narrow to a beam, and prune. */
final class BoundedStep {
  final Outlook outlook;
  private final Budget budget;
  private final Pieces trail;
  private final Pieces candidates;
  private final Expansion expansion;
  private final Pruning pruning;

  BoundedStep(Regions regions, Pieces trail, Tuning tuning, Budget budget) {
    this.budget = budget;
    this.trail = trail;
    outlook = new Outlook(regions.bounds(), budget);
    candidates = new Pieces(regions.dimension(), 8, budget);
    expansion = new Expansion(regions, trail, candidates, outlook, tuning, budget);
    pruning = new Pruning(budget);
  }

  /**
   * Finds the candidates that follow the trail's last frontier, which begins at {@code from}.
   *
   * @return how many they are; past {@code most}, they may be incomplete
   */
  int expand(int from, int region, long upperBound, long most) {
    expansion.expand(from, region, upperBound, most);
    return candidates.size();
  }

  /**
   * Appends the candidates to the trail as its next frontier.
   *
   * @return a lower bound on the tours that were lost by keeping only {@code width} pieces
   */
  long advance(int region, int width) {
    long leastDropped = candidates.size() > width ? narrow(region, width) : Instance.UNREACHED;
    if (expansion.leftFew()) {
      for (int piece = 0; piece < candidates.size(); piece++) {
        trail.add(candidates, piece);
      }
    } else {
      pruning.moveUndominated(candidates, trail);
    }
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
