package org.orthotour.order;

import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * The variable-depth move of Lin and Kernighan (1973), in steps of three legs as in Helsgaun
 * (2000).
 *
 * <p>A step drops the leg a-b, adds b-c, drops c-d, adds d-e, drops e-f and closes with f-a. If no
 * step shortens the route, the one that gains most before it closes is made on trial, and the next
 * step drops its closing leg again.
 */
final class LinKernighan {
  /** How the three pieces between the dropped legs are put together. */
  private enum Kind {
    /** One reversal follows another. */
    NESTED,
    /** Two pieces change places. */
    SWAPPED,
    /** Two pieces are each reversed in place. */
    TURNED
  }

  private final Route route;
  private final int deepest;
  private final Budget budget;
  private int[][] near = {};

  /** The nodes a to f of each step so far. */
  private final IntList ends = new IntList();

  private int a;
  private int b;
  private boolean forwards;

  /** The step to make: its nodes c to f, and the gain so far without its closing leg. */
  private final int[] best = new int[4];

  private Kind bestKind = Kind.NESTED;
  private long bestGain;
  private int work;

  LinKernighan(Route route, int deepest, Budget budget) {
    this.route = route;
    this.deepest = deepest;
    this.budget = budget;
  }

  /** Sets, for each node, the others that a step may join it to. */
  void joinOnly(int[][] neighbours) {
    near = neighbours;
  }

  /** The nodes whose legs the last successful move changed. */
  IntList ends() {
    return ends;
  }

  /** Tries to shorten the route by dropping the leg that leads into a node in some direction. */
  boolean shorten(int node, boolean direction) {
    a = route.next(node, !direction);
    b = node;
    if (route.isFixed(a, b)) {
      return false;
    }
    ends.clear();
    int mark = route.mark();
    long length = route.length();
    long gain = route.leg(a, b);
    for (int depth = 1; ; depth++) {
      forwards = route.next(a, true) == b;
      bestGain = 0;
      work = 10;
      boolean shorter = findStep(gain);
      budget.spend(work);
      if (!shorter && (bestGain == 0 || depth == deepest)) {
        route.undoExchanges(mark, length);
        return false;
      }
      makeStep();
      if (shorter) {
        return true;
      }
      gain = bestGain;
      b = best[3];
    }
  }

  /** Finds the first step that shortens the route and returns true, or else the most promising. */
  private boolean findStep(long gain) {
    for (int c : near[b]) {
      long joined = gain - route.leg(b, c);
      work += 4;
      if (joined > 0
          && c != a
          && c != route.next(b, forwards)
          && (turnBack(c, joined) || goOn(c, joined))) {
        return true;
      }
    }
    return false;
  }

  /** With b joined to c, drops the leg from d into c, which leaves a path from d to a. */
  private boolean turnBack(int c, long gainSoFar) {
    int d = route.next(c, !forwards);
    if (route.isFixed(c, d)) {
      return false;
    }
    long gain = gainSoFar + route.leg(c, d);
    if (gain > route.leg(d, a)) {
      remember(Kind.NESTED, c, d, d, d, gain);
      return true;
    }
    for (int e : near[d]) {
      long rest = gain - route.leg(d, e);
      work += 4;
      if (rest > 0 && e != a && e != c) {
        int f = route.next(e, route.passes(b, e, d, forwards) == forwards);
        if (f != d && closes(Kind.NESTED, c, d, e, f, rest)) {
          return true;
        }
      }
    }
    return false;
  }

  /** With b joined to c, drops the leg from c on to d, and opens the cycle b…c at some e. */
  private boolean goOn(int c, long gainSoFar) {
    int d = route.next(c, forwards);
    if (route.isFixed(c, d)) {
      return false;
    }
    long gain = gainSoFar + route.leg(c, d);
    for (int e : near[d]) {
      long rest = gain - route.leg(d, e);
      work += 6;
      if (rest > 0
          && e != c
          && route.passes(b, e, c, forwards)
          && (closes(Kind.SWAPPED, c, d, e, route.next(e, forwards), rest)
              || (e != b && closes(Kind.TURNED, c, d, e, route.next(e, !forwards), rest)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a step shortens the route. It is remembered if it does, or is the best so far. */
  private boolean closes(Kind kind, int c, int d, int e, int f, long gainSoFar) {
    work += 14;
    if (route.isFixed(e, f)) {
      return false;
    }
    long gain = gainSoFar + route.leg(e, f);
    boolean shorter = gain > route.leg(f, a);
    if (shorter || (gain > bestGain && !wasAdded(e, f) && !wasAdded(c, d))) {
      remember(kind, c, d, e, f, gain);
    }
    return shorter;
  }

  private boolean wasAdded(int one, int other) {
    for (int step = 0; step < ends.size(); step += 6) {
      for (int at = step + 1; at < step + 5; at += 2) {
        if (ends.get(at) + ends.get(at + 1) == one + other
            && (ends.get(at) == one || ends.get(at) == other)) {
          return true;
        }
      }
    }
    return false;
  }

  private void remember(Kind kind, int c, int d, int e, int f, long gain) {
    bestKind = kind;
    bestGain = gain;
    best[0] = c;
    best[1] = d;
    best[2] = e;
    best[3] = f;
  }

  /** A step of only two legs has d for e and f. */
  private void makeStep() {
    int c = best[0];
    int d = best[1];
    int e = best[2];
    int f = best[3];
    switch (bestKind) {
      case NESTED -> {
        route.exchange(a, b, d, c);
        if (e != f) {
          route.exchange(a, d, f, e);
        }
      }
      case SWAPPED -> route.swap(a, b, e, f, c, d);
      case TURNED -> {
        route.exchange(a, b, f, e);
        route.exchange(b, e, c, d);
      }
    }
    ends.add(a);
    ends.add(b);
    for (int node : best) {
      ends.add(node);
    }
    budget.spend(100);
  }
}
