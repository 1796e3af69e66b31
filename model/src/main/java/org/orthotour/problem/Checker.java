package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The one check of every tour, whether it is ours, a plug-in's or one to be scored. It works on the
 * regions as they were written, in the input's own coordinates and without error, and shares no
 * code with any solver.
 */
public final class Checker {
  public static final String BAD_STOP = "bad_stop";
  public static final String BAD_ORDER = "bad_order";
  public static final String WRONG_STOP_COUNT = "wrong_stop_count";
  public static final String OUTSIDE_REGION = "outside_region";
  public static final String INSIDE_OBSTACLE = "inside_obstacle";
  private static final String BAD_PATH = "bad_path";
  private static final String WRONG_CLAIM = "wrong_claim";

  private static final double LARGEST_COORDINATE = 1e290;

  /** How a tour stands to a problem. */
  public sealed interface Check {}

  /**
   * It is a tour of the problem.
   *
   * @param solution with the length that was measured
   * @param detour the most that it would lengthen if the stops that miss their regions, within the
   *     tolerance, were moved into them
   */
  public record Feasible(Solution solution, BigDecimal detour) implements Check {}

  /**
   * It is none.
   *
   * @param miss present if the code is {@link #OUTSIDE_REGION}
   */
  public record Infeasible(String code, String message, @Nullable Miss miss) implements Check {
    public Infeasible(String code, String message) {
      this(code, message, null);
    }
  }

  /** The stop that is furthest from its region, and how far. */
  public record Miss(double[] stop, BigDecimal distance) {}

  private Checker() {}

  /** Checks a solver's tour, and that it is as long as the solver says. */
  public static Check check(Problem problem, Solution claimed) {
    Certificate certificate = claimed.certificate();
    if (certificate != null) {
      Infeasible flaw = malformed(problem, claimed.tour());
      return flaw != null ? flaw : CertificateCheck.check(problem, claimed.stops(), certificate);
    }
    if (!problem.isOrthogonal()) {
      return new Infeasible(WRONG_CLAIM, "The solution has no certificate.");
    }
    Check check = check(problem, claimed.tour(), BigDecimal.ZERO);
    if (!(check instanceof Feasible feasible)) {
      return check;
    }
    BigDecimal length = feasible.solution().length();
    boolean asClaimed =
        length.compareTo(claimed.length()) == 0
            || length.subtract(claimed.length()).abs().compareTo(claimed.slack()) <= 0;
    int room = length.compareTo(claimed.lowerBound());
    if (!asClaimed || room < 0) {
      return new Infeasible(
          WRONG_CLAIM,
          "The legs add up to %s, not %s."
              .formatted(
                  Decimals.text(length),
                  Decimals.text(asClaimed ? claimed.lowerBound() : claimed.length())));
    }
    BigDecimal slack = room == 0 ? BigDecimal.ZERO : claimed.slack();
    return new Feasible(
        new Solution(claimed.tour(), length, claimed.lowerBound(), slack), BigDecimal.ZERO);
  }

  /**
   * Checks and measures a tour of which nothing is known. Its lower bound is 0.
   *
   * @param tolerance the Manhattan distance by which a stop may miss its region. Unless the problem
   *     is orthogonal, it is at least the {@linkplain Precision#resolution resolution}
   */
  public static Check check(Problem problem, Tour tour, BigDecimal tolerance) {
    Infeasible flaw = malformed(problem, tour);
    if (flaw != null) {
      return flaw;
    }
    BigDecimal allowed =
        problem.isOrthogonal()
            ? tolerance
            : tolerance.max(Decimals.shortest(Precision.resolution(problem.regions())));
    Check check = reach(problem, tour, allowed);
    FloorMap map = problem.map();
    Infeasible trespass =
        map == null || check instanceof Infeasible ? null : trespass(map, tour, problem.rules());
    return trespass != null ? trespass : check;
  }

  /** What is wrong with the number of a tour's stops, their coordinates or their order. */
  private static @Nullable Infeasible malformed(Problem problem, Tour tour) {
    double[][] stops = tour.stops();
    int dimension = problem.regions().dimension();
    if (stops.length != problem.size()) {
      boolean repeatsFirst =
          stops.length == problem.size() + 1 && Arrays.equals(stops[0], stops[stops.length - 1]);
      return new Infeasible(
          WRONG_STOP_COUNT,
          "The number of stops is %s, and that of regions %s.%s"
              .formatted(
                  stops.length,
                  problem.size(),
                  repeatsFirst ? " A closed tour does not list its first stop again." : ""));
    }
    int bad = firstBadStop(stops, dimension);
    if (bad < stops.length) {
      return new Infeasible(
          BAD_STOP,
          "Stop %s is %s. Give %s numbers between -1e290 and 1e290."
              .formatted(bad + 1, text(stops[bad]), dimension));
    }
    String disorder =
        tour.order() == null ? null : problem.rules().flaw(tour.order(), stops.length);
    return disorder == null ? null : new Infeasible(BAD_ORDER, disorder);
  }

