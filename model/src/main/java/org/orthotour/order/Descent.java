package org.orthotour.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * Shortens a route around the nodes that were touched, until no move helps: {@link LinKernighan}
 * between the stops as they are, and moving a region to its best point in any nearby leg.
 */
final class Descent {
  private static final int NEIGHBOURS = 6;
  private static final int NEARBY = 12;

  /** The most steps in a move. Among regions, deep moves between fixed stops do not pay. */
  private static final int DEEPEST = 10;

  private final Stops stops;
  private final Route route;
  private final Budget budget;
  private final boolean points;
  private final int gate;
  private final IntList touched = new IntList();
  private final boolean[] waiting;
  private final LinKernighan moves;

  /** For each region, those whose stops are near any part of it, the nearest first. */
  private int[][] nearby = {};

  private long leastDetour;
  private int bestLeg;

  Descent(OrderProblem problem, Stops stops, Route route, Budget budget) {
    this.stops = stops;
    this.route = route;
    this.budget = budget;
    points = problem.hasOnlyPoints();
    gate = route.gate();
    waiting = new boolean[gate + 1];
    moves = new LinKernighan(route, points ? DEEPEST : 1, budget);
  }

  /** Finds the neighbours for the stops as they are now. */
  void lookAround() {
    nearby =
        points
            ? Nearest.of(gate, NEIGHBOURS, (a, b, limit) -> stops.leg(a, b), budget)
            : Nearest.of(gate, NEARBY, (a, b, limit) -> stops.via(a, b, b, limit), budget);
    int[][] near = new int[gate][];
    Arrays.setAll(near, region -> Arrays.copyOf(nearby[region], Math.min(gate - 1, NEIGHBOURS)));
    prefer(near);
  }

  /** Sets the nodes to which moves may join each region. The gate is always among them. */
  void prefer(int[][] neighbours) {
    int[][] near = new int[route.size()][0];
    for (int region = 0; region < gate; region++) {
      int[] others = neighbours[region];
      near[region] =
          route.size() == gate
              ? others
              : IntStream.concat(IntStream.of(gate), Arrays.stream(others)).distinct().toArray();
    }
    moves.joinOnly(near);
  }

  int[] nearby(int region) {
    return nearby[region];
  }

  void touch(int node) {
    if (!waiting[node] && node != gate) {
      waiting[node] = true;
      touched.add(node);
    }
  }

  void descend() {
    for (int at = 0; at < touched.size(); at++) {
      int node = touched.get(at);
      waiting[node] = false;
      if (moves.shorten(node, true) || moves.shorten(node, false)) {
        for (int end = 0; end < moves.ends().size(); end++) {
          touch(moves.ends().get(end));
        }
      } else if (!points) {
        relocate(node);
      }
      budget.spend(20 + route.takeSwaps());
    }
    touched.clear();
  }

  /** Moves a region to where it adds the least: in its own place, or in a leg nearby. */
  private void relocate(int region) {
    int before = route.next(region, false);
    int after = route.next(region, true);
    leastDetour = route.leg(before, region) + route.leg(region, after) - route.leg(before, after);
    bestLeg = -1;
    tryLeg(region, before, after);
    if (!route.isFixed(before, region) && !route.isFixed(region, after)) {
      for (int at = 0; at < Math.min(nearby[region].length, NEIGHBOURS) && leastDetour > 0; at++) {
        int other = nearby[region][at];
        tryLeg(region, other, route.next(other, true));
        tryLeg(region, route.next(other, false), other);
      }
    }
    if (bestLeg < 0) {
      return;
    }
    if (bestLeg != before) {
      route.swap(before, region, region, after, bestLeg, route.next(bestLeg, true));
    }
    route.move(region);
    touch(before);
    touch(after);
    touch(route.next(region, false));
    touch(route.next(region, true));
    touch(region);
  }

  private void tryLeg(int region, int from, int to) {
    if (from != region && to != region && !route.isFixed(from, to)) {
      long detour = route.detour(region, from, to, leastDetour);
      if (detour < leastDetour) {
        leastDetour = detour;
        bestLeg = from;
      }
    }
    budget.spend(12);
  }
}
