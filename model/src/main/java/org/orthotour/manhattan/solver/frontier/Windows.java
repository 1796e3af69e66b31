package org.orthotour.manhattan.solver.frontier;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * Branch and bound for instances on which the frontier grows too wide.
 *
 * <p>A window is first narrowed: the {@link AxisTour projections} bound its tours from below, and
 * rule out the places that no tour shorter than the best can reach. If a frontier then stays narrow
 * in it, that settles it. Otherwise it is {@link Fork split}, as long as splitting helps. In case
 * it only seems to, a pass over everything is tried again whenever the work has doubled.
 */
final class Windows {
  /** Narrowing goes on while it leaves less than this share of the boxes. */
  private static final double PROGRESS = 0.6;

  /** A frontier costs about the square of the boxes. Halves may add up to this much of that. */
  private static final double MOST_GROWTH = 1.25;

  /** Nor may one of them keep more than this share of the boxes. */
  private static final double LARGEST_HALF = 0.9;

  /** A window that is so many times as wide as a tour is long holds only a few of the tours. */
  private static final int WIDE = 4;

  /** Windows are many, so each gets only this part of the spare candidates. */
  private static final int SPARE_PARTS = 32;

  /** The work for each box after which one pass over everything gets another try. */
  private static final int PATIENCE = 10_000;

  /** That try may have one candidate for so much of the work so far, which makes it a side cost. */
  private static final int WORK_PER_CANDIDATE = 1000;

  /** A candidate with its part of the trees, and room to spare. */
  private static final int BYTES_PER_CANDIDATE = 2000;

  /** A narrowed window, the least that its tours can be long, and the bound that narrowed it. */
  private record Open(Window window, long lowerBound, long upperBound) {}

  private final Regions whole;
  private final Tuning tuning;
  private final Budget budget;
  private final Deque<Open> stack = new ArrayDeque<>();
  private long[] bestStops;
  private long upperBound;

  /** Begins with any tour. */
  Windows(Regions whole, IntegerTour first, Tuning tuning, Budget budget) {
    this.whole = whole;
    this.tuning = tuning;
    this.budget = budget;
    bestStops = new Window(whole, null).lifted(first);
    upperBound = first.length();
  }

  IntegerTour solve() {
    Open root = narrow(new Window(whole, null));
    if (root != null && !passBackwards(root.window)) {
      search(root);
    }
    // Windows end between the input's coordinates; a tour through whole boxes does not.
    Search polish = new Search(whole, Search.NO_BOUND, tuning, budget);
    polish.follow(bestStops);
    long[] stops = new Window(whole, null).lifted(polish.best());
    return new IntegerTour(whole.dimension(), stops, upperBound);
  }

  /** Pieces never grow, so a frontier that starts from much smaller boxes may stay narrow. */
  private boolean passBackwards(Window window) {
    Regions regions = window.regions();
    long spare = tuning.spareCandidates() + 2L * tuning.candidatesPerBox() * window.size();
    return 2 * regions.grain(regions.size() - 1) < regions.grain(0)
        && pass(window.reversed(), Search.WHOLE, spare);
  }

  private void search(Open root) {
    long start = budget.spent();
    long retryAt = (long) PATIENCE * (whole.boxes().size() + tuning.spareCandidates());
    budget.reserve(root.window.regions().bytes());
    settle(root);
    while (!stack.isEmpty()) {
      Open open = stack.pop();
      if (upperBound > open.lowerBound) {
        settle(open);
      }
      budget.release(open.window.regions().bytes());
      long work = budget.spent() - start;
      // A search that has not ended yet is likely to go on for as long again.
      budget.foresee(stack.isEmpty() ? 0 : 2.0 * (double) budget.spent());
      if (work > retryAt && !stack.isEmpty()) {
        long spare = Math.min(work / WORK_PER_CANDIDATE, budget.available() / BYTES_PER_CANDIDATE);
        if (pass(root.window, Search.WHOLE, spare)) {
          return;
        }
        retryAt = 2 * (budget.spent() - start);
      }
    }
  }

  /** Finds the best tour of a window, or puts smaller windows in its place. */
  private void settle(Open open) {
    Window window = open.window;
    long slack = upperBound - open.lowerBound;
    if (slack < (open.upperBound - open.lowerBound) / 2) {
      push(narrow(window));
      return;
    }
    Crossings stripes = new Crossings(window.regions());
    budget.spend(10L * window.size());
    boolean crossed = stripes.crossings() > (long) tuning.candidatesPerBox() * window.size();
    if (crossed ? split(window, stripes.split(), true) : passIfNarrow(window)) {
      return;
    }
    Fork.Bisection halving = Fork.Bisection.of(window.regions());
    if (halving.extent() > slack && split(window, halving, halving.extent() / WIDE > upperBound)) {
      return;
    }
    long before = upperBound;
    pass(window, Search.BEAM, Search.ANY);
    if (before - upperBound > slack / 4) {
      push(narrow(window));
    } else if (!passIfNarrow(window.reversed())) {
      pass(window, Search.WHOLE, Search.ANY);
    }
  }

