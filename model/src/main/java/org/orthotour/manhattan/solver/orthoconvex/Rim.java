package org.orthotour.manhattan.solver.orthoconvex;

import java.util.List;
import org.orthotour.manhattan.structure.MountainRange;

/**
 * The edges of an ortho-convex region, with the cost of the shortest tour to each of their points.
 *
 * @param chains chain {@code 2 * axis + side} holds the edges along that axis on the region's low
 *     (0) or high (1) side, in increasing order
 */
record Rim(List<List<Edge>> chains) {
  /** An edge whose position on the other axis is its level. Its ends are those of its costs. */
  record Edge(long level, MountainRange costs) {}

  /** A point with its cost. */
  record End(long[] point, long cost) {}

  List<Edge> chain(int axis, int side) {
    return chains.get(2 * axis + side);
  }

  End cheapest() {
    End cheapest = new End(new long[2], Long.MAX_VALUE);
    for (int chain = 0; chain < 4; chain++) {
      for (Edge edge : chains.get(chain)) {
        long[] point = {edge.level, edge.level};
        point[chain / 2] = edge.costs.lowestPoint();
        long cost = edge.costs.evaluate(point[chain / 2]);
        cheapest = cost < cheapest.cost ? new End(point, cost) : cheapest;
      }
    }
    return cheapest;
  }
}
