package org.orthotour.order.cut;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/** Finds light cuts in a network by shortest augmenting paths (Edmonds and Karp). */
final class MinimumCut {
  private final Network network;
  private final double negligible;
  private final Budget budget;
  private final double[] capacities;
  private final double[] residuals;
  private final IntList used = new IntList();
  private final int[] queue;
  private final int[] arrivals;
  private final int[] visits;
  private int visit;
  private int reached;
  private int scanned;
  private double missing;

  /**
   * An edge's capacity is a function of its weight. An arc with negligible capacity left counts as
   * full.
   */
  MinimumCut(Network network, DoubleUnaryOperator capacity, double negligible, Budget budget) {
    this.negligible = negligible;
    this.network = network;
    this.budget = budget;
    capacities = new double[network.arcs()];
    Arrays.setAll(capacities, arc -> capacity.applyAsDouble(network.weight(arc)));
    residuals = capacities.clone();
    queue = new int[network.nodes()];
    arrivals = new int[network.nodes()];
    visits = new int[network.nodes()];
  }

  /**
   * Whether a cut lighter than a limit parts a range of nodes from the sinks. If so, {@link #side}
   * is the least side of a lightest one.
   */
  boolean isBelow(double limit, int from, int to, boolean[] sinks) {
    while (used.size() > 0) {
      int arc = used.removeLast();
      residuals[arc] = capacities[arc];
      residuals[network.twin(arc)] = capacities[arc];
    }
    missing = limit;
    boolean augmented = true;
    while (missing > 0 && augmented) {
      augmented = search(from, to, sinks);
      budget.spend(20 + 2L * scanned + 6L * reached);
    }
    return missing > 0;
  }

  int[] side() {
    return Arrays.copyOf(queue, reached);
  }

  private int tail(int arc) {
    return network.head(network.twin(arc));
  }

  /** Searches breadth first, and sends flow to each sink on the way until enough has arrived. */
  private boolean search(int from, int to, boolean[] sinks) {
    visit++;
    reached = 0;
    scanned = 0;
    for (int node = from; node < to; node++) {
      visits[node] = visit;
      arrivals[node] = -1;
      queue[reached++] = node;
    }
    // Paths share arcs that fill up, so the search goes only a little past its first sink.
    int end = Integer.MAX_VALUE;
    for (int at = 0; at < reached && at < end && missing > 0; at++) {
      int node = queue[at];
      scanned += network.first(node + 1) - network.first(node);
      for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
        int head = network.head(arc);
        if (visits[head] != visit && residuals[arc] > negligible) {
          arrivals[head] = arc;
          if (sinks[head]) {
            augment(head);
            end = Math.min(end, 2 * at + 2);
          } else {
            visits[head] = visit;
            queue[reached++] = head;
          }
        }
      }
    }
    return end < Integer.MAX_VALUE;
  }

  private void augment(int sink) {
    double more = 2;
    for (int node = sink; arrivals[node] >= 0 && more > 0; node = tail(arrivals[node])) {
      more = residuals[arrivals[node]] < more ? residuals[arrivals[node]] : more;
      scanned += 2;
    }
    for (int node = sink; arrivals[node] >= 0 && more > 0; node = tail(arrivals[node])) {
      residuals[arrivals[node]] -= more;
      residuals[network.twin(arrivals[node])] += more;
      used.add(arrivals[node]);
    }
    missing -= more;
  }
}
