package org.orthotour.manhattan.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class GridSolverTest {
  @Property(seed = "1", tries = 400)
  void matchesBruteForce(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    assertThat(Tours.length(new GridSolver(), sketch.instance())).isEqualTo(bruteForce(sketch));
  }

  @Property(seed = "2", tries = 400)
  void matchesBruteForceInSpace(@ForAll(supplier = Sketches.Solid.class) Sketch sketch) {
    assertThat(Tours.length(new GridSolver(), sketch.instance())).isEqualTo(bruteForce(sketch));
  }

  /** Tries every leg between the integer points of consecutive regions. */
  private static int bruteForce(Sketch sketch) {
    Map<int[], Integer> costs = new HashMap<>();
    for (List<int[]> region : sketch.regions()) {
      Map<int[], Integer> next = new HashMap<>();
      for (int[] box : region) {
        for (int[] point : points(box)) {
          int least = costs.isEmpty() ? 0 : Integer.MAX_VALUE;
          for (Map.Entry<int[], Integer> before : costs.entrySet()) {
            least = Math.min(least, before.getValue() + distance(before.getKey(), point));
          }
          next.put(point, least);
        }
      }
      costs = next;
    }
    return costs.values().stream().min(Integer::compare).orElseThrow();
  }

  private static List<int[]> points(int[] box) {
    int dimension = box.length / 2;
    List<int[]> points = List.of(new int[3]);
    for (int axis = 0; axis < dimension; axis++) {
      List<int[]> longer = new ArrayList<>();
      for (int position : IntStream.rangeClosed(box[axis], box[dimension + axis]).toArray()) {
        for (int[] point : points) {
          longer.add(point.clone());
          longer.get(longer.size() - 1)[axis] = position;
        }
      }
      points = longer;
    }
    return points;
  }

  private static int distance(int[] a, int[] b) {
    return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
  }
}
