package org.orthotour.order;

import org.orthotour.collect.IntList;

/**
 * A tour that local search changes: a cycle of nodes, each a region with its stop. An open tour has
 * one more node, the {@link #gate} between its end and its start, which is at no distance from any
 * stop. Every change since the last {@link #keep} can be undone.
 */
final class Route {
  private final OrderProblem problem;
  private final int size;
  private final int gate;

  /** The node that the kept ends must stay next to, and those ends or -1. */
  private final int anchor;

  private final int keptFirst;
  private final int keptLast;
  private final int[] nodes;
  private final int[] places;
  private final Stops stops;
  private final IntList reversals = new IntList();
  private final IntList moved = new IntList();
  private final boolean[] hasMoved;

  /** The nodes as they were kept, if they have been relinked since. */
  private final int[] keptNodes;

  private boolean relinked;
  private long length;
  private long keptLength;
  private long swaps;

  Route(OrderProblem problem, Stops stops) {
    this.problem = problem;
    this.stops = stops;
    gate = problem.regions();
    size = problem.nodes();
    anchor = problem.closed() ? 0 : gate;
    keptFirst = problem.keepsFirst() && !problem.closed() ? 0 : -1;
    keptLast = problem.keepsLast() ? gate - 1 : -1;
    nodes = new int[size];
    keptNodes = new int[size];
    places = new int[size];
    hasMoved = new boolean[size];
  }

  /** Starts anew from an order, with the stops as they are. */
  void set(int[] order) {
    for (int place = 0; place < size; place++) {
      nodes[place] = place == gate ? gate : order[place];
      places[nodes[place]] = place;
    }
    length = 0;
    for (int node = 0; node < size; node++) {
      length += leg(node, next(node, true));
    }
    keep();
  }

  /** The regions in the order of their visits, with the kept ones in their places. */
  int[] order() {
    return problem.orderOf(nodes);
  }

  int size() {
    return size;
  }

  int gate() {
    return gate;
  }

  long length() {
    return length;
  }

  int next(int node, boolean forwards) {
    int place = places[node] + (forwards ? 1 : -1);
    return nodes[place == size ? 0 : place < 0 ? size - 1 : place];
  }

  int ahead(int node, int steps) {
    return nodes[(places[node] + steps) % size];
  }

  /** Whether the way from one node to another in a direction passes a third, ends included. */
  boolean passes(int from, int via, int to, boolean forwards) {
    int first = places[forwards ? from : to];
    int last = places[forwards ? to : from];
    int place = places[via];
    return first <= last ? first <= place && place <= last : first <= place || place <= last;
  }

  long leg(int from, int to) {
    return from == gate || to == gate ? 0 : stops.leg(from, to);
  }

  /** What a region adds to the leg between two nodes, if that is below a limit. */
  long detour(int region, int from, int to, long limit) {
    if (from != gate && to != gate) {
      long direct = stops.leg(from, to);
      return stops.via(region, from, to, direct + limit) - direct;
    }
    int end = from == gate ? to : from;
    return stops.via(region, end, end, 2 * limit) / 2;
  }

  /** Whether the leg between two neighbours holds an end in its place. */
  boolean isFixed(int one, int other) {
    return (one == anchor && (other == keptLast || other == keptFirst))
        || (other == anchor && (one == keptLast || one == keptFirst));
  }

  /** Replaces the legs a-b and c-d, which point the same way, with a-c and b-d. */
  void exchange(int a, int b, int c, int d) {
    length += leg(a, c) + leg(b, d) - leg(a, b) - leg(c, d);
    boolean forwards = next(a, true) == b;
    int first = places[forwards ? b : c];
    int count = Math.floorMod(places[forwards ? c : b] - first, size) + 1;
    if (2 * count > size) {
      first = (first + count) % size;
      count = size - count;
    }
    reverse(first, count);
    reversals.add(first);
    reversals.add(count);
  }

  /** Turns a, b…c, d…e, f into a, d…e, b…c, f. */
  void swap(int a, int b, int c, int d, int e, int f) {
    exchange(a, b, e, f);
    exchange(a, e, d, c);
    exchange(e, c, b, f);
  }

  /** Moves a region's stop to its best place between its neighbours. */
  void move(int region) {
    int from = next(region, false);
    int to = next(region, true);
    length -= leg(from, region) + leg(region, to);
    place(region, from, to);
    length += leg(from, region) + leg(region, to);
  }

  /** Moves a region's stop to its best place between two nodes. {@link #relink} must follow. */
  void place(int region, int from, int to) {
    if (!hasMoved[region]) {
      hasMoved[region] = true;
      moved.add(region);
      stops.save(region);
    }
    stops.move(region, from == gate ? to : from, to == gate ? from : to);
  }

  boolean hasMoved(int node) {
    return hasMoved[node];
  }

  /** Writes down each node's successor and predecessor. */
  void link(int[] next, int[] previous) {
    for (int place = 0, last = nodes[size - 1]; place < size; last = nodes[place++]) {
      next[last] = nodes[place];
      previous[nodes[place]] = last;
    }
  }

  /** Gives each node a new successor. No exchange may have been made since the route was kept. */
  void relink(int[] next) {
    System.arraycopy(nodes, 0, keptNodes, 0, size);
    relinked = true;
    length = 0;
    for (int place = 0, node = 0; place < size; place++, node = next[node]) {
      nodes[place] = node;
      places[node] = place;
      length += leg(node, next[node]);
    }
  }

  /** A point in the list of exchanges, to which {@link #undoExchanges} can return. */
  int mark() {
    return reversals.size();
  }

  void undoExchanges(int mark, long lengthThen) {
    while (reversals.size() > mark) {
      int count = reversals.removeLast();
      reverse(reversals.removeLast(), count);
    }
    length = lengthThen;
  }

  void keep() {
    reversals.clear();
    relinked = false;
    while (moved.size() > 0) {
      hasMoved[moved.removeLast()] = false;
    }
    keptLength = length;
  }

  void undo() {
    undoExchanges(0, keptLength);
    for (int place = 0; relinked && place < size; place++) {
      nodes[place] = keptNodes[place];
      places[nodes[place]] = place;
    }
    for (int at = 0; at < moved.size(); at++) {
      stops.restore(moved.get(at));
    }
    keep();
  }

  /** How many pairs of nodes have changed places since the last call. */
  long takeSwaps() {
    long taken = swaps;
    swaps = 0;
    return taken;
  }

  private void reverse(int first, int count) {
    int left = first;
    int right = (first + count - 1) % size;
    for (int swap = 0; swap < count / 2; swap++) {
      int node = nodes[left];
      nodes[left] = nodes[right];
      places[nodes[left]] = left;
      nodes[right] = node;
      places[node] = right;
      left = left + 1 == size ? 0 : left + 1;
      right = right == 0 ? size - 1 : right - 1;
    }
    swaps += count / 2;
  }
}
