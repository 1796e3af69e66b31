package org.orthotour.manhattan.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.collect.LongList;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * Whether any red box meets any blue box. In 2D, a sweep counts the other colour's intervals that
 * each new box meets. In 3D, halving the z axis reduces the question to O(log n) levels of sweeps.
 */
final class Contact {
  /** Up to this many pairs, trying them all is quicker than sorting. */
  private static final int FEW_PAIRS = 1024;

  private final Boxes red;
  private final Boxes blue;

  private Contact(Boxes red, Boxes blue) {
    this.red = red;
    this.blue = blue;
  }

  static boolean between(Boxes red, Boxes blue) {
    return (long) red.size() * blue.size() <= FEW_PAIRS ? byPairs(red, blue) : bySweeps(red, blue);
  }

  static boolean byPairs(Boxes red, Boxes blue) {
    for (int r = 0; r < red.size(); r++) {
      for (int b = 0; b < blue.size(); b++) {
        if (red.distance(r, blue, b) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean bySweeps(Boxes red, Boxes blue) {
    Contact contact = new Contact(red, blue);
    int[] reds = IntStream.range(0, red.size()).toArray();
    int[] blues = IntStream.range(0, blue.size()).toArray();
    if (red.dimension() == 2) {
      return contact.inPlane(reds, blues);
    }
    // Two intervals meet only if one holds the other's low end.
    long[] lows =
        IntStream.range(0, reds.length + blues.length)
            .mapToLong(i -> i < reds.length ? red.low(i, 2) : blue.low(i - reds.length, 2))
            .toArray();
    Ranks levels = Ranks.of(lows);
    return contact.inSlab(reds, blues, levels, 0, levels.size() - 1);
  }

  /** Whether two of the boxes meet at one of the z levels from {@code first} to {@code last}. */
  private boolean inSlab(int[] someReds, int[] someBlues, Ranks levels, int first, int last) {
    Layering reds = Layering.of(red, someReds, levels, first, last);
    Layering blues = Layering.of(blue, someBlues, levels, first, last);
    if (inPlane(reds.spanning, blues.spanning)
        || inPlane(reds.spanning, blues.partial)
        || inPlane(reds.partial, blues.spanning)) {
      return true;
    }
    int middle = (first + last) >>> 1;
    return reds.partial.length > 0
        && blues.partial.length > 0
        && (inSlab(reds.partial, blues.partial, levels, first, middle)
            || inSlab(reds.partial, blues.partial, levels, middle + 1, last));
  }

  /** The boxes that hold all the levels of a slab, and those that hold only some. */
  private record Layering(int[] spanning, int[] partial) {
    static Layering of(Boxes boxes, int[] chosen, Ranks levels, int first, int last) {
      long bottom = levels.value(first);
      long top = levels.value(last);
      return new Layering(
          Arrays.stream(chosen)
              .filter(box -> boxes.low(box, 2) <= bottom && top <= boxes.high(box, 2))
              .toArray(),
          Arrays.stream(chosen)
              .filter(box -> boxes.low(box, 2) <= top && bottom <= boxes.high(box, 2))
              .filter(box -> bottom < boxes.low(box, 2) || boxes.high(box, 2) < top)
              .toArray());
    }
  }

  private boolean inPlane(int[] reds, int[] blues) {
    if (reds.length == 0 || blues.length == 0) {
      return false;
    }
    LongList corners = new LongList(4 * (reds.length + blues.length));
    addShadows(red, reds, corners);
    addShadows(blue, blues, corners);
    Boxes shadows = Boxes.of(2, corners.toArray());
    Ranks ys = shadows.lines(1);
    BoxSweep sweep = new BoxSweep(shadows, 0);
    // For each colour, Fenwick trees that count the low and the high ends on the sweep line.
    int[][] lows = new int[2][ys.size() + 1];
    int[][] highs = new int[2][ys.size() + 1];
    for (int event = 0; event < sweep.size(); event++) {
      int box = sweep.box(event);
      int colour = box < reds.length ? 0 : 1;
      int low = ys.rank(shadows.low(box, 1));
      int high = ys.rank(shadows.high(box, 1));
      if (countBelow(lows[1 - colour], high + 1) > countBelow(highs[1 - colour], low)) {
        return true;
      }
      add(lows[colour], low, sweep.enters(event) ? 1 : -1);
      add(highs[colour], high, sweep.enters(event) ? 1 : -1);
    }
    return false;
  }

  private static void addShadows(Boxes boxes, int[] chosen, LongList corners) {
    for (int box : chosen) {
      corners.add(boxes.low(box, 0));
      corners.add(boxes.low(box, 1));
      corners.add(boxes.high(box, 0));
      corners.add(boxes.high(box, 1));
    }
  }

  private static void add(int[] tree, int rank, int change) {
    for (int node = rank + 1; node < tree.length; node += node & -node) {
      tree[node] += change;
    }
  }

  private static int countBelow(int[] tree, int rank) {
    int count = 0;
    for (int node = rank; node > 0; node -= node & -node) {
      count += tree[node];
    }
    return count;
  }
}
