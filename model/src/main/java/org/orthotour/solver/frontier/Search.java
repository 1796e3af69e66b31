package org.orthotour.solver.frontier;

import org.jspecify.annotations.Nullable;
import org.orthotour.collect.LongList;
import org.orthotour.geometry.Boxes;
import org.orthotour.geometry.Instance;
import org.orthotour.geometry.Tour;
import org.orthotour.solver.Budget;

/**
 * Passes of the frontier over an instance, each looking for a tour shorter than the best so far.
 */
final class Search {
  /** A beam width that drops nothing. */
  static final int WHOLE = Integer.MAX_VALUE;

  private final Instance instance;
  private final Budget budget;
  private final Outlook outlook;
  private final Expansion expansion;
  private final Pruning pruning;

  /** The frontiers of the current pass, one after another. A piece links to its parent. */
  private final Pieces trail;

  private final Pieces candidates;
  private @Nullable Tour best;
  private long upperBound = Instance.UNREACHED;
  private long lowerBound;

  Search(Instance instance, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    outlook = new Outlook(instance.bounds(), budget);
    trail = new Pieces(instance.dimension(), 2 * instance.regions() + 4, budget);
    candidates = new Pieces(instance.dimension(), 8, budget);
    expansion = new Expansion(instance, trail, candidates, outlook, budget);
    pruning = new Pruning(budget);
    lowerBound = outlook.leastLength();
  }

  /** Whether the bounds have met. */
  boolean isDone() {
    return upperBound <= lowerBound;
  }

  Tour best() {
    if (best == null) {
      throw new IllegalStateException("No pass has found a tour.");
    }
    return best;
  }

  /** Follows one piece, always into the box with the best outlook. */
  void dive() {
    Boxes boxes = instance.boxes();
    begin();
    for (int region = 0; region < instance.regions(); region++) {
      int parent = trail.size() - 1;
      long least = Long.MAX_VALUE;
      int chosen = 0;
      for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
        candidates.truncate(0);
        candidates.addStep(trail, parent, boxes, box, parent);
        long promise = outlook.leastLength(candidates, 0, region);
        if (promise < least) {
          least = promise;
          chosen = box;
        }
        budget.spend(Expansion.STEP_WORK);
      }
      trail.addStep(trail, parent, boxes, chosen, parent);
    }
    finish(trail.size() - 1);
  }

  /** Carries the frontier through all regions, with at most {@code width} pieces a step. */
  void pass(int width) {
    begin();
    int from = 0;
    long leastDropped = Instance.UNREACHED;
    for (int region = 0; region < instance.regions() && from < trail.size(); region++) {
      expansion.expand(from, region, upperBound);
      if (candidates.size() > width) {
        leastDropped = Math.min(leastDropped, narrow(region, width));
      }
      from = trail.size();
      pruning.moveUndominated(candidates, trail);
    }
    finish(from);
    lowerBound = Math.max(lowerBound, Math.min(leastDropped, upperBound));
  }

  /** Starts a pass with one piece that costs nothing anywhere in the first region. */
  private void begin() {
    trail.truncate(0);
    trail.add(instance.bounds(), 0, 0);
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

  /** Takes the cheapest piece of the last frontier, if it beats the best tour. */
  private void finish(int from) {
    int cheapest = -1;
    for (int piece = from; piece < trail.size(); piece++) {
      if (trail.cost(piece) < upperBound) {
        upperBound = trail.cost(piece);
        cheapest = piece;
      }
    }
    if (cheapest >= 0) {
      best = new Tour(instance.dimension(), stopsEndingIn(cheapest), upperBound);
    }
  }

  /** Follows the parents back, clamping each stop into the box of the piece before. */
  private long[] stopsEndingIn(int last) {
    int dimension = instance.dimension();
    long[] stops = new long[dimension * instance.regions()];
    for (int at = stops.length - dimension, piece = last; at >= 0; at -= dimension) {
      for (int axis = 0; axis < dimension; axis++) {
        long next = piece == last ? Long.MIN_VALUE : stops[at + dimension + axis];
        stops[at + axis] =
            Math.max(trail.low(piece, axis), Math.min(trail.high(piece, axis), next));
      }
      piece = trail.link(piece);
    }
    return stops;
  }
}