  /** Puts the two parts of a window in its place, if that is sure to help or is seen to. */
  private boolean split(Window window, @Nullable Fork split, boolean sureToHelp) {
    if (split == null) {
      return false;
    }
    Open first = narrow(window.cut(split.part(true), budget));
    Open second = narrow(window.cut(split.part(false), budget));
    double one = first == null ? 0 : (double) first.window.size() / window.size();
    double other = second == null ? 0 : (double) second.window.size() / window.size();
    boolean helps =
        Math.max(one, other) <= LARGEST_HALF && one * one + other * other <= MOST_GROWTH;
    if (!helps && !sureToHelp) {
      return false;
    }
    boolean firstIsBetter =
        first == null || second == null || first.lowerBound <= second.lowerBound;
    push(firstIsBetter ? second : first);
    push(firstIsBetter ? first : second);
    return true;
  }

  private void push(@Nullable Open open) {
    if (open != null) {
      budget.reserve(open.window.regions().bytes());
      stack.push(open);
    }
  }

  /** What a shorter tour than the best could use of a window, or null if there is no such tour. */
  private @Nullable Open narrow(@Nullable Window wide) {
    Window window = wide;
    while (window != null) {
      long reserved = budget.reserved();
      Open open = narrowOnce(window);
      budget.release(budget.reserved() - reserved);
      if (open == null || open.window.size() > PROGRESS * window.size()) {
        return open;
      }
      window = open.window;
    }
    return null;
  }

  private @Nullable Open narrowOnce(Window window) {
    Regions regions = window.regions();
    int dimension = regions.dimension();
    budget.reserve(3 * regions.bytes());
    AxisTour[] projections = new AxisTour[dimension];
    long[] stops = new long[dimension * regions.size()];
    long lowerBound = 0;
    for (int axis = 0; axis < dimension; axis++) {
      projections[axis] = new AxisTour(regions, axis, budget);
      projections[axis].writeStops(stops, axis, dimension);
      lowerBound += projections[axis].length();
      if (lowerBound >= upperBound) {
        return null;
      }
    }
    Search search = new Search(regions, upperBound, tuning, budget);
    search.follow(stops);
    adopt(search, window);
    if (lowerBound >= upperBound) {
      return null;
    }
    Flats[][] reach = new Flats[dimension][];
    for (int axis = 0; axis < dimension; axis++) {
      reach[axis] = projections[axis].reach(upperBound - 1 - lowerBound);
    }
    Window cut = window.cut((region, corners) -> clip(corners, reach, region), budget);
    return cut == null ? null : new Open(cut.withoutFreeRegions(budget), lowerBound, upperBound);
  }

  /** Shrinks a box, on each axis, to the first and the last of its positions that are in reach. */
  private static boolean clip(long[] corners, Flats[][] reach, int region) {
    for (int axis = 0; axis < reach.length; axis++) {
      Flats set = reach[axis][region];
      long high = corners[reach.length + axis];
      int first = set.firstReaching(corners[axis]);
      if (first == set.size() || set.low(first) > high) {
        return false;
      }
      corners[axis] = Math.max(corners[axis], set.low(first));
      int last = set.high(first) >= high ? first : set.firstReaching(high);
      if (last == set.size() || set.low(last) > high) {
        corners[reach.length + axis] = set.high(last - 1);
      }
    }
    return true;
  }

  private boolean passIfNarrow(Window window) {
    return pass(window, Search.WHOLE, tuning.spareCandidates() / SPARE_PARTS);
  }

  /** Runs a pass of the frontier over a window, and tells whether it came to the end. */
  private boolean pass(Window window, int width, long spare) {
    long reserved = budget.reserved();
    Search search = new Search(window.regions(), upperBound, tuning, budget);
    boolean finished = search.pass(width, spare);
    adopt(search, window);
    budget.release(budget.reserved() - reserved);
    return finished;
  }

  private void adopt(Search search, Window window) {
    if (search.hasTour()) {
      upperBound = search.best().length();
      bestStops = window.lifted(search.best());
      budget.spend(4L * bestStops.length);
    }
  }
}
