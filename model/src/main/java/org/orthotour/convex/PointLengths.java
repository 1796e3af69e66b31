package org.orthotour.convex;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.order.Lengths;
import org.orthotour.order.Sites;
import org.orthotour.problem.Draft;

/** The lengths among finite sets of points: the checker's bounds on their distances. */
final class PointLengths implements Lengths {
  private final SearchUnits ruler;
  private final Lengths exact;

  PointLengths(ConvexProblem problem, SearchUnits ruler) {
    this.ruler = ruler;
    Draft draft = problem.regions();
    int[] firsts = new int[problem.size() + 1];
    Arrays.setAll(firsts, draft::firstPart);
    int[] points = new int[firsts[problem.size()]];
    Arrays.setAll(points, draft::firstPoint);
    Sites.Distance distance =
        (site, other) -> ruler.below(ruler.bounds.distance(points[site], points[other]));
    exact = Lengths.of(new Sites(firsts, distance, /* sufficient= */ true));
  }

  @Override
  public int regions() {
    return exact.regions();
  }

  @Override
  public long distance(int region, int other, long limit) {
    return exact.distance(region, other, limit);
  }

  @Override
  public Sites sites(Budget budget) {
    return exact.sites(budget);
  }

  @Override
  public Interval tour(int[] regions, boolean closed, Budget budget) {
    return exact.tour(regions, closed, budget);
  }

  @Override
  public long tolerance(long length) {
    return ruler.tolerance(length);
  }
}
