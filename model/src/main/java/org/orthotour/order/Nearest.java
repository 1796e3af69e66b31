package org.orthotour.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/** Finds the few nearest others of each item, by comparing all pairs. */
final class Nearest {
  /** A distance if it is below a limit; else some value that is not. */
  @FunctionalInterface
  interface Measure {
    long between(int item, int other, long limit);
  }

  private Nearest() {}

  /** For each item, at most so many others, the nearest first. */
  static int[][] of(int items, int most, Measure measure, Budget budget) {
    int count = Math.min(most, items - 1);
    int[][] nearest = new int[items][count];
    long[] distances = new long[count];
    for (int item = 0; item < items; item++) {
      Arrays.fill(distances, Incumbent.NONE);
      // Starting after the item spreads ties, so that not all choose the same few.
      for (int step = 1; step < items; step++) {
        int other = item + step < items ? item + step : item + step - items;
        long distance = measure.between(item, other, distances[count - 1]);
        if (distance < distances[count - 1]) {
          int rank = count - 1;
          for (; rank > 0 && distances[rank - 1] > distance; rank--) {
            distances[rank] = distances[rank - 1];
            nearest[item][rank] = nearest[item][rank - 1];
          }
          distances[rank] = distance;
          nearest[item][rank] = other;
        }
      }
      budget.spend(20L * count + 3L * items);
    }
    return nearest;
  }
}
