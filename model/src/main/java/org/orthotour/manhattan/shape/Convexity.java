package org.orthotour.manhattan.shape;

import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * Whether a union of 2D boxes is connected and ortho-convex, which it is when every axis-parallel
 * line across its bounds meets it in exactly one segment. A sweep counts the segments in a segment
 * tree whose leaves are the coordinates and the gaps between them.
 */
final class Convexity {
  private static final int LOW_END = 1;
  private static final int HIGH_END = 2;

  // For each node: the boxes that cover all of it, its covered segments, and its covered ends.
  private final int[] covers;
  private final int[] segments;
  private final int[] ends;

  private Convexity(int leaves) {
    int nodes = 4 * Integer.highestOneBit(leaves);
    covers = new int[nodes];
    segments = new int[nodes];
    ends = new int[nodes];
  }

  static boolean isOrthoConvex(Boxes boxes) {
    for (int axis = 0; axis < 2; axis++) {
      if (isRow(boxes, axis)) {
        return hasOnePeak(boxes, 1 - axis, -1) && hasOnePeak(boxes, 1 - axis, 1);
      }
    }
    return isMonotone(boxes, 1) && isMonotone(boxes, 0);
  }

  /** Whether each box begins where the last one ends, and touches it. That needs no sweep. */
  private static boolean isRow(Boxes boxes, int axis) {
    for (int box = 1; box < boxes.size(); box++) {
      if (boxes.high(box - 1, axis) != boxes.low(box, axis)
          || boxes.low(box - 1, axis) == boxes.low(box, axis)
          || boxes.low(box, axis) == boxes.high(box, axis)
          || boxes.distance(box - 1, boxes, box) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row's low (-1) or high (1) side never goes out again once it has come in. */
  private static boolean hasOnePeak(Boxes row, int across, int side) {
    boolean past = false;
    for (int box = 1; box < row.size(); box++) {
      long outward =
          side > 0
              ? row.high(box, across) - row.high(box - 1, across)
              : row.low(box - 1, across) - row.low(box, across);
      if (past && outward > 0) {
        return false;
      }
      past |= outward < 0;
    }
    return true;
  }

  private static boolean isMonotone(Boxes boxes, int axis) {
    BoxSweep sweep = new BoxSweep(boxes, axis);
    Ranks across = boxes.lines(1 - axis);
    int leaves = 2 * across.size() - 1;
    Convexity line = new Convexity(leaves);
    for (int event = 0; event < sweep.size() - 1; event++) {
      int from = 2 * across.rank(boxes.low(sweep.box(event), 1 - axis));
      int to = 2 * across.rank(boxes.high(sweep.box(event), 1 - axis)) + 1;
      line.cover(1, 0, leaves, from, to, sweep.enters(event) ? 1 : -1);
      if (!sweep.isTiedWithNext(event) && line.segments[1] != 1) {
        return false;
      }
    }
    return true;
  }

  private void cover(int node, int low, int high, int from, int to, int change) {
    if (to <= low || high <= from) {
      return;
    }
    int lower = 2 * node;
    int upper = lower + 1;
    if (from <= low && high <= to) {
      covers[node] += change;
    } else {
      int middle = (low + high) >>> 1;
      cover(lower, low, middle, from, to, change);
      cover(upper, middle, high, from, to, change);
    }
    if (covers[node] > 0) {
      segments[node] = 1;
      ends[node] = LOW_END | HIGH_END;
    } else if (high - low == 1) {
      segments[node] = 0;
      ends[node] = 0;
    } else {
      boolean joined = (ends[lower] & HIGH_END) != 0 && (ends[upper] & LOW_END) != 0;
      segments[node] = segments[lower] + segments[upper] - (joined ? 1 : 0);
      ends[node] = (ends[lower] & LOW_END) | (ends[upper] & HIGH_END);
    }
  }
}
