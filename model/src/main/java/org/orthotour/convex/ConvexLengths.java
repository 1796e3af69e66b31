package org.orthotour.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.Lengths;
import org.orthotour.order.Mesh;
import org.orthotour.order.Sites;
import org.orthotour.order.Stops;
import org.orthotour.order.Subtour;
import org.orthotour.problem.LowerBounds;
import org.orthotour.problem.RimPoints;

/** What the search for an order asks of any regions. The checker computes each of the bounds. */
final class ConvexLengths implements Lengths {
  private static final int MOST_SITES = 12;

  /** Among regions of more vertices on average, local search stops only at the samples. */
  private static final int MOST_VISITED = 100;

  /** Among more regions, distances are those of bounding boxes. */
  private static final int MOST_REFINED = 400;

  /** The share of the effort that one tour of the search may take. */
  private static final double EFFORT = 0.05;

  private static final int WORK_TO_CHECK_A_POINT = 20;

  private final ConvexProblem problem;
  private final SearchUnits ruler;

  /** For each pair of regions, one more than the bound on their distance, or 0. */
  private final long[] distances;

  private @Nullable ConvexSubtour subtour;

  ConvexLengths(ConvexProblem problem, SearchUnits ruler) {
    this.problem = problem;
    this.ruler = ruler;
    distances = new long[regions() <= MOST_REFINED ? regions() * regions() : 0];
  }

  @Override
  public int regions() {
    return problem.size();
  }

  @Override
  public long distance(int region, int other, long limit) {
    long rough = ruler.below(ruler.bounds.apart(region, other));
    if (rough >= limit || distances.length == 0) {
      return rough;
    }
    int pair = Math.min(region, other) * regions() + Math.max(region, other);
    if (distances[pair] == 0) {
      distances[pair] = 1 + Math.max(rough, separation(pair / regions(), pair % regions()));
    }
    return distances[pair] - 1;
  }

  /** How far two regions are apart along the direction in which their hulls are nearest. */
  private long separation(int region, int other) {
    Hull one = problem.prepared[region].hull;
    Hull two = problem.prepared[other].hull;
    if (one.isBox()) {
      return 0;
    }
    BestStop near = new BestStop();
    BestStop far = new BestStop();
    far.x = two.x[0];
    far.y = two.y[0];
    for (int round = 0; round < 3; round++) {
      near.visit(one, far.x, far.y, far.x, far.y);
      far.visit(two, near.x, near.y, near.x, near.y);
    }
    double length = problem.norm.dual().of(far.x - near.x, far.y - near.y, 0);
    double[] duals = {0, 0, 0, (far.x - near.x) / length, (far.y - near.y) / length, 0, 0, 0, 0};
    double sum =
        LowerBounds.add(ruler.bounds.term(region, duals, 0), ruler.bounds.term(other, duals, 1));
    return ruler.below(LowerBounds.ofTerms(sum));
  }

  /** Samples of the regions' vertices, each as far from the others as can be. */
  @Override
  public Sites sites(Budget budget) {
    int most = isLight() ? 1 : Math.max(1, Math.min(MOST_SITES, 8_000 / regions()));
    int[] firsts = new int[regions() + 1];
    List<double[]> samples = new ArrayList<>();
    for (Region region : problem.prepared) {
      double[] sample = region.sample(most);
      samples.add(sample);
      firsts[region.index + 1] = firsts[region.index] + sample.length / 3;
      budget.spend(5L * most * region.points());
    }
    double[] points = samples.stream().flatMapToDouble(Arrays::stream).toArray();
    return new Sites(
        firsts,
        (site, other) -> ruler.above(problem.norm.between(points, site, points, other)),
        /* sufficient= */ false);
  }

  @Override
  public Interval tour(int[] order, boolean closed, Budget budget) {
    Interval rough = subtour == null ? null : subtour.ifDecisive(order);
    if (rough != null) {
      return rough;
    }
    TourSearch search = problem.tourIn(order, closed, EFFORT * problem.rules().effort(), budget);
    double bound = ruler.bounds.of(order, closed, search.certificate(new double[0]));
    budget.spend(
        WORK_TO_CHECK_A_POINT
            * Arrays.stream(order).mapToLong(region -> problem.prepared[region].points()).sum());
    return new Interval(ruler.below(bound), ruler.above(search.cost()));
  }

  @Override
  public @Nullable Mesh mesh() {
    return RimPoints.applyTo(problem, ruler.bounds) ? new RimMesh(problem, ruler) : null;
  }

  @Override
  public Stops stops(Sites sites, Budget budget) {
    return isLight() ? new ConvexStops(problem, ruler, budget) : Lengths.super.stops(sites, budget);
  }

  private boolean isLight() {
    return problem.regions().points() <= MOST_VISITED * regions();
  }

  @Override
  public long tolerance(long length) {
    return ruler.tolerance(length);
  }

  @Override
  public Subtour subtour(Sites sites, boolean closed, int most, Budget budget) {
    subtour = new ConvexSubtour(problem, ruler, closed, most, budget);
    return subtour;
  }
}
