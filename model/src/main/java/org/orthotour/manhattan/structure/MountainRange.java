package org.orthotour.manhattan.structure;

/**
 * A function on an interval of integers that changes by -1, 0 or 1 from each to the next: the
 * paper's mountain range. It is immutable, hence fully persistent. Each operation shares all but
 * O(log n) nodes with its input and takes O(log n) time in the worst case, for n pieces.
 *
 * <p>Where two slopes would meet half-way between two integers, the peak is cut flat. That changes
 * no value at an integer, and keeps all arithmetic whole.
 */
public final class MountainRange {
  private final long from;
  private final long firstValue;
  private final Slopes slopes;

  private MountainRange(long from, long firstValue, Slopes slopes) {
    this.from = from;
    this.firstValue = firstValue;
    this.slopes = slopes;
  }

  /** The constant function on the closed interval from {@code from} to {@code to}. */
  public static MountainRange flat(long from, long to, long value) {
    return new MountainRange(from, value, Slopes.straight(to - from, 0));
  }

  public long from() {
    return from;
  }

  public long to() {
    return from + slopes.width;
  }

  public long evaluate(long x) {
    requireWithin(x, x);
    long value = firstValue;
    long offset = x - from;
    Slopes node = slopes;
    while (!node.isStraight() && offset > 0) {
      Slopes left = node.left();
      if (offset < left.width) {
        node = left;
      } else {
        value += left.rise;
        offset -= left.width;
        node = node.right();
      }
    }
    return value + node.slope() * offset;
  }

  /** The same function on a closed part of its interval. */
  public MountainRange restrict(long newFrom, long newTo) {
    requireWithin(newFrom, newTo);
    Slopes head = slopes.before(newTo - from);
    Slopes part = head.after(newFrom - from);
    return new MountainRange(newFrom, firstValue + head.rise - part.rise, part);
  }

  public MountainRange shift(long change) {
    return new MountainRange(from, firstValue + change, slopes);
  }

  /** The lesser of this function and the line {@code slope * x + intercept}, of slope 1 or -1. */
  public MountainRange relax(int slope, long intercept) {
    if (Math.abs(slope) != 1) {
      throw new IllegalArgumentException("The slope must be 1 or -1, not " + slope + ".");
    }
    // The line can only be lower on a stretch that begins at its own low end.
    long lineFirst = slope * from + intercept;
    long excess = firstValue - lineFirst + (slope > 0 ? 0 : slopes.rise + slopes.width);
    if (excess <= 0) {
      return this;
    }
    long stretch = stretchAbove(slope, excess);
    Slopes line = Slopes.straight(stretch, slope);
    if (stretch == slopes.width) {
      return new MountainRange(from, lineFirst, line);
    }
    if (slope > 0) {
      Slopes rest = slopes.after(stretch + 1);
      long step = firstValue + slopes.rise - rest.rise - (lineFirst + stretch);
      return new MountainRange(from, lineFirst, line.then(Slopes.straight(1, step)).then(rest));
    }
    Slopes rest = slopes.before(slopes.width - stretch - 1);
    long step = lineFirst - (slopes.width - stretch) - (firstValue + rest.rise);
    return new MountainRange(from, firstValue, rest.then(Slopes.straight(1, step).then(line)));
  }

  /** This function and then another, which begins at the point where this one ends. */
  public MountainRange join(MountainRange next) {
    if (next.from != to() || next.firstValue != firstValue + slopes.rise) {
      throw new IllegalArgumentException("The two ranges do not meet.");
    }
    return new MountainRange(from, firstValue, slopes.then(next.slopes));
  }

  /** The first position of the least value, in O(n) time. */
  public long lowestPoint() {
    long[] lowest = {from, firstValue};
    findLowest(slopes, from, firstValue, lowest);
    return lowest[0];
  }

  /** The height of the tree, to which the time of an operation is proportional. */
  public int depth() {
    return slopes.height();
  }

  /** How far from the line's low end this function, which starts above it, stays on or above it. */
  private long stretchAbove(int slope, long initialExcess) {
    long excess = initialExcess;
    long stretch = 0;
    Slopes node = slopes;
    while (!node.isStraight()) {
      Slopes near = slope > 0 ? node.left() : node.right();
      long loss = near.width - slope * near.rise;
      if (loss > excess) {
        node = near;
      } else {
        excess -= loss;
        stretch += near.width;
        node = slope > 0 ? node.right() : node.left();
      }
    }
    int rate = 1 - slope * node.slope();
    return stretch + (rate == 0 ? node.width : Math.min(node.width, excess / rate));
  }

  private static void findLowest(Slopes node, long x, long value, long[] lowest) {
    if (!node.isStraight()) {
      findLowest(node.left(), x, value, lowest);
      findLowest(node.right(), x + node.left().width, value + node.left().rise, lowest);
    } else if (value + node.rise < lowest[1]) {
      lowest[0] = x + node.width;
      lowest[1] = value + node.rise;
    }
  }

  private void requireWithin(long low, long high) {
    if (low < from || high < low || to() < high) {
      throw new IllegalArgumentException(
          "[%s, %s] is not within [%s, %s].".formatted(low, high, from, to()));
    }
  }
}
