package org.orthotour.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.cut.BranchAndCut;
import org.orthotour.order.cut.Graph;

/**
 * Puts an order problem to {@link BranchAndCut}. Each region is a group of its {@linkplain
 * Lengths#parts parts}. An open tour is closed through one more group, the gate, which is at no
 * distance from any site.
 */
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

  /** What each tour costs more in the graph, whose legs all have a surcharge if any is negative. */
  private long surcharges;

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
      incumbent.raise(search.lowerBound() - surcharges, OrderSearch.Method.BRANCH_AND_CUT);
    } while (more && budget.spent() < end && !incumbent.isGoodEnough());
    return more;
  }

  @Override
  public long cutoff() {
    return incumbent.cutoff() + surcharges;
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
    Sites parts =
        sites.sufficient() && sites.size() <= MOST_SITES
            ? sites
            : problem.lengths().parts(budget).tabulated(budget);
    long surcharge = problem.lengths().hasCloseParts() ? -parts.least() : 0;
    surcharges = surcharge * (problem.regions() - (problem.closed() ? 0 : 1));
    int gate = problem.regions();
    int gateSite = parts.size();
    int[] firsts = new int[problem.nodes() + 1];
    Arrays.setAll(firsts, group -> group <= gate ? parts.first(group) : gateSite + 1);
    List<int[]> neighbours = new ArrayList<>();
    if (problem.keepsLast()) {
      neighbours.add(new int[] {problem.closed() ? 0 : gate, gate - 1});
    }
    if (problem.keepsFirst() && !problem.closed()) {
      neighbours.add(new int[] {gate, 0});
    }
    return new Graph(
        firsts,
        (site, other) ->
            site == gateSite || other == gateSite ? 0 : parts.distance(site, other) + surcharge,
        neighbours);
  }
}
