package org.orthotour.manhattan.geometry;

import org.orthotour.collect.LongList;

/**
 * Covers the commonest polygons in one pass and without sorting: those whose ring goes out along an
 * axis and comes back, and never touches itself. They become a row of boxes along that axis.
 */
final class MonotoneRing {
  private final Outline outline;
  private final int first;
  private final int last;
  private final int axis;

  private MonotoneRing(Outline outline, int ring, int axis) {
    this.outline = outline;
    this.axis = axis;
    first = outline.firstPoint(ring);
    last = outline.firstPoint(ring + 1) - 1;
  }

  /** Appends the boxes of a polygon without holes, or else nothing, and tells which. */
  static boolean cover(Outline outline, int ring, LongList boxes) {
    int size = boxes.size();
    for (int axis = 0; axis < 2; axis++) {
      MonotoneRing monotone = new MonotoneRing(outline, ring, axis);
      int start = monotone.start();
      if (start >= 0 && monotone.slice(start, boxes)) {
        return true;
      }
      boxes.truncate(size);
    }
    return false;
  }

  /** The point from which the ring goes out; -1 if it does so twice, or doubles back on an edge. */
  private int start() {
    int start = -1;
    int point = along(first) == along(first + 1) ? first + 1 : first;
    boolean outward = along(before(before(point))) < along(before(point));
    for (; point <= last; point += 2) {
      int end = after(point);
      if (along(point) == along(end) || along(end) != along(after(end))) {
        return -1;
      }
      if (along(point) < along(end) && !outward) {
        if (start >= 0) {
          return -1;
        }
        start = point;
      }
      outward = along(point) < along(end);
    }
    return (last - first) % 2 == 1 ? start : -1;
  }

  /** Follows both sides outward at once, for as long as each box shares a side with the last. */
  private boolean slice(int start, LongList boxes) {
    int one = start;
    int other = before(start);
    boolean oneIsLow = across(one) < across(other);
    long from = along(start);
    long lastLow = Long.MIN_VALUE;
    long lastHigh = Long.MAX_VALUE;
    while (along(after(one)) > from) {
      long low = across(oneIsLow ? one : other);
      long high = across(oneIsLow ? other : one);
      if (Math.max(low, lastLow) >= Math.min(high, lastHigh)) {
        return false;
      }
      long to = Math.min(along(after(one)), along(before(other)));
      boxes.add(axis == 0 ? from : low);
      boxes.add(axis == 0 ? low : from);
      boxes.add(axis == 0 ? to : high);
      boxes.add(axis == 0 ? high : to);
      one = along(after(one)) == to ? after(after(one)) : one;
      other = along(before(other)) == to ? before(before(other)) : other;
      from = to;
      lastLow = low;
      lastHigh = high;
    }
    return true;
  }

  private long along(int point) {
    return outline.coordinate(point, axis);
  }

  private long across(int point) {
    return outline.coordinate(point, 1 - axis);
  }

  private int after(int point) {
    return point == last ? first : point + 1;
  }

  private int before(int point) {
    return point == first ? last : point - 1;
  }
}
