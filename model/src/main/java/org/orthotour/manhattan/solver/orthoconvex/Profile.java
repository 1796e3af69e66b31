package org.orthotour.manhattan.solver.orthoconvex;

import java.util.Arrays;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.structure.GridLines;

/**
 * One side of a connected, ortho-convex region, as a fragment between each two grid lines that the
 * region spans. A region that is flat on the axis has one fragment of no length.
 */
final class Profile {
  private final int first;
  private final int last;
  private final long[] levels;

  /**
   * The side climbs to one peak and falls again. So its level is the lower of two maxima: over the
   * boxes that begin before a fragment, and over those that end after it.
   */
  Profile(Boxes boxes, int[] ranks, int axis, int side) {
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int box = 0; box < boxes.size(); box++) {
      low = Math.min(low, ranks[2 * box]);
      high = Math.max(high, ranks[2 * box + 1]);
    }
    first = low;
    last = high;
    long[] begun = new long[last - first + 1];
    Arrays.fill(begun, Long.MIN_VALUE);
    long[] unfinished = begun.clone();
    for (int box = 0; box < boxes.size(); box++) {
      long height = side == 0 ? -boxes.low(box, 1 - axis) : boxes.high(box, 1 - axis);
      int from = ranks[2 * box] - first;
      int to = ranks[2 * box + 1] - first;
      begun[from] = Math.max(begun[from], height);
      unfinished[to] = Math.max(unfinished[to], height);
    }
    for (int i = 1, j = begun.length - 2; j >= 0; i++, j--) {
      begun[i] = Math.max(begun[i], begun[i - 1]);
      unfinished[j] = Math.max(unfinished[j], unfinished[j + 1]);
    }
    levels = new long[Math.max(1, last - first)];
    for (int fragment = 0; fragment < levels.length; fragment++) {
      long height = Math.min(begun[fragment], unfinished[to(fragment) - first]);
      levels[fragment] = side == 0 ? -height : height;
    }
  }

  /** The four sides of a region, in the order of a {@link Rim}'s chains. */
  static Profile[] allOf(Boxes boxes, GridLines grid) {
    Profile[] profiles = new Profile[4];
    int[] ranks = new int[2 * boxes.size()];
    for (int axis = 0; axis < 2; axis++) {
      for (int box = 0; box < boxes.size(); box++) {
        ranks[2 * box] = grid.rank(axis, boxes.low(box, axis));
        ranks[2 * box + 1] = grid.rank(axis, boxes.high(box, axis));
      }
      profiles[2 * axis] = new Profile(boxes, ranks, axis, 0);
      profiles[2 * axis + 1] = new Profile(boxes, ranks, axis, 1);
    }
    return profiles;
  }

  int fragments() {
    return levels.length;
  }

  /** The rank of a fragment's low end. */
  int from(int fragment) {
    return first + fragment;
  }

  int to(int fragment) {
    return Math.min(first + fragment + 1, last);
  }

  long level(int fragment) {
    return levels[fragment];
  }

  /** Whether a fragment is the first of its edge. */
  boolean startsEdge(int fragment) {
    return fragment == 0 || levels[fragment] != levels[fragment - 1];
  }
}
