package org.orthotour.manhattan.solver.grid;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;

/** A region's grid points, row after row, as runs of columns. */
final class Mask {
  private final Grid grid;
  private final Budget budget;

  /** For each box and axis, the first line within the box and the first line past it. */
  private final int[] spans;

  /** Sorted keys: the y rank where a box enters or leaves, the box, and a bit for leaving. */
  private final LongList events = new LongList();

  /** By how much the number of boxes over a column exceeds that over the column before. */
  private final int[] steps;

  private final int[] runs;
  private int runEnds;
  private int nextEvent;
  private int y;
  private int z = -1;

  Mask(Grid grid, Boxes boxes, Budget budget) {
    this.grid = grid;
    this.budget = budget;
    spans = new int[6 * boxes.size()];
    steps = new int[grid.lines(0).size() + 1];
    runs = new int[steps.length + 1];
    for (int box = 0; box < boxes.size(); box++) {
      spans[6 * box + 5] = 1;
      for (int axis = 0; axis < boxes.dimension(); axis++) {
        spans[6 * box + 2 * axis] = grid.lines(axis).rank(boxes.low(box, axis));
        spans[6 * box + 2 * axis + 1] = grid.lines(axis).rank(boxes.high(box, axis) + 1);
      }
      events.add((long) spans[6 * box + 2] << 32 | 2L * box);
      events.add((long) spans[6 * box + 3] << 32 | 2L * box + 1);
      budget.spend(80);
    }
    events.sort();
    y = grid.lines(1).size() - 1;
  }

  /** What it takes to go through all rows: each plane passes every box, and rescans on a change. */
  static double work(int boxes, int columns, int height, int planes) {
    return planes * (4.0 * boxes + Math.min(height, 2.0 * boxes) * columns / 2);
  }

  /** Moves to the next row; the first call moves to row 0. */
  void advance() {
    boolean changed = ++y == grid.lines(1).size();
    if (changed) {
      y = 0;
      z++;
      nextEvent = 0;
      Arrays.fill(steps, 0);
    }
    for (; nextEvent < events.size() && events.get(nextEvent) >> 32 == y; nextEvent++) {
      int event = (int) events.get(nextEvent);
      int at = 6 * (event >> 1);
      if (spans[at + 4] <= z && z < spans[at + 5]) {
        int change = event % 2 == 0 ? 1 : -1;
        steps[spans[at]] += change;
        steps[spans[at + 1]] -= change;
        changed = true;
      }
    }
    if (changed) {
      findRuns();
    }
  }

  int runs() {
    return runEnds / 2;
  }

  /** The first column of a run. */
  int from(int run) {
    return runs[2 * run];
  }

  /** The first column past a run. */
  int to(int run) {
    return runs[2 * run + 1];
  }

  private void findRuns() {
    int ends = 0;
    int depth = 0;
    for (int column = 0; column < steps.length; column++) {
      int step = steps[column];
      if (step != 0) {
        if (depth == 0 || depth + step == 0) {
          runs[ends++] = column;
        }
        depth += step;
      }
    }
    runEnds = ends;
    budget.spend(steps.length / 2);
  }
}
