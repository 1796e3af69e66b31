package org.orthotour.obstacles;

import java.util.Arrays;
import org.orthotour.collect.IntList;
import org.orthotour.problem.Tour;

/**
 * A solver's way through the free space.
 *
 * @param path its stops and its corners. Each edge is parallel to an axis, and may have no length
 * @param stops for each stop, its index in the path. A closed walk has its first stop once more
 * @param length by the ruler, as the solver computed it and not summed from the path
 */
record Walk(double[][] path, int[] stops, long length) {
  /** Builds a walk from its end to its start, as solvers follow their trails. */
  static final class Backwards {
    private double[][] points = new double[32][];
    private final IntList stops = new IntList();
    private int size;

    /** Adds the point before those so far. The box between it and the last one must be free. */
    void comeFrom(double x, double y, boolean isStop) {
      if (size > 0 && x != points[size - 1][0] && y != points[size - 1][1]) {
        double[] last = points[size - 1];
        boolean vertical = size > 1 && points[size - 2][0] == last[0];
        comeFrom(vertical ? last[0] : x, vertical ? y : last[1], false);
      }
      if (endsInCorner() && (isOnTheWay(0, x, y) || isOnTheWay(1, y, x))) {
        size--;
      } else if (!isStop && size > 0 && x == points[size - 1][0] && y == points[size - 1][1]) {
        return;
      }
      if (size == points.length) {
        points = Arrays.copyOf(points, 2 * size);
      }
      if (isStop) {
        stops.add(size);
      }
      points[size++] = new double[] {x, y};
    }

    private boolean endsInCorner() {
      return size > 1 && stops.get(stops.size() - 1) != size - 1;
    }

    /** Whether the last point lies on the straight way from the one before it to a new one. */
    private boolean isOnTheWay(int axis, double along, double across) {
      double[] before = points[size - 2];
      double[] last = points[size - 1];
      return before[1 - axis] == across
          && last[1 - axis] == across
          && (before[axis] < last[axis] ? last[axis] <= along : along <= last[axis]);
    }

    Walk finish(long length) {
      double[][] path = new double[size][];
      Arrays.setAll(path, at -> points[size - 1 - at]);
      int[] indexes = new int[stops.size()];
      Arrays.setAll(indexes, at -> size - 1 - stops.get(indexes.length - 1 - at));
      return new Walk(path, indexes, length);
    }
  }

  /** As a tour of so many stops. */
  Tour tour(int size) {
    double[][] points = new double[size][];
    Arrays.setAll(points, stop -> path[stops[stop]]);
    return new Tour(points, null, path);
  }

  double[] start() {
    return path[0];
  }

  double[] end() {
    return path[path.length - 1];
  }

  /** The same closed walk, begun at another of its stops. */
  Walk from(int stop) {
    if (stop == 0) {
      return this;
    }
    int edges = path.length - 1;
    int legs = stops.length - 1;
    double[][] turned = new double[path.length][];
    Arrays.setAll(turned, at -> path[(at + stops[stop]) % edges]);
    int[] indexes = new int[stops.length];
    Arrays.setAll(
        indexes,
        at ->
            (at + stop < legs ? stops[at + stop] : stops[at + stop - legs] + edges) - stops[stop]);
    return new Walk(turned, indexes, length);
  }
}
