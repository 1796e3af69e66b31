package org.orthotour.order;

import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * A tour that local search changes: a cycle of nodes, each a region with its stop. An open tour has
 * one more node, the {@link #gate} between its end and its start, which is at no distance from any
 * stop. Every change since the last {@link #keep} can be undone.
 */
final class Route {
  private final OrderProblem course;
  private final int dimension;
  private final int size;
  private final int gate;
  private final int[] nodes;
  private final int[] places;
  private final long[] stops;
  private final IntList reversals = new IntList();
  private final LongList oldStops = new LongList();
  private long length;
  private long keptLength;
  private long swaps;

  Route(OrderProblem course) {
    this.course = course;
    dimension = course.dimension();
    gate = course.regions();
    size = course.closed() ? gate : gate + 1;
    nodes = new int[size];
    places = new int[size];
    stops = new long[dimension * size];
  }

  /** Starts anew from a tour in an order. */
  void set(int[] order, IntegerTour tour) {
    for (int place = 0; place < size; place++) {
      nodes[place] = place == gate ? gate : order[place];
      places[nodes[place]] = place;
      for (int axis = 0; axis < dimension && place != gate; axis++) {
        stops[dimension * order[place] + axis] = tour.stop(place, axis);
      }
    }
    length = 0;
    for (int node = 0; node < size; node++) {
      length += leg(node, next(node, true));
    }
    keep();
  }

  /** The regions in the order of their visits, with the kept ones in their places. */
  int[] order() {
    int first = course.closed() ? 0 : gate;
    boolean forwards =
        course.keepsLast()
            ? next(first, false) == gate - 1
            : course.closed() || next(first, false) != 0;
    int[] order = new int[gate];
    int node = course.closed() ? first : next(first, forwards);
    for (int place = 0; place < gate; place++, node = next(node, forwards)) {
      order[place] = node;
    }
    return order;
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

  long stop(int region, int axis) {
    return stops[dimension * region + axis];
  }

  /** The stops of all regions, by region. */
  long[] stops() {
    return stops;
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
    if (from == gate || to == gate) {
      return 0;
    }
    int a = dimension * from;
    int b = dimension * to;
    long leg = Math.abs(stops[a] - stops[b]) + Math.abs(stops[a + 1] - stops[b + 1]);
    return dimension == 2 ? leg : leg + Math.abs(stops[a + 2] - stops[b + 2]);
  }

  /** Whether the leg between two neighbours holds an end in its place. */
  boolean isFixed(int one, int other) {
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    return course.closed()
        ? low == 0 && high == gate - 1 && course.keepsLast()
        : high == gate && course.keeps(low);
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

  void move(int region, int axis, long position) {
    int at = dimension * region + axis;
    if (stops[at] != position) {
      oldStops.add(at);
      oldStops.add(stops[at]);
      length -= leg(next(region, false), region) + leg(region, next(region, true));
      stops[at] = position;
      length += leg(next(region, false), region) + leg(region, next(region, true));
    }
  }

  void keep() {
    reversals.clear();
    oldStops.clear();
    keptLength = length;
  }

  void undo() {
    for (int at = reversals.size() - 2; at >= 0; at -= 2) {
      reverse(reversals.get(at), reversals.get(at + 1));
    }
    for (int at = oldStops.size() - 2; at >= 0; at -= 2) {
      stops[(int) oldStops.get(at)] = oldStops.get(at + 1);
    }
    length = keptLength;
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
