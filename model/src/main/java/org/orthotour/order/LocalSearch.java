package org.orthotour.order;

import java.util.Arrays;
import java.util.Random;
import org.orthotour.budget.Budget;

/**
 * The search for a good order, without a proof: iterated local search from a nearest-neighbour
 * tour.
 *
 * <p>Each kick swaps two short runs of the route, {@link Descent} mends it, and the result stays if
 * it is not much longer. That tolerance falls to nothing from round to round, and between rounds
 * the exact solver chooses the stops. The random numbers have a fixed seed.
 */
final class LocalSearch {
  private static final int LONGEST_RUN = 30;

  /** The most that a kick may lengthen the route in the first round, in mean legs. */
  private static final double TOLERANCE = 3;

  private final OrderProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Stops stops;
  private final Route route;
  private final Descent descent;
  private final Random random = new Random(1);

  LocalSearch(OrderProblem problem, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    budget.reserve(300L * problem.regions());
    stops = problem.lengths().stops(problem.sites(), budget);
    route = new Route(problem, stops);
    descent = new Descent(stops, route, budget);
    startWithNearest();
  }

  /** Searches on from where it is, and stops early once it has met a lower bound. */
  void improve(long work, int rounds, long lowerBound) {
    for (int round = rounds - 1; round >= 0 && incumbent.cutoff() > lowerBound; round--) {
      long end = budget.spent() + work / rounds;
      descent.lookAround();
      descent.descend();
      route.keep();
      double tolerance = TOLERANCE * round / rounds * route.length() / route.size();
      while (budget.spent() < end && route.length() > lowerBound) {
        long limit = route.length() + (long) (tolerance * random.nextDouble());
        kick();
        descent.descend();
        if (route.length() <= limit) {
          route.keep();
        } else {
          route.undo();
        }
      }
      int[] order = route.order();
      incumbent.offer(order, route.length());
      budget.within(
          Math.max(work / rounds, 100_000), part -> stops.settle(order, problem.closed(), part));
      route.set(order);
      incumbent.offer(order, route.length());
    }
  }

  private void kick() {
    int longest = Math.min(LONGEST_RUN, (route.size() - 2) / 2);
    int a = random.nextInt(route.size());
    int c = route.ahead(a, 1 + random.nextInt(longest));
    int e = route.ahead(c, 1 + random.nextInt(longest));
    int b = route.next(a, true);
    int d = route.next(c, true);
    int f = route.next(e, true);
    if (!route.isFixed(a, b) && !route.isFixed(c, d) && !route.isFixed(e, f)) {
      route.swap(a, b, c, d, e, f);
      descent.touch(a, b, c, d, e, f);
    }
    budget.spend(150);
  }

  /** From each stop, goes on to the nearest point of the nearest region. */
  private void startWithNearest() {
    int regions = problem.regions();
    int[] order = new int[regions];
    Arrays.setAll(order, place -> place);
    int end = problem.keepsLast() ? regions - 1 : regions;
    for (int place = 1; place < regions; place++) {
      int here = order[place - 1];
      int nearest = place;
      long least = Incumbent.NONE;
      for (int other = place; other < end && least > 0; other++) {
        long distance = stops.via(order[other], here, here, least);
        nearest = distance < least ? other : nearest;
        least = Math.min(least, distance);
      }
      int region = order[nearest];
      order[nearest] = order[place];
      order[place] = region;
      stops.move(region, here, here);
      budget.spend(4L * (regions - place));
    }
    route.set(order);
    incumbent.offer(order, route.length());
  }
}
