package org.orthotour.manhattan.structure;

/** A grid point, and the length of a tour up to it. */
public record Waypoint(int column, int row, long cost) {
  /** From a rank on one axis and a rank on the other. */
  public static Waypoint on(int axis, int rank, int otherRank, long cost) {
    return axis == 0 ? new Waypoint(rank, otherRank, cost) : new Waypoint(otherRank, rank, cost);
  }

  /** Whether going straight on from here explains another's cost. */
  public boolean leadsTo(Waypoint next, GridLines grid) {
    return cost + grid.distance(column, row, next.column, next.row) == next.cost;
  }
}
