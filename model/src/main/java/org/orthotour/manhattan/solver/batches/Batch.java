package org.orthotour.manhattan.solver.batches;

import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.manhattan.structure.Waypoint;

/** Extends the shortest tours so far through one {@link Span}. */
sealed interface Batch permits SparseBatch, DenseBatch {
  /** The costs of the last region's portals, for the next batch to start from. */
  PortalCosts handOver();

  /** In place of a hand-over, for the last batch: where the shortest tour ends. */
  Waypoint finish();

  /**
   * Writes the stops on the shortest tour to one of those points, back to the delimiter before.
   *
   * @return the stop in that delimiter
   */
  Waypoint trace(Waypoint end, long[] stops);
}
