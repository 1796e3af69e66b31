package org.orthotour.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.budget.Budget;
import org.orthotour.collect.Costs;
import org.orthotour.collect.IntList;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;

/**
 * Shortens a route around the nodes that were touched, until no move helps: 2-opt and 3-opt between
 * the stops as they are, and moving a region to its best point in any nearby leg.
 */
final class Descent {
  private static final int NEIGHBOURS = 6;

  private final Instance instance;
  private final Hulls hulls;
  private final Route route;
  private final Budget budget;
  private final int gate;
  private final IntList touched = new IntList();
  private final boolean[] waiting;

  /** For each node, those whose stops are nearest to its own, nearest first. */
  private final int[][] near;

  /** For each region, those whose stops are near any part of it. */
  private final int[][] within;

  private int work;
  private long leastDetour;
  private int bestBox;
  private int bestLeg;

  Descent(Instance instance, Hulls hulls, Route route, Budget budget) {
    this.instance = instance;
    this.hulls = hulls;
    this.route = route;
    this.budget = budget;
    gate = route.gate();
    waiting = new boolean[gate + 1];
    near = new int[gate + 1][0];
    within = new int[gate][];
  }

  /** Finds the neighbours for the stops as they are now, and touches every node. */
  void lookAround() {
    int[] all = IntStream.range(0, gate).toArray();
    Neighbours neighbours = new Neighbours(instance.dimension(), route.stops(), all, budget);
    int[][] nearest = neighbours.ofStops(gate, NEIGHBOURS);
    for (int region = 0; region < gate; region++) {
      near[region] = nearest[region];
      if (route.size() > gate) {
        near[region] = new int[nearest[region].length + 1];
        near[region][0] = gate;
        System.arraycopy(nearest[region], 0, near[region], 1, nearest[region].length);
      }
      IntList others = new IntList();
      Arrays.stream(near[region]).forEach(others::add);
      int boxes = hulls.firstBox(region + 1) - hulls.firstBox(region);
      for (int box = hulls.firstBox(region); box < hulls.firstBox(region + 1); box++) {
        for (int other : neighbours.nearest(hulls.boxes(), box, region, 2 + 4 / boxes)) {
          others.add(other);
        }
      }
      within[region] = Arrays.stream(others.toArray()).distinct().toArray();
      budget.spend(500);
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
    bestBox = -1;
    tryLeg(region, before, after);
    if (!route.isFixed(before, region) && !route.isFixed(region, after)) {
      for (int at = 0; at < within[region].length && leastDetour > 0; at++) {
        int other = within[region][at];
        tryLeg(region, other, route.next(other, true));
        tryLeg(region, route.next(other, false), other);
      }
    }
    if (bestBox < 0) {
      return;
    }
    if (bestLeg != before) {
      route.swap(before, region, region, after, bestLeg, route.next(bestLeg, true));
    }
    int from = route.next(region, false);
    int to = route.next(region, true);
    for (int axis = 0; axis < instance.dimension(); axis++) {
      long towards = route.stop(from == gate ? to : from, axis);
      route.move(region, axis, instance.boxes().clamp(bestBox, axis, towards));
    }
    touch(before, after, from, to, region);
  }

  private void tryLeg(int region, int from, int to) {
    work += 12;
    if (from == region
        || to == region
        || detour(instance.bounds(), region, from, to) >= leastDetour
        || route.isFixed(from, to)) {
      return;
    }
    for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
      long detour = detour(instance.boxes(), box, from, to);
      if (detour < leastDetour) {
        leastDetour = detour;
        bestBox = box;
        bestLeg = from;
      }
    }
    budget.spend(8L * (instance.firstBox(region + 1) - instance.firstBox(region)));
  }

  /** What a box adds to a leg: there and back, or only one way at an end of an open tour. */
  private long detour(Boxes boxes, int box, int from, int to) {
    long gap = 0;
    for (int axis = 0; axis < boxes.dimension(); axis++) {
      long one = route.stop(from == gate ? to : from, axis);
      long other = route.stop(to == gate ? from : to, axis);
      long below = boxes.low(box, axis) - Costs.max(one, other);
      gap += Costs.max(0, Costs.max(below, Costs.min(one, other) - boxes.high(box, axis)));
    }
    return from == gate || to == gate ? gap : 2 * gap;
  }
}
