package org.orthotour.manhattan.solver.hubs;

import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.collect.RankSet;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.Outline;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.Portals;
import org.orthotour.manhattan.structure.RectanglePartition;
import org.orthotour.problem.Part;

/** The points that no cell may have inside: corners, and where a region's own edges cross. */
final class Vertices {
  /** About what the partition takes for each point. */
  static final int BYTES = 300;

  static final int WORK = 500;

  // The order of a sweep's events at one column: edges that only touch do not cross.
  private static final long ENDS = 0;
  private static final long STANDS = 1;
  private static final long BEGINS = 2;

  private final Instance instance;
  private final GridLines grid;
  private final int from;
  private final int to;

  /** For the regions from {@code from} up to {@code to}. */
  Vertices(Instance instance, GridLines grid, int from, int to) {
    this.instance = instance;
    this.grid = grid;
    this.from = from;
    this.to = to;
  }

  /** The number of crossings, in O(n log n) time however many they are. */
  long crossings() {
    int[] rowsBelow = new int[grid.size(1) + 1];
    long[] count = {0};
    sweep(
        (row, met) -> {
          // A Fenwick tree.
          for (int at = row + 1; at < rowsBelow.length; at += at & -at) {
            rowsBelow[at] += met ? 1 : -1;
          }
        },
        (column, low, high) -> count[0] += sum(rowsBelow, high) - sum(rowsBelow, low + 1));
    return count[0];
  }

  /** All the points, as {@link RectanglePartition} takes them. */
  long[] list(Budget budget) {
    LongList points = new LongList();
    Outline outline = instance.outline();
    for (int part = outline.firstPart(from); part < outline.firstPart(to); part++) {
      int first = outline.firstPoint(part);
      for (int point = first; point < outline.firstPoint(part + 1); point++) {
        int column = grid.rank(0, outline.coordinate(point, 0));
        add(points, column, grid.rank(1, outline.coordinate(point, 1)), budget);
        if (outline.kind(part) == Part.BOX) {
          int opposite = point == first ? first + 1 : first;
          add(points, column, grid.rank(1, outline.coordinate(opposite, 1)), budget);
        }
      }
    }
    RankSet rows = new RankSet(grid.size(1));
    sweep(
        rows::set,
        (column, low, high) -> {
          for (int row = rows.ceiling(low + 1);
              row != RankSet.NONE && row < high;
              row = rows.ceiling(row + 1)) {
            add(points, column, row, budget);
          }
        });
    return points.toArray();
  }

  private interface Rows {
    void set(int row, boolean met);
  }

  private interface Uprights {
    void visit(int column, int lowRow, int highRow);
  }

  /** Sweeps a line over each region, and tells in which rows it meets a horizontal edge. */
  private void sweep(Rows rows, Uprights uprights) {
    int[] edgesInRow = new int[grid.size(1)];
    for (int region = from; region < to; region++) {
      if (!mayCrossItself(region)) {
        continue;
      }
      Portals edges = new Portals(instance.edges(region), grid);
      LongList events = events(edges);
      for (int event = 0; event < events.size(); event++) {
        int edge = (int) events.get(event) & (1 << 30) - 1;
        int line = edges.line(edge);
        long kind = events.get(event) >> 30 & 3;
        if (kind == STANDS) {
          uprights.visit(line, edges.from(edge), edges.to(edge));
        } else if (kind == BEGINS ? edgesInRow[line]++ == 0 : --edgesInRow[line] == 0) {
          rows.set(line, kind == BEGINS);
        }
      }
    }
  }

  /** One box cannot, nor can one polygon without holes: it would have been refused. */
  private boolean mayCrossItself(int region) {
    Outline outline = instance.outline();
    int part = outline.firstPart(region);
    return outline.firstPart(region + 1) > part + 1 || outline.kind(part) == Part.PATH;
  }

  private static LongList events(Portals edges) {
    LongList events = new LongList(2 * edges.edges());
    for (int edge = 0; edge < edges.edges(); edge++) {
      if (edges.from(edge) == edges.to(edge)) {
        continue;
      }
      if (edges.axis(edge) == 1) {
        events.add((long) edges.line(edge) << 32 | STANDS << 30 | edge);
      } else {
        events.add((long) edges.from(edge) << 32 | BEGINS << 30 | edge);
        events.add((long) edges.to(edge) << 32 | ENDS << 30 | edge);
      }
    }
    events.sort();
    return events;
  }

  private static int sum(int[] tree, int end) {
    int sum = 0;
    for (int at = end; at > 0; at -= at & -at) {
      sum += tree[at];
    }
    return sum;
  }

  private static void add(LongList points, int column, int row, Budget budget) {
    budget.reserve(BYTES);
    budget.spend(WORK);
    points.add(RectanglePartition.point(column, row));
  }
}
