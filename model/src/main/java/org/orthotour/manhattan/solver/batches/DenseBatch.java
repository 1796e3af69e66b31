package org.orthotour.manhattan.solver.batches;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Estimate;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.hubs.HubEstimate;
import org.orthotour.manhattan.solver.hubs.HubProgram;
import org.orthotour.manhattan.solver.hubs.Hubs;
import org.orthotour.manhattan.solver.hubs.Stripes;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Waypoint;
import org.orthotour.manhattan.structure.WeightedNearest;

/**
 * A batch of few regions: the hub program over those between its delimiters.
 *
 * <p>What the program misses are the stretches between a delimiter's portal and the nearest wall.
 * Inside a cell, step-disjoint regions are all stripes of one direction, so such a stretch is a
 * straight line: a {@link Doorway} where it reaches a wall, and one of the {@link LineTours} where
 * it runs from delimiter to delimiter.
 */
final class DenseBatch implements Batch {
  private final Context context;
  private final Span span;
  private final @Nullable PortalCosts start;
  private final Hubs hubs;
  private final HubProgram program;

  // The program's regions. At a free end of the whole tour, they include the batch's outermost.
  private final int from;
  private final int to;

  /** Without a start, tours begin anywhere. */
  DenseBatch(Context context, Span span, @Nullable PortalCosts start) {
    this.context = context;
    this.span = span;
    this.start = start;
    from = start == null ? span.first() : span.first() + 1;
    to = span.last() == context.instance().regions() - 1 ? span.last() + 1 : span.last();

    context.timer().start("partition");
    hubs =
        new Hubs(
            context.instance(), context.grid(), span.first(), span.last() + 1, context.budget());

    context.timer().start("initialisation");
    program = new HubProgram(hubs, from, to, start, context.budget());
    if (start != null) {
      program.forEachFirstCell(stripes -> initialise(start, stripes));
    }

    program.run(context.timer());
  }

  static Estimate estimate(Context context, Span span) {
    Instance instance = context.instance();
    Estimate program = HubEstimate.of(instance, context.grid(), span.first(), span.last() + 1);
    boolean starts = span.first() == 0;
    boolean ends = span.last() == instance.regions() - 1;
    double entries = starts ? 0 : (double) context.portals()[span.first()].size();
    double exits = ends ? 0 : (double) context.portals()[span.last()].size();
    // Each cell looks through the delimiters' edges.
    double edges =
        (starts ? 0 : instance.vertices(span.first()))
            + (ends ? 0 : instance.vertices(span.last()));
    return new Estimate(
        program.work()
            + 2 * WeightedNearest.WORK * (entries + exits)
            + edges * span.vertices(instance)
            + (starts || ends ? 0 : LineTours.estimateWork(context, span)),
        program.bytes() + Long.BYTES * exits);
  }

  @Override
  public PortalCosts handOver() {
    context.timer().start("projection");
    PortalCosts end = context.portalsAt(span.last(), Instance.UNREACHED);
    hubs.exchange(program.costsAfter(to - 1), end);
    program.forEachLastCell(stripes -> project(end, stripes));

    if (start != null) {
      context.timer().start("sweeps");
      LineTours.lower(context, span, 0, start, end);
      LineTours.lower(context, span, 1, start, end);
    }
    return end;
  }

  @Override
  public Waypoint finish() {
    return program.cheapestEnd();
  }

  @Override
  public Waypoint trace(Waypoint end, long[] stops) {
    if (to == span.last()) {
      context.grid().place(stops, to, end.column(), end.row());
    }
    return program.trace(end, stops);
  }

  private void initialise(PortalCosts portals, Stripes stripes) {
    for (int axis = 0; axis < 2; axis++) {
      Doorway doorway = new Doorway(stripes, axis, portals, context.budget());
      doorway.depart(depth -> program.costsAfter(from + depth - 1));
      if (to > span.last() && doorway.spans(to - from)) {
        program.progressFrom(doorway.bestForFreeEnd(), stripes);
      }
    }
  }

  private void project(PortalCosts portals, Stripes stripes) {
    for (int axis = 0; axis < 2; axis++) {
      Doorway doorway = new Doorway(stripes, axis, portals, context.budget());
      doorway.arrive(depth -> program.costsAfter(to - depth - 1));
      if (start == null && doorway.spans(to - from)) {
        doorway.arriveFromFreeStart();
      }
    }
  }
}
