package org.orthotour.manhattan.order;

import java.util.Arrays;
import java.util.Comparator;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;

/**
 * For each region, a few boxes that hold it: its own if they are few enough, or else the bounds of
 * groups of them. Distances and tours between hulls are lower bounds on those between regions.
 */
final class Hulls {
  private final Boxes bounds;
  private final Boxes boxes;
  private final int[] firstBoxes;
  private final boolean exact;

  Hulls(Instance instance, int most) {
    bounds = instance.bounds();
    firstBoxes = new int[instance.regions() + 1];
    LongList corners = new LongList();
    for (int region = 0; region < instance.regions(); region++) {
      cover(instance.boxes(region), most, corners);
      firstBoxes[region + 1] = corners.size() / (2 * instance.dimension());
    }
    boxes = Boxes.of(instance.dimension(), corners.toArray());
    exact = boxes.size() == instance.boxes().size();
  }

  Boxes boxes() {
    return boxes;
  }

  int firstBox(int region) {
    return firstBoxes[region];
  }

  /** Whether the hulls are the regions. */
  boolean exact() {
    return exact;
  }

  /** The distance between two hulls if it is below a limit; else some value that is not. */
  long distance(int region, int other, long limit) {
    long rough = bounds.distance(region, bounds, other);
    if (rough >= limit) {
      return rough;
    }
    long least = limit;
    for (int box = firstBoxes[region]; box < firstBoxes[region + 1] && least > rough; box++) {
      if (boxes.distance(box, bounds, other) < least) {
        for (int second = firstBoxes[other]; second < firstBoxes[other + 1]; second++) {
          least = Math.min(least, boxes.distance(box, boxes, second));
        }
      }
    }
    return least;
  }

  /** Splits the boxes at their median along the longest side, until each group has one hull. */
  private static void cover(Boxes group, int most, LongList corners) {
    if (group.size() <= most) {
      group.copyTo(corners);
      return;
    }
    long[] hull = group.hull();
    if (most == 1) {
      corners.add(hull, 0, hull.length);
      return;
    }
    int dimension = group.dimension();
    int longest = 0;
    for (int axis = 1; axis < dimension; axis++) {
      if (hull[dimension + axis] - hull[axis] > hull[dimension + longest] - hull[longest]) {
        longest = axis;
      }
    }
    Boxes sorted = sorted(group, longest);
    int middle = (int) ((long) group.size() * (most / 2) / most);
    cover(sorted.slice(0, middle), most / 2, corners);
    cover(sorted.slice(middle, group.size()), most - most / 2, corners);
  }

  private static Boxes sorted(Boxes group, int axis) {
    Integer[] order = new Integer[group.size()];
    Arrays.setAll(order, box -> box);
    Arrays.sort(order, Comparator.comparingLong(b -> group.low(b, axis) + group.high(b, axis)));
    LongList corners = new LongList(2 * group.dimension() * group.size());
    for (int box : order) {
      group.slice(box, box + 1).copyTo(corners);
    }
    return Boxes.of(group.dimension(), corners.toArray());
  }
}
