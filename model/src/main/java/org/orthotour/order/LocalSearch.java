package org.orthotour.order;

import java.util.Arrays;
import java.util.Random;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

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

  private final OrderProblem course;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Route route;
  private final Descent descent;
  private final Random random = new Random(1);

  LocalSearch(OrderProblem course, Hulls hulls, Incumbent incumbent, Budget budget) {
    this.course = course;
    this.incumbent = incumbent;
    this.budget = budget;
    budget.reserve(300L * course.regions());
    route = new Route(course);
    descent = new Descent(course.instance(), hulls, route, budget);
    startWithNearest();
  }

  /** Searches on from where it is, and stops early once it has met a lower bound. */
  void improve(long work, int rounds, long lowerBound) {
    for (int round = rounds - 1; round >= 0 && incumbent.length() > lowerBound; round--) {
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
      IntegerTour exact = incumbent.tour(order, Math.max(work / rounds, 100_000));
      if (exact != null) {
        route.set(order, exact);
      }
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

  /** From each stop, goes on to the nearest point of the region whose bounds are nearest. */
  private void startWithNearest() {
    Instance instance = course.instance();
    int regions = course.regions();
    int dimension = course.dimension();
    int[] order = new int[regions];
    Arrays.setAll(order, place -> place);
    long[] stops = new long[dimension * regions];
    long[] corners = instance.boxes().slice(0, 1).hull();
    Boxes here = Boxes.of(dimension, corners);
    int end = course.keepsLast() ? regions - 1 : regions;
    for (int place = 0; place < regions; place++) {
      int nearest = place;
      long least = place == 0 ? 0 : Long.MAX_VALUE;
      for (int other = place; other < end && least > 0; other++) {
        long distance = here.distance(0, instance.bounds(), order[other]);
        nearest = distance < least ? other : nearest;
        least = Math.min(least, distance);
      }
      int region = order[nearest];
      order[nearest] = order[place];
      order[place] = region;
      Boxes boxes = instance.boxes(region);
      int box = 0;
      for (int other = 1; other < boxes.size(); other++) {
        box = here.distance(0, boxes, other) < here.distance(0, boxes, box) ? other : box;
      }
      for (int axis = 0; axis < dimension; axis++) {
        corners[axis] = corners[dimension + axis] = boxes.clamp(box, axis, corners[axis]);
        stops[dimension * place + axis] = corners[axis];
      }
      budget.spend(4L * (regions - place) + 8L * boxes.size());
    }
    route.set(order, new IntegerTour(dimension, stops, 0));
    incumbent.offer(order, route.length());
  }

  /** The stops of the route as it is, by region. */
  long[] stops() {
    return route.stops();
  }
}
