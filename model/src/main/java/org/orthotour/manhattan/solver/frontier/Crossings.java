package org.orthotour.manhattan.solver.frontier;

import org.jspecify.annotations.Nullable;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * A count of the long boxes of some regions by direction, which has a bit for each axis on which a
 * box is long. Stripes of two directions cross, and that is what makes a frontier quadratic.
 */
final class Crossings {
  /** A box is long if it has one part in this many of its region's extent. */
  private static final int LONG = 8;

  /** So many regions may always be split by direction in turn, though each doubles the windows. */
  private static final int FEW = 4;

  private final Regions regions;

  /** By direction, the most stripes that one region has. */
  private final int[] most;

  // Of the regions with stripes of two directions: their number, the most stripes that run all the
  // way across others of the same region, and the split that parts the most stripes.
  private int mixed;
  private int lattice;
  private int mostParted;
  private @Nullable Fork split;

  Crossings(Regions regions) {
    this.regions = regions;
    most = new int[1 << regions.dimension()];
    for (int region = 0; region < regions.size(); region++) {
      int[] counts = count(region, LONG);
      for (int direction = 0; direction < most.length; direction++) {
        most[direction] = Math.max(most[direction], counts[direction]);
      }
      int minority = second(counts);
      if (minority > 0) {
        mixed++;
        lattice = Math.max(lattice, second(count(region, 1)));
      }
      if (minority > mostParted) {
        mostParted = minority;
        split = byDirection(region, commonest(counts));
      }
    }
  }

  /** About how many crossings a step of the frontier may meet. */
  long crossings() {
    return (long) most[commonest(most)] * second(most);
  }

  /**
   * A split of a region into the stripes of one direction and the rest, which makes the projections
   * exact for it. There is none if so many regions are mixed that splitting all costs too much. A
   * lattice is worth more splits: it stays mixed however its window is halved.
   */
  @Nullable Fork split() {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(lattice);
    return mixed <= Math.max(FEW, 2 * bits) ? split : null;
  }

  private Fork byDirection(int region, int direction) {
    return first ->
        (each, corners) -> {
          if (each != region) {
            return true;
          }
          int found = 0;
          for (int axis = 0; axis < regions.dimension(); axis++) {
            long length = corners[regions.dimension() + axis] - corners[axis];
            found |= bit(length * LONG, region, axis);
          }
          return (found == direction) == first;
        };
  }

  private int[] count(int region, int parts) {
    Boxes boxes = regions.boxes(region);
    int[] counts = new int[most.length];
    for (int box = 0; box < boxes.size(); box++) {
      int direction = 0;
      for (int axis = 0; axis < boxes.dimension(); axis++) {
        direction |= bit((boxes.high(box, axis) - boxes.low(box, axis)) * parts, region, axis);
      }
      counts[direction]++;
    }
    counts[0] = 0;
    return counts;
  }

  private int bit(long length, int region, int axis) {
    return length > 0 && length >= regions.extent(region, axis) ? 1 << axis : 0;
  }

  private static int commonest(int[] counts) {
    int commonest = 0;
    for (int direction = 1; direction < counts.length; direction++) {
      commonest = counts[direction] > counts[commonest] ? direction : commonest;
    }
    return commonest;
  }

  /** The count of the second commonest direction. */
  private static int second(int[] counts) {
    int commonest = commonest(counts);
    int second = 0;
    for (int direction = 1; direction < counts.length; direction++) {
      second = direction == commonest ? second : Math.max(second, counts[direction]);
    }
    return second;
  }
}
