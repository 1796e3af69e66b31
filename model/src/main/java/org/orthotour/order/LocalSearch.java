package org.orthotour.order;

import java.util.Arrays;
import java.util.Random;
import org.orthotour.budget.Budget;

/**
 * The search for a good order, without a proof: iterated local search from a nearest-neighbour
 * tour.
 *
 * <p>A kick swaps two short runs of the route, or is a {@link Reinsertion}. {@link Descent} mends
 * the route, and the result stays if it is not much longer. That tolerance falls to nothing in the
 * course of a round, as in simulated annealing. Each round starts from the best order, and is
 * longer than the one before. The random numbers have a fixed seed.
 */
final class LocalSearch implements SlicedSearch {
  private static final int LONGEST_RUN = 30;

  /** The first round is cold. Among points, the heat then rises by steps. */
  private static final double HEAT_STEP = 0.5;

  private static final double POINT_HEAT = 2.5;
  private static final double REGION_HEAT = 3;

  /** Each round is so many times as long as the one before. */
  private static final double GROWTH = 1.5;

  /** Among regions, so many kicks in ten swap runs. */
  private static final int SWAPS = 3;

  private final OrderProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Stops stops;
  private final Route route;
  private final Descent descent;
  private final Reinsertion reinsertion;
  private final Random random = new Random(1);

  /** The most that a kick may lengthen the route as this round begins, in mean legs. */
  private double heat;

  /** The work of this round, and what is left of it. */
  private long roundWork;

  private long workLeft;

  /** The shortest route of this round. */
  private int[] best;

  private long bestLength = Incumbent.NONE;

  LocalSearch(OrderProblem problem, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    budget.reserve(400L * problem.regions());
    stops = problem.lengths().stops(problem.sites(), budget);
    route = new Route(problem, stops);
    descent = new Descent(problem, stops, route, budget);
    reinsertion = new Reinsertion(problem, route, descent, random, budget);
    roundWork = firstRound(problem);
    workLeft = roundWork;
    best = nearestNeighbourOrder();
    route.set(best);
    descent.lookAround();
    descendEverywhere();
    offer(route.order(), route.length());
  }

  /** The work of the first round, whose tour is good enough for a proof to start from. */
  static long firstRound(OrderProblem problem) {
    return (problem.hasOnlyPoints() ? 150L : 300L)
        * problem.regions()
        * Math.min(problem.regions(), 50);
  }

  @Override
  public boolean advance(long work) {
    long start = budget.spent();
    long end = start + Math.min(work, workLeft);
    long known = bestLength;
    double tolerance = heat * route.length() / route.size() / roundWork;
    while (budget.spent() < end && bestLength > incumbent.lowerBound()) {
      double allowed = tolerance * (workLeft - (budget.spent() - start)) * random.nextDouble();
      long limit = route.length() + (long) allowed;
      if (problem.hasOnlyPoints() || heat == 0 || random.nextInt(10) < SWAPS) {
        swapRuns();
      } else {
        reinsertion.kick();
      }
      descent.descend();
      if (route.length() > limit) {
        route.undo();
      }
      route.keep();
      if (route.length() < bestLength) {
        best = route.order();
        bestLength = route.length();
        budget.spend(3L * route.size());
      }
    }
    workLeft -= budget.spent() - start;
    if (bestLength < known) {
      offer(best, bestLength);
    }
    if (problem.hasOnlyPoints() && work > 1_000L * route.size()) {
      offer(route.order(), route.length()); // A longer route may still have shorter parts.
    }
    if (workLeft <= 0 || bestLength <= incumbent.lowerBound()) {
      beginRound();
    }
    return true;
  }

  /** Offers the local optimum that a descent reaches from an order. */
  void polish(int[] order) {
    startFrom(order);
    descendEverywhere();
    offer(route.order(), route.length());
  }

  /** Takes advice on which regions to join. It is heeded for points, whose stops never move. */
  void prefer(int[][] neighbours) {
    if (problem.hasOnlyPoints()) {
      descent.prefer(neighbours);
    }
  }

  private void beginRound() {
    long least = problem.regions() * (3_000 + 50L * problem.regions());
    roundWork = Math.max(least, (long) Math.min(1e15, roundWork * GROWTH));
    workLeft = roundWork;
    bestLength = Incumbent.NONE;
    startFrom(incumbent.order());
    heat = problem.hasOnlyPoints() ? Math.min(POINT_HEAT, heat + HEAT_STEP) : REGION_HEAT;
    if (!problem.hasOnlyPoints()) {
      descent.lookAround();
    }
  }

  private void startFrom(int[] order) {
    budget.within(exactWork(), part -> stops.settle(order, problem.closed(), part));
    route.set(order);
  }

  private void descendEverywhere() {
    for (int region = 0; region < problem.regions(); region++) {
      descent.touch(region);
    }
    descent.descend();
    route.keep();
  }

  /**
   * Offers the shortest tour in an order, or if that is too much work, the one that is known. A
   * tour of points is crossed with the best so far.
   */
  private void offer(int[] order, long length) {
    if (problem.hasOnlyPoints() && incumbent.order().length > 0) {
      int[] known = incumbent.order();
      incumbent.tour(Crossover.of(problem, route, known, order, budget), exactWork());
      incumbent.tour(Crossover.of(problem, route, order, known, budget), exactWork());
    } else if (incumbent.tour(order, exactWork()) == null) {
      incumbent.offer(order, length);
    }
  }

  private long exactWork() {
    return 20_000_000 + roundWork;
  }

  private void swapRuns() {
    int longest = Math.min(LONGEST_RUN, (route.size() - 2) / 2);
    int a = random.nextInt(route.size());
    int c = route.ahead(a, 1 + random.nextInt(longest));
    int e = route.ahead(c, 1 + random.nextInt(longest));
    int b = route.next(a, true);
    int d = route.next(c, true);
    int f = route.next(e, true);
    if (!route.isFixed(a, b) && !route.isFixed(c, d) && !route.isFixed(e, f)) {
      route.swap(a, b, c, d, e, f);
      for (int node : new int[] {a, b, c, d, e, f}) {
        descent.touch(node);
      }
    }
    budget.spend(150);
  }

  /** From each stop, goes on to the nearest point of the nearest region. */
  private int[] nearestNeighbourOrder() {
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
    return order;
  }
}
