package org.orthotour.manhattan.solver.batches;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.hubs.HubCosts;
import org.orthotour.manhattan.solver.hubs.Stripes;
import org.orthotour.manhattan.structure.Cell;
import org.orthotour.manhattan.structure.MongeMatrix;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Portals;
import org.orthotour.manhattan.structure.Waypoint;

/**
 * Straight stretches of tours, along one axis of one cell, between a delimiter's edges and a wall.
 * A stretch of depth d visits the d regions that are next to the delimiter in the sequence.
 *
 * <p>Edges and stripes run through the whole cell, so the lengths are the same on every line across
 * it. They form a Monge matrix of edges and depths, and a line costs one product with it.
 */
final class Doorway {
  private final Stripes stripes;
  private final Cell cell;
  private final int axis;
  private final Portals portals;
  private final long[] portalCosts;
  private final Budget budget;

  /** How many regions in a row have stripes that cross the axis. */
  private final int depths;

  /** The delimiter's edges that cross the cell, in order along the axis. */
  private final int[] edges;

  Doorway(Stripes stripes, int axis, PortalCosts delimiter, Budget budget) {
    this.stripes = stripes;
    this.axis = axis;
    this.budget = budget;
    cell = stripes.cell();
    portals = delimiter.portals();
    portalCosts = delimiter.costs();
    LongList keys = new LongList();
    for (int edge = 0; edge < portals.edges(); edge++) {
      if (portals.axis(edge) != axis
          && cell.low(axis) < portals.line(edge)
          && portals.line(edge) < cell.high(axis)
          && portals.from(edge) <= cell.low(1 - axis)
          && cell.high(1 - axis) <= portals.to(edge)) {
        keys.add((long) portals.line(edge) << 32 | edge);
      }
    }
    budget.spend(20 + 2L * portals.edges());
    keys.sort();
    edges = new int[keys.size()];
    Arrays.setAll(edges, i -> (int) keys.get(i));
    int count = 0;
    while (edges.length > 0 && count < stripes.regions() && stripes.fills(count, 1 - axis)) {
      count++;
    }
    depths = count;
  }

  /** Whether stretches can visit so many regions. */
  boolean spans(int regions) {
    return depths == regions;
  }

  /** Lowers, for each depth, the costs of the hubs at which stretches from the portals end. */
  void depart(IntFunction<HubCosts> hubCosts) {
    long[] weights = new long[edges.length];
    long[] costs = new long[depths];
    for (int side = 0; side < 2 && depths > 0; side++) {
      MongeMatrix lengths = new MongeMatrix(edges.length, depths);
      fill(side, lengths::set);
      for (int line = 0; line < cell.span(1 - axis); line++) {
        for (int i = 0; i < edges.length; i++) {
          weights[i] = portalCosts[portal(i, line)];
        }
        multiply(lengths, weights, costs);
        for (int slot = 0, hub = cell.wall(axis, side) + line; slot < depths; slot++) {
          hubCosts.apply(depth(side, slot)).lower(hub, costs[slot]);
        }
      }
    }
  }

  /** Lowers the portals' costs to those of stretches from the hubs, given for each depth. */
  void arrive(IntFunction<HubCosts> hubCosts) {
    long[] weights = new long[depths];
    long[] costs = new long[edges.length];
    for (int side = 0; side < 2 && depths > 0; side++) {
      MongeMatrix lengths = new MongeMatrix(depths, edges.length);
      fill(side, (i, slot, length) -> lengths.set(slot, i, length));
      for (int line = 0; line < cell.span(1 - axis); line++) {
        for (int slot = 0; slot < depths; slot++) {
          weights[slot] = hubCosts.apply(depth(side, slot)).get(cell.wall(axis, side) + line);
        }
        multiply(lengths, weights, costs);
        lowerPortals(line, costs);
      }
    }
  }

  /** Lowers the portals' costs to those of whole tours that start inside the cell. */
  void arriveFromFreeStart() {
    long[] lengths = lengths(new long[cell.span(axis)], depths);
    for (int line = 0; line < cell.span(1 - axis); line++) {
      lowerPortals(line, lengths);
    }
  }

  /** The portal from which a tour that ends inside the cell is shortest. */
  Waypoint bestForFreeEnd() {
    long[] lengths = lengths(new long[cell.span(axis)], depths);
    int bestEdge = 0;
    int bestLine = 0;
    for (int i = 0; i < edges.length; i++) {
      for (int line = 0; line < cell.span(1 - axis); line++) {
        if (portalCosts[portal(i, line)] + lengths[i]
            < portalCosts[portal(bestEdge, bestLine)] + lengths[bestEdge]) {
          bestEdge = i;
          bestLine = line;
        }
      }
    }
    long cost = portalCosts[portal(bestEdge, bestLine)];
    return Waypoint.on(axis, portals.line(edges[bestEdge]), cell.low(1 - axis) + bestLine, cost);
  }

  private interface Entries {
    void set(int edge, int slot, long length);
  }

  private void fill(int side, Entries entries) {
    for (int slot = 0; slot < depths; slot++) {
      long[] lengths =
          lengths(stripes.distancesFrom(axis, cell.side(axis, side)), depth(side, slot));
      for (int i = 0; i < edges.length; i++) {
        entries.set(i, slot, lengths[i]);
      }
    }
  }

  /** The order that makes the matrix Monge: deeper stretches favour edges far from their wall. */
  private int depth(int side, int slot) {
    return side == 0 ? slot + 1 : depths - slot;
  }

  /** For each edge, the shortest stretch of a depth, given what its far end costs at each place. */
  private long[] lengths(long[] costs, int depth) {
    for (int nth = depth - 1; nth >= 0; nth--) {
      stripes.visit(nth, axis, costs);
    }
    return Arrays.stream(edges).mapToLong(e -> costs[portals.line(e) - cell.low(axis)]).toArray();
  }

  private void multiply(MongeMatrix lengths, long[] weights, long[] costs) {
    Arrays.fill(costs, Instance.UNREACHED);
    lengths.relax(weights, 0, weights.length, costs, 0, costs.length);
    budget.spend(10L * (weights.length + costs.length));
  }

  private void lowerPortals(int line, long[] costs) {
    for (int i = 0; i < edges.length; i++) {
      portalCosts[portal(i, line)] = Math.min(portalCosts[portal(i, line)], costs[i]);
    }
  }

  private int portal(int i, int line) {
    return portals.at(edges[i], cell.low(1 - axis) + line);
  }
}
