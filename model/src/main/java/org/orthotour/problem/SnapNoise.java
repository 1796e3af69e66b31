package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Straightens what floating-point arithmetic has bent, as rotations and changes of unit do.
 *
 * <p>A region's noise is the most by which one of its edges misses an axis. If that is tiny beside
 * both the instance's coordinates and the region's edges, then coordinates of the region that are
 * about so close become one. Their order is kept, so rings that touched do not come to cross.
 */
public final class SnapNoise {
  /** Of the largest coordinate: some hundred times the error of one operation on doubles. */
  public static final double OF_MAGNITUDE = 1e-13;

  /** Of the shortest edge, so that a far vertex cannot make a real slope pass for noise. */
  private static final double OF_EDGE = 1e-6;

  /** Vertices of different edges may be further apart than any one edge shows. */
  private static final int SPREAD = 4;

  private SnapNoise() {}

  static void remove(Draft draft) {
    double magnitude = 0;
    for (int point = 0; point < draft.points(); point++) {
      magnitude = Math.max(magnitude, Math.abs(draft.coordinate(point, 0)));
      magnitude = Math.max(magnitude, Math.abs(draft.coordinate(point, 1)));
    }
    for (int region = 0; region < draft.regions(); region++) {
      if (Edge.hasSlanted(draft, region)) {
        double noise =
            Edge.of(draft, region)
                .filter(Edge::isSlanted)
                .mapToDouble(Edge::miss)
                .max()
                .orElseThrow();
        if (noise <= OF_MAGNITUDE * magnitude && noise <= OF_EDGE * shortestEdge(draft, region)) {
          merge(draft, region, 0, SPREAD * noise);
          merge(draft, region, 1, SPREAD * noise);
        }
      }
    }
  }

  /** Edges between two copies of one vertex do not count. */
  private static double shortestEdge(Draft draft, int region) {
    return Edge.of(draft, region)
        .filter(edge -> edge.length() > OF_MAGNITUDE * edge.magnitude())
        .mapToDouble(Edge::length)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void merge(Draft draft, int region, int axis, double gap) {
    int first = draft.firstPoint(draft.firstPart(region));
    int end = draft.firstPoint(draft.firstPart(region + 1));
    double[] values =
        IntStream.range(first, end).mapToDouble(i -> draft.coordinate(i, axis)).sorted().toArray();
    double[] merged = values.clone();
    for (int from = 0, to = 0; from < values.length; from = to) {
      do {
        to++;
      } while (to < values.length && values[to] - values[to - 1] <= gap);
      if (values[from] != values[to - 1]) {
        double plainest = Decimals.plainest(Arrays.stream(values, from, to).distinct());
        Arrays.fill(merged, from, to, plainest);
        BigDecimal moved =
            Decimals.distance(values[from], plainest)
                .max(Decimals.distance(values[to - 1], plainest));
        draft.blur(Decimals.roundedUp(moved));
      }
    }
    for (int point = first; point < end; point++) {
      draft.move(point, axis, merged[Arrays.binarySearch(values, draft.coordinate(point, axis))]);
    }
  }
}
