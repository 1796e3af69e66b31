package org.orthotour.convex;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.Mesh;
import org.orthotour.order.Sites;
import org.orthotour.problem.RimPoints;

/** The checker's {@link RimPoints} as a mesh. They are placed when the search first needs them. */
final class RimMesh implements Mesh {
  private static final int WORK_OF_A_COST = 40;
  private static final int WORK_OF_A_POINT = 3_000;

  private final ConvexProblem problem;
  private final SearchUnits ruler;
  private @Nullable RimPoints placed;

  RimMesh(ConvexProblem problem, SearchUnits ruler) {
    this.problem = problem;
    this.ruler = ruler;
  }

  @Override
  public Sites sites(Budget budget) {
    RimPoints points = points();
    int[] firsts = points.firsts();
    long count = firsts[problem.size()];
    budget.spend(count * (WORK_OF_A_POINT + WORK_OF_A_COST * count / 2));
    return new Sites(
        firsts,
        (site, other) ->
            site == other
                ? 0
                : ruler.below(points.cost(Math.max(site, other), Math.min(site, other))),
        /* sufficient= */ false);
  }

  @Override
  public @Nullable Origins refine(double[] shares) {
    RimPoints points = points();
    return points.refine(shares) ? new Origins(points.before(), points.after()) : null;
  }

  private RimPoints points() {
    if (placed == null) {
      placed = new RimPoints(problem);
    }
    return placed;
  }
}
