package org.orthotour.obstacles;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Iterator;
import java.util.TreeMap;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;

/**
 * The vertical decomposition of the area that some boxes cover, or of the rest of the plane: closed
 * boxes that do not overlap, each as tall as it can be. Flat boxes cover nothing.
 *
 * <p>A vertical line sweeps from left to right. The boxes' horizontal sides cut it into rows, and a
 * segment tree counts the boxes over each row, as in Bentley's solution to Klee's measure problem.
 */
final class AreaSweep {
  /** Consecutive wanted rows, which have been just these since the line was at {@code since}. */
  private record Run(int from, int to, double since) {}

  private final boolean wantsCovered;
  private final double[] ys;
  private final int rows;
  private final TreeMap<Integer, Run> runs = new TreeMap<>();
  private final BoxList result = new BoxList();

  // For each node of the tree: the boxes that span it but not its parent, and its covered rows.
  private final int[] spanning;
  private final int[] covered;

  private AreaSweep(double[] ys, boolean wantsCovered) {
    this.ys = ys;
    this.wantsCovered = wantsCovered;
    rows = ys.length - 1;
    spanning = new int[4 * rows];
    covered = new int[4 * rows];
  }

  static BoxList inside(BoxList boxes) {
    return new AreaSweep(lines(boxes), true).sweep(boxes);
  }

  static BoxList outside(BoxList boxes) {
    return new AreaSweep(lines(boxes), false).sweep(boxes);
  }

  private static double[] lines(BoxList boxes) {
    double[] finite = boxes.lines(1);
    double[] lines = new double[finite.length + 2];
    System.arraycopy(finite, 0, lines, 1, finite.length);
    lines[0] = NEGATIVE_INFINITY;
    lines[lines.length - 1] = POSITIVE_INFINITY;
    return lines;
  }

  private BoxList sweep(BoxList boxes) {
    double[] xs = boxes.lines(0);
    LongList events = new LongList();
    for (int box = 0; box < boxes.size(); box++) {
      if (boxes.hasArea(box)) {
        events.add((long) Arrays.binarySearch(xs, boxes.low(box, 0)) << 32 | box);
        events.add((long) Arrays.binarySearch(xs, boxes.high(box, 0)) << 32 | box);
      }
    }
    events.sort();
    beginRuns(0, rows, NEGATIVE_INFINITY);
    IntList changed = new IntList();
    for (int event = 0; event < events.size(); changed.clear()) {
      int column = (int) (events.get(event) >>> 32);
      for (; event < events.size() && events.get(event) >>> 32 == column; event++) {
        int box = (int) events.get(event);
        int from = Arrays.binarySearch(ys, boxes.low(box, 1));
        int to = Arrays.binarySearch(ys, boxes.high(box, 1));
        count(1, 0, rows, from, to, boxes.low(box, 0) == xs[column] ? 1 : -1);
        changed.add(from);
        changed.add(to);
      }
      for (int at = 0, end = changed.size(); at < end; at += 2) {
        endRuns(changed.get(at), changed.get(at + 1), xs[column], changed);
      }
      for (int at = 0; at < changed.size(); at += 2) {
        beginRuns(changed.get(at), changed.get(at + 1), xs[column]);
      }
    }
    runs.values().forEach(run -> emit(run, POSITIVE_INFINITY));
    return result;
  }

  /** Ends the runs that touch some rows and are runs no longer, and notes their rows as changed. */
  private void endRuns(int from, int to, double x, IntList changed) {
    Iterator<Run> downwards = runs.headMap(to, true).descendingMap().values().iterator();
    while (downwards.hasNext()) {
      Run run = downwards.next();
      if (run.to() < from) {
        return;
      }
      if (!beginsRun(run.from()) || next(run.from(), false) != run.to()) {
        emit(run, x);
        downwards.remove();
        changed.add(run.from());
        changed.add(run.to());
      }
    }
  }

  private void beginRuns(int from, int to, double x) {
    for (int row = next(from, true); row < to; ) {
      int end = next(row, false);
      if (beginsRun(row)) {
        runs.putIfAbsent(row, new Run(row, end, x));
      }
      row = next(end, true);
    }
  }

  private boolean beginsRun(int row) {
    return next(Math.max(0, row - 1), true) == row;
  }

  private void emit(Run run, double x) {
    FreeCells.requireRoom(result.add(run.since(), ys[run.from()], x, ys[run.to()]));
  }

  /** The first row from this one on that is wanted, or that is not; past the last if none is. */
  private int next(int row, boolean wanted) {
    return next(1, 0, rows, row, wanted == wantsCovered);
  }

  private int next(int node, int low, int high, int row, boolean isCovered) {
    if (high <= row || covered[node] == (isCovered ? 0 : high - low)) {
      return rows;
    }
    if (covered[node] == (isCovered ? high - low : 0)) {
      return Math.max(low, row);
    }
    int middle = (low + high) >>> 1;
    int found = next(2 * node, low, middle, row, isCovered);
    return found < rows ? found : next(2 * node + 1, middle, high, row, isCovered);
  }

  private void count(int node, int low, int high, int from, int to, int change) {
    if (to <= low || high <= from) {
      return;
    }
    if (from <= low && high <= to) {
      spanning[node] += change;
    } else {
      count(2 * node, low, (low + high) >>> 1, from, to, change);
      count(2 * node + 1, (low + high) >>> 1, high, from, to, change);
    }
    int below = high - low == 1 ? 0 : covered[2 * node] + covered[2 * node + 1];
    covered[node] = spanning[node] > 0 ? high - low : below;
  }
}
