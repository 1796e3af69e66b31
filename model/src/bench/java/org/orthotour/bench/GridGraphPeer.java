package org.orthotour.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.orthotour.problem.AsWritten;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;

/**
 * Tours on a map as people find them today: JGraphT's Dijkstra on the free part of a grid, and for
 * a free order CP-SAT on the distances. The graph is built once for a map, outside the timing.
 */
final class GridGraphPeer {
  private static final int SOURCE = -1;

  private final Graph<Integer, DefaultWeightedEdge> graph =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  private final double[] xs;
  private final double[] ys;

  /** The grid has a line through each vertex of the map and of the instances. */
  GridGraphPeer(FloorMap map, List<Draft> instances) {
    List<Draft> all =
        Stream.concat(Stream.of(map.obstacles(), map.within()), instances.stream()).toList();
    xs = lines(all, 0);
    ys = lines(all, 1);
    for (int node = 0; node < xs.length * ys.length; node++) {
      if (map.isFree(point(node))) {
        graph.addVertex(node);
        for (int other : new int[] {node % xs.length == 0 ? -1 : node - 1, node - xs.length}) {
          if (other >= 0 && map.flaw(new double[][] {point(other), point(node)}) == null) {
            double[] from = point(other);
            Graphs.addEdge(graph, other, node, point(node)[0] - from[0] + point(node)[1] - from[1]);
          }
        }
      }
    }
  }

  /** For each region, its nodes. */
  int[][] nodesOf(Draft regions) {
    int[][] nodes = new int[regions.regions()][];
    Arrays.setAll(
        nodes,
        region ->
            graph.vertexSet().stream()
                .mapToInt(node -> node)
                .filter(node -> AsWritten.holds(regions, region, point(node)))
                .toArray());
    return nodes;
  }

  /** The shortest open tour in order: one search for each leg. */
  double inOrder(int[][] nodes) {
    double[] costs = new double[nodes[0].length];
    for (int region = 1; region < nodes.length; region++) {
      costs = search(nodes[region - 1], costs, nodes[region]);
    }
    return Arrays.stream(costs).min().orElseThrow();
  }

  /**
   * The shortest closed tour in any order, by a circuit that passes one node of each region.
   * Lengths must be whole.
   */
  CircuitPeer.Bounds inAnyOrder(int[][] nodes, double seconds) {
    Loader.loadNativeLibraries();
    int[] all = Arrays.stream(nodes).flatMapToInt(Arrays::stream).toArray();
    int[] regionOf =
        IntStream.range(0, nodes.length)
            .flatMap(region -> Arrays.stream(nodes[region]).map(node -> region))
            .toArray();
    CpModel model = new CpModel();
    CircuitConstraint circuit = model.addCircuit();
    LinearExprBuilder length = LinearExpr.newBuilder();
    Map<Integer, List<Literal>> visits = new HashMap<>();
    for (int from = 0; from < all.length; from++) {
      double[] distances = search(new int[] {all[from]}, new double[1], all);
      BoolVar visited = model.newBoolVar("");
      circuit.addArc(from, from, visited.not());
      visits.computeIfAbsent(regionOf[from], region -> new ArrayList<>()).add(visited);
      for (int to = 0; to < all.length; to++) {
        if (regionOf[to] != regionOf[from]) {
          BoolVar arc = model.newBoolVar("");
          circuit.addArc(from, to, arc);
          length.addTerm(arc, Math.round(distances[to]));
        }
      }
    }
    visits.values().forEach(model::addExactlyOne);
    model.minimize(length);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setLinearizationLevel(2).setMaxTimeInSeconds(seconds);
    CpSolverStatus status = solver.solve(model);
    return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
        ? new CircuitPeer.Bounds(
            Math.round(solver.bestObjectiveBound()), Math.round(solver.objectiveValue()))
        : new CircuitPeer.Bounds(0, Long.MAX_VALUE);
  }

  /** It ends once every target is settled. */
  private double[] search(int[] sources, double[] costs, int[] targets) {
    graph.addVertex(SOURCE);
    for (int at = 0; at < sources.length; at++) {
      if (Double.isFinite(costs[at])) {
        Graphs.addEdge(graph, SOURCE, sources[at], costs[at]);
      }
    }
    Map<Integer, Double> reached = new HashMap<>();
    Arrays.stream(targets).forEach(node -> reached.put(node, Double.POSITIVE_INFINITY));
    ClosestFirstIterator<Integer, DefaultWeightedEdge> nearest =
        new ClosestFirstIterator<>(graph, SOURCE);
    for (int left = reached.size(); left > 0 && nearest.hasNext(); ) {
      Integer node = nearest.next();
      if (reached.containsKey(node)) {
        reached.put(node, nearest.getShortestPathLength(node));
        left--;
      }
    }
    graph.removeVertex(SOURCE);
    return Arrays.stream(targets).mapToDouble(reached::get).toArray();
  }

  private double[] point(int node) {
    return new double[] {xs[node % xs.length], ys[node / xs.length]};
  }

  private static double[] lines(List<Draft> drafts, int axis) {
    return drafts.stream()
        .flatMapToDouble(
            draft -> IntStream.range(0, draft.points()).mapToDouble(i -> draft.coordinate(i, axis)))
        .sorted()
        .distinct()
        .toArray();
  }
}
