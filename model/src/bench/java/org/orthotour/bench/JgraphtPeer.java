package org.orthotour.bench;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.problem.Shape;

/**
 * JGraphT's Dijkstra on a copy of the grid for each leg. A free edge leads from one copy to the
 * next at each grid point of the region between them. The graph is of the kind that checks least.
 */
final class JgraphtPeer implements Contender {
  /** Larger graphs do not fit the heap. Leaving them out favours this peer. */
  private static final int MOST_NODES = 2_000_000;

  private static final int SOURCE = -1;
  private static final int SINK = -2;

  @Override
  public boolean takes(Instance instance, Shape shape) {
    return shape.dimension() == 2
        && (instance.regions() - 1L) * PeerGrid.of(instance).size() <= MOST_NODES;
  }

  @Override
  public IntegerTour solve(Instance instance) {
    PeerGrid grid = PeerGrid.of(instance);
    int legs = Math.max(1, instance.regions() - 1);
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int node = SINK; node < legs * grid.size(); node++) {
      graph.addVertex(node);
    }
    for (int leg = 0; leg < legs; leg++) {
      addCopy(graph, grid, leg * grid.size());
    }
    for (int border = 0; border <= legs; border++) {
      boolean[] mask = grid.mask(instance.boxes(Math.min(border, instance.regions() - 1)));
      for (int point = 0; point < mask.length; point++) {
        int node = border * grid.size() + point;
        if (mask[point]) {
          link(graph, border == 0 ? SOURCE : node - grid.size(), border == legs ? SINK : node, 0);
        }
      }
    }
    GraphPath<Integer, DefaultWeightedEdge> path =
        DijkstraShortestPath.findPathBetween(graph, SOURCE, SINK);
    List<Integer> nodes = path.getVertexList();
    long[] stops = new long[2 * instance.regions()];
    for (int at = 1, region = 0; region < instance.regions(); at++) {
      int node = nodes.get(at);
      if (node == SINK || node / grid.size() == region) {
        int point = (node == SINK ? nodes.get(at - 1) : node) % grid.size();
        stops[2 * region] = grid.x(point);
        stops[2 * region++ + 1] = grid.y(point);
      }
    }
    return new IntegerTour(2, stops, (long) path.getWeight());
  }

  private static void addCopy(Graph<Integer, DefaultWeightedEdge> graph, PeerGrid grid, int base) {
    int width = grid.xs().size();
    for (int point = 0; point < grid.size(); point++) {
      for (int other : new int[] {point % width == 0 ? -1 : point - 1, point - width}) {
        if (other >= 0) {
          long gap = grid.x(point) - grid.x(other) + grid.y(point) - grid.y(other);
          link(graph, base + point, base + other, gap);
          link(graph, base + other, base + point, gap);
        }
      }
    }
  }

  private static void link(Graph<Integer, DefaultWeightedEdge> graph, int from, int to, long cost) {
    graph.setEdgeWeight(graph.addEdge(from, to), cost);
  }
}
