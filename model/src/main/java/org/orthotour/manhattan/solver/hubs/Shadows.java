package org.orthotour.manhattan.solver.hubs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.Cell;

/**
 * The cells whose insides some regions enter, and each region's shadows on the two axes there.
 * Boxes are sifted down the partition's tree once. Entries are numbered cell after cell, and within
 * a cell in the regions' order.
 */
final class Shadows {
  /** About what one box in one cell costs, and what one entry keeps. */
  static final int BOX_WORK = 60;

  static final int ENTRY_BYTES = 80;

  /** Consecutive regions that enter one cell: the entries from {@code from} up to {@code to}. */
  private record Run(Cell cell, int from, int to) {}

  /** The coordinates of the grid's lines on each axis. */
  final long[][] lines;

  /** The first and the last position of each interval of each shadow, from the cell's low side. */
  final IntList ends = new IntList();

  final Budget budget;

  /** Where in {@link #ends} the shadow {@code 2 * entry + axis} begins. */
  private final IntList starts = new IntList();

  private final List<Run> runs = new ArrayList<>();
  private final int firstRegion;
  private final IntList[] entriesOf;

  /** For each box of the regions: its region, and its four sides in ranks. */
  private final int[] regions;

  private final int[] sides;

  /** The boxes that enter each cell on the path from the root. */
  private final IntList stack = new IntList();

  private final LongList intervals = new LongList();

  Shadows(Hubs hubs, int from, int to, Budget budget) {
    this.budget = budget;
    firstRegion = from;
    lines = new long[][] {hubs.grid.values(0), hubs.grid.values(1)};
    entriesOf = new IntList[to - from];
    Instance instance = hubs.instance;
    regions = new int[instance.firstBox(to) - instance.firstBox(from)];
    sides = new int[4 * regions.length];
    for (int region = from, box = 0; region < to; region++) {
      entriesOf[region - from] = new IntList();
      Boxes boxes = instance.boxes(region);
      for (int i = 0; i < boxes.size(); i++, box++) {
        regions[box] = region;
        stack.add(box);
        for (int axis = 0; axis < 2; axis++) {
          sides[4 * box + 2 * axis] = hubs.grid.rank(axis, boxes.low(i, axis));
          sides[4 * box + 2 * axis + 1] = hubs.grid.rank(axis, boxes.high(i, axis));
        }
      }
    }
    starts.add(0);
    descend(hubs.partition.root(), 0);
  }

  /**
   * Hands over the stripes of each cell that a region enters, with the regions that follow it there
   * up to the first that does not enter.
   *
   * @param step 1 for the regions after it, and -1 for those before
   */
  void forEachCell(int region, int step, Consumer<Stripes> visitor) {
    IntList entries = entriesOf[region - firstRegion];
    for (int i = 0; i < entries.size(); i++) {
      int entry = entries.get(i);
      Run run = runs.get(entry);
      int count = step > 0 ? run.to - entry : entry - run.from + 1;
      visitor.accept(new Stripes(this, run.cell, entry, step, count));
    }
  }

  /** Where in {@link #ends} a shadow begins; axis 2 gives the end of that on axis 1. */
  int start(int entry, int axis) {
    return starts.get(2 * entry + axis);
  }

  /** The cell's boxes are those on the stack from {@code start} on. */
  private void descend(Cell cell, int start) {
    int end = stack.size();
    if (cell.isLeaf()) {
      for (int at = start; at < end; ) {
        at = addRun(cell, at);
      }
      return;
    }
    int axis = cell.cutAxis();
    int cut = cell.child(0).high(axis);
    for (int side = 0; side < 2; side++) {
      for (int at = start; at < end; at++) {
        int reach = sides[4 * stack.get(at) + 2 * axis + side];
        if (side == 0 ? reach < cut : reach > cut) {
          stack.add(stack.get(at));
        }
      }
      if (stack.size() > end) {
        descend(cell.child(side), end);
        stack.truncate(end);
      }
    }
  }

  /** Adds the run whose boxes begin at a place on the stack, and returns the place after them. */
  private int addRun(Cell cell, int start) {
    int entry = runs.size();
    int at = start;
    for (int region = regionAt(at); regionAt(at) == region; region++) {
      int first = at;
      while (regionAt(at) == region) {
        at++;
      }
      addShadow(cell, 0, first, at);
      addShadow(cell, 1, first, at);
      entriesOf[region - firstRegion].add(entry++);
    }
    Run run = new Run(cell, runs.size(), entry);
    while (runs.size() < entry) {
      runs.add(run);
    }
    budget.reserve(
        (long) ENTRY_BYTES * (entry - run.from)
            + 2L * Integer.BYTES * (ends.size() - start(run.from, 0)));
    budget.spend((long) BOX_WORK * (at - start));
    return at;
  }

  private int regionAt(int at) {
    return at < stack.size() ? regions[stack.get(at)] : -1;
  }

  private void addShadow(Cell cell, int axis, int from, int to) {
    int low = cell.low(axis);
    intervals.clear();
    for (int at = from; at < to; at++) {
      int side = 4 * stack.get(at) + 2 * axis;
      long first = Math.max(0, sides[side] - low);
      intervals.add(first << 32 | (Math.min(sides[side + 1], cell.high(axis)) - low));
    }
    intervals.sort();
    for (int i = 0; i < intervals.size(); i++) {
      int first = (int) (intervals.get(i) >> 32);
      int last = (int) intervals.get(i);
      if (i > 0 && first <= ends.get(ends.size() - 1) + 1) {
        last = Math.max(last, ends.removeLast());
      } else {
        ends.add(first);
      }
      ends.add(last);
    }
    starts.add(ends.size());
  }
}
