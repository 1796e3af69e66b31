package org.orthotour.manhattan.solver.hubs;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.Cell;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Waypoint;

/**
 * For each of some consecutive regions and each hub, the shortest tour up to that region that ends
 * at the hub.
 *
 * <p>A tour alternates between progression, which visits regions inside one cell, and
 * teleportation, which moves between hubs and visits none. It may also visit a region by standing
 * on a hub within it. Unlike in the paper, it may start and end inside a cell, away from all hubs.
 *
 * <p>Between two regions, a tour leaves a hub next to the one and reaches a hub next to the other.
 * So only those hubs get a cost.
 */
public final class HubProgram {
  /** A run that has this phase has used the program. */
  public static final String PHASE = "progression";

  /** About what a visit to one region in one cell costs, and each hub on that cell's sides. */
  static final int VISIT_WORK = 150;

  static final int SIDE_WORK = 4;

  final Hubs hubs;
  final int from;
  final int to;
  final @Nullable PortalCosts start;
  final Shadows shadows;
  private final Budget budget;
  private final Progression tours;

  /** Row r is for the tours that have visited the regions before {@code from + r}. */
  private final HubCosts[] costs;

  private Waypoint cheapestEnd = new Waypoint(0, 0, Instance.UNREACHED);

  /**
   * A program for the regions from {@code from} up to {@code to}.
   *
   * @param start where tours come from, or null if they start anywhere
   */
  public HubProgram(Hubs hubs, int from, int to, @Nullable PortalCosts start, Budget budget) {
    this.hubs = hubs;
    this.from = from;
    this.to = to;
    this.start = start;
    this.budget = budget;
    shadows = new Shadows(hubs, from, to, budget);
    tours = new Progression(hubs.grid);
    costs = new HubCosts[to - from + 1];
    LongList before = new LongList();
    for (int row = 0; row < costs.length; row++) {
      LongList after = from + row < to ? hubsNextTo(from + row) : new LongList();
      long cost = row == 0 && start == null ? 0 : Instance.UNREACHED;
      costs[row] = new HubCosts(before, after, cost, budget);
      before = after;
    }
    if (start != null) {
      hubs.exchange(costs[0], start);
    }
  }

  /**
   * The costs once a region is visited, of the hubs next to it or to the region after it. Before
   * {@link #run}, callers may lower them.
   */
  public HubCosts costsAfter(int region) {
    return costs[region + 1 - from];
  }

  /** Visits the cells that the first region enters, each with the regions that follow it there. */
  public void forEachFirstCell(Consumer<Stripes> visitor) {
    shadows.forEachCell(from, 1, visitor);
  }

  /** Visits the cells that the last region enters, each with the regions before it, last first. */
  public void forEachLastCell(Consumer<Stripes> visitor) {
    shadows.forEachCell(to - 1, -1, visitor);
  }

  /** Adds the tours that go from a point into the first region, in one of its cells. */
  public void progressFrom(Waypoint point, Stripes stripes) {
    tours.beginAt(point, stripes);
    progress(stripes, from, stripes.regions());
  }

  /** After the last region there is no teleportation: where a tour goes on, the caller moves it. */
  public void run(PhaseTimer timer) {
    for (int region = from; region < to; region++) {
      timer.start(PHASE);
      progressInto(region);
      hubs.stay(region, costsAfter(region - 1), costsAfter(region));
      timer.start("teleportation");
      if (region + 1 < to) {
        hubs.teleport(costsAfter(region));
      }
    }
    offerEnd(hubs.cheapest(costsAfter(to - 1), null));
  }

  /** Where the shortest of all tours ends. */
  public Waypoint cheapestEnd() {
    return cheapestEnd;
  }

  /**
   * Writes the regions' stops on the shortest tour to any grid point.
   *
   * @return where that tour starts
   */
  public Waypoint trace(Waypoint end, long[] stops) {
    return new Backtrack(this, stops).from(end);
  }

  /** The sorted ranges of the hubs through which a tour can enter, leave or touch a region. */
  private LongList hubsNextTo(int region) {
    LongList ranges = new LongList(32);
    shadows.forEachCell(
        region,
        1,
        stripes -> {
          for (int side = 0; side < 4; side++) {
            int wall = stripes.cell().wall(side / 2, side % 2);
            ranges.add(HubCosts.range(wall, wall + stripes.cell().span(1 - side / 2)));
          }
        });
    hubs.forEachOnFlatBoxes(region, (first, end) -> ranges.add(HubCosts.range(first, end)));
    ranges.sort();
    return ranges;
  }

  private void progressInto(int region) {
    boolean free = region == from && start == null;
    shadows.forEachCell(
        region,
        1,
        stripes -> {
          if (free) {
            tours.beginAnywhere(stripes.cell());
          } else {
            tours.beginAtHubs(costsAfter(region - 1), stripes);
          }
          // A region that fills the cell is visited on its wall, where the next one's tours begin.
          boolean brief = !free && stripes.fills(0, 0) && stripes.fills(0, 1);
          progress(stripes, region, brief ? 1 : stripes.regions());
        });
  }

  private void progress(Stripes stripes, int first, int count) {
    Cell cell = stripes.cell();
    for (int nth = 0; nth < count; nth++) {
      tours.visit(stripes, nth);
      tours.exit(cell, costsAfter(first + nth));
      budget.spend(VISIT_WORK + (long) SIDE_WORK * (cell.span(0) + cell.span(1)));
    }
    if (first + count == to) {
      offerEnd(tours.cheapest(cell));
    }
  }

  private void offerEnd(@Nullable Waypoint end) {
    if (end != null && end.cost() < cheapestEnd.cost()) {
      cheapestEnd = end;
    }
  }
}
