package org.orthotour.solver.portals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orthotour.collect.RankSet;
import org.orthotour.geometry.Boxes;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Budget;
import org.orthotour.structure.GridLines;
import org.orthotour.structure.Portals;

/**
 * Finds the run of each portal on the edges that cross one axis. It walks along each grid line,
 * keeping the set of regions that do not hold its position; a run lies between two of those. The
 * time is O(log n) for each edge or box that a line meets.
 */
final class RunSweep {
  /** At one position, boxes open before portals are looked at, and close after. */
  private enum Kind {
    OPEN,
    PORTAL,
    CLOSE
  }

  /** What the lines from {@code from} to {@code to} meet. Line l's portal is {@code base + l}. */
  private record Event(int position, Kind kind, int region, int from, int to, int base) {}

  private final PortalTable table;
  private final Budget budget;
  private final int[] openBoxes;
  private final RankSet absent;

  private RunSweep(PortalTable table, Budget budget) {
    this.table = table;
    this.budget = budget;
    openBoxes = new int[table.regions];
    absent = new RankSet(table.regions + 1);
    for (int region = 0; region <= table.regions; region++) {
      absent.set(region, true);
    }
  }

  static void findRuns(Instance instance, PortalTable table, int axis, Budget budget) {
    GridLines grid = table.grid;
    int across = 1 - axis;
    List<Event> events = new ArrayList<>();
    for (int region = 0; region < instance.regions(); region++) {
      Boxes boxes = instance.boxes(region);
      for (int box = 0; box < boxes.size(); box++) {
        int from = grid.rank(across, boxes.low(box, across));
        int to = grid.rank(across, boxes.high(box, across));
        int low = grid.rank(axis, boxes.low(box, axis));
        int high = grid.rank(axis, boxes.high(box, axis));
        events.add(new Event(low, Kind.OPEN, region, from, to, 0));
        events.add(new Event(high, Kind.CLOSE, region, from, to, 0));
      }
      Portals own = table.of(region);
      for (int edge = 0; edge < own.edges(); edge++) {
        if (own.axis(edge) == across) {
          int base = table.start(region) + own.at(edge, 0);
          events.add(
              new Event(own.line(edge), Kind.PORTAL, region, own.from(edge), own.to(edge), base));
        }
      }
      budget.spend(300L * instance.vertices(region));
    }
    events.sort(Comparator.comparingInt(Event::position).thenComparing(Event::kind));
    new RunSweep(table, budget).walk(0, grid.size(across) - 1, events);
  }

  /** Halves the lines until few are left, so that a line sees few events that miss it. */
  private void walk(int firstLine, int lastLine, List<Event> nearby) {
    List<Event> events = new ArrayList<>(nearby.size());
    for (Event event : nearby) {
      if (event.from <= lastLine && firstLine <= event.to) {
        events.add(event);
      }
    }
    budget.spend(5L * nearby.size());
    if (lastLine - firstLine >= 16) {
      int middle = (firstLine + lastLine) >>> 1;
      walk(firstLine, middle, events);
      walk(middle + 1, lastLine, events);
      return;
    }
    for (int line = firstLine; line <= lastLine; line++) {
      for (Event event : events) {
        if (event.from <= line && line <= event.to) {
          pass(event, line);
        }
      }
      budget.spend(15L * events.size());
    }
  }

  private void pass(Event event, int line) {
    if (event.kind == Kind.PORTAL) {
      table.firsts[event.base + line] = absent.floor(event.region - 1) + 1;
      table.nexts[event.base + line] = absent.ceiling(event.region + 1);
    } else {
      openBoxes[event.region] += event.kind == Kind.OPEN ? 1 : -1;
      absent.set(event.region, openBoxes[event.region] == 0);
    }
  }
}
