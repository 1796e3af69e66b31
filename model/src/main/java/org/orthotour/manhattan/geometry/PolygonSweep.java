package org.orthotour.manhattan.geometry;

import org.orthotour.collect.LongList;
import org.orthotour.collect.RankSet;
import org.orthotour.collect.Ranks;
import org.orthotour.problem.Part;

/**
 * Covers one polygon with O(n) boxes in O(n log n) time, and finds where it crosses itself.
 *
 * <p>A vertical line sweeps from left to right. Rings are walked with the inside on their left, so
 * going up the line the winding number rises at each eastward edge and falls at each westward one.
 * In a sound polygon it is only ever 0 or 1. Each stretch of 1 is a box that grows until a vertex
 * touches it. Rings may touch and run along each other; where edges overlap there may be no area on
 * either side, so the overlap becomes a flat box of its own.
 */
final class PolygonSweep {
  /** The point at which a polygon stops being sound. */
  static final class Crossing extends Exception {
    private static final long serialVersionUID = 1L;

    final long x;
    final long y;

    Crossing(long x, long y) {
      super(null, null, false, false);
      this.x = x;
      this.y = y;
    }
  }

  private static final int EAST = 0;
  private static final int WEST = 1;
  private static final int NORTH = 2;
  private static final int SOUTH = 3;

  private final Outline outline;
  private final LongList boxes;
  private final Ranks xs;
  private final Ranks ys;

  /** Sorted keys: x rank, y rank, direction to the vertex before, direction to the one after. */
  private final LongList vertices;

  // For each y rank: the horizontal edges on the sweep line, and what they add to the winding.
  private final int[] edges;
  private final int[] rise;
  private final RankSet withEdges;
  private final RankSet withRise;

  // For each y rank: the x rank where the box above it began, and where its edges last changed.
  private final int[] boxSince;
  private final int[] edgesSince;

  private PolygonSweep(Outline outline, int shell, int endPart, LongList boxes) {
    this.outline = outline;
    this.boxes = boxes;
    int from = outline.firstPoint(shell);
    int count = outline.firstPoint(endPart) - from;
    xs = ranks(from, count, 0);
    ys = ranks(from, count, 1);
    vertices = new LongList(count);
    for (int ring = shell; ring < endPart; ring++) {
      addVertices(ring);
    }
    vertices.sort();
    edges = new int[ys.size()];
    rise = new int[ys.size()];
    boxSince = new int[ys.size()];
    edgesSince = new int[ys.size()];
    withEdges = new RankSet(ys.size());
    withRise = new RankSet(ys.size());
  }

  /** Appends boxes whose union is the polygon of the parts from {@code shell} to {@code end}. */
  static void cover(Outline outline, int shell, int endPart, LongList boxes) throws Crossing {
    new PolygonSweep(outline, shell, endPart, boxes).sweep();
  }

  private void sweep() throws Crossing {
    int to = 0;
    for (int x = 0; x < xs.size(); x++) {
      int from = to;
      for (; to < vertices.size() && vertices.get(to) >>> 34 == x; to++) {
        closeBox(x, rowOf(to));
      }
      passColumn(x, from, to);
      for (int vertex = from; vertex < to; vertex++) {
        requireAlternating(x, rowOf(vertex));
        boxSince[rowOf(vertex)] = x;
      }
    }
  }

  /** Ends the box that touches a point of the sweep line, if there is one. */
  private void closeBox(int x, int y) {
    int bottom = withRise.floor(rise[y] < 0 ? y - 1 : y);
    if (bottom != RankSet.NONE && rise[bottom] > 0 && boxSince[bottom] < x) {
      emit(boxSince[bottom], bottom, x, withRise.ceiling(bottom + 1));
      boxSince[bottom] = x;
    }
  }

