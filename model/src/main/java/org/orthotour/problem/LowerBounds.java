package org.orthotour.problem;

import static org.orthotour.problem.LocalFrame.ROUNDING;

import java.util.Arrays;
import java.util.List;
import org.orthotour.problem.Certificate.Leaf;
import org.orthotour.problem.Certificate.Piece;
import org.orthotour.problem.Certificate.Split;
import org.orthotour.problem.Certificate.Tree;
import org.orthotour.problem.Certificate.Window;

/**
 * The checker's lower bounds on tours through a problem's regions, under its metric and costs. They
 * rest on the regions as written and on no solver's word. Each is computed in floating point and
 * then lowered by the most that all its roundings can amount to.
 *
 * <p>Bounds are multiples of {@link #unit}. One thread uses an object.
 */
public final class LowerBounds {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** A dual norm may be computed as this much above 1, since every sum is shrunk by more. */
  private static final double LONGEST_DUAL = 1 + 8 * ROUNDING;

  private static final double SHRINK = 1 - 32 * ROUNDING;

  private final LocalFrame frame;
  private final Draft draft;
  private final Metric metric;
  private double[] boxes = {};

  public LowerBounds(Problem problem) {
    this(problem, new LocalFrame(problem));
  }

  LowerBounds(Problem problem, LocalFrame frame) {
    this.frame = frame;
    draft = problem.regions();
    metric = problem.rules().metric();
  }

  /** The length in the input for which a bound of 1 stands. It is a power of two. */
  public double unit() {
    return frame.unit;
  }

  /** At most the diameter of all regions together, and unless that is tiny, at least 1. */
  public double diameter() {
    return frame.diameter;
  }

  /** A bound on the distance between two of the draft's points. */
  public double distance(int point, int other) {
    double[] at = frame.points;
    double measured =
        metric.norm(
            at[3 * point] - at[3 * other],
            at[3 * point + 1] - at[3 * other + 1],
            at[3 * point + 2] - at[3 * other + 2]);
    return lowered(measured);
  }

  /** A bound on the distance between two regions: that of their bounding boxes. */
  public double apart(int region, int other) {
    if (boxes.length == 0) {
      boxes = frame.boundingBoxes();
    }
    return lowered(
        metric.norm(apart(region, other, 0), apart(region, other, 1), apart(region, other, 2)));
  }

  private double apart(int region, int other, int axis) {
    double above = boxes[6 * region + axis] - boxes[6 * other + 3 + axis];
    double below = boxes[6 * other + axis] - boxes[6 * region + 3 + axis];
    return above > 0 ? above : below > 0 ? below : 0;
  }

  private double lowered(double distance) {
    double bound = distance * SHRINK - 2 * frame.error;
    return bound > 0 ? bound : 0;
  }

  /**
   * What one stop adds to a bound. The terms of all stops of a tour, {@linkplain #add added up},
   * are a bound if each leg has the same vector at both of its ends, and the ends of an open tour
   * have zero vectors.
   *
   * @param entering the index of the vector that enters the stop; the one that leaves it follows
   * @return negative infinity if a vector is too long
   */
  public double term(int region, double[] duals, int entering) {
    return term(region, List.of(), duals, entering);
  }

  /** A sum that is rounded down. */
  public static double add(double one, double other) {
    double sum = one + other;
    return sum - 2 * ROUNDING * Math.abs(sum);
  }

  /** The bound for which a sum of terms stands. */
  public static double ofTerms(double sum) {
    return sum > 0 ? sum * SHRINK : 0;
  }

  /** The bound that a certificate proves for some regions in some order; 0 if it is malformed. */
  public double of(int[] regions, boolean closed, Certificate certificate) {
    double[] duals = certificate.duals();
    int size = regions.length;
    if (duals.length == 0) {
      return amongPoints(regions, closed);
    }
    double[] zero = new double[3];
    if (duals.length != 3 * size + 3
        || !same(duals, 0, duals, size)
        || !(closed || same(duals, 0, zero, 0))) {
      return 0;
    }
    for (var pieces : certificate.pieces().entrySet()) {
      int stop = pieces.getKey();
      if (stop < 0 || stop >= size || !PieceCover.holds(draft, regions[stop], pieces.getValue())) {
        return 0;
      }
    }
    double sum = 0;
    boolean[] taken = new boolean[size];
    for (Window window : certificate.windows()) {
      if (!take(window, closed, taken)) {
        return 0;
      }
      sum = add(sum, new Cases(regions, closed, certificate, window).least(window.tree()));
    }
    for (int stop = 0; stop < size; stop++) {
      sum = taken[stop] ? sum : add(sum, term(regions[stop], duals, stop));
    }
    return ofTerms(sum);
  }

  private static boolean take(Window window, boolean closed, boolean[] taken) {
    int first = window.first();
    int room = closed ? taken.length : taken.length - first;
    boolean free =
        first >= 0 && first < taken.length && window.count() > 0 && window.count() <= room;
    for (int at = 0; free && at < window.count(); at++) {
      free = !taken[(first + at) % taken.length];
      taken[(first + at) % taken.length] = true;
    }
    return free;
  }

  /** The walk through a window's tree, with the range of pieces that is left to each stop. */
  private final class Cases {
    private final int[] regions;
    private final boolean ring;
    private final Certificate certificate;
    private final Window window;
    private final int[] from;
    private final int[] to;

    Cases(int[] regions, boolean closed, Certificate certificate, Window window) {
      this.regions = regions;
      this.certificate = certificate;
      this.window = window;
      ring = closed && window.count() == regions.length;
      from = new int[window.count()];
      to = new int[window.count()];
      Arrays.setAll(to, stop -> pieces(stop).size());
    }

