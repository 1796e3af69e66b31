package org.orthotour.solver.hubs;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.orthotour.collect.IntList;
import org.orthotour.geometry.Boxes;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Budget;
import org.orthotour.structure.Cell;

/**
 * Finds the cells that a region enters, and in each the regions after it, or before it, that enter
 * it too, up to the first that does not. Boxes are sifted down the partition's tree.
 */
final class CellWalk {
  private final Hubs hubs;
  private final int from;
  private final int to;
  private final Budget budget;

  /** For each box of the regions: its region, and its four sides in ranks. */
  private final int[] regions;

  private final int[] sides;

  /** The boxes that enter each cell on the path from the root. */
  private final IntList stack = new IntList();

  CellWalk(Hubs hubs, int from, int to, Budget budget) {
    this.hubs = hubs;
    this.from = from;
    this.to = to;
    this.budget = budget;
    Instance instance = hubs.instance;
    regions = new int[instance.firstBox(to) - instance.firstBox(from)];
    sides = new int[4 * regions.length];
    for (int region = from; region < to; region++) {
      Boxes boxes = instance.boxes(region);
      for (int i = 0, box = firstBox(region); i < boxes.size(); i++, box++) {
        regions[box] = region;
        for (int axis = 0; axis < 2; axis++) {
          sides[4 * box + 2 * axis] = hubs.grid.rank(axis, boxes.low(i, axis));
          sides[4 * box + 2 * axis + 1] = hubs.grid.rank(axis, boxes.high(i, axis));
        }
      }
    }
  }

  /**
   * Hands over the stripes of each leaf whose inside the first region meets.
   *
   * @param step 1 for the regions after it, and -1 for those before
   * @param wanted holds for each wanted leaf and its ancestors
   */
  void forEachCell(int first, int step, Predicate<Cell> wanted, Consumer<Stripes> visitor) {
    stack.clear();
    int last = step > 0 ? firstBox(to) - 1 : firstBox(from);
    for (int box = step > 0 ? firstBox(first) : firstBox(first + 1) - 1;
        box != last + step;
        box += step) {
      stack.add(box);
    }
    descend(hubs.partition.root(), 0, first - step, wanted, visitor);
  }

  private void descend(
      Cell cell, int start, int before, Predicate<Cell> wanted, Consumer<Stripes> visitor) {
    int end = stack.size();
    int reached = before;
    int at = start;
    for (; at < end && Math.abs(regions[stack.get(at)] - reached) <= 1; at++) {
      if (enters(stack.get(at), cell, 0) && enters(stack.get(at), cell, 1)) {
        stack.add(stack.get(at));
        reached = regions[stack.get(at)];
      }
    }
    budget.spend(20 + 4L * (at - start));
    if (reached != before && wanted.test(cell)) {
      if (cell.children().isEmpty()) {
        visitor.accept(stripes(cell, end, Math.abs(reached - before)));
      }
      for (Cell child : cell.children()) {
        descend(child, end, before, wanted, visitor);
      }
    }
    stack.truncate(end);
  }

  private Stripes stripes(Cell cell, int start, int count) {
    Stripes stripes = new Stripes(cell, hubs.grid, count, budget);
    for (int nth = 0, at = start; nth < count; nth++) {
      for (int region = regions[stack.get(at)];
          at < stack.size() && regions[stack.get(at)] == region;
          at++) {
        for (int axis = 0, side = 4 * stack.get(at); axis < 2; axis++, side += 2) {
          stripes.cover(axis, sides[side], sides[side + 1]);
        }
      }
      stripes.endRegion(nth);
    }
    return stripes;
  }

  private boolean enters(int box, Cell cell, int axis) {
    return sides[4 * box + 2 * axis] < cell.high(axis)
        && sides[4 * box + 2 * axis + 1] > cell.low(axis);
  }

  private int firstBox(int region) {
    return hubs.instance.firstBox(region) - hubs.instance.firstBox(from);
  }
}
