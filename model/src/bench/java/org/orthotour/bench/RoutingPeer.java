package org.orthotour.bench;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;

/**
 * An order by OR-Tools' routing solver, with guided local search on the centres of the regions'
 * bounds. It gets the distances as a matrix, so that it never calls back into Java.
 */
final class RoutingPeer {
  static {
    Loader.loadNativeLibraries();
  }

  private RoutingPeer() {}

  static int[] order(Instance instance, boolean closed, double seconds) {
    int regions = instance.regions();
    // An open tour starts and ends at a depot that is at no distance from any region.
    int nodes = closed ? regions : regions + 1;
    long[][] distances = new long[nodes][nodes];
    Boxes bounds = instance.bounds();
    for (int from = 0; from < regions; from++) {
      for (int to = 0; to < regions; to++) {
        for (int axis = 0; axis < instance.dimension(); axis++) {
          long centre = bounds.low(from, axis) + bounds.high(from, axis);
          distances[from][to] += Math.abs(centre - bounds.low(to, axis) - bounds.high(to, axis));
        }
      }
    }
    RoutingIndexManager indexes = new RoutingIndexManager(nodes, 1, nodes - 1);
    RoutingModel model = new RoutingModel(indexes);
    model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(distances));
    Assignment solution =
        model.solveWithParameters(
            main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(
                    Duration.newBuilder()
                        .setSeconds((long) seconds)
                        .setNanos((int) (seconds % 1 * 1e9)))
                .build());
    int[] order = new int[regions];
    long index = model.start(0);
    for (int stop = 0; stop < regions; stop++) {
      index = solution.value(model.nextVar(index));
      order[stop] = indexes.indexToNode(index);
    }
    model.delete();
    return order;
  }
}
