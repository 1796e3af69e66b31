package org.orthotour.job.score;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Values;
import org.orthotour.obstacles.StopsOnMap;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Checker.Feasible;
import org.orthotour.problem.Checker.Infeasible;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Label;

/**
 * Holds a submitted tour against its problem. It only decides what the submission means: the {@link
 * Checker} checks and measures it, and the suite finds the stops of a tour that is only an order.
 */
final class Examiner {
  /**
   * What a submission has come to.
   *
   * @param tour as it was read; null if it could not be, or if no stops were found for its order
   * @param check null if no stops were found for its order
   * @param orderIgnored whether it was taken in the given order, although it states another
   */
  record Finding(@Nullable Tour tour, Checker.@Nullable Check check, boolean orderIgnored) {
    static Finding flawed(String code, String message) {
      return new Finding(null, new Infeasible(code, message), false);
    }
  }

  private final Problem problem;
  private final Supplier<Problem> unsnapped;
  private final Function<Problem, Label> suite;
  private final BigDecimal tolerance;

  /** For a problem, which {@code unsnapped} gives as it was before any edge was straightened. */
  Examiner(
      Problem problem,
      Supplier<Problem> unsnapped,
      Function<Problem, Label> suite,
      double tolerance) {
    this.problem = problem;
    this.unsnapped = unsnapped;
    this.suite = suite;
    this.tolerance = Decimals.shortest(tolerance);
  }

  /**
   * For a submission that {@linkplain Submission#isTour is a tour}.
   *
   * @param names those of the problem's regions
   * @param ours our own tour, if there is one
   */
  Finding examine(Submission theirs, List<String> names, @Nullable Tour ours) {
    Visits visits = Visits.of(theirs, problem, names);
    String flaw = visits == null ? null : visits.flaw(problem);
    double[][] stops = theirs.stops();
    if (stops == null) {
      if (visits == null) {
        Object stranger =
            requireNonNull(theirs.names()).stream()
                .filter(name -> name == null || !names.contains(name))
                .map(Values::quote)
                .findFirst()
                .orElseThrow();
        return Finding.flawed(
            Checker.BAD_ORDER, "The instance has no region called " + stranger + ".");
      }
      return flaw != null
          ? Finding.flawed(Checker.BAD_ORDER, flaw)
          : withBestStops(visits.order(), ours);
    }
    if (visits != null && flaw == null) {
      return withStops(requireNonNull(visits.stops()), visits.order());
    }
    Finding inGivenOrder = withStops(stops, null);
    if (flaw == null
        || (inGivenOrder.check() instanceof Infeasible other
            && other.code().equals(Checker.WRONG_STOP_COUNT))) {
      return inGivenOrder;
    }
    return problem.rules().reorders() || inGivenOrder.check() instanceof Infeasible
        ? new Finding(inGivenOrder.tour(), new Infeasible(Checker.BAD_ORDER, flaw), false)
        : new Finding(inGivenOrder.tour(), inGivenOrder.check(), true);
  }

  /** The exact length of our own tour, whose label has it as a double. */
  BigDecimal lengthOf(Tour ours, double labelled) {
    return check(problem, ours, BigDecimal.ZERO) instanceof Feasible feasible
        ? feasible.solution().length()
        : Decimals.shortest(labelled);
  }

  /**
   * Whether the tolerance explains why a tour is longer than ours: it does if moving no stop
   * further than that can make it as short.
   */
  boolean excuses(Feasible theirs, BigDecimal best) {
    Solution solution = theirs.solution();
    BigDecimal step = tolerance.multiply(problem.rules().costs().greatest());
    BigDecimal excess = solution.length().subtract(best);
    if (excess.compareTo(theirs.detour().max(step)) <= 0) {
      return true;
    }
    if (excess.compareTo(step.multiply(BigDecimal.valueOf(2L * problem.size()))) > 0) {
      return false;
    }
    Draft near = Stops.surroundings(solution.tour(), problem.regions(), tolerance.doubleValue());
    try {
      Solution moved = suite.apply(new Problem(near, fixedOrder(), problem.map())).solution();
      return moved != null && moved.length().compareTo(best.add(step)) <= 0;
    } catch (InvalidInstanceException unreachable) {
      return false;
    }
  }

  private Finding withBestStops(int[] order, @Nullable Tour ours) {
    Tour tour = ours;
    if (tour == null || !Arrays.equals(tour.regions(), order)) {
      Solution best = suite.apply(problem.rearranged(order, fixedOrder())).solution();
      tour = best == null ? null : new Tour(best.stops(), order, best.tour().path());
    }
    return new Finding(tour, tour == null ? null : check(problem, tour, BigDecimal.ZERO), false);
  }

  private Finding withStops(double[][] written, int @Nullable [] order) {
    double[][] stops = Stops.levelled(written, problem.regions());
    Tour tour = new Tour(Stops.withFloatsOf(stops, problem.regions()), order);
    Checker.Check check = checkEitherForm(tour);
    if (!Arrays.deepEquals(tour.stops(), stops)) {
      // A stop may be the other reading of some coordinate by chance, and be meant as it stands.
      Tour literal = new Tour(stops, order);
      if (checkEitherForm(literal) instanceof Feasible feasible
          && !(check instanceof Feasible read && atMost(read).compareTo(atMost(feasible)) <= 0)) {
        return new Finding(literal, feasible, false);
      }
    }
    return new Finding(tour, check, false);
  }

  /** A tour's length with all its stops in their regions is no more than this. */
  private static BigDecimal atMost(Feasible tour) {
    return tour.solution().length().add(tour.detour());
  }

  /** A tour may keep to the regions before or after snapping. */
  private Checker.Check checkEitherForm(Tour tour) {
    Draft regions = problem.regions();
    Checker.Check check = check(problem, tour, tolerance);
    if (check instanceof Infeasible
        && regions.blur() > 0
        && check(unsnapped.get(), tour, tolerance) instanceof Feasible) {
      BigDecimal moved =
          Decimals.shortest(regions.blur()).multiply(BigDecimal.valueOf(regions.dimension()));
      return check(problem, tour, tolerance.add(moved));
    }
    return check;
  }

  private Rules fixedOrder() {
    return problem.rules().withReorder(Reorder.NONE);
  }

  private static Checker.Check check(Problem problem, Tour tour, BigDecimal tolerance) {
    return StopsOnMap.check(problem, tour, tolerance);
  }
}
