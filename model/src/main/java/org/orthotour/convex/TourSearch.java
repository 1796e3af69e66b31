package org.orthotour.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.orthotour.budget.Budget;
import org.orthotour.problem.Certificate;
import org.orthotour.problem.Certificate.Piece;
import org.orthotour.problem.Certificate.Window;

/**
 * The shortest tour through any regions in order, with its certificate.
 *
 * <p>It tours the hulls first, which often is the answer. If not, {@link PieceSearch} on the whole
 * tour would multiply the cases of regions that are far apart and hardly affect each other. So a
 * long tour is cut: the dual vectors of the best tour so far stay fixed outside windows around the
 * regions whose hulls are too generous, and each window is searched alone. A window that neither
 * proves its part nor improves it grows, in the end to the whole tour.
 */
final class TourSearch {
  /** The gap that is aimed at, as a share of the length or the diameter: a tenth of a proof's. */
  static final double TOLERANCE = 1e-10;

  private static final StoppingRule PRECISE =
      new StoppingRule(TOLERANCE / 10, TOLERANCE / 10, Double.MAX_VALUE);

  /** Up to this many regions are not cut into windows. */
  private static final int FEW = 12;

  private static final double WORK = 1e9;
  private static final double WORK_A_POINT = 5e4;

  private final Region[] regions;
  private final int size;
  private final Budget budget;
  private final long work;

  /** Of the regions' hulls, with stops in the regions. */
  private final Chain tour;

  private double bound;
  private double[] duals = new double[0];
  private List<Window> windows = List.of();
  private Map<Integer, List<Piece>> pieces = Map.of();

  TourSearch(Region[] regions, Norm norm, boolean closed, double effort, Budget budget) {
    this.regions = regions;
    this.budget = budget;
    size = regions.length;
    Hull[] hulls = new Hull[size];
    long points = 0;
    for (int stop = 0; stop < size; stop++) {
      hulls[stop] = regions[stop].hull;
      points += regions[stop].points();
    }
    work = (long) Math.min(1e17, effort * (WORK + WORK_A_POINT * points));
    tour = new Chain(norm, closed, hulls);
  }

  TourSearch run() {
    long end = budget.spent() + work;
    if (Arrays.stream(regions).allMatch(Region::isFinite)) {
      double[][] sets = Arrays.stream(regions).map(Region::firstPoints).toArray(double[][]::new);
      if (FiniteSets.work(sets, tour.closed) <= work) {
        tour.offerStops(FiniteSets.tour(sets, tour.norm, tour.closed, budget));
        return this;
      }
    }
    Chain relaxed = PRECISE.pursue(new Chain(tour.norm, tour.closed, tour.hulls), budget);
    bound = relaxed.bound;
    duals = relaxed.duals;
    offer(relaxed.stops);
    int[] margins = new int[size];
    Arrays.fill(margins, size <= FEW ? size : 1);
    boolean promising = Arrays.stream(regions).anyMatch(region -> !region.convex);
    while (promising && tour.cost - bound > 2 * tolerance()) {
      promising = new Round(margins, end).run() && budget.spent() < end;
    }
    if (tour.cost - bound > 10 * tolerance()) {
      trySamples();
    }
    return this;
  }

  double cost() {
    return tour.cost;
  }

  /** The stops, moved to the vertices that they have converged to where that costs nothing. */
  double[] stops() {
    for (double radius = 1e-5; radius > 1e-12 && duals.length > 0; radius *= 1e-5) {
      double[] snapped = tour.stops.clone();
      for (int stop = 0; stop < size; stop++) {
        regions[stop].snap(snapped, stop, radius);
      }
      if (tour.costOf(snapped) <= tour.cost + tolerance() / 1000) {
        return snapped;
      }
    }
    return tour.stops;
  }

  Certificate certificate(double[] corrections) {
    return new Certificate(corrections, duals, windows, pieces);
  }

  private double tolerance() {
    return TOLERANCE * Math.max(1, tour.cost < Double.MAX_VALUE ? tour.cost : 0);
  }

  /**
   * Where hulls are a poor guide, a tour through samples is the better start. They are vertices,
   * and the points that are nearest to the samples of the region before.
   */
  private void trySamples() {
    long points = Arrays.stream(regions).mapToLong(Region::points).sum();
    double affordable = Math.min(Math.sqrt(work / 100.0 / size), work / 300.0 / points);
    int most = (int) Math.min(1_000, 2 + affordable);
    double[][] samples = new double[size][];
    double[] walked = regions[0].sample(most / 2);
    for (int stop = 0; stop < size; stop++) {
      budget.spend(15L * most * regions[stop].points());
      walked = regions[stop].nearest(walked);
      samples[stop] =
          DoubleStream.concat(Arrays.stream(walked), Arrays.stream(regions[stop].sample(most / 2)))
              .toArray();
    }
    if (tour.closed) {
      samples[0] = Arrays.copyOf(tour.stops, 3);
    }
    settle(FiniteSets.tour(samples, tour.norm, tour.closed, budget));
    settle(tour.stops);
  }

