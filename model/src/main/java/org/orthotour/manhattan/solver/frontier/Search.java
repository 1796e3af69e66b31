package org.orthotour.manhattan.solver.frontier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * Passes of the frontier over some regions, each looking for a tour shorter than the best so far.
 */
final class Search {
  /** A beam width that drops nothing. */
  static final int WHOLE = Integer.MAX_VALUE;

  static final int BEAM = 16;

  /** So many spare candidates that a pass never gives up. */
  static final long ANY = Long.MAX_VALUE / 2;

  static final long NO_BOUND = Instance.UNREACHED;

  /** Frontiers also narrow again, so a forecast must pass the limit this many times. */
  private static final int DOUBT = 8;

  /** Up to this many pairs of a piece and a box, a step without an upper bound just tries all. */
  private static final int FEW_PAIRS = 64;

  private final Regions regions;
  private final Tuning tuning;
  private final Budget budget;

  /** The frontiers of the current pass, one after another. A piece links to its parent. */
  private final Pieces trail;

  /** Built on first use: most small instances never need it. */
  private @Nullable BoundedStep bounded;

  private @Nullable IntegerTour best;
  private long upperBound;
  private long lowerBound;

  /** Only tours shorter than the bound count. */
  Search(Regions regions, long upperBound, Tuning tuning, Budget budget) {
    this.tuning = tuning;
    this.upperBound = upperBound;
    this.regions = regions;
    this.budget = budget;
    int capacity = Math.min(regions.boxes().size(), 2 * regions.size() + 4) + 2;
    trail = new Pieces(regions.dimension(), capacity, budget);
  }

  /** Whether the bounds have met. */
  boolean isDone() {
    return upperBound <= lowerBound;
  }

  /** Whether a tour shorter than the first bound was found. */
  boolean hasTour() {
    return best != null;
  }

  IntegerTour best() {
    if (best == null) {
      throw new IllegalStateException("No pass has found a tour.");
    }
    return best;
  }

  /** Follows one piece, always into the box with the best outlook. */
  void dive() {
    Boxes boxes = regions.boxes();
    Outlook outlook = bounded().outlook;
    lowerBound = outlook.leastLength();
    begin();
    for (int region = 0; region < regions.size(); region++) {
      int parent = trail.size() - 1;
      long least = Long.MAX_VALUE;
      int chosen = 0;
      int end = regions.firstBox(region + 1);
      for (int box = regions.firstBox(region); box < end; box++) {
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

  /** Takes, in each region, the box that is nearest to a given stop. */
  void follow(long[] guide) {
    Boxes boxes = regions.boxes();
    int dimension = regions.dimension();
    begin();
    for (int region = 0; region < regions.size(); region++) {
      long least = Long.MAX_VALUE;
      int chosen = 0;
      int box = regions.firstBox(region);
      for (int end = regions.firstBox(region + 1); box < end && least > 0; box++) {
        long distance = 0;
        for (int axis = 0; axis < dimension; axis++) {
          long position = guide[dimension * region + axis];
          distance += Math.abs(position - boxes.clamp(box, axis, position));
        }
        chosen = distance < least ? box : chosen;
        least = Math.min(least, distance);
      }
      budget.spend(20 + 5L * (box - regions.firstBox(region)));
      trail.addStep(trail, trail.size() - 1, boxes, chosen, trail.size() - 1);
    }
    finish(trail.size() - 1);
  }

  /**
   * Carries the frontier through all regions, with at most {@code width} pieces a step.
   *
   * @param spare how many candidates there may be in all, beyond a few for each box so far
   * @return false if it gave up because there were more
   */
  boolean pass(int width, long spare) {
    begin();
    int from = 0;
    long spentBefore = budget.spent();
    long leastDropped = Instance.UNREACHED;
    long left = spare;
    long compactAt = tuning.longTrail();
    for (int region = 0; region < regions.size() && from < trail.size(); region++) {
      int end = trail.size();
      if (upperBound != NO_BOUND || !stepByPairs(from, region)) {
        long most = left + (long) tuning.candidatesPerBox() * regions.firstBox(region + 1);
        int found = bounded().expand(from, region, upperBound, most);
        if (found > most || staysTooWide(found, region, left)) {
          return false;
        }
        left -= found;
        leastDropped = Math.min(leastDropped, bounded().advance(region, width));
        foresee(region, budget.spent() - spentBefore);
      }
      from = end;
      if (trail.size() > compactAt) {
        from = compact(from);
        compactAt = Math.max(tuning.longTrail(), 2L * trail.size());
      }
    }
    finish(from);
    lowerBound = Math.max(lowerBound, Math.min(leastDropped, upperBound));
    return true;
  }

  /** Whether the later steps, were they all as wide as this one, would be far over the limit. */
  private boolean staysTooWide(int width, int region, long spare) {
    double perBox = tuning.candidatesPerBox();
    double excess = width - perBox * (regions.firstBox(region + 1) - regions.firstBox(region));
    return excess * (regions.size() - region) > DOUBT * (spare + perBox * regions.boxes().size());
  }

  /** Drops the pieces that lead to none of the last frontier, and returns where that now begins. */
  private int compact(int from) {
    int width = trail.size() - from;
    int[] places = new int[trail.size()];
    Arrays.fill(places, from, places.length, 1);
    for (int piece = places.length - 1; piece > 0; piece--) {
      places[trail.link(piece)] |= places[piece];
    }
    int kept = 0;
    for (int piece = 0; piece < places.length; piece++) {
      if (places[piece] != 0) {
        places[piece] = kept;
        trail.set(kept, trail, piece);
        trail.setLink(kept, places[trail.link(kept)]);
        kept++;
      }
    }
    trail.truncate(kept);
    budget.spend(10L * places.length);
    return kept - width;
  }

  /** Starts a pass with one piece that costs nothing anywhere in the first region. */
  private void begin() {
    trail.truncate(0);
    trail.add(regions.bounds(), 0, 0);
  }

  /** Expects the later boxes to take as much work each as those so far. */
  private void foresee(int region, long work) {
    int done = regions.firstBox(region + 1);
    double each = (double) work / done;
    budget.foresee(each * (regions.boxes().size() - done));
  }

  /** Takes a step by trying all pairs of a piece and a box, if they are few. */
  private boolean stepByPairs(int from, int region) {
    Boxes boxes = regions.boxes();
    int firstBox = regions.firstBox(region);
    int endBox = regions.firstBox(region + 1);
    int end = trail.size();
    long pairs = (long) (end - from) * (endBox - firstBox);
    if (pairs > FEW_PAIRS) {
      return false;
    }
    budget.spend(3L * Expansion.STEP_WORK * pairs);
    if (region + 1 == regions.size()) {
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
    return true;
  }

  /** Of the last frontier, only the cheapest piece matters. */
  private void stepToCheapest(int from, int firstBox, int endBox) {
    Boxes boxes = regions.boxes();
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

  private BoundedStep bounded() {
    if (bounded == null) {
      bounded = new BoundedStep(regions, trail, tuning, budget);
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
      best = new IntegerTour(regions.dimension(), stopsEndingIn(cheapest), upperBound);
    }
  }

  /** Follows the parents back, clamping each stop into the box of the piece before. */
  private long[] stopsEndingIn(int last) {
    int dimension = regions.dimension();
    long[] stops = new long[dimension * regions.size()];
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
