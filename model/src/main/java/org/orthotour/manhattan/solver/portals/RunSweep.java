package org.orthotour.manhattan.solver.portals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.orthotour.budget.Budget;
import org.orthotour.collect.RankSet;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.Portals;

/**
 * Finds the run of each portal on the edges that cross one axis. It walks along each grid line,
 * keeping the set of regions that do not hold its position; a run lies between two of those.
 *
 * <p>Where one box of a region ends and the next begins, the two sides cancel. What is left of them
 * lies on the region's edges, so the time is O(log n) for each portal and each box.
 */
final class RunSweep {
  /** About what one portal and one vertex of a region that is swept cost. */
  static final int PORTAL_WORK = 30;

  static final int VERTEX_WORK = 500;

  /** At one position, boxes open before portals are looked at, and close after. */
  private enum Kind {
    OPEN,
    PORTAL,
    CLOSE
  }

  /**
   * What the lines from {@code from} to {@code to} meet.
   *
   * @param value by how much the region's open boxes change; for portals, line l's is value + l
   */
  private record Event(int position, Kind kind, int region, int from, int to, int value) {}

  /** From this line on, so many more boxes begin than end at a position. */
  private record Corner(int position, int line, int change) {}

  private static final Comparator<Corner> CORNER_ORDER =
      (a, b) -> a.position == b.position ? a.line - b.line : a.position - b.position;

  private static final Comparator<Event> EVENT_ORDER =
      (a, b) -> a.position == b.position ? a.kind.compareTo(b.kind) : a.position - b.position;

  private final PortalTable table;
  private final int axis;
  private final Budget budget;
  private final List<Event> events = new ArrayList<>();
  private final int[] openBoxes;
  private final RankSet absent;

  private RunSweep(PortalTable table, int axis, Budget budget) {
    this.table = table;
    this.axis = axis;
    this.budget = budget;
    openBoxes = new int[table.regions];
    absent = new RankSet(table.regions + 1);
    for (int region = 0; region <= table.regions; region++) {
      absent.set(region, true);
    }
  }

  static void findRuns(Instance instance, PortalTable table, Budget budget) {
    RunSweep[] sweeps = {new RunSweep(table, 0, budget), new RunSweep(table, 1, budget)};
    for (int region = 0; region < instance.regions(); region++) {
      if (isApart(instance, region)) {
        Arrays.fill(table.firsts, table.start(region), table.start(region + 1), region);
        Arrays.fill(table.nexts, table.start(region), table.start(region + 1), region + 1);
        continue;
      }
      for (RunSweep sweep : sweeps) {
        sweep.addSides(region, instance.boxes(region));
        sweep.addPortals(region);
      }
      budget.spend((long) VERTEX_WORK * instance.vertices(region));
    }
    for (RunSweep sweep : sweeps) {
      sweep.events.sort(EVENT_ORDER);
      sweep.walk(0, table.grid.size(1 - sweep.axis) - 1, sweep.events);
    }
  }

  /** Whether a region's bounds meet neither neighbour's, so that it shares no run. */
  static boolean isApart(Instance instance, int region) {
    Boxes bounds = instance.bounds();
    return (region == 0 || bounds.distance(region, bounds, region - 1) > 0)
        && (region + 1 == bounds.size() || bounds.distance(region, bounds, region + 1) > 0);
  }

  private void addSides(int region, Boxes boxes) {
    GridLines grid = table.grid;
    List<Corner> corners = new ArrayList<>();
    for (int box = 0; box < boxes.size(); box++) {
      int from = grid.rank(1 - axis, boxes.low(box, 1 - axis));
      int to = grid.rank(1 - axis, boxes.high(box, 1 - axis));
      int low = grid.rank(axis, boxes.low(box, axis));
      int high = grid.rank(axis, boxes.high(box, axis));
      if (low == high) {
        // Its own two sides must not cancel.
        addSide(low, region, from, to, 1);
        addSide(high, region, from, to, -1);
      } else {
        corners.add(new Corner(low, from, 1));
        corners.add(new Corner(low, to + 1, -1));
        corners.add(new Corner(high, from, -1));
        corners.add(new Corner(high, to + 1, 1));
      }
    }
    corners.sort(CORNER_ORDER);
    for (int at = 0, change = 0; at + 1 < corners.size(); at++) {
      Corner corner = corners.get(at);
      int end = corners.get(at + 1).line;
      change += corner.change;
      if (change != 0 && corner.line < end) {
        addSide(corner.position, region, corner.line, end - 1, change);
      }
    }
  }

  private void addSide(int position, int region, int from, int to, int change) {
    events.add(new Event(position, change > 0 ? Kind.OPEN : Kind.CLOSE, region, from, to, change));
  }

  private void addPortals(int region) {
    Portals own = table.of(region);
    for (int edge = 0; edge < own.edges(); edge++) {
      if (own.axis(edge) != axis) {
        int base = table.start(region) + own.at(edge, 0);
        events.add(
            new Event(own.line(edge), Kind.PORTAL, region, own.from(edge), own.to(edge), base));
      }
    }
  }

  /** Halves the lines until most events meet each of them. */
  private void walk(int firstLine, int lastLine, List<Event> nearby) {
    List<Event> met = new ArrayList<>(nearby.size());
    long meetings = 0;
    for (Event event : nearby) {
      if (event.from <= lastLine && firstLine <= event.to) {
        met.add(event);
        meetings += Math.min(event.to, lastLine) - Math.max(event.from, firstLine) + 1;
      }
    }
    budget.spend(5L * nearby.size());
    if (4 * meetings < (lastLine - firstLine + 1L) * met.size()) {
      int middle = (firstLine + lastLine) >>> 1;
      walk(firstLine, middle, met);
      walk(middle + 1, lastLine, met);
      return;
    }
    for (int line = firstLine; line <= lastLine && !met.isEmpty(); line++) {
      int passed = 0;
      for (Event event : met) {
        if (event.from <= line && line <= event.to) {
          pass(event, line);
          passed++;
        }
      }
      budget.spend((long) PORTAL_WORK / 2 * passed);
    }
  }

  private void pass(Event event, int line) {
    if (event.kind == Kind.PORTAL) {
      table.firsts[event.value + line] = absent.floor(event.region - 1) + 1;
      table.nexts[event.value + line] = absent.ceiling(event.region + 1);
    } else {
      openBoxes[event.region] += event.value;
      absent.set(event.region, openBoxes[event.region] == 0);
    }
  }
}
