package org.orthotour.order;

import java.util.Arrays;
import java.util.Comparator;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;

/** Finds, among a set of points, the few that are nearest to a box, by a sweep outwards along x. */
final class Neighbours {
  private final Boxes points;
  private final Budget budget;
  private final int[] sorted;
  private final long[] xs;

  /** Takes the stops of some regions, from an array of all regions' stops. */
  Neighbours(int dimension, long[] stops, int[] regions, Budget budget) {
    this.budget = budget;
    sorted =
        Arrays.stream(regions)
            .boxed()
            .sorted(Comparator.comparingLong(region -> stops[dimension * region]))
            .mapToInt(region -> region)
            .toArray();
    xs = Arrays.stream(sorted).mapToLong(region -> stops[dimension * region]).toArray();
    long[] corners = new long[2 * dimension * sorted.length];
    Arrays.setAll(corners, at -> stops[dimension * sorted[at / (2 * dimension)] + at % dimension]);
    points = Boxes.of(dimension, corners);
    budget.spend(150L * sorted.length);
  }

  /** For each region of the set, the others whose stops are nearest to its stop. */
  int[][] ofStops(int regions, int count) {
    int[][] nearest = new int[regions][0];
    for (int at = 0; at < sorted.length; at++) {
      nearest[sorted[at]] = nearest(points, at, at, sorted[at], count);
    }
    return nearest;
  }

  /** The regions, one aside, whose stops are nearest to a box; the nearest first. */
  int[] nearest(Boxes boxes, int box, int except, int count) {
    int found = Arrays.binarySearch(xs, (boxes.low(box, 0) + boxes.high(box, 0)) >> 1);
    return nearest(boxes, box, found < 0 ? ~found : found, except, count);
  }

  private int[] nearest(Boxes boxes, int box, int from, int except, int count) {
    int size = Math.min(count, sorted.length - 1);
    int[] nearest = new int[size];
    long[] distances = new long[size];
    Arrays.fill(distances, Long.MAX_VALUE);
    int left = from - 1;
    int right = from;
    while (true) {
      long leftGap = left < 0 ? Long.MAX_VALUE : Math.max(0, boxes.low(box, 0) - xs[left]);
      long rightGap =
          right == xs.length ? Long.MAX_VALUE : Math.max(0, xs[right] - boxes.high(box, 0));
      if (Math.min(leftGap, rightGap) >= distances[size - 1]) {
        budget.spend(100 + 8L * (right - left));
        return nearest;
      }
      int at = leftGap < rightGap ? left-- : right++;
      long distance = boxes.distance(box, points, at);
      if (distance < distances[size - 1] && sorted[at] != except) {
        int rank = size - 1;
        for (; rank > 0 && distances[rank - 1] > distance; rank--) {
          distances[rank] = distances[rank - 1];
          nearest[rank] = nearest[rank - 1];
        }
        distances[rank] = distance;
        nearest[rank] = sorted[at];
      }
    }
  }
}
