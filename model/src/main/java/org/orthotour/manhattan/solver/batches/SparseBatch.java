package org.orthotour.manhattan.solver.batches;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Estimate;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Waypoint;

/**
 * A batch of few vertices. Some shortest tour to each portal of its last region stops only at the
 * batch's terminals (type 1), or else keeps to one horizontal (type 2) or vertical line (type 3).
 */
final class SparseBatch implements Batch {
  private final Context context;
  private final Span span;
  private final PortalCosts start;
  private @Nullable TerminalTours kept;

  /** Without a start, tours begin on the first region at no cost. */
  SparseBatch(Context context, Span span, @Nullable PortalCosts start) {
    this.context = context;
    this.span = span;
    this.start = start == null ? context.portalsAt(span.first(), 0) : start;
  }

  /** Its memory is what stays until the stops are traced; the budget watches the rest. */
  static Estimate estimate(Context context, Span span) {
    GridLines local = context.gridOf(span);
    double terminals = 0;
    for (int region = span.first(); region < span.last(); region++) {
      terminals += (double) context.terminalsOf(region, local).size();
    }
    double portals = (double) context.portals()[span.last()].size();
    // About half of the terminals take part in a second step, as its sites.
    double pass = 1.5 * TerminalTours.WORK * terminals;
    double last = (double) context.terminalsOf(span.last(), local).size();
    double work = pass + TerminalTours.WORK * last;
    if (!context.isWhole(span)) {
      work += TerminalTours.PORTAL_WORK * portals;
      // The stops take a second pass.
      work += pass + 2.0 * Context.VERTEX_WORK * span.vertices(context.instance());
      work += 2.0 * context.grid().size(1) + LineTours.estimateWork(context, span);
    }
    return new Estimate(work, Long.BYTES * portals);
  }

  @Override
  public PortalCosts handOver() {
    if (span.first() == span.last()) {
      return start;
    }
    context.timer().start("terminals");
    PortalCosts end = context.portalsAt(span.last(), Instance.UNREACHED);
    TerminalTours tours = new TerminalTours(context, span, start);
    tours.price(end);
    if (context.isWhole(span)) {
      // The batch's own grid has every line, so all tours are of type 1.
      kept = tours;
      return end;
    }
    tours.release();

    context.timer().start("sweeps");
    LineTours.lower(context, span, 0, start, end);
    LineTours.lower(context, span, 1, start, end);
    return end;
  }

  @Override
  public Waypoint finish() {
    return Objects.requireNonNull(handOver().cheapest(portal -> true));
  }

  @Override
  public Waypoint trace(Waypoint end, long[] stops) {
    context.grid().place(stops, span.last(), end.column(), end.row());
    if (span.first() == span.last()) {
      return end;
    }
    // With the end's two lines added to the grid, tours of all three types are of type 1.
    long[] point = context.grid().point(end.column(), end.row());
    TerminalTours tours = kept == null ? new TerminalTours(context, span, start, point) : kept;
    Waypoint first = tours.trace(end, stops);
    tours.release();
    return first;
  }
}
