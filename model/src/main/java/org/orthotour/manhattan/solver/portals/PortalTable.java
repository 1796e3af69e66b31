package org.orthotour.manhattan.solver.portals;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.Portals;

/** The portals of all regions, numbered region after region, and what is known of each. */
final class PortalTable {
  /** For each portal: this table's columns, and its place among the queries. */
  static final int BYTES = 32;

  final GridLines grid;
  final int regions;
  final int[] columns;
  final int[] rows;

  /** The run of consecutive regions that hold the portal, its own among them: first up to next. */
  final int[] firsts;

  final int[] nexts;

  /** The length of the shortest tour that ends with the portal's run, and the portal before. */
  final long[] costs;

  final int[] parents;

  private final Portals[] byRegion;
  private final int[] starts;

  PortalTable(Instance instance, Budget budget) {
    regions = instance.regions();
    grid = GridLines.of(instance, 0, regions);
    byRegion = new Portals[regions];
    starts = new int[regions + 1];
    long count = 0;
    for (int region = 0; region < regions; region++) {
      byRegion[region] = new Portals(instance.edges(region), grid);
      count += byRegion[region].size();
      starts[region + 1] = (int) count;
      budget.spend(100L * instance.vertices(region));
    }
    int size = budget.reserveArray(count, BYTES);
    columns = new int[size];
    rows = new int[size];
    firsts = new int[size];
    nexts = new int[size];
    costs = new long[size];
    parents = new int[size];
    for (int region = 0; region < regions; region++) {
      int start = starts[region];
      byRegion[region].forEach(
          (portal, column, row) -> {
            columns[start + portal] = column;
            rows[start + portal] = row;
          });
      Arrays.fill(costs, start, starts[region + 1], Instance.UNREACHED);
      budget.spend(10 * byRegion[region].size());
    }
  }

  int size() {
    return costs.length;
  }

  Portals of(int region) {
    return byRegion[region];
  }

  /** The number of a region's first portal; {@link #regions} gives the end. */
  int start(int region) {
    return starts[region];
  }

  /** Follows the parents back from the cheapest portal whose run reaches the last region. */
  IntegerTour shortestTour() {
    int last = -1;
    for (int portal = 0; portal < size(); portal++) {
      if (nexts[portal] == regions && (last < 0 || costs[portal] < costs[last])) {
        last = portal;
      }
    }
    long[] stops = new long[2 * regions];
    for (int region = regions - 1, portal = last; region >= 0; region--) {
      portal = region < firsts[portal] ? parents[portal] : portal;
      grid.place(stops, region, columns[portal], rows[portal]);
    }
    return new IntegerTour(2, stops, costs[last]);
  }
}
