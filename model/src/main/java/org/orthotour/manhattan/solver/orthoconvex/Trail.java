package org.orthotour.manhattan.solver.orthoconvex;

import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.WeightedNearest;

/**
 * The terminals of each region but the last, with their costs. They suffice to find the stops, so
 * old mountain ranges can be forgotten: a stop that no terminal explains was reached head-on.
 */
final class Trail {
  private final Instance instance;
  private final Budget budget;

  /** Each terminal's x, y and cost. */
  private final LongList terminals = new LongList();

  private final IntList starts = new IntList();

  Trail(Instance instance, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    starts.add(0);
  }

  /** Keeps those of the first {@code count} points that no other point has replaced. */
  void addStep(GridLines grid, WeightedNearest points, int count) {
    for (int point = 0; point < count; point++) {
      if (points.site(point) == point) {
        budget.reserve(2L * 3 * Long.BYTES);
        terminals.add(grid.value(0, points.column(point)));
        terminals.add(grid.value(1, points.row(point)));
        terminals.add(points.weight(point));
      }
    }
    starts.add(terminals.size());
  }

  IntegerTour tourTo(Rim.End end) {
    long[] stops = new long[2 * instance.regions()];
    Rim.End stop = end;
    for (int region = instance.regions() - 1; region >= 0; region--) {
      System.arraycopy(stop.point(), 0, stops, 2 * region, 2);
      stop = region > 0 ? stopIn(region - 1, stop) : stop;
      budget.spend(20L * instance.vertices(region));
    }
    return new IntegerTour(2, stops, end.cost());
  }

  private Rim.End stopIn(int region, Rim.End next) {
    long[] point = next.point();
    for (int at = starts.get(region); at < starts.get(region + 1); at += 3) {
      long x = terminals.get(at);
      long y = terminals.get(at + 1);
      if (terminals.get(at + 2) + Math.abs(x - point[0]) + Math.abs(y - point[1]) == next.cost()) {
        return new Rim.End(new long[] {x, y}, terminals.get(at + 2));
      }
    }
    // The next stop is inside a fragment: on a line of the step's grid on one axis only.
    GridLines grid = GridLines.of(instance, region, region + 2);
    int along = grid.value(0, grid.rank(0, point[0])) == point[0] ? 1 : 0;
    int across = 1 - along;
    Boxes boxes = instance.boxes(region);
    long[] facing = point.clone();
    long gap = Long.MAX_VALUE;
    for (int box = 0; box < boxes.size(); box++) {
      long level = boxes.clamp(box, across, point[across]);
      if (boxes.clamp(box, along, point[along]) == point[along]
          && Math.abs(level - point[across]) < gap) {
        gap = Math.abs(level - point[across]);
        facing[across] = level;
      }
    }
    return new Rim.End(facing, next.cost() - gap);
  }
}
