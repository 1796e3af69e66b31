package org.orthotour.solver.batches;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Estimate;
import org.orthotour.structure.GridLines;
import org.orthotour.structure.PortalCosts;
import org.orthotour.structure.Portals;
import org.orthotour.structure.Waypoint;

/**
 * A batch of few vertices. Some shortest tour to each portal of its last region stops only at the
 * batch's terminals (type 1), or else keeps to one horizontal (type 2) or vertical line (type 3).
 */
final class SparseBatch implements Batch {
  private final Context context;
  private final Span span;
  private final PortalCosts start;

  /** Without a start, tours begin on the first region at no cost. */
  SparseBatch(Context context, Span span, @Nullable PortalCosts start) {
    this.context = context;
    this.span = span;
    this.start = start == null ? context.portalsAt(span.first(), 0) : start;
  }

  /** Its memory is what stays until the stops are traced; the budget watches the rest. */
  static Estimate estimate(Context context, Span span) {
    Instance instance = context.instance();
    GridLines local = GridLines.of(instance, span.first(), span.last() + 1);
    double terminals = 0;
    for (int region = span.first(); region < span.last(); region++) {
      terminals +=
          (double) new Portals(instance.edges(region), local).size() + local.size(0) / 20.0;
    }
    double portals = (double) context.portalsOf(span.last()).size();
    return new Estimate(
        150 * terminals + 60 * portals + 10.0 * context.grid().size(0), Long.BYTES * portals);
  }

  @Override
  public PortalCosts handOver() {
    if (span.first() == span.last()) {
      return start;
    }
    context.timer().start("terminals");
    PortalCosts end = context.portalsAt(span.last(), Instance.UNREACHED);
    TerminalTours.lower(context, span, start, end);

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
    return span.first() == span.last()
        ? end
        : TerminalTours.trace(context, span, start, end, stops);
  }
}
