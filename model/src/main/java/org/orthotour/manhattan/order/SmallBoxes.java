package org.orthotour.manhattan.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.order.Sites;

/**
 * Covers the regions with small boxes, by halving the largest again and again. A bound on these
 * cells misses only the way across one cell of each region, not across the whole region.
 */
final class SmallBoxes {
  private static final int MOST = 2_600;
  private static final int MOST_IN_A_REGION = 10;

  /** What a region has within a box, the bounds of that, and the sum of their sides. */
  private record Cell(int region, Boxes content, Boxes bounds, long size) {
    static Cell of(int region, Boxes content) {
      Boxes bounds = Boxes.of(content.dimension(), content.hull());
      long size = 0;
      for (int axis = 0; axis < content.dimension(); axis++) {
        size += side(bounds, axis);
      }
      return new Cell(region, content, bounds, size);
    }
  }

  private SmallBoxes() {}

  /** The cells as sites, with the least distances between them. */
  static Sites of(Instance instance, Budget budget) {
    PriorityQueue<Cell> largest = new PriorityQueue<>(Comparator.comparingLong(cell -> -cell.size));
    int[] firsts = new int[instance.regions() + 1];
    for (int region = 0; region < instance.regions(); region++) {
      largest.add(Cell.of(region, instance.boxes(region)));
      firsts[region + 1] = 1;
    }
    List<Cell> cells = new ArrayList<>();
    while (!largest.isEmpty()) {
      Cell cell = largest.remove();
      if (cell.size > 0
          && firsts[cell.region + 1] < MOST_IN_A_REGION
          && cells.size() + largest.size() + 1 < MOST) {
        largest.add(half(cell, true));
        largest.add(half(cell, false));
        firsts[cell.region + 1]++;
      } else {
        cells.add(cell);
      }
      budget.spend(200 + 30L * cell.content.size());
    }
    cells.sort(Comparator.comparingInt(Cell::region));
    LongList corners = new LongList();
    cells.forEach(cell -> cell.bounds.copyTo(corners));
    Boxes boxes = Boxes.of(instance.dimension(), corners.toArray());
    for (int region = 0; region < instance.regions(); region++) {
      firsts[region + 1] += firsts[region];
    }
    return new Sites(firsts, (cell, other) -> boxes.distance(cell, boxes, other), false);
  }

  /** Some shortest tour stops at whole coordinates, so nothing lies between the two halves. */
  private static Cell half(Cell cell, boolean lower) {
    int dimension = cell.content.dimension();
    int longest = 0;
    for (int axis = 1; axis < dimension; axis++) {
      longest = side(cell.bounds, axis) > side(cell.bounds, longest) ? axis : longest;
    }
    long middle = cell.bounds.low(0, longest) + side(cell.bounds, longest) / 2;
    LongList corners = new LongList();
    for (int box = 0; box < cell.content.size(); box++) {
      long low = Math.max(cell.content.low(box, longest), lower ? Long.MIN_VALUE : middle + 1);
      long high = Math.min(cell.content.high(box, longest), lower ? middle : Long.MAX_VALUE);
      if (low <= high) {
        cell.content.slice(box, box + 1).copyTo(corners);
        corners.set(corners.size() - 2 * dimension + longest, low);
        corners.set(corners.size() - dimension + longest, high);
      }
    }
    return Cell.of(cell.region, Boxes.of(dimension, corners.toArray()));
  }

  private static long side(Boxes bounds, int axis) {
    return bounds.high(0, axis) - bounds.low(0, axis);
  }
}
