package org.orthotour.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.problem.Rules;

/**
 * Regions whose order is to be chosen, and the places that are kept. A closed tour may start
 * anywhere, so it always keeps the first region first.
 */
record OrderProblem(
    Lengths lengths,
    Sites sites,
    boolean closed,
    boolean keepsFirst,
    boolean keepsLast,
    double gap) {
  static OrderProblem of(Lengths lengths, Rules rules, Budget budget) {
    Sites sites = lengths.sites(budget).tabulated(budget);
    boolean keepsFirst = rules.closed() || rules.reorder().keepsFirst();
    return new OrderProblem(
        lengths, sites, rules.closed(), keepsFirst, rules.reorder().keepsLast(), rules.gap());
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
