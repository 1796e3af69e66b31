package org.orthotour.manhattan.solver.batches;

import org.orthotour.budget.Budget;
import org.orthotour.collect.Costs;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Portals;
import org.orthotour.manhattan.structure.Waypoint;
import org.orthotour.manhattan.structure.WeightedNearest;

/** Type-1 tours: those that stop, before a batch's last region, only on the batch's own grid. */
final class TerminalTours {
  /** About what one terminal costs, and one portal of the last region. */
  static final int WORK = WeightedNearest.WORK + 10;

  static final int PORTAL_WORK = 3;

  private static final int SITE_BYTES = 40;

  private final Context context;
  private final Span span;
  private final Budget budget;
  private final GridLines local;
  private final WeightedNearest step;

  // The terminals that are worth going on from, region after region, each with the one before.
  private final IntList columns = new IntList();
  private final IntList rows = new IntList();
  private final LongList costs = new LongList();
  private final IntList parents = new IntList();

  /** Where the sites of the latest region begin. */
  private int latest;

  private long reserved;

  /** Prices the terminals of all regions but the last, with the lines of some more points. */
  TerminalTours(Context context, Span span, PortalCosts start, long[]... morePoints) {
    this.context = context;
    this.span = span;
    budget = context.budget();
    local = context.gridOf(span, morePoints);
    step = new WeightedNearest(local, 0);
    begin(context.terminalsOf(span.first(), local), start);
    for (int region = span.first() + 1; region < span.last(); region++) {
      keepSites(reach(context.terminalsOf(region, local)));
    }
  }

  /**
   * Gives the last region's portals the costs of their shortest type-1 tours. No site lies between
   * the lines of two neighbouring terminals, so a portal between them is reached through one.
   */
  void price(PortalCosts end) {
    Portals terminals = context.terminalsOf(span.last(), local);
    int sites = reach(terminals);
    if (context.isWhole(span)) {
      step.copyWeights(sites, end.costs());
      return;
    }
    budget.spend(PORTAL_WORK * end.portals().size());
    for (int edge = 0; edge < terminals.edges(); edge++) {
      int axis = terminals.axis(edge);
      int from = end.portals().from(edge);
      int offset = end.portals().at(edge, from) - from;
      long behind = Instance.UNREACHED;
      for (int rank = terminals.from(edge); rank <= terminals.to(edge); rank++) {
        long cost = step.weight(sites + terminals.at(edge, rank));
        long ahead = cost + local.value(axis, rank);
        for (int to = wholeRank(axis, rank); from <= to; from++) {
          long position = context.grid().value(axis, from);
          end.costs()[offset + from] = Costs.min(behind + position, ahead - position);
        }
        behind = cost - local.value(axis, rank);
      }
    }
  }

  /** Writes the stops before the last region's on a type-1 tour to it, and returns the first. */
  Waypoint trace(Waypoint end, long[] stops) {
    int site = siteLeadingTo(end);
    Waypoint stop = end;
    for (int region = span.last() - 1; region >= span.first(); region--) {
      stop = onWholeGrid(site);
      context.grid().place(stops, region, stop.column(), stop.row());
      site = parents.get(site);
    }
    return stop;
  }

  /** Gives the budget its memory back. */
  void release() {
    budget.release(reserved);
  }

  /** The first region's terminals are among its portals, on the same edges. */
  private void begin(Portals terminals, PortalCosts start) {
    step.clear(makeRoom(terminals.size()));
    for (int edge = 0; edge < terminals.edges(); edge++) {
      int axis = terminals.axis(edge);
      for (int rank = terminals.from(edge); rank <= terminals.to(edge); rank++) {
        long cost = start.costs()[start.portals().at(edge, wholeRank(axis, rank))];
        Waypoint point = Waypoint.on(axis, rank, terminals.line(edge), cost);
        step.add(point.column(), point.row(), cost);
      }
    }
    keepSites(0);
  }

  /** Prices the next region's terminals, which follow so many sites among the step's points. */
  private int reach(Portals terminals) {
    int sites = costs.size() - latest;
    step.clear(makeRoom(sites + terminals.size()));
    for (int site = latest; site < costs.size(); site++) {
      step.add(columns.get(site), rows.get(site), costs.get(site));
    }
    terminals.forEach((terminal, column, row) -> step.add(column, row));
    step.solve();
    return sites;
  }

  /** Keeps the step's points from {@code first} on, but for those that a neighbour replaces. */
  private void keepSites(int first) {
    int parentBase = latest;
    latest = costs.size();
    for (int point = first; point < step.size(); point++) {
      if ((point == first || !replaces(point - 1, point))
          && (point + 1 == step.size() || !replaces(point + 1, point))) {
        columns.add(step.column(point));
        rows.add(step.row(point));
        costs.add(step.weight(point));
        parents.add(parentBase + step.site(point));
      }
    }
    reserve((long) SITE_BYTES * (costs.size() - latest));
  }

  private boolean replaces(int point, int other) {
    long distance =
        local.distance(step.column(point), step.row(point), step.column(other), step.row(other));
    return distance > 0 && step.weight(point) + distance <= step.weight(other);
  }

  private int siteLeadingTo(Waypoint end) {
    for (int site = latest; site < costs.size(); site++) {
      if (onWholeGrid(site).leadsTo(end, context.grid())) {
        return site;
      }
    }
    throw new IllegalStateException("No terminal explains a portal's cost.");
  }

  private Waypoint onWholeGrid(int site) {
    return new Waypoint(
        wholeRank(0, columns.get(site)), wholeRank(1, rows.get(site)), costs.get(site));
  }

  private int wholeRank(int axis, int rank) {
    return context.isWhole(span) ? rank : context.grid().rank(axis, local.value(axis, rank));
  }

  /** Checks that a nearest-neighbour step over so many points fits, and counts its work. */
  private int makeRoom(long points) {
    int size = budget.reserveArray(points, 2L * WeightedNearest.BYTES);
    budget.release(2L * WeightedNearest.BYTES * points);
    budget.spend(WORK * points);
    return size;
  }

  private void reserve(long bytes) {
    budget.reserve(bytes);
    reserved += bytes;
  }
}