    double least(Tree tree) {
      if (!(tree instanceof Split split)) {
        return sum(((Leaf) tree).duals());
      }
      int stop = split.stop();
      if (stop < 0
          || stop >= from.length
          || split.index() <= from[stop]
          || split.index() >= to[stop]) {
        return NONE;
      }
      int first = from[stop];
      int end = to[stop];
      to[stop] = split.index();
      double before = least(split.before());
      to[stop] = end;
      from[stop] = split.index();
      double rest = least(split.rest());
      from[stop] = first;
      return Math.min(before, rest);
    }

    private double sum(double[] duals) {
      int count = window.count();
      boolean joins =
          duals.length == 3 * count + 3
              && (ring
                  ? same(duals, 0, duals, count)
                  : same(duals, 0, certificate.duals(), window.first())
                      && same(duals, count, certificate.duals(), position(count)));
      double sum = joins ? 0 : NONE;
      for (int stop = 0; joins && stop < count; stop++) {
        List<Piece> all = pieces(stop);
        boolean whole = to[stop] - from[stop] == all.size();
        List<Piece> left = whole ? List.of() : all.subList(from[stop], to[stop]);
        sum = add(sum, term(regions[position(stop)], left, duals, stop));
      }
      return sum;
    }

    private List<Piece> pieces(int stop) {
      return certificate.pieces().getOrDefault(position(stop), List.of());
    }

    private int position(int stop) {
      return (window.first() + stop) % regions.length;
    }
  }

  /** The term for a stop in some pieces of its region, or if none are given, anywhere in it. */
  private double term(int region, List<Piece> pieces, double[] duals, int entering) {
    int at = 3 * entering;
    if (!(metric.dualNorm(duals[at], duals[at + 1], duals[at + 2]) <= LONGEST_DUAL
        && metric.dualNorm(duals[at + 3], duals[at + 4], duals[at + 5]) <= LONGEST_DUAL)) {
      return NONE;
    }
    double x = duals[at] - duals[at + 3];
    double y = duals[at + 1] - duals[at + 4];
    double z = duals[at + 2] - duals[at + 5];
    int firstPart = draft.firstPart(region);
    int endPart = pieces.isEmpty() ? draft.firstPart(region + 1) : firstPart;
    double least = Double.POSITIVE_INFINITY;
    for (int part = firstPart; part < endPart; part++) {
      least = Math.min(least, leastInPart(part, x, y, z));
    }
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      if (draft.kind(firstPart + piece.part()) == Part.BOX) {
        least = Math.min(least, leastInPart(firstPart + piece.part(), x, y, z));
      }
      for (int point : piece.points()) {
        int first = 3 * (draft.firstPoint(firstPart) + point);
        least = Math.min(least, x * frame.points[first] + y * frame.points[first + 1]);
      }
    }
    // The least normal double covers products that underflow.
    return least - Metric.CHEBYSHEV.norm(x, y, z) * frame.error - Double.MIN_NORMAL;
  }

  private double leastInPart(int part, double x, double y, double z) {
    double[] points = frame.points;
    int first = 3 * draft.firstPoint(part);
    if (draft.kind(part) == Part.BOX) {
      return x * points[first + (x < 0 ? 3 : 0)]
          + y * points[first + (y < 0 ? 4 : 1)]
          + z * points[first + (z < 0 ? 5 : 2)];
    }
    double least = Double.POSITIVE_INFINITY;
    for (int at = first, end = 3 * draft.firstPoint(part + 1); at < end; at += 3) {
      double product = x * points[at] + y * points[at + 1];
      least = product < least ? product : least;
    }
    return least;
  }

  /** The shortest way through finite sets, step by step; for a closed tour, from each start. */
  private double amongPoints(int[] regions, boolean closed) {
    int first = 0;
    for (int stop = 0; stop < regions.length; stop++) {
      if (!draft.isFinite(regions[stop])) {
        return 0;
      }
      first = closed && parts(regions[stop]) < parts(regions[first]) ? stop : first;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < (closed ? parts(regions[first]) : 1); start++) {
      double[] costs = new double[parts(regions[first])];
      Arrays.fill(costs, closed ? Double.MAX_VALUE : 0);
      costs[start] = 0;
      for (int leg = 0; leg < (closed ? regions.length : regions.length - 1); leg++) {
        int from = regions[(first + leg) % regions.length];
        costs = step(costs, from, regions[(first + leg + 1) % regions.length]);
      }
      for (int end = 0; end < costs.length; end++) {
        least = closed && end != start ? least : Math.min(least, costs[end]);
      }
    }
    return least;
  }

  private double[] step(double[] costs, int from, int to) {
    double[] next = new double[parts(to)];
    for (int head = 0; head < next.length; head++) {
      int point = draft.firstPoint(draft.firstPart(to) + head);
      double least = Double.MAX_VALUE;
      for (int tail = 0; tail < costs.length; tail++) {
        double cost = costs[tail] + distance(draft.firstPoint(draft.firstPart(from) + tail), point);
        least = cost < least ? cost : least;
      }
      next[head] = add(least, 0);
    }
    return next;
  }

  private int parts(int region) {
    return draft.firstPart(region + 1) - draft.firstPart(region);
  }

  private static boolean same(double[] vectors, int vector, double[] others, int other) {
    return vectors[3 * vector] == others[3 * other]
        && vectors[3 * vector + 1] == others[3 * other + 1]
        && vectors[3 * vector + 2] == others[3 * other + 2];
  }
}
