package org.orthotour.manhattan.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Part;

/**
 * Checks that the boxes that all solvers work on leave out nothing of a region's outline.
 *
 * <p>A box, and an edge of a path, must be among them as it is. A polygon is tiled by its boxes, so
 * their corners cancel in pairs but for the polygon's own; a sum of hashes compares the two sets.
 */
public final class CoverCheck {
  private CoverCheck() {}

  /** What is wrong with the boxes of an instance fresh from a draft, or null if nothing is. */
  public static @Nullable String flaw(Instance instance) {
    for (int region = 0; region < instance.regions(); region++) {
      Boxes boxes = instance.boxes(region);
      if (!hasPlainParts(boxes, instance.outline(), region)
          || (boxes.dimension() == 2
              && oddCorners(boxes) != oddCorners(instance.outline(), region))) {
        return "Region " + (region + 1) + " was cut into boxes that do not make it up.";
      }
    }
    return null;
  }

  private static boolean hasPlainParts(Boxes boxes, Outline outline, int region) {
    long[] hashes = new long[boxes.size()];
    for (int box = 0; box < hashes.length; box++) {
      for (int axis = 0; axis < boxes.dimension(); axis++) {
        hashes[box] = hash(hash(hashes[box], boxes.low(box, axis)), boxes.high(box, axis));
      }
    }
    Arrays.sort(hashes);
    for (int part = outline.firstPart(region); part < outline.firstPart(region + 1); part++) {
      int first = outline.firstPoint(part);
      int last = outline.firstPoint(part + 1) - 1;
      for (int to = Math.min(first + 1, last); to <= last && !outline.kind(part).isRing(); to++) {
        if (Arrays.binarySearch(hashes, spanHash(outline, Math.max(first, to - 1), to)) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static long spanHash(Outline outline, int from, int to) {
    long hash = 0;
    for (int axis = 0; axis < outline.dimension(); axis++) {
      long one = outline.coordinate(from, axis);
      long other = outline.coordinate(to, axis);
      hash = hash(hash(hash, Math.min(one, other)), Math.max(one, other));
    }
    return hash;
  }

  private static long oddCorners(Boxes boxes) {
    long sum = 0;
    for (int box = 0; box < boxes.size(); box++) {
      sum ^= ends(boxes.low(box, 0), boxes.high(box, 0), boxes.low(box, 1));
      sum ^= ends(boxes.low(box, 0), boxes.high(box, 0), boxes.high(box, 1));
    }
    return sum;
  }

  /** The ends of all horizontal edges: those of a vertical one, taken at one height, cancel. */
  private static long oddCorners(Outline outline, int region) {
    long sum = 0;
    for (int part = outline.firstPart(region); part < outline.firstPart(region + 1); part++) {
      int last = outline.firstPoint(part + 1) - 1;
      for (int from = last, to = outline.firstPoint(part); to <= last; from = to++) {
        if (outline.kind(part) != Part.PATH) {
          sum ^=
              ends(
                  outline.coordinate(from, 0),
                  outline.coordinate(to, 0),
                  outline.coordinate(to, 1));
        }
      }
    }
    return sum;
  }

  private static long ends(long left, long right, long y) {
    return hash(hash(0, left), y) ^ hash(hash(0, right), y);
  }

  private static long hash(long soFar, long next) {
    long mixed = (soFar + next + 1) * 0x9e3779b97f4a7c15L;
    return (mixed ^ (mixed >>> 31)) * 0xbf58476d1ce4e5b9L;
  }
}
