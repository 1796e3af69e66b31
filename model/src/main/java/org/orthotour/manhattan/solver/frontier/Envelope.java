package org.orthotour.manhattan.solver.frontier;

import org.orthotour.collect.RankSet;
import org.orthotour.collect.Ranks;

/**
 * What the pieces behind a sweep line cost on it, less how far the line has come.
 *
 * <p>The line consists of cells: an even cell is a coordinate, and an odd one the gap between two.
 * A flat is a run of cells that one piece faces, and is named by its first cell. Costs rise at
 * slope 1 away from a flat, and no flat lies wholly above a neighbour's slope. So the cost between
 * two flats comes from one of the two.
 */
final class Envelope {
  static final int BYTES_PER_COORDINATE = 50;

  private static final int NONE = RankSet.NONE;

  /** Receives the pieces that reach a box. */
  interface Receiver {
    /** A piece faces the box from one coordinate to another. */
    void facing(int piece, long low, long high);

    /** A piece reaches the nearer corner of the box. */
    void aslant(int piece);
  }

  private final Ranks coordinates;
  private final RankSet flats;
  private final int[] lasts;
  private final long[] costs;
  private final int[] pieces;

  // From these cells on, up and down, a flat's slope has met a box, through which all its ways
  // lead.
  private final int[] spentAbove;
  private final int[] spentBelow;

  private long steps;

  Envelope(Ranks coordinates) {
    this.coordinates = coordinates;
    int cells = 2 * coordinates.size();
    flats = new RankSet(cells + 1);
    lasts = new int[cells];
    costs = new long[cells];
    pieces = new int[cells];
    spentAbove = new int[cells];
    spentBelow = new int[cells];
  }

  /** The flats that were looked at since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  void clear() {
    for (int flat = flats.ceiling(0); flat != NONE; flat = flats.ceiling(flat)) {
      flats.set(flat, false);
    }
  }

  /** Lowers the costs by a piece that spans the coordinates of two ranks. */
  void add(int lowRank, int highRank, long cost, int piece) {
    int first = 2 * lowRank;
    int last = 2 * highRank;
    cutBefore(first, cost);
    cutBefore(last + 1, cost);
    int below = flats.floor(first - 1);
    int free = below == NONE ? first : Math.max(first, lasts[below] + 1);
    for (int flat = flats.ceiling(first); isUpTo(flat, last); flat = flats.ceiling(flat + 1)) {
      if (costs[flat] <= cost) {
        put(free, flat - 1, cost, piece);
        free = lasts[flat] + 1;
      } else {
        flats.set(flat, false);
      }
    }
    put(free, last, cost, piece);
    dropHidden(below, last);
  }

  /**
   * Hands over what reaches a box that spans the coordinates of two ranks, and forgets it: whatever
   * lies behind the box is reached as cheaply through it.
   */
  void take(int lowRank, int highRank, Receiver receiver) {
    int first = 2 * lowRank;
    int last = 2 * highRank;
    boolean cutLow = cutBefore(first, Long.MIN_VALUE);
    boolean cutHigh = cutBefore(last + 1, Long.MIN_VALUE);
    if (cutLow || cutHigh) {
      dropHidden(flats.floor(first - 1), last);
    }
    int below = flats.floor(first - 1);
    int flat = flats.ceiling(first);
    if (below != NONE && first < spentAbove[below]) {
      spentAbove[below] = first;
      long corner = coordinates.value(lowRank);
      if (flat == NONE || upTo(below, corner) < downTo(flat, corner)) {
        receiver.aslant(pieces[below]);
      }
    }
    for (; isUpTo(flat, last); flat = flats.ceiling(flat)) {
      receiver.facing(pieces[flat], low(flat), high(flat));
      flats.set(flat, false);
      below = flat;
    }
    if (flat != NONE && last > spentBelow[flat]) {
      spentBelow[flat] = last;
      long corner = coordinates.value(highRank);
      if (below == NONE || downTo(flat, corner) <= upTo(below, corner)) {
        receiver.aslant(pieces[flat]);
      }
    }
  }

  private static boolean isUpTo(int flat, int cell) {
    return flat != NONE && flat <= cell;
  }

  private void put(int first, int last, long cost, int piece) {
    if (first <= last) {
      flats.set(first, true);
      lasts[first] = last;
      costs[first] = cost;
      pieces[first] = piece;
      spentAbove[first] = Integer.MAX_VALUE;
      spentBelow[first] = -1;
    }
  }

  /** Splits the flat that runs into a cell from below, if there is one above a cost. */
  private boolean cutBefore(int cell, long cost) {
    int flat = flats.floor(cell - 1);
    if (flat == NONE || lasts[flat] < cell || costs[flat] <= cost) {
      return false;
    }
    put(cell, lasts[flat], costs[flat], pieces[flat]);
    spentAbove[cell] = spentAbove[flat];
    spentBelow[cell] = spentBelow[flat];
    lasts[flat] = cell - 1;
    return true;
  }

  /** Restores the order after changes from a flat, or from the bottom, to just past a cell. */
  private void dropHidden(int from, int last) {
    int lower = from == NONE ? NONE : flats.floor(from - 1);
    lower = lower == NONE ? flats.ceiling(0) : lower;
    for (int upper = flats.ceiling(lower + 1); upper != NONE; upper = flats.ceiling(lower + 1)) {
      steps++;
      if (upTo(lower, high(upper)) <= costs[upper]) {
        flats.set(upper, false);
      } else if (downTo(upper, low(lower)) <= costs[lower]) {
        flats.set(lower, false);
        int further = flats.floor(lower);
        lower = further == NONE ? upper : further;
      } else if (lower > last) {
        return;
      } else {
        lower = upper;
      }
    }
  }

  private long upTo(int flat, long coordinate) {
    return costs[flat] + coordinate - high(flat);
  }

  private long downTo(int flat, long coordinate) {
    return costs[flat] + low(flat) - coordinate;
  }

  private long low(int flat) {
    return coordinates.value(flat >> 1);
  }

  private long high(int flat) {
    return coordinates.value((lasts[flat] + 1) >> 1);
  }
}
