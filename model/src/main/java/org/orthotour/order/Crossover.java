package org.orthotour.order;

import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * Improves a tour of points with the parts in which another is shorter: the partition crossover of
 * Whitley, Hains and Howe (2009). The legs that only one of the two has fall into connected parts.
 * A part is taken over if it is shorter and still leaves a single cycle.
 */
final class Crossover {
  private final OrderProblem problem;
  private final Route route;
  private final Budget budget;

  /** For each node, its two neighbours in the tour that is improved, and in the other. */
  private final int[] own;

  private final int[] others;
  private final boolean[] seen;
  private final int[] cycle;

  private Crossover(OrderProblem problem, Route route, int[] order, int[] other, Budget budget) {
    this.problem = problem;
    this.route = route;
    this.budget = budget;
    own = neighbours(order);
    others = neighbours(other);
    seen = new boolean[problem.nodes()];
    cycle = new int[problem.nodes()];
  }

  /**
   * An order that is no longer than the first.
   *
   * @param route serves to measure legs
   */
  static int[] of(OrderProblem problem, Route route, int[] order, int[] other, Budget budget) {
    Crossover crossover = new Crossover(problem, route, order, other, budget);
    IntList part = new IntList();
    for (int node = 0; node < problem.nodes(); node++) {
      if (!crossover.seen[node] && crossover.gather(node, part) > 0) {
        crossover.exchange(part);
        if (!crossover.walk()) {
          crossover.exchange(part);
        }
      }
    }
    budget.spend(40L * problem.nodes());
    crossover.walk();
    return problem.orderOf(crossover.cycle);
  }

  private int[] neighbours(int[] order) {
    int[] nodes = problem.cycleOf(order);
    int[] neighbours = new int[2 * nodes.length];
    for (int place = 0, last = nodes[nodes.length - 1];
        place < nodes.length;
        last = nodes[place++]) {
      neighbours[2 * last] = nodes[place];
      neighbours[2 * nodes[place] + 1] = last;
    }
    return neighbours;
  }

  /** Lists the nodes of a part, and returns twice what taking it over would save. */
  private long gather(int first, IntList part) {
    part.clear();
    part.add(first);
    seen[first] = true;
    long saving = 0;
    for (int at = 0; at < part.size(); at++) {
      int node = part.get(at);
      for (int side = 2 * node; side < 2 * node + 2; side++) {
        saving += route.leg(node, own[side]) - route.leg(node, others[side]);
        reach(own[side], others, node, part);
        reach(others[side], own, node, part);
      }
    }
    return saving;
  }

  /** Adds a node's neighbour in one tour to the part, unless the other tour has that leg too. */
  private void reach(int neighbour, int[] otherTour, int node, IntList part) {
    if (!seen[neighbour]
        && otherTour[2 * node] != neighbour
        && otherTour[2 * node + 1] != neighbour) {
      seen[neighbour] = true;
      part.add(neighbour);
    }
  }

  private void exchange(IntList part) {
    for (int at = 0; at < part.size(); at++) {
      for (int side = 2 * part.get(at); side < 2 * part.get(at) + 2; side++) {
        int neighbour = own[side];
        own[side] = others[side];
        others[side] = neighbour;
      }
    }
  }

  /** Writes down the cycle through node 0, and says whether it has all nodes. */
  private boolean walk() {
    budget.spend(3L * cycle.length);
    int last = own[0];
    int node = 0;
    int count = 0;
    do {
      cycle[count++] = node;
      int next = own[2 * node] == last ? own[2 * node + 1] : own[2 * node];
      last = node;
      node = next;
    } while (node != 0);
    return count == cycle.length;
  }
}
