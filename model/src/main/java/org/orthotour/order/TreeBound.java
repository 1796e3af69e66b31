package org.orthotour.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.budget.Budget;

/**
 * The best {@link OneTree} bound over ever thinner samples of the regions.
 *
 * <p>A tree counts nothing for the way across a region, so it says little where regions crowd. But
 * a tour through all of them also tours any sample, and the farthest apart leave the longest gaps.
 */
final class TreeBound {
  private static final int SMALLEST_SAMPLE = 8;

  private TreeBound() {}

  /**
   * @param steps of tuning for each sample
   */
  static long of(OrderProblem problem, long upperBound, int steps, Budget budget) {
    int[] spread = farthestFirst(problem, budget);
    long best = 0;
    for (int size = spread.length; size >= SMALLEST_SAMPLE; size = size * 3 / 5) {
      int[] sample = Arrays.copyOfRange(spread, problem.closed() ? 1 : 0, size);
      long bound = new OneTree(problem, sample, upperBound, budget).bound(upperBound, steps);
      if (bound < best - best / 32) {
        break;
      }
      best = Math.max(best, bound);
    }
    return best;
  }

  /** The first and the last region, then always the one that is farthest from those before. */
  private static int[] farthestFirst(OrderProblem problem, Budget budget) {
    int regions = problem.regions();
    int[] order = IntStream.range(0, regions).toArray();
    long[] distances = new long[regions];
    Arrays.fill(distances, Long.MAX_VALUE);
    for (int place = 1; place < regions; place++) {
      int farthest = place;
      for (int at = place; at < regions; at++) {
        int region = order[at];
        long distance = problem.lengths().distance(order[place - 1], region, distances[region]);
        distances[region] = Math.min(distances[region], distance);
        farthest = distances[region] > distances[order[farthest]] ? at : farthest;
      }
      farthest = place == 1 && problem.keepsLast() ? regions - 1 : farthest;
      int region = order[farthest];
      order[farthest] = order[place];
      order[place] = region;
      budget.spend(6L * (regions - place));
    }
    return order;
  }
}
