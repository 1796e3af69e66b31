package org.orthotour.order;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.cut.Graph;
import org.orthotour.order.cut.RefinedBound;

/** Bounds an order problem by a {@link RefinedBound} on its {@link Mesh}. It finds no tours. */
final class MeshSearch implements SlicedSearch {
  private final OrderProblem problem;
  private final Mesh mesh;
  private final Incumbent incumbent;
  private final Budget budget;
  private @Nullable RefinedBound bound;
  private long tableBytes;

  MeshSearch(OrderProblem problem, Mesh mesh, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.mesh = mesh;
    this.incumbent = incumbent;
    this.budget = budget;
  }

  @Override
  public boolean advance(long work) {
    long end = budget.spent() + work;
    if (bound == null) {
      bound = new RefinedBound(graph(), incumbent.length(), budget);
    }
    try {
      do {
        incumbent.raise(bound.advance(), OrderSearch.Method.BRANCH_AND_CUT);
        Mesh.Origins origins = bound.wantsRefining() ? mesh.refine(bound.shares()) : null;
        if (origins != null) {
          bound.moveTo(graph(), origins.before(), origins.after());
        }
      } while (budget.spent() < end && !incumbent.isGoodEnough());
      return true;
    } catch (ArithmeticException e) {
      return false; // The bounds so far still hold.
    }
  }

  private Graph graph() {
    budget.release(tableBytes);
    long reserved = budget.reserved();
    Sites sites = mesh.sites(budget).tabulated(budget);
    tableBytes = budget.reserved() - reserved;
    return problem.graphOf(sites);
  }
}
