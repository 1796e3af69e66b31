package org.orthotour.manhattan.solver.frontier;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.collect.RankSet;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * Unites the boxes of a 2D region where they lie on top of each other: two piles give a piece for
 * each pair of their boxes. A line sweeps along x, and each maximal interval that is covered on it
 * draws one box for as long as it stays the same.
 */
final class Piles {
  /** A region is a pile if its boxes' areas add up to this many times that of its bounds. */
  private static final int DEPTH = 2;

  /** Fewer boxes are left as they are. */
  private static final int FEW = 16;

  /** A union with more boxes than this for each given one is a lattice, and is not worth having. */
  private static final int MOST_BOXES = 4;

  private final Ranks ys;
  private final int leaves;

  // A segment tree over the gaps between the ys: the boxes that cover all of a node, and its gaps
  // that are covered.
  private final int[] covers;
  private final int[] covered;

  // The intervals on the line: their first gaps, and for each its end and where it appeared.
  private final RankSet starts;
  private final int[] ends;
  private final long[] since;

  private final LongList union = new LongList();

  private Piles(Boxes boxes) {
    ys = boxes.lines(1);
    leaves = 2 * Integer.highestOneBit(ys.size());
    covers = new int[2 * leaves];
    covered = new int[2 * leaves];
    starts = new RankSet(leaves);
    ends = new int[leaves];
    since = new long[leaves];
  }

  /** The same regions, with other boxes for those that are piles. */
  static Regions united(Regions regions, Budget budget) {
    int first = regions.dimension() == 2 ? 0 : regions.size();
    while (first < regions.size() && !isPile(regions, first)) {
      first++;
    }
    if (first == regions.size()) {
      return regions;
    }
    Regions.Builder builder = new Regions.Builder(2, regions.boxes().size());
    for (int region = 0; region < regions.size(); region++) {
      Boxes boxes = regions.boxes(region);
      budget.spend(20L * boxes.size());
      Boxes union = isPile(regions, region) ? new Piles(boxes).unite(boxes, budget) : null;
      builder.addAll(union == null ? boxes : union);
      builder.endRegion();
    }
    Regions united = builder.build();
    budget.reserve(united.bytes());
    return united;
  }

  /** Judges by a sample of the boxes, as nearly all regions are no piles. */
  private static boolean isPile(Regions regions, int region) {
    int from = regions.firstBox(region);
    int to = regions.firstBox(region + 1);
    int stride = (to - from) / FEW;
    double sum = 0;
    for (int box = from; stride > 0 && box < to; box += stride) {
      sum += stride * area(regions.boxes(), box);
    }
    return sum > DEPTH * area(regions.bounds(), region);
  }

  private static double area(Boxes boxes, int box) {
    return (double) (boxes.high(box, 0) - boxes.low(box, 0))
        * (boxes.high(box, 1) - boxes.low(box, 1));
  }

  private @Nullable Boxes unite(Boxes boxes, Budget budget) {
    Ranks xs = boxes.lines(0);
    LongList events = new LongList(2 * boxes.size());
    for (int box = 0; box < boxes.size(); box++) {
      if (area(boxes, box) == 0) {
        emit(boxes.low(box, 0), boxes.low(box, 1), boxes.high(box, 0), boxes.high(box, 1));
      } else {
        events.add((2L * xs.rank(boxes.low(box, 0))) << 32 | box);
        events.add((2L * xs.rank(boxes.high(box, 0)) + 1) << 32 | box);
      }
    }
    events.sort();
    for (int at = 0; at < events.size(); at++) {
      int box = (int) events.get(at);
      boolean enters = (events.get(at) >> 32 & 1) == 0;
      int from = ys.rank(boxes.low(box, 1));
      int to = ys.rank(boxes.high(box, 1));
      int before = covered[1];
      cover(1, 0, leaves, from, to, enters ? 1 : -1);
      if (covered[1] != before) {
        redraw(from, to, enters ? boxes.low(box, 0) : boxes.high(box, 0), budget);
      }
      budget.spend(300);
      if (union.size() > 4L * MOST_BOXES * boxes.size()) {
        return null;
      }
    }
    return Boxes.of(2, union.toArray());
  }

  /** Ends the intervals that touch a range, and begins those that are there now. */
  private void redraw(int from, int to, long x, Budget budget) {
    int low = from;
    int high = to;
    for (int start = starts.floor(to);
        start != RankSet.NONE && ends[start] >= from;
        start = starts.floor(start)) {
      if (since[start] < x) {
        emit(since[start], ys.value(start), x, ys.value(ends[start]));
      }
      low = Math.min(low, start);
      high = Math.max(high, ends[start]);
      starts.set(start, false);
      budget.spend(100);
    }
    begin(1, 0, leaves, low, high, x);
  }

  private void begin(int node, int low, int high, int from, int to, long x) {
    if (to <= low || high <= from || covered[node] == 0) {
      return;
    }
    if (covered[node] < high - low) {
      int middle = (low + high) >>> 1;
      begin(2 * node, low, middle, from, to, x);
      begin(2 * node + 1, middle, high, from, to, x);
      return;
    }
    int start = starts.floor(low);
    if (start == RankSet.NONE || ends[start] < low) {
      start = low;
      starts.set(start, true);
      since[start] = x;
    }
    ends[start] = high;
  }

  private void cover(int node, int low, int high, int from, int to, int change) {
    if (to <= low || high <= from) {
      return;
    }
    if (from <= low && high <= to) {
      covers[node] += change;
    } else {
      int middle = (low + high) >>> 1;
      cover(2 * node, low, middle, from, to, change);
      cover(2 * node + 1, middle, high, from, to, change);
    }
    int below = node < leaves ? covered[2 * node] + covered[2 * node + 1] : 0;
    covered[node] = covers[node] > 0 ? high - low : below;
  }

  private void emit(long... corners) {
    for (long side : corners) {
      union.add(side);
    }
  }
}
