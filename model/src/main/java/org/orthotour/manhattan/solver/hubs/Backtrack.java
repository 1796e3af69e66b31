package org.orthotour.manhattan.solver.hubs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.collect.Costs;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.structure.Cell;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Waypoint;

/**
 * Finds a tour's stops from the hubs' costs alone, which saves a pointer for each of them. From a
 * point of known cost, it looks for a move that explains that cost, and repeats.
 */
final class Backtrack {
  private final HubProgram program;
  private final Hubs hubs;
  private final GridLines grid;
  private final long[] stops;

  /** The last region whose stop is still to be found. */
  private int region;

  Backtrack(HubProgram program, long[] stops) {
    this.program = program;
    this.stops = stops;
    hubs = program.hubs;
    grid = hubs.grid;
    region = program.to - 1;
  }

  Waypoint from(Waypoint end) {
    Waypoint point = end;
    while (region >= program.from) {
      point = undoVisit(point);
    }
    Waypoint first = point;
    PortalCosts start = program.start;
    return start == null ? first : explained(start.cheapest(portal -> portal.leadsTo(first, grid)));
  }

  private Waypoint undoVisit(Waypoint end) {
    // The cheapest hub on a shortest way to the point did not get its own cost by teleportation.
    Waypoint origin = hubs.cheapest(program.costsAfter(region), end);
    Waypoint point = origin == null ? end : origin;
    if (origin != null
        && isWithin(point)
        && hubs.cheapest(program.costsAfter(region - 1), point) != null) {
      grid.place(stops, region--, point.column(), point.row());
      return point;
    }
    return undoProgression(point);
  }

  private Waypoint undoProgression(Waypoint end) {
    List<Rewind> rewinds = new ArrayList<>();
    program.shadows.forEachCell(
        region,
        -1,
        stripes -> {
          if (stripes.cell().holds(end.column(), end.row())) {
            rewinds.add(new Rewind(stripes, end));
          }
        });
    for (Rewind rewind : rewinds) {
      for (int count = 1; count <= rewind.stripes.regions(); count++) {
        Waypoint entry = rewind.entryAtHub(count);
        if (entry != null) {
          return rewind.placeStops(entry, count);
        }
      }
    }
    int count = region + 1 - program.from;
    for (Rewind rewind : rewinds) {
      Waypoint entry = rewind.stripes.regions() == count ? rewind.entryAtStart(count) : null;
      if (entry != null) {
        return rewind.placeStops(entry, count);
      }
    }
    return explained(null);
  }

  private boolean isWithin(Waypoint point) {
    long[] at = grid.point(point.column(), point.row());
    Boxes boxes = hubs.instance.boxes(region);
    for (int box = 0; box < boxes.size(); box++) {
      if (boxes.clamp(box, 0, at[0]) == at[0] && boxes.clamp(box, 1, at[1]) == at[1]) {
        return true;
      }
    }
    return false;
  }

  private Waypoint explained(@Nullable Waypoint point) {
    if (point == null) {
      throw new IllegalStateException("No move explains the cost at region " + (region + 1) + ".");
    }
    return point;
  }

  /** A progression in one cell, run backwards from its end. */
  private final class Rewind {
    private final Stripes stripes;
    private final Cell cell;
    private final long total;

    /** Entry n has, for each axis and position, the cost of the last n visits and the way out. */
    private final List<long[][]> rests = new ArrayList<>();

    Rewind(Stripes stripes, Waypoint end) {
      this.stripes = stripes;
      cell = stripes.cell();
      total = end.cost();
      long[][] rest = {stripes.distancesFrom(0, end.column()), stripes.distancesFrom(1, end.row())};
      rests.add(rest);
      for (int nth = 0; nth < stripes.regions(); nth++) {
        rest = new long[][] {rest[0].clone(), rest[1].clone()};
        stripes.visit(nth, 0, rest[0]);
        stripes.visit(nth, 1, rest[1]);
        rests.add(rest);
      }
    }

    @Nullable Waypoint entryAtHub(int count) {
      HubCosts costs = program.costsAfter(region - count);
      for (int side = 0; side < 4; side++) {
        int wall = cell.wall(side / 2, side % 2);
        for (int i = 0, index = costs.indexOf(wall); i < cell.span(1 - side / 2); i++) {
          Waypoint hub = hubs.at(wall + i, costs.costs[index + i]);
          if (fits(hub, count)) {
            return hub;
          }
        }
      }
      return null;
    }

    @Nullable Waypoint entryAtStart(int count) {
      PortalCosts start = program.start;
      if (start != null) {
        return start.cheapest(portal -> fits(portal, count));
      }
      Waypoint anywhere =
          new Waypoint(
              cell.low(0) + Costs.cheapest(rests.get(count)[0], cell.span(0)),
              cell.low(1) + Costs.cheapest(rests.get(count)[1], cell.span(1)),
              0);
      return fits(anywhere, count) ? anywhere : null;
    }

    Waypoint placeStops(Waypoint entry, int count) {
      int column = entry.column() - cell.low(0);
      int row = entry.row() - cell.low(1);
      for (int nth = count - 1; nth >= 0; nth--) {
        column = stripes.bestStop(nth, 0, column, rests.get(nth)[0]);
        row = stripes.bestStop(nth, 1, row, rests.get(nth)[1]);
        grid.place(stops, region - nth, cell.low(0) + column, cell.low(1) + row);
      }
      region -= count;
      return entry;
    }

    private boolean fits(Waypoint entry, int count) {
      long[][] rest = rests.get(count);
      return cell.holds(entry.column(), entry.row())
          && total - entry.cost()
              == rest[0][entry.column() - cell.low(0)] + rest[1][entry.row() - cell.low(1)];
    }
  }
}