  /** Tours the convex pieces that hold some stops. */
  private Chain settle(double[] stops) {
    Hull[] held = tour.hulls.clone();
    for (int stop = 0; stop < size; stop++) {
      if (!regions[stop].convex) {
        held[stop] = regions[stop].whole(budget).pieceAt(stops, stop, budget);
      }
    }
    Chain settled = PRECISE.pursue(new Chain(tour.norm, tour.closed, held), budget);
    offer(settled.stops);
    return settled;
  }

  /** Makes a tour of stops in the hulls. */
  private void offer(double[] stops) {
    for (int stop = 0; stop < size; stop++) {
      regions[stop].admit(tour, stops, stop);
    }
    tour.offerStops(stops);
  }

  /** One choice of windows, and their searches. */
  private final class Round {
    private final int[] margins;
    private final long end;
    private final List<Window> searched = new ArrayList<>();
    private final Map<Integer, List<Piece>> cut = new HashMap<>();
    private final boolean[] inside = new boolean[size];
    private double[] base = duals;
    private double sum;
    private boolean changed;

    /** A stop whose hull is too generous gets a window that reaches its margin to either side. */
    Round(int[] margins, long end) {
      this.margins = margins;
      this.end = end;
    }

    /** Tells whether another round could do better. */
    boolean run() {
      int waiting = size <= FEW ? size : markWindows();
      if (waiting == size) {
        search(0, size, end - budget.spent());
      }
      for (int first = 0; first < size && waiting < size; first++) {
        boolean follows = (first > 0 || tour.closed) && inside[(first + size - 1) % size];
        if (!inside[first]) {
          sum += Chain.term(tour.hulls[first], base, first);
        } else if (!follows) {
          int count = 1;
          while ((tour.closed || first + count < size) && inside[(first + count) % size]) {
            count++;
          }
          double share = count == waiting ? 1 : Math.min(0.5, 8.0 * count / waiting);
          search(first, count, (long) (share * (end - budget.spent())));
          waiting -= count;
        }
      }
      if (sum > bound) {
        bound = sum;
        duals = base;
        windows = searched;
        pieces = cut;
      }
      return changed;
    }

    /** Tours the pieces that hold the best stops, and returns the number of stops in windows. */
    private int markWindows() {
      Chain settled = settle(tour.stops);
      base = settled.duals;
      int marked = 0;
      for (int stop = 0; stop < size; stop++) {
        double lost =
            Chain.term(settled.hulls[stop], base, stop) - Chain.term(tour.hulls[stop], base, stop);
        int margin = lost > tolerance() / (2 * size) ? margins[stop] : -1;
        for (int near = stop - margin; near <= stop + margin && marked < size; near++) {
          int at = Math.floorMod(near, size);
          if ((tour.closed || at == near) && !inside[at]) {
            inside[at] = true;
            marked++;
          }
        }
      }
      return marked;
    }

    private void search(int first, int count, long work) {
      Region[] some = new Region[count];
      Hull[] hulls = new Hull[count];
      Arrays.setAll(some, at -> regions[(first + at) % size]);
      Arrays.setAll(hulls, at -> some[at].hull);
      Chain stretch =
          new Chain(tour.norm, tour.closed && count == size, hulls)
              .between(base, first, (first + count) % size);
      double[] before = new double[3 * count];
      Arrays.setAll(before, at -> tour.stops[(3 * first + at) % (3 * size)]);
      stretch.offerStops(before);
      double cost = stretch.cost;
      double allowed = tolerance() * count / size;
      PieceSearch branching = new PieceSearch(some, stretch, allowed, budget);
      boolean settled = branching.run(work);
      sum += branching.bound();
      searched.add(new Window(first, count, branching.tree()));
      for (int at = 0; at < count; at++) {
        if (branching.hasBranchedAt(at)) {
          cut.put((first + at) % size, some[at].whole(budget).pieces);
        }
      }
      if (count == size) {
        tour.offerStops(stretch.stops);
      } else if (stretch.cost < cost - allowed / 4) {
        changed |=
            splice(first, before, stretch.stops, allowed / 4) || (settled && widen(first, count));
      }
    }

    /** Puts a window's stops into the tour, if they shorten it between the stops around them. */
    private boolean splice(int first, double[] before, double[] after, double least) {
      double gain = lengthWith(first, before) - lengthWith(first, after);
      for (int at = 0; gain > least && at < after.length; at++) {
        tour.stops[(3 * first + at) % (3 * size)] = after[at];
      }
      tour.cost -= gain > least ? gain : 0;
      return gain > least;
    }

    private double lengthWith(int first, double[] stops) {
      int last = stops.length / 3 - 1;
      double length = 0;
      if (tour.closed || first > 0) {
        length += tour.norm.between(tour.stops, tour.before(first), stops, 0);
      }
      if (tour.closed || first + last < size - 1) {
        length += tour.norm.between(tour.stops, (first + last + 1) % size, stops, last);
      }
      for (int at = 0; at < last; at++) {
        length += tour.norm.between(stops, at, stops, at + 1);
      }
      return length;
    }

    private boolean widen(int first, int count) {
      for (int at = first; at < first + count; at++) {
        margins[at % size] = Math.min(size, 2 * margins[at % size]);
      }
      return true;
    }
  }
}
