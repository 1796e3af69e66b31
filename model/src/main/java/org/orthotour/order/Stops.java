package org.orthotour.order;

import org.orthotour.budget.Budget;

/** One movable stop in each region, for local search. No bound rests on them. */
public interface Stops {
  /** The distance between the stops of two regions. */
  long leg(int region, int other);

  /**
   * The shortest way from one region's stop through a region to another's stop, if that is below a
   * limit; else some value that is not. The two stops may be the same.
   */
  long via(int region, int from, int to, long limit);

  /** Moves a region's stop to where {@link #via} passes. */
  void move(int region, int from, int to);

  /** Remembers a region's stop. */
  void save(int region);

  /** Moves a region's stop back to where it was last saved. */
  void restore(int region);

  /**
   * Moves the stops to the best places for an order, and returns the tour's length. If the budget
   * ends the call, the stops are still somewhere in their regions.
   */
  long settle(int[] order, boolean closed, Budget budget);
}
