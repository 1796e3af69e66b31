package org.orthotour.convex;

import org.orthotour.budget.Budget;
import org.orthotour.order.Stops;

/**
 * Stops that may lie anywhere in their regions, so that a leg serves all that it passes through.
 */
final class ConvexStops implements Stops {
  /** A move must gain this share of a usual leg, or stops would creep to their places for ever. */
  private static final double LEAST_GAIN = 2e-3;

  private static final double EFFORT = 0.001;

  private final ConvexProblem problem;
  private final SearchUnits ruler;
  private final Budget budget;
  private final long leastGain;
  private final double[] stops;
  private final double[] saved;
  private final double[] best = new double[3];

  /** A ball around each region. */
  private final double[] centres;

  private final double[] radii;

  ConvexStops(ConvexProblem problem, SearchUnits ruler, Budget budget) {
    this.problem = problem;
    this.ruler = ruler;
    this.budget = budget;
    leastGain = ruler.above(LEAST_GAIN / Math.sqrt(problem.size()));
    stops = new double[3 * problem.size()];
    centres = new double[stops.length];
    radii = new double[problem.size()];
    for (Region region : problem.prepared) {
      System.arraycopy(problem.frame.points, 3 * region.firstPoint, stops, 3 * region.index, 3);
      region.hull.centre(centres, region.index);
      radii[region.index] = region.farthest(centres, region.index, problem.norm);
    }
    saved = stops.clone();
  }

  @Override
  public long leg(int region, int other) {
    return ruler.above(problem.norm.between(stops, region, stops, other));
  }

  @Override
  public long via(int region, int from, int to, long limit) {
    Norm norm = problem.norm;
    double around =
        norm.between(stops, from, centres, region) + norm.between(stops, to, centres, region);
    budget.spend(12);
    if (ruler.above(around - 2 * radii[region]) >= limit) {
      return limit;
    }
    budget.spend(problem.prepared[region].workOfAVisit());
    return ruler.above(problem.prepared[region].via(stops, from, to, norm, best)) + leastGain;
  }

  @Override
  public void move(int region, int from, int to) {
    via(region, from, to, Long.MAX_VALUE);
    System.arraycopy(best, 0, stops, 3 * region, 3);
  }

  @Override
  public void save(int region) {
    System.arraycopy(stops, 3 * region, saved, 3 * region, 3);
  }

  @Override
  public void restore(int region) {
    System.arraycopy(saved, 3 * region, stops, 3 * region, 3);
  }

  @Override
  public long settle(int[] order, boolean closed, Budget limit) {
    TourSearch search = problem.tourIn(order, closed, EFFORT, limit);
    double[] found = search.stops();
    for (int stop = 0; stop < order.length; stop++) {
      System.arraycopy(found, 3 * stop, stops, 3 * order[stop], 3);
    }
    return ruler.above(search.cost());
  }
}
