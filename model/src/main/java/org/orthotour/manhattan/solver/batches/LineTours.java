package org.orthotour.manhattan.solver.batches;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.collect.LongList;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Portals;
import org.orthotour.manhattan.structure.oracle.DistanceOracle;

/**
 * Type-2 and type-3 tours: those that move along one axis, on one grid line, through a whole batch.
 *
 * <p>The line sweeps across the batch. Each region is a level of a {@link DistanceOracle}, and its
 * edges that cross the axis are gates, open while the line meets them.
 */
final class LineTours {
  /** The oracle keeps a few words for each gate, and as many for each pair on a tile's rim. */
  private static final int GATE_BYTES = 400;

  private static final int EDGE_WORK = 300;

  /** A region's edges that cross the axis, and for each its gate. */
  private record Level(Portals portals, int[] edges, int[] gates, long[] positions) {}

  private final Level[] levels;
  private final int firstLine;
  private final int lastLine;

  // Gates are numbered level after level. Each has a level, and so many edges on the line.
  private final int[] firstGates;
  private final int[] gateLevels;
  private final int[] edgesMet;

  /** Sorted keys: a line, whether an edge ends just before it or else begins on it, and a gate. */
  private final LongList events = new LongList();

  private LineTours(Context context, Span span, int axis, int firstLine, int lastLine) {
    this.firstLine = firstLine;
    this.lastLine = lastLine;
    levels = new Level[span.regions()];
    firstGates = new int[levels.length + 1];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = level(context.portals()[span.first() + level], context.grid(), axis);
      firstGates[level + 1] = firstGates[level] + levels[level].positions.length;
      context.budget().spend((long) EDGE_WORK * levels[level].portals.edges());
    }
    gateLevels = new int[firstGates[levels.length]];
    edgesMet = new int[gateLevels.length];
    for (int level = 0; level < levels.length; level++) {
      Arrays.fill(gateLevels, firstGates[level], firstGates[level + 1], level);
      addEvents(levels[level], firstGates[level]);
    }
    events.sort();
  }

  /** Lowers the costs of the last region's portals to those of tours along an axis. */
  static void lower(Context context, Span span, int axis, PortalCosts start, PortalCosts end) {
    int[] lines = linesMeetingAll(context, span, 1 - axis);
    if (lines[0] > lines[1]) {
      return;
    }
    LineTours tours = new LineTours(context, span, axis, lines[0], lines[1]);
    if (Arrays.stream(tours.levels).allMatch(level -> level.edges.length > 0)) {
      long bytes = (long) GATE_BYTES * tours.gateLevels.length;
      context.budget().reserve(bytes);
      tours.sweep(context, start, end);
      context.budget().release(bytes);
    }
  }

  /** What the sweeps along both axes take. */
  static double estimateWork(Context context, Span span) {
    return estimateWork(context, span, 0) + estimateWork(context, span, 1);
  }

  private static double estimateWork(Context context, Span span, int axis) {
    int[] range = linesMeetingAll(context, span, 1 - axis);
    if (range[0] > range[1]) {
      return 0;
    }
    int[] gates = new int[span.regions()];
    double work = 0;
    int changes = 0;
    // A line is a query only if it meets a gate of every level.
    double lines = range[1] - range[0] + 1;
    for (int level = 0; level < gates.length; level++) {
      Portals portals = context.portals()[span.first() + level];
      double met = 0;
      for (int edge = 0; edge < portals.edges(); edge++) {
        if (isGate(portals, edge, axis, range[0], range[1])) {
          gates[level]++;
          met += portals.to(edge) - portals.from(edge) + 1;
          changes +=
              (portals.from(edge) > range[0] ? 1 : 0) + (portals.to(edge) < range[1] ? 1 : 0);
        }
      }
      if (gates[level] == 0) {
        return work;
      }
      lines = Math.min(lines, met);
      work += (double) EDGE_WORK * portals.edges();
    }
    work += 10.0 * (range[1] - range[0] + 1);
    double ends = gates[0] + gates[gates.length - 1];
    // The oracle prices its fullest tile, with all gates open. Sweeps take about half of that.
    return work + lines * 5 * ends + DistanceOracle.estimateWork(gates, changes, lines) / 2;
  }

  private static boolean isGate(Portals portals, int edge, int axis, int firstLine, int lastLine) {
    return portals.axis(edge) != axis
        && portals.from(edge) <= lastLine
        && firstLine <= portals.to(edge);
  }

  /** The first and the last rank on an axis that is within the bounds of every region. */
  private static int[] linesMeetingAll(Context context, Span span, int axis) {
    Boxes bounds = context.instance().bounds();
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    for (int region = span.first(); region <= span.last(); region++) {
      low = Math.max(low, bounds.low(region, axis));
      high = Math.min(high, bounds.high(region, axis));
    }
    return new int[] {context.grid().rank(axis, low), context.grid().rank(axis, high)};
  }

  private Level level(Portals portals, GridLines grid, int axis) {
    int[] edges =
        IntStream.range(0, portals.edges())
            .filter(edge -> isGate(portals, edge, axis, firstLine, lastLine))
            .toArray();
    Ranks lines = Ranks.of(Arrays.stream(edges).mapToLong(portals::line).toArray());
    long[] positions = new long[lines.size()];
    Arrays.setAll(positions, gate -> grid.value(axis, (int) lines.value(gate)));
    int[] gates = Arrays.stream(edges).map(edge -> lines.rank(portals.line(edge))).toArray();
    return new Level(portals, edges, gates, positions);
  }

  private void addEvents(Level level, int firstGate) {
    for (int i = 0; i < level.edges.length; i++) {
      int gate = firstGate + level.gates[i];
      events.add((long) level.portals.from(level.edges[i]) << 32 | gate);
      events.add((level.portals.to(level.edges[i]) + 1L) << 32 | 1L << 31 | gate);
    }
  }

  private void sweep(Context context, PortalCosts start, PortalCosts end) {
    long[][] gates = Arrays.stream(levels).map(Level::positions).toArray(long[][]::new);
    DistanceOracle oracle = new DistanceOracle(gates, (lastLine - firstLine + 1.0) / events.size());
    Level top = levels[0];
    Level bottom = levels[levels.length - 1];
    long[] weights = new long[top.positions.length];
    for (int line = firstLine, event = 0; line <= lastLine; line++) {
      for (; event < events.size() && events.get(event) >> 32 <= line; event++) {
        int gate = (int) events.get(event) & Integer.MAX_VALUE;
        edgesMet[gate] += (int) events.get(event) < 0 ? -1 : 1;
        oracle.setOpen(gateLevels[gate], gate - firstGates[gateLevels[gate]], edgesMet[gate] > 0);
      }
      if (oracle.isPassable()) {
        for (int i = 0; i < top.edges.length; i++) {
          if (meets(top, i, line)) {
            weights[top.gates[i]] = start.costs()[top.portals.at(top.edges[i], line)];
          }
        }
        long[] distances = oracle.distances(weights);
        for (int i = 0; i < bottom.edges.length; i++) {
          if (meets(bottom, i, line)) {
            int portal = bottom.portals.at(bottom.edges[i], line);
            end.costs()[portal] = Math.min(end.costs()[portal], distances[bottom.gates[i]]);
          }
        }
      }
      context.budget().spend(10 + oracle.takeWork());
    }
  }

  private static boolean meets(Level level, int i, int line) {
    return level.portals.from(level.edges[i]) <= line && line <= level.portals.to(level.edges[i]);
  }
}
