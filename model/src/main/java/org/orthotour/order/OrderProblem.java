package org.orthotour.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.cut.Graph;
import org.orthotour.problem.Rules;

/**
 * Regions whose order is to be chosen, and the places that are kept. A closed tour may start
 * anywhere, so it always keeps the first region first.
 */
record OrderProblem(
    Lengths lengths,
    Sites sites,
    @Nullable Mesh mesh,
    boolean closed,
    boolean keepsFirst,
    boolean keepsLast,
    double gap) {
  static OrderProblem of(Lengths lengths, Rules rules, Budget budget) {
    Sites sites = lengths.sites(budget).tabulated(budget);
    boolean keepsFirst = rules.closed() || rules.reorder().keepsFirst();
    return new OrderProblem(
        lengths,
        sites,
        lengths.mesh(),
        rules.closed(),
        keepsFirst,
        rules.reorder().keepsLast(),
        rules.gap());
  }

  int regions() {
    return sites.regions();
  }

  /** The regions and, for an open tour, one more node: the gate between its end and its start. */
  int nodes() {
    return closed ? regions() : regions() + 1;
  }

  int movable() {
    return regions() - (keepsFirst ? 1 : 0) - (keepsLast ? 1 : 0);
  }

  boolean hasOnlyPoints() {
    return sites.sufficient() && sites.size() == regions();
  }

  /** Each node as a group of some sites. The gate has one, at no distance from any other. */
  Graph graphOf(Sites parts) {
    int gate = regions();
    int gateSite = parts.size();
    int[] firsts = new int[nodes() + 1];
    Arrays.setAll(firsts, group -> group <= gate ? parts.first(group) : gateSite + 1);
    List<int[]> neighbours = new ArrayList<>();
    if (keepsLast) {
      neighbours.add(new int[] {closed ? 0 : gate, gate - 1});
    }
    if (keepsFirst && !closed) {
      neighbours.add(new int[] {gate, 0});
    }
    return new Graph(
        firsts,
        (site, other) -> site == gateSite || other == gateSite ? 0 : parts.distance(site, other),
        neighbours);
  }

  /** The cycle of the nodes that an order is. */
  int[] cycleOf(int[] order) {
    int[] cycle = Arrays.copyOf(order, nodes());
    Arrays.fill(cycle, regions(), nodes(), regions());
    return cycle;
  }

  /** The order of a cycle of the nodes, with the kept regions in their places. */
  int[] orderOf(int[] cycle) {
    int size = cycle.length;
    int anchor = 0;
    while (cycle[anchor] != (closed ? 0 : regions())) {
      anchor++;
    }
    int before = cycle[(anchor + size - 1) % size];
    boolean forwards = keepsLast ? before == regions() - 1 : closed || before != 0;
    int[] order = new int[regions()];
    for (int place = 0; place < order.length; place++) {
      int steps = closed ? place : place + 1;
      order[place] = cycle[Math.floorMod(anchor + (forwards ? steps : -steps), size)];
    }
    return order;
  }

  boolean keeps(int region) {
    return (keepsFirst && region == 0) || (keepsLast && region == regions() - 1);
  }
}
