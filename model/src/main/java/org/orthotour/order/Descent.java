package org.orthotour.order;

import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * Shortens a route around the nodes that were touched, until no move helps: 2-opt and 3-opt between
 * the stops as they are, and moving a region to its best point in any nearby leg.
 */
final class Descent {
  private static final int NEIGHBOURS = 6;

  private final Stops stops;
  private final Route route;
  private final Budget budget;
  private final int gate;
  private final IntList touched = new IntList();
  private final boolean[] waiting;

  /** For each node, those whose stops are nearest to its own, nearest first. */
  private final int[][] near;

  /** For each region, those whose stops are near any part of it. */
  private int[][] within;

  private int work;
  private long leastDetour;
  private int bestLeg;

  Descent(Stops stops, Route route, Budget budget) {
    this.stops = stops;
    this.route = route;
    this.budget = budget;
    gate = route.gate();
    waiting = new boolean[gate + 1];
    near = new int[gate + 1][0];
    within = new int[gate][];
  }

  /** Finds the neighbours for the stops as they are now, and touches every node. */
  void lookAround() {
    int[][] nearest = Nearest.of(gate, NEIGHBOURS, (a, b, limit) -> stops.leg(a, b), budget);
    within = Nearest.of(gate, 2 * NEIGHBOURS, (a, b, limit) -> stops.via(a, b, b, limit), budget);
    for (int region = 0; region < gate; region++) {
      near[region] = nearest[region];
      if (route.size() > gate) {
        near[region] = new int[nearest[region].length + 1];
        near[region][0] = gate;
        System.arraycopy(nearest[region], 0, near[region], 1, nearest[region].length);
      }
      touch(region);
    }
  }

  void touch(int... nodes) {
    for (int node : nodes) {
      if (!waiting[node] && node != gate) {
        waiting[node] = true;
        touched.add(node);
      }
    }
  }

  void descend() {
    for (int at = 0; at < touched.size(); at++) {
      int node = touched.get(at);
      waiting[node] = false;
      if (!reconnect(node, true) && !reconnect(node, false)) {
        relocate(node);
      }
      budget.spend(40 + work + 2 * route.takeSwaps());
      work = 0;
    }
    touched.clear();
  }

  /** Makes the first 2-opt or 3-opt move that helps and drops the leg a-b into a node. */
  private boolean reconnect(int b, boolean forwards) {
    int a = route.next(b, !forwards);
    if (route.isFixed(a, b)) {
      return false;
    }
    long dropped = route.leg(a, b);
    for (int c : near[b]) {
      long gain = dropped - route.leg(b, c);
      work += 6;
      if (gain > 0
          && c != a
          && c != route.next(b, forwards)
          && (turnBack(a, b, c, gain, forwards) || goOn(a, b, c, gain, forwards))) {
        return true;
      }
    }
    return false;
  }

  /** With b joined to c, drops the leg from d into c, which leaves a path from d to a. */
  private boolean turnBack(int a, int b, int c, long gainSoFar, boolean forwards) {
    int d = route.next(c, !forwards);
    if (route.isFixed(c, d)) {
      return false;
    }
    long gain = gainSoFar + route.leg(c, d);
    if (gain > route.leg(d, a)) {
      route.exchange(a, b, d, c);
      touch(a, b, c, d);
      return true;
    }
    for (int e : near[d]) {
      long rest = gain - route.leg(d, e);
      work += 12;
      if (rest > 0 && e != a && e != c) {
        int f = route.next(e, route.passes(b, e, d, forwards) == forwards);
        if (f != d && rest + route.leg(e, f) > route.leg(f, a) && !route.isFixed(e, f)) {
          route.exchange(a, b, d, c);
          route.exchange(a, d, f, e);
          touch(a, b, c, d, e, f);
          return true;
        }
      }
    }
    return false;
  }

  /** With b joined to c, drops the leg from c on to d, and opens the cycle b…c at some e. */
  private boolean goOn(int a, int b, int c, long gainSoFar, boolean forwards) {
    int d = route.next(c, forwards);
    if (route.isFixed(c, d)) {
      return false;
    }
    long gain = gainSoFar + route.leg(c, d);
    for (int e : near[d]) {
      long rest = gain - route.leg(d, e);
      work += 12;
      if (rest <= 0 || e == c || !route.passes(b, e, c, forwards)) {
        continue;
      }
      int f = route.next(e, forwards);
      if (rest + route.leg(e, f) > route.leg(f, a) && !route.isFixed(e, f)) {
        route.swap(a, b, e, f, c, d);
        touch(a, b, c, d, e, f);
        return true;
      }
      f = route.next(e, !forwards);
      if (e != b && rest + route.leg(e, f) > route.leg(f, a) && !route.isFixed(e, f)) {
        route.exchange(a, b, f, e);
        route.exchange(b, e, c, d);
        touch(a, b, c, d, e, f);
        return true;
      }
    }
    return false;
  }

  /** Moves a region to where it adds the least: in its own place, or in a leg nearby. */
  private void relocate(int region) {
    int before = route.next(region, false);
    int after = route.next(region, true);
    leastDetour = route.leg(before, region) + route.leg(region, after) - route.leg(before, after);
    bestLeg = -1;
    tryLeg(region, before, after);
    if (!route.isFixed(before, region) && !route.isFixed(region, after)) {
      for (int at = 0; at < within[region].length && leastDetour > 0; at++) {
        int other = within[region][at];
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
    touch(before, after, route.next(region, false), route.next(region, true), region);
  }

  private void tryLeg(int region, int from, int to) {
    work += 12;
    if (from != region && to != region && !route.isFixed(from, to)) {
      long direct = route.leg(from, to);
      long detour = route.via(region, from, to, direct + leastDetour) - direct;
      if (detour < leastDetour) {
        leastDetour = detour;
        bestLeg = from;
      }
    }
  }
}
