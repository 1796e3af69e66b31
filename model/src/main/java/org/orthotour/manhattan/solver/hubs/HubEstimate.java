package org.orthotour.manhattan.solver.hubs;

import java.util.ArrayList;
import java.util.List;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.Cell;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.RectanglePartition;
import org.orthotour.manhattan.structure.WeightedNearest;

/**
 * What the {@link HubProgram} takes. That depends on which regions enter which cells, and listing
 * those would be much of the work. So it walks the partition, and looks into a few of its cells.
 */
public final class HubEstimate {
  static final int LEAST_WORK_PER_VERTEX = 2000;

  /** From half as many up to this many cells are looked into. */
  private static final int SAMPLES = 64;

  /** A cell costs as much as this many hubs on its sides do. */
  private static final int CELL_HUBS = 20;

  private final Instance instance;
  private final GridLines grid;
  private final int from;
  private final int to;

  // Cells laid end to end by their sizes: those at every step, and how far it is to the next step.
  private final List<Cell> samples = new ArrayList<>();
  private double step = 2 * CELL_HUBS;
  private double ahead = step;

  private double work;
  private double bytes;

  /** The hubs with a cost, summed over the regions. */
  private double costs;

  private HubEstimate(Instance instance, GridLines grid, int from, int to) {
    this.instance = instance;
    this.grid = grid;
    this.from = from;
    this.to = to;
  }

  /** For the regions from {@code from} up to {@code to}, on the whole instance's framed grid. */
  public static Estimate of(Instance instance, GridLines grid, int from, int to) {
    return new HubEstimate(instance, grid, from, to).estimate();
  }

  private Estimate estimate() {
    Vertices vertices = new Vertices(instance, grid, from, to);
    double corners = 0;
    for (int region = from; region < to; region++) {
      corners += instance.vertices(region);
    }
    double points = corners + (double) vertices.crossings();
    double hubs = points > 4 * corners ? assumeTheWorst(points) : sample(vertices);
    double largestRow = Math.min(hubs, 2 * costs / (to - from));
    return new Estimate(
        work + LEAST_WORK_PER_VERTEX * points + Hubs.WORK * hubs + 2 * WeightedNearest.WORK * costs,
        bytes
            + Vertices.BYTES * points
            + Hubs.BYTES * hubs
            + Long.BYTES * costs
            + WeightedNearest.BYTES * largestRow);
  }

  /** With too many crossings to list: every region in every cell. Returns the number of hubs. */
  private double assumeTheWorst(double points) {
    double columns = grid.size(0);
    double rows = grid.size(1);
    double hubs = Math.min(columns * rows, (columns + rows) * (2 + 0.5 * Math.sqrt(points)));
    double cells = Math.min(points, hubs) / 3;
    double regions = to - from;
    add(cells, 2 * hubs / cells, regions, regions, regions, regions * (regions + 1) / 2);
    return hubs;
  }

  /** Returns the number of hubs. */
  private double sample(Vertices vertices) {
    long[] points = vertices.list(Budget.unlimited());
    long hubs = RectanglePartition.survey(grid.size(0), grid.size(1), points, this::pass);
    for (Cell cell : samples) {
      lookInto(cell, step / (CELL_HUBS + sideHubs(cell)));
    }
    return (double) hubs;
  }

  /** When there are too many samples, the step doubles and every other one goes. */
  private void pass(Cell cell) {
    for (ahead -= CELL_HUBS + sideHubs(cell); ahead <= 0; ahead += step) {
      samples.add(cell);
      if (samples.size() == SAMPLES) {
        for (int i = 0; i < SAMPLES / 2; i++) {
          samples.remove(i);
        }
        step *= 2;
      }
    }
  }

  private void lookInto(Cell cell, double alike) {
    long[] low = grid.point(cell.low(0), cell.low(1));
    long[] high = grid.point(cell.high(0), cell.high(1));
    Boxes boxes = instance.boxes();
    double entries = 0;
    double rows = 0;
    double parts = 0;
    double visits = 0;
    // The progressions that have begun and not ended; none where the last region did not enter.
    int running = 0;
    boolean entered = false;
    for (int region = from; region < to; region++) {
      int own = 0;
      boolean fills = false;
      for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
        if (spans(boxes, box, high[0] - 1, high[1] - 1, low[0] + 1, low[1] + 1)) {
          own++;
          fills |= spans(boxes, box, low[0], low[1], high[0], high[1]);
        }
      }
      if (own > 0) {
        entries++;
        rows += entered ? 1 : 2;
        parts += own;
        visits += running + 1;
      }
      entered = own > 0;
      running = entered ? running + (fills && region > from ? 0 : 1) : 0;
    }
    add(alike, sideHubs(cell), entries, rows, parts, visits);
  }

  /** Whether a box begins at or before one point, and ends at or after another. */
  private static boolean spans(Boxes boxes, int box, long x0, long y0, long x1, long y1) {
    return boxes.low(box, 0) <= x0
        && boxes.high(box, 0) >= x1
        && boxes.low(box, 1) <= y0
        && boxes.high(box, 1) >= y1;
  }

  /** Adds cells that are alike. A hub is on the sides of two. */
  private void add(
      double cells, double sideHubs, double entries, double rows, double boxes, double visits) {
    costs += cells * rows * sideHubs / 2;
    work += cells * (Shadows.BOX_WORK * boxes + HubProgram.VISIT_WORK * entries);
    work += cells * visits * (HubProgram.VISIT_WORK + HubProgram.SIDE_WORK * sideHubs);
    bytes += cells * Shadows.ENTRY_BYTES * entries;
  }

  private static double sideHubs(Cell cell) {
    return 2.0 * (cell.span(0) + cell.span(1));
  }
}
