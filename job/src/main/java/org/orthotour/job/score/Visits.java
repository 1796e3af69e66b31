package org.orthotour.job.score;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;

/**
 * A submitted order in the terms of a {@link Tour}. It may have counted from 0 or from 1, and a
 * closed one may have begun anywhere and repeated its start.
 *
 * @param order for each stop, its region, from 0; it need not be a permutation
 * @param stops in that order, if the submission has any
 * @param fromZero whether the numbers were written from 0
 */
record Visits(int[] order, double @Nullable [][] stops, boolean fromZero) {
  /** Null if the submission has no order, or names a region that the instance lacks. */
  static @Nullable Visits of(Submission theirs, Problem problem, List<String> names) {
    int[] written = theirs.order();
    if (written != null) {
      boolean fromZero = Arrays.stream(written).anyMatch(number -> number == 0);
      int[] order = fromZero ? written : Arrays.stream(written).map(number -> number - 1).toArray();
      return new Visits(order, theirs.stops(), fromZero).closed(problem);
    }
    if (theirs.names() == null) {
      return null;
    }
    Map<Object, Integer> regions = new HashMap<>();
    names.forEach(name -> regions.put(name, regions.size()));
    int[] order =
        theirs.names().stream().mapToInt(name -> regions.getOrDefault(name, -1)).toArray();
    return Arrays.stream(order).anyMatch(region -> region < 0)
        ? null
        : new Visits(order, theirs.stops(), false).closed(problem);
  }

  /** Why the rules do not allow this order, or null. */
  @Nullable String flaw(Problem problem) {
    Rules rules = problem.rules();
    String flaw = rules.flaw(order, problem.size());
    if (flaw == null) {
      return null;
    }
    boolean needsReorder =
        !rules.reorders() && rules.withReorder(Reorder.ALL).flaw(order, problem.size()) == null;
    return flaw
        + (fromZero && order.length == problem.size()
            ? " The order counts from 0, and this message from 1."
            : "")
        + (needsReorder ? " Other orders count only with --reorder." : "");
  }

  private Visits closed(Problem problem) {
    int size = problem.size();
    if (!problem.rules().closed()) {
      return this;
    }
    int[] once =
        order.length == size + 1 && order[0] == order[size] ? Arrays.copyOf(order, size) : order;
    double[][] points =
        stops != null && stops.length == size + 1 && Arrays.equals(stops[0], stops[size])
            ? Arrays.copyOf(stops, size)
            : stops;
    int start =
        IntStream.range(0, once.length).filter(stop -> once[stop] == 0).findFirst().orElse(0);
    if (!problem.rules().keeps(0, size)
        || once.length != size
        || (points != null && points.length != size)) {
      return new Visits(once, points, fromZero);
    }
    return new Visits(
        IntStream.range(0, size).map(stop -> once[(start + stop) % size]).toArray(),
        points == null
            ? null
            : IntStream.range(0, size)
                .mapToObj(stop -> points[(start + stop) % size])
                .toArray(double[][]::new),
        fromZero);
  }
}
