package org.orthotour.order;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/**
 * Sites whose cheapest tour is a lower bound on the tours through the regions, and a closer one the
 * more sites lie near the shortest tours. Their distances may be negative.
 */
public interface Mesh {
  /**
   * Where the sites of a finer mesh come from.
   *
   * @param before for each site, its earlier number, or else that of its neighbour on one side
   * @param after the same on the other side
   */
  record Origins(int[] before, int[] after) {}

  /** The present sites. They are valid until the next refinement. */
  Sites sites(Budget budget);

  /**
   * Adds sites near those that matter most, or returns null if there is no room for more.
   *
   * @param shares for each present site, how likely a short tour is to pass it
   */
  @Nullable Origins refine(double[] shares);
}
