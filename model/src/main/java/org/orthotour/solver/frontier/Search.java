package org.orthotour.solver.frontier;

import org.jspecify.annotations.Nullable;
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

  /** Up to this many pairs of a piece and a box, a step without an upper bound just tries all. */
  private static final int FEW_PAIRS = 64;

  private final Instance instance;
  private final Budget budget;

  /** The frontiers of the current pass, one after another. A piece links to its parent. */
  private final Pieces trail;

  /** Built on first use: most small instances never need it. */
  private @Nullable BoundedStep bounded;

  private @Nullable Tour best;
  private long upperBound = Instance.UNREACHED;
  private long lowerBound;

  Search(Instance instance, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    int capacity = Math.min(instance.boxes().size(), 2 * instance.regions() + 4) + 2;
    trail = new Pieces(instance.dimension(), capacity, budget);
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
    Outlook outlook = bounded().outlook;
    lowerBound = outlook.leastLength();
    begin();
    for (int region = 0; region < instance.regions(); region++) {
      int parent = trail.size() - 1;
      long least = Long.MAX_VALUE;
      int chosen = 0;
      for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
        int trial = trail.addStep(trail, parent, boxes, box, parent);
        long promise = outlook.leastLength(trail, trial, region);
        trail.truncate(trial);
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
    long spentBefore = budget.spent();
    long leastDropped = Instance.UNREACHED;
    for (int region = 0; region < instance.regions() && from < trail.size(); region++) {
      int end = trail.size();
      if (best == null && pairs(from, end, region) <= FEW_PAIRS) {
        stepByPairs(from, region);
      } else {
        leastDropped = Math.min(leastDropped, bounded().advance(from, region, upperBound, width));
        foresee(region, budget.spent() - spentBefore);
      }
      from = end;
    }
    finish(from);
    lowerBound = Math.max(lowerBound, Math.min(leastDropped, upperBound));
  }

  /** Starts a pass with one piece that costs nothing anywhere in the first region. */
  private void begin() {
    trail.truncate(0);
    trail.add(instance.bounds(), 0, 0);
  }

  /** Expects the later boxes to take as much work each as those so far. */
  private void foresee(int region, long work) {
    int done = instance.firstBox(region + 1);
    double each = (double) work / done;
    budget.foresee(each * (instance.boxes().size() - done));
  }

  private void stepByPairs(int from, int region) {
    Boxes boxes = instance.boxes();
    int firstBox = instance.firstBox(region);
    int endBox = instance.firstBox(region + 1);
    int end = trail.size();
    budget.spend(3L * Expansion.STEP_WORK * pairs(from, end, region));
    if (region + 1 == instance.regions()) {
      stepToCheapest(from, firstBox, endBox);
    } else if (region == 0) {
      for (int box = firstBox; box < endBox; box++) {
        trail.add(boxes, box, from);
      }
    } else {
      for (int piece = from; piece < end; piece++) {
        for (int box = firstBox; box < endBox; box++) {
          trail.addStep(trail, piece, boxes, box, piece);
          Pruning.admitLast(trail, end);
        }
      }
    }
  }

  /** Of the last frontier, only the cheapest piece matters. */
  private void stepToCheapest(int from, int firstBox, int endBox) {
    Boxes boxes = instance.boxes();
    long least = Long.MAX_VALUE;
    int parent = from;
    int chosen = firstBox;
    for (int piece = from; piece < trail.size(); piece++) {
      for (int box = firstBox; box < endBox; box++) {
        long cost = trail.costAt(piece, boxes, box);
        if (cost < least) {
          least = cost;
          parent = piece;
          chosen = box;
        }
      }
    }
    trail.addStep(trail, parent, boxes, chosen, parent);
  }

  private long pairs(int from, int end, int region) {
    return (long) (end - from) * (instance.firstBox(region + 1) - instance.firstBox(region));
  }

  private BoundedStep bounded() {
    if (bounded == null) {
      bounded = new BoundedStep(instance, trail, budget);
    }
    return bounded;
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