  /** Walks up through the vertices of one column, following its vertical edges. */
  private void passColumn(int x, int from, int to) throws Crossing {
    int verticals = 0;
    int below = RankSet.NONE;
    for (int vertex = from; vertex < to; ) {
      int y = rowOf(vertex);
      int crossed = verticals > 0 ? withEdges.ceiling(below + 1) : RankSet.NONE;
      if (crossed != RankSet.NONE && crossed < y) {
        throw crossing(x, crossed);
      }
      if (verticals > 1) {
        emit(x, below, x, y);
      }
      if (edges[y] > 1) {
        emit(edgesSince[y], y, x, y);
      }
      int starting = 0;
      int climbing = 0;
      for (; vertex < to && rowOf(vertex) == y; vertex++) {
        edges[y] -= arms(vertex, WEST);
        verticals -= arms(vertex, SOUTH);
        starting += arms(vertex, EAST);
        climbing += arms(vertex, NORTH);
        rise[y] += riseAt(vertex);
      }
      if (edges[y] > 0 && verticals > 0) {
        throw crossing(x, y);
      }
      edges[y] += starting;
      verticals += climbing;
      edgesSince[y] = x;
      withEdges.set(y, edges[y] > 0);
      withRise.set(y, rise[y] != 0);
      below = y;
    }
  }

  /** The winding must rise to 1 and fall to 0 by turns; only next to a change can that break. */
  private void requireAlternating(int x, int y) throws Crossing {
    int below = withRise.floor(y - 1);
    int above = withRise.ceiling(y + 1);
    int before = below == RankSet.NONE ? -1 : rise[below];
    int after = above == RankSet.NONE ? 1 : rise[above];
    boolean sound =
        rise[y] == 0
            ? before == -after
            : Math.abs(rise[y]) == 1 && before == -rise[y] && after == -rise[y];
    if (!sound) {
      throw crossing(x, y);
    }
  }

  private void addVertices(int ring) {
    int first = outline.firstPoint(ring);
    int last = outline.firstPoint(ring + 1) - 1;
    if (first == last) {
      Outline.addSpan(boxes, outline.x(first), outline.y(first), outline.x(last), outline.y(last));
      return;
    }
    boolean reversed = isClockwise(first, last) == (outline.kind(ring) == Part.SHELL);
    for (int point = first; point <= last; point++) {
      int back = direction(point, point == first ? last : point - 1);
      int ahead = direction(point, point == last ? first : point + 1);
      vertices.add(
          (long) xs.rank(outline.x(point)) << 34
              | (long) ys.rank(outline.y(point)) << 4
              | (reversed ? ahead << 2 | back : back << 2 | ahead));
    }
  }

  /** The sign of the ring's area, summed in 128 bits. */
  private boolean isClockwise(int first, int last) {
    long high = 0;
    long low = 0;
    for (int point = first, before = last; point <= last; before = point++) {
      long climb = outline.y(point) - outline.y(before);
      long product = outline.x(point) * climb;
      low += product;
      high += Math.multiplyHigh(outline.x(point), climb);
      high += Long.compareUnsigned(low, product) < 0 ? 1 : 0;
    }
    return high < 0;
  }

  private int direction(int from, int to) {
    if (outline.y(from) == outline.y(to)) {
      return outline.x(from) < outline.x(to) ? EAST : WEST;
    }
    return outline.y(from) < outline.y(to) ? NORTH : SOUTH;
  }

  /** How many of a vertex's two edges leave it in a direction. */
  private int arms(int vertex, int direction) {
    long key = vertices.get(vertex);
    return ((key & 3) == direction ? 1 : 0) + ((key >> 2 & 3) == direction ? 1 : 0);
  }

  /**
   * East or west, a horizontal edge adds 1 at the vertex it leaves and -1 at the one it reaches.
   */
  private int riseAt(int vertex) {
    long key = vertices.get(vertex);
    return ((key & 3) < NORTH ? 1 : 0) - ((key >> 2 & 3) < NORTH ? 1 : 0);
  }

  private int rowOf(int vertex) {
    return (int) (vertices.get(vertex) >> 4) & (1 << 30) - 1;
  }

  private Ranks ranks(int from, int count, int axis) {
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = outline.coordinate(from + i, axis);
    }
    return Ranks.of(values);
  }

  private void emit(int left, int bottom, int right, int top) {
    Outline.addSpan(boxes, xs.value(left), ys.value(bottom), xs.value(right), ys.value(top));
  }

  private Crossing crossing(int x, int y) {
    return new Crossing(xs.value(x), ys.value(y));
  }
}
