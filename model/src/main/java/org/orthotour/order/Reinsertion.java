package org.orthotour.order;

import java.util.Random;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * Takes a few runs of nearby regions out of a route, and puts each region back where it adds the
 * least, at its best stop. This follows Christiaens and Vanden Berghe, "Slack induction by string
 * removals" (2020), and Smith and Imeson's GLNS (2017).
 */
final class Reinsertion {
  private static final int MOST_REMOVED = 20;

  /** One leg in so many is overlooked, so that a region does not always return to its place. */
  private static final int BLINK = 16;

  private final OrderProblem problem;
  private final Route route;
  private final Descent descent;
  private final Random random;
  private final Budget budget;
  private final int[] next;
  private final int[] previous;
  private final boolean[] absent;
  private final IntList removed = new IntList();

  /** The nodes from which a leg leads that the route did not have before. */
  private final IntList seams = new IntList();

  private long leastDetour;
  private int bestLeg;

  Reinsertion(OrderProblem problem, Route route, Descent descent, Random random, Budget budget) {
    this.problem = problem;
    this.route = route;
    this.descent = descent;
    this.random = random;
    this.budget = budget;
    next = new int[route.size()];
    previous = new int[route.size()];
    absent = new boolean[route.size()];
  }

  /** The route must have no changes that are not yet kept. */
  void kick() {
    route.link(next, previous);
    int wanted = 1 + random.nextInt(Math.min(MOST_REMOVED, route.size() - 3));
    int seed = random.nextInt(problem.regions());
    int[] nearby = descent.nearby(seed);
    for (int at = -1; at < nearby.length && removed.size() < wanted; at++) {
      removeRun(at < 0 ? seed : nearby[at], 1 + random.nextInt(wanted - removed.size()));
    }
    while (removed.size() > 0) {
      int pick = random.nextInt(removed.size());
      int region = removed.get(pick);
      removed.set(pick, removed.get(removed.size() - 1));
      removed.removeLast();
      insert(region);
    }
    while (seams.size() > 0) {
      int node = seams.removeLast();
      int after = route.next(node, true);
      if ((next[node] != after && next[node] != route.next(node, false)) || route.hasMoved(node)) {
        descent.touch(node);
        descent.touch(next[node]);
        descent.touch(previous[node]);
      }
    }
    route.relink(next);
    budget.spend(100 + 6L * route.size());
  }

  private void removeRun(int region, int length) {
    if (absent[region]) {
      return;
    }
    int node = region;
    for (int back = random.nextInt(length); back > 0; back--) {
      node = previous[node];
    }
    for (int count = 0; count < length; count++, node = next[node]) {
      if (!route.isFixed(previous[node], node)
          && !route.isFixed(node, next[node])
          && node != route.gate()) {
        absent[node] = true;
        removed.add(node);
        next[previous[node]] = next[node];
        previous[next[node]] = previous[node];
        if (seams.size() == 0 || seams.get(seams.size() - 1) != previous[node]) {
          seams.add(previous[node]);
        }
      }
    }
  }

  private void insert(int region) {
    leastDetour = Incumbent.NONE;
    bestLeg = -1;
    for (int at = 0; at < seams.size(); at++) {
      tryLeg(region, seams.get(at));
    }
    int[] nearby = descent.nearby(region);
    for (int at = 0, tried = 0; at < nearby.length && tried < 3; at++) {
      if (!absent[nearby[at]]) {
        tryLeg(region, nearby[at]);
        tryLeg(region, previous[nearby[at]]);
        tried++;
      }
    }
    previous[region] = bestLeg;
    next[region] = next[bestLeg];
    previous[next[region]] = region;
    next[bestLeg] = region;
    absent[region] = false;
    route.place(region, bestLeg, next[region]);
    seams.add(region);
  }

  private void tryLeg(int region, int from) {
    if (!absent[from] && !route.isFixed(from, next[from])) {
      long detour = route.detour(region, from, next[from], leastDetour);
      if (detour < leastDetour && (bestLeg < 0 || random.nextInt(BLINK) > 0)) {
        leastDetour = detour;
        bestLeg = from;
      }
    }
    budget.spend(12);
  }
}
