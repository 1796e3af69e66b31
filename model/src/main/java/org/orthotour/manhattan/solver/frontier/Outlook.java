package org.orthotour.manhattan.solver.frontier;

import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * Lower bounds on what remains of a tour. Touring the bounding boxes of the later regions costs no
 * more than touring the regions, and that cost is a single piece for each step.
 */
final class Outlook {
  /** Piece i bounds the rest of a tour that has i regions to go after its current one. */
  private final Pieces rest;

  Outlook(Boxes bounds, Budget budget) {
    int last = bounds.size() - 1;
    rest = new Pieces(bounds.dimension(), bounds.size(), budget);
    rest.add(bounds, last, 0);
    for (int region = last - 1; region >= 0; region--) {
      rest.addStep(rest, rest.size() - 1, bounds, region, 0);
      budget.spend(10);
    }
  }

  /** No tour is shorter than this. */
  long leastLength() {
    return rest.cost(rest.size() - 1);
  }

  /** No tour through a piece that lies within a region's bounds is shorter than this. */
  long leastLength(Pieces pieces, int piece, int region) {
    return pieces.leastSum(piece, rest, rest.size() - 1 - region);
  }
}