  /** Holds a tour's whole path against a map, and against the tour's stops. */
  private static @Nullable Infeasible trespass(FloorMap map, Tour tour, Rules rules) {
    double[][] path = tour.path();
    double[][] stops = rules.waypoints(tour.stops());
    String flaw =
        path == null || !passes(path, stops)
            ? "The path does not lead from stop to stop."
            : map.flaw(path);
    if (flaw == null) {
      return null;
    }
    for (int stop = 0; stop < stops.length; stop++) {
      if (!map.isFree(stops[stop])) {
        return new Infeasible(
            INSIDE_OBSTACLE,
            "Stop %s, %s, is inside an obstacle, or outside the area to stay within."
                .formatted(stop + 1, text(stops[stop])));
      }
    }
    return new Infeasible(BAD_PATH, flaw);
  }

  /** Whether a path begins at the first point, has the others in order, and ends at the last. */
  private static boolean passes(double[][] path, double[][] points) {
    int passed = 0;
    for (double[] corner : path) {
      while (passed < points.length && Arrays.equals(corner, points[passed])) {
        passed++;
      }
    }
    return passed == points.length
        && Arrays.equals(path[0], points[0])
        && Arrays.equals(path[path.length - 1], points[passed - 1]);
  }

  /**
   * The cost of a tour's legs, feasible or not; null unless its stops are points that the rules can
   * measure.
   */
  public static @Nullable BigDecimal length(Tour tour, Rules rules) {
    double[][] stops = tour.stops();
    boolean measurable =
        stops.length > 0
            && stops[0].length >= 2
            && stops[0].length <= rules.costs().axes()
            && firstBadStop(stops, stops[0].length) == stops.length;
    return measurable ? measure(tour, rules) : null;
  }

  private static BigDecimal measure(Tour tour, Rules rules) {
    return rules.metric().length(tour.waypoints(rules), rules.costs());
  }

  private static Check reach(Problem problem, Tour tour, BigDecimal tolerance) {
    double[][] stops = tour.stops();
    Rules rules = problem.rules();
    BigDecimal missed = BigDecimal.ZERO;
    BigDecimal furthest = tolerance;
    int worst = 0;
    int misses = 0;
    for (int stop = 0; stop < stops.length; stop++) {
      if (!AsWritten.holds(problem.regions(), tour.region(stop), stops[stop])) {
        BigDecimal distance = AsWritten.distance(problem.regions(), tour.region(stop), stops[stop]);
        missed = missed.add(distance);
        misses += distance.compareTo(tolerance) > 0 ? 1 : 0;
        worst = distance.compareTo(furthest) > 0 ? stop : worst;
        furthest = furthest.max(distance);
      }
    }
    if (misses == 0) {
      // A stop has two legs.
      return new Feasible(
          new Solution(tour, measure(tour, rules), BigDecimal.ZERO, BigDecimal.ZERO),
          missed.signum() == 0 ? missed : missed.add(missed).multiply(rules.costs().greatest()));
    }
    String others = misses == 1 ? "" : " It is the furthest of " + misses + " that miss.";
    String hint =
        tour.order() == null && rules.reorders()
            ? " Without an order, the stops follow that of the input."
            : "";
    String message =
        "Stop %s, %s, misses region %s by %s."
            .formatted(
                worst + 1, text(stops[worst]), tour.region(worst) + 1, Decimals.text(furthest));
    return new Infeasible(
        OUTSIDE_REGION, message + others + hint, new Miss(stops[worst], furthest));
  }

  /** The number of stops if all are points of a dimension. */
  private static int firstBadStop(double[][] stops, int dimension) {
    for (int stop = 0; stop < stops.length; stop++) {
      boolean sound = stops[stop].length == dimension;
      for (double coordinate : stops[stop]) {
        sound &= Math.abs(coordinate) <= LARGEST_COORDINATE;
      }
      if (!sound) {
        return stop;
      }
    }
    return stops.length;
  }

  private static String text(double[] point) {
    StringJoiner text = new StringJoiner(", ", "(", point.length > 4 ? ", ...)" : ")");
    for (int axis = 0; axis < Math.min(4, point.length); axis++) {
      text.add(Decimals.text(point[axis]));
    }
    return text.toString();
  }
}
