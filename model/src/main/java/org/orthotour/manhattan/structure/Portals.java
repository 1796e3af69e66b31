package org.orthotour.manhattan.structure;

import org.orthotour.manhattan.geometry.Boxes;

/**
 * The grid points on a region's edges, numbered edge after edge. On the whole instance's grid the
 * paper calls them portals, and on the grid of a few regions, terminals. A vertex appears once for
 * each of its edges.
 */
public final class Portals {
  private final int[] axes;
  private final int[] lines;
  private final int[] froms;
  private final long[] firsts;

  /** The grid must hold the edges' ends. */
  public Portals(Boxes edges, GridLines grid) {
    axes = new int[edges.size()];
    lines = new int[edges.size()];
    froms = new int[edges.size()];
    firsts = new long[edges.size() + 1];
    for (int edge = 0; edge < axes.length; edge++) {
      int axis = edges.low(edge, 1) == edges.high(edge, 1) ? 0 : 1;
      axes[edge] = axis;
      lines[edge] = grid.rank(1 - axis, edges.low(edge, 1 - axis));
      froms[edge] = grid.rank(axis, edges.low(edge, axis));
      firsts[edge + 1] = firsts[edge] + grid.rank(axis, edges.high(edge, axis)) - froms[edge] + 1;
    }
  }

  /** The number of points. Only if it fits an int do they have numbers. */
  public long size() {
    return firsts[axes.length];
  }

  public int edges() {
    return axes.length;
  }

  /** The axis along which an edge runs. */
  public int axis(int edge) {
    return axes[edge];
  }

  /** The edge's rank on the other axis. */
  public int line(int edge) {
    return lines[edge];
  }

  /** The rank of the edge's low end on its own axis. */
  public int from(int edge) {
    return froms[edge];
  }

  /** The rank of the edge's high end on its own axis. */
  public int to(int edge) {
    return froms[edge] + (int) (firsts[edge + 1] - firsts[edge]) - 1;
  }

  /** The number of an edge's point of a given rank. */
  public int at(int edge, int rank) {
    return (int) firsts[edge] + rank - froms[edge];
  }

  /** Visits the points in the order of their numbers. */
  public void forEach(PointVisitor visitor) {
    int point = 0;
    for (int edge = 0; edge < axes.length; edge++) {
      boolean level = axes[edge] == 0;
      for (int rank = froms[edge], to = to(edge); rank <= to; rank++) {
        visitor.visit(point++, level ? rank : lines[edge], level ? lines[edge] : rank);
      }
    }
  }
}
