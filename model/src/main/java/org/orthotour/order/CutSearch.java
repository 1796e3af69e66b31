package org.orthotour.order;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.cut.BranchAndCut;
import org.orthotour.order.cut.Graph;

/** Puts an order problem to {@link BranchAndCut}, by its sites or else its regions' parts. */
final class CutSearch implements SlicedSearch, BranchAndCut.Client {
  /** Several steps compare all pairs of sites. */
  private static final int MOST_SITES = 10_000;

  private final OrderProblem problem;
  private final Incumbent incumbent;
  private final @Nullable LocalSearch local;

  /** Mends the cycles that are suggested, without disturbing the other local search. */
  private @Nullable LocalSearch mender;

  private final Budget budget;
  private @Nullable BranchAndCut search;

  /**
   * @param local is given what the linear programs suggest
   */
  CutSearch(OrderProblem problem, Incumbent incumbent, @Nullable LocalSearch local, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.local = local;
    this.budget = budget;
  }

  @Override
  public boolean advance(long work) {
    long end = budget.spent() + work;
    if (search == null) {
      search = new BranchAndCut(graph(), problem.cycleOf(incumbent.order()), this, budget);
    }
    boolean more;
    do {
      more = search.advance();
      incumbent.raise(search.lowerBound(), OrderSearch.Method.BRANCH_AND_CUT);
    } while (more && budget.spent() < end && !incumbent.isGoodEnough());
    return more;
  }

  @Override
  public long cutoff() {
    return incumbent.cutoff();
  }

  @Override
  public void suggest(int[] cycle) {
    if (mender == null) {
      mender = new LocalSearch(problem, incumbent, budget);
    }
    mender.polish(problem.orderOf(cycle));
  }

  @Override
  public void suggestNeighbours(int[][] neighbours) {
    if (local != null) {
      local.prefer(neighbours);
    }
  }

  private Graph graph() {
    Sites sites = problem.sites();
    return problem.graphOf(
        sites.sufficient() && sites.size() <= MOST_SITES
            ? sites
            : problem.lengths().parts(budget).tabulated(budget));
  }
}
