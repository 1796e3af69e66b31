package org.orthotour.manhattan.solver.frontier;

import org.orthotour.collect.LongList;

/**
 * A frontier on a line: a function of the integers that is level on some intervals, its flats, and
 * rises at slope 1 away from them. The flats are in order, and each lies wholly on the function.
 */
final class Flats {
  private final LongList fields;

  Flats(int capacity) {
    fields = new LongList(3 * capacity);
  }

  int size() {
    return fields.size() / 3;
  }

  long low(int flat) {
    return fields.get(3 * flat);
  }

  long high(int flat) {
    return fields.get(3 * flat + 1);
  }

  long cost(int flat) {
    return fields.get(3 * flat + 2);
  }

  /** Lowers the function by a flat that begins no earlier than the last one ends. */
  void add(long low, long high, long cost) {
    long start = low;
    for (int last = size() - 1; last >= 0; last--) {
      long rise = cost - cost(last);
      if (rise == 0 && low <= high(last) + 1) {
        fields.set(3 * last + 1, high);
        return;
      }
      if (rise >= 0) {
        start = Math.max(low, high(last) + rise + 1);
        break;
      }
      if (low(last) < low + rise) {
        fields.set(3 * last + 1, Math.min(high(last), low + rise - 1));
        break;
      }
      fields.truncate(3 * last);
    }
    if (start <= high) {
      fields.add(start);
      fields.add(high);
      fields.add(cost);
    }
  }

  /** The frontier after a visit to one of the flats of a set, whose costs are all 0. */
  Flats stepInto(Flats set) {
    Flats next = new Flats(Math.max(size(), set.size()) + 1);
    int flat = 0;
    for (int part = 0; part < set.size(); part++) {
      long low = set.low(part);
      long high = set.high(part);
      while (flat < size() && high(flat) < low) {
        flat++;
      }
      if (flat > 0) {
        next.add(low, low, costAt(flat - 1, low));
      }
      int over = flat;
      for (; over < size() && low(over) <= high; over++) {
        next.add(Math.max(low, low(over)), Math.min(high, high(over)), cost(over));
      }
      if (over < size()) {
        next.add(high, high, costAt(over, high));
      }
    }
    return next;
  }

  /** One flat that is nowhere above this function. */
  Flats hull() {
    Flats hull = new Flats(1);
    hull.add(low(0), high(size() - 1), cost(cheapest()));
    return hull;
  }

  int cheapest() {
    int cheapest = 0;
    for (int flat = 1; flat < size(); flat++) {
      cheapest = cost(flat) < cost(cheapest) ? flat : cheapest;
    }
    return cheapest;
  }

  /** The point on a flat from which a position is reached most cheaply. */
  long origin(long position) {
    int flat = Math.min(firstReaching(position), size() - 1);
    flat -= flat > 0 && costAt(flat - 1, position) < costAt(flat, position) ? 1 : 0;
    return Math.max(low(flat), Math.min(high(flat), position));
  }

  /** The first flat that does not end before a position, or {@link #size}. */
  int firstReaching(long position) {
    int from = 0;
    int to = size();
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (high(middle) < position) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** The set of positions at which this function and another add up to at most a limit. */
  Flats whereSumIsWithin(Flats other, long limit) {
    Flats set = new Flats(2);
    long from = Long.MIN_VALUE;
    for (int i = 0, j = 0; i < size(); ) {
      long myEnd = lastRuled(i);
      long otherEnd = other.lastRuled(j);
      long to = Math.min(myEnd, otherEnd);
      // Up to there, the sum is that of two flats' own functions, and so it is convex.
      long room = limit - cost(i) - other.cost(j);
      if (room >= Math.max(0, Math.max(low(i) - other.high(j), other.low(j) - high(i)))) {
        long low = Math.max(low(i), other.low(j)) - room;
        long high = Math.min(high(i), other.high(j)) + room;
        low = Math.max(from, Math.max(low, (low(i) + other.low(j) - room + 1) >> 1));
        high = Math.min(to, Math.min(high, (high(i) + other.high(j) + room) >> 1));
        if (low <= high) {
          set.add(low, high, 0);
        }
      }
      i += myEnd == to ? 1 : 0;
      j += otherEnd == to ? 1 : 0;
      from = to;
    }
    return set;
  }

  /** The last position at which a flat gives the function's value. */
  private long lastRuled(int flat) {
    return flat + 1 == size()
        ? Long.MAX_VALUE
        : (high(flat) + low(flat + 1) + cost(flat + 1) - cost(flat)) >> 1;
  }

  private long costAt(int flat, long position) {
    return cost(flat) + Math.max(0, Math.max(low(flat) - position, position - high(flat)));
  }
}
