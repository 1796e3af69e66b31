package org.orthotour.order.cut;

import java.util.HashSet;
import java.util.Set;
import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;

/** Chooses the root's edges among all pairs of sites, until they are all that matter. */
final class Pricing {
  private static final int FIRST_EDGES = 5;
  private static final int MORE_EDGES = 2;

  /** Until the list is complete, it drops edges whose reduced costs pass this many mean legs. */
  private static final double DEAR = 0.5;

  /** The list is completed as soon as that takes so few edges for each site. */
  private static final int FEW_EDGES = 4;

  /** When cutting has ended, it may take this many, and some more in all. */
  private static final int MANY_EDGES = 12;

  private static final int SPARE_EDGES = 10_000;

  /** Pricing is due after so many times its own work. */
  private static final int PAUSE = 8;

  private final Graph graph;
  private final Subproblem root;
  private final Cutoff goal;
  private final Budget budget;
  private final Set<Long> listed = new HashSet<>();
  private long bound;
  private long due;
  private boolean complete;

  /** Gives the root the edges of a tour through a cycle of the groups, and the shortest ones. */
  Pricing(Subproblem root, int[] cycle, Cutoff goal, Budget budget) {
    this.root = root;
    this.goal = goal;
    this.budget = budget;
    graph = root.graph();
    for (int place = 0; place < cycle.length; place++) {
      add(graph.first(cycle[place]), graph.first(cycle[(place + 1) % cycle.length]));
    }
    Partners nearest = new Partners(graph, FIRST_EDGES);
    int sites = graph.sites();
    for (int site = 0; site < sites; site++) {
      // Starting after the site spreads ties, so that not all choose the same few.
      for (int step = 1; step < sites; step++) {
        int other = site + step < sites ? site + step : site + step - sites;
        if (graph.group(other) != graph.group(site)) {
          nearest.offer(site, other, (double) graph.length(site, other));
        }
      }
      budget.spend(4L * sites);
    }
    add(nearest);
    for (int group = 0; group < graph.groups(); group++) {
      double least = Double.POSITIVE_INFINITY;
      for (int site = graph.first(group); site < graph.first(group + 1); site++) {
        least = Math.min(least, nearest.leastCost(site));
      }
      root.rows().get(group).multiplier = FixedPoint.of(least / 2);
    }
  }

  /** No tour is shorter, whatever edges it takes. */
  long bound() {
    return bound;
  }

  /** Whether the root has listed every edge that a tour below the cutoff can take. */
  boolean isComplete() {
    return complete;
  }

  boolean isDue() {
    return budget.spent() >= due;
  }

  /**
   * Bounds all tours, adds some edges of negative reduced cost, and completes the list if it can.
   *
   * @param among the bound on the tours of the listed edges, which has just been certified
   * @param last whether cutting has ended, so that a long list is better than none
   * @return false if neither more edges nor a complete list are to be had
   */
  boolean extend(FixedPoint among, boolean last) {
    long start = budget.spent();
    double dear = DEAR * goal.cutoff() / graph.groups();
    // While the list holds no short tour, the costs swing widely, and dropping edges would cycle.
    if (among.ceiling() <= goal.longest()) {
      root.edges().removeIf(edge -> edge.cost > dear && !edge.isBasic());
    }
    listed.clear();
    root.edges().forEach(edge -> listed.add(key(edge.from, edge.to)));
    budget.spend(40L * (listed.size() + graph.sites()));
    Partners cheapest = new Partners(graph, MORE_EDGES);
    FixedPoint onAll =
        root.certificate()
            .boundOnAll(
                0,
                (site, other, reduced) -> {
                  double cost = reduced.above(0);
                  if ((cheapest.wants(site, cost) || cheapest.wants(other, cost))
                      && !listed.contains(key(site, other))) {
                    cheapest.offer(site, other, cost);
                    cheapest.offer(other, site, cost);
                  }
                });
    add(cheapest);
    bound = Math.max(bound, goal.roundUp(onAll));
    double room = goal.room(onAll);
    boolean close = room <= 1.02 * goal.room(among);
    if (room >= 0 && last && close) {
      completeBelowAnyCutoff(onAll);
    } else if (room >= 0 && room < 1.5 * goal.room(among) && room < 4 * dear) {
      complete(onAll, goal.longest(), (long) FEW_EDGES * graph.sites());
    }
    due = budget.spent() + PAUSE * (budget.spent() - start);
    return complete || !close;
  }

  /** If too many edges are left, it lowers the goal. That gives up the proof, but not the bound. */
  private void completeBelowAnyCutoff(FixedPoint onAll) {
    long most = SPARE_EDGES + (long) MANY_EDGES * graph.sites();
    long longest = goal.longest();
    for (int halvings = 0; halvings < 8 && longest >= bound && !complete; halvings++) {
      complete(onAll, longest, most);
      if (complete) {
        goal.lowerTo(longest + goal.step());
      }
      longest = (longest + onAll.whole()) / 2 / goal.step() * goal.step();
    }
  }

  /** Adds all edges that a tour of at most some length can take, unless they are too many. */
  private void complete(FixedPoint onAll, long longest, long most) {
    LongList pairs = new LongList();
    root.certificate()
        .visitPairsBelow(
            longest - onAll.whole() + 1,
            (site, other, reduced) -> {
              if (pairs.size() <= most) {
                pairs.add(key(site, other));
              }
            });
    complete = pairs.size() <= most && onAll.whole() > DualBound.HOPELESS;
    for (int at = 0; complete && at < pairs.size(); at++) {
      add((int) (pairs.get(at) / graph.sites()), (int) (pairs.get(at) % graph.sites()));
    }
  }

  private void add(Partners partners) {
    for (int site = 0; site < graph.sites(); site++) {
      for (int other : partners.of(site)) {
        add(site, other);
      }
    }
  }

  private void add(int site, int other) {
    if (listed.add(key(site, other))) {
      root.edges().add(new Edge(graph, site, other));
    }
    budget.spend(50);
  }

  private long key(int site, int other) {
    return (long) Math.min(site, other) * graph.sites() + Math.max(site, other);
  }
}
