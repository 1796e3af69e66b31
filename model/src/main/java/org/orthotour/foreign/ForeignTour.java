package org.orthotour.foreign;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.AsWritten;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Rules;

/**
 * A tour of which nothing is known: it may have any number of stops, with any coordinates. It is
 * measured and checked without error, against the regions as written.
 *
 * @param order for each stop, its region's index; null for the input's order
 */
public record ForeignTour(double[][] stops, int @Nullable [] order) {
  public static final String BAD_STOP = "bad_stop";
  public static final String BAD_ORDER = "bad_order";
  public static final String WRONG_STOP_COUNT = "wrong_stop_count";
  public static final String OUTSIDE_REGION = "outside_region";

  private static final double LARGEST_COORDINATE = 1e290;

  /** How a tour stands to an instance. */
  public sealed interface Check {}

  /**
   * It is a tour of the instance.
   *
   * @param detour the most that it would lengthen if the stops that miss their regions, within the
   *     tolerance, were moved into them
   */
  public record Feasible(BigDecimal detour) implements Check {}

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

  /** The cost of its legs, or null unless the stops are points that the rules can measure. */
  public @Nullable BigDecimal length(Rules rules) {
    boolean measurable =
        stops.length > 0
            && stops[0].length >= 2
            && stops[0].length <= rules.costs().axes()
            && firstBadStop(stops[0].length) == stops.length;
    return measurable ? rules.length(stops) : null;
  }

  /**
   * Holds it against a valid draft.
   *
   * @param tolerance the Manhattan distance by which a stop may miss its region
   */
  public Check check(Draft draft, Rules rules, BigDecimal tolerance) {
    if (stops.length != draft.regions()) {
      boolean repeatsFirst =
          stops.length == draft.regions() + 1 && Arrays.equals(stops[0], stops[stops.length - 1]);
      return new Infeasible(
          WRONG_STOP_COUNT,
          "The number of stops is %s, and that of regions %s.%s"
              .formatted(
                  stops.length,
                  draft.regions(),
                  repeatsFirst ? " A closed tour does not list its first stop again." : ""));
    }
    int bad = firstBadStop(draft.dimension());
    if (bad < stops.length) {
      return new Infeasible(
          BAD_STOP,
          "Stop %s is %s. Give %s numbers between -1e290 and 1e290."
              .formatted(bad + 1, text(stops[bad]), draft.dimension()));
    }
    String disorder = order == null ? null : rules.flaw(order, draft.regions());
    return disorder != null ? new Infeasible(BAD_ORDER, disorder) : reach(draft, rules, tolerance);
  }

  private Check reach(Draft draft, Rules rules, BigDecimal tolerance) {
    BigDecimal missed = BigDecimal.ZERO;
    BigDecimal furthest = tolerance;
    int worst = 0;
    int misses = 0;
    for (int stop = 0; stop < stops.length; stop++) {
      BigDecimal distance = AsWritten.distance(draft, regionOf(stop), stops[stop]);
      missed = missed.add(distance);
      misses += distance.compareTo(tolerance) > 0 ? 1 : 0;
      if (distance.compareTo(furthest) > 0) {
        furthest = distance;
        worst = stop;
      }
    }
    if (misses == 0) {
      // A stop has two legs.
      return new Feasible(
          missed.signum() == 0 ? missed : missed.add(missed).multiply(rules.costs().greatest()));
    }
    String others = misses == 1 ? "" : " It is the furthest of " + misses + " that miss.";
    String hint =
        order == null && rules.reorders()
            ? " Without an order, the stops follow that of the input."
            : "";
    String message =
        ("Stop " + (worst + 1) + ", " + text(stops[worst]))
            + (", misses region " + (regionOf(worst) + 1) + " by " + Decimals.text(furthest) + ".");
    return new Infeasible(
        OUTSIDE_REGION, message + others + hint, new Miss(stops[worst], furthest));
  }

  public int regionOf(int stop) {
    return order == null ? stop : order[stop];
  }

  /** The number of stops if all are points of a dimension. */
  private int firstBadStop(int dimension) {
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
