package org.orthotour.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;

/**
 * The Held–Karp lower bound on tours through some of the regions, from their least distances.
 *
 * <p>A tour without its gate (for a closed one, without its first region) is a spanning tree with
 * two ends. A toll on each region's legs changes every tour by the same amount, so the cheapest
 * such tree gives a bound under any tolls. They are tuned on a sparse graph, but only trees over
 * all pairs count, in integers.
 */
final class OneTree {
  private static final int NEIGHBOURS = 6;
  private static final int ROUNDS = 3;

  private final OrderProblem problem;
  private final long longest;
  private final Budget budget;
  private final int[] regions;
  private final int size;

  /** Lengths are shifted left by this much, so that tolls can be finer than the coordinates. */
  private final int shift;

  private final long highestToll;
  private final long[] tolls;
  private final long[] toGate;
  private final int[] degrees;
  private final IntList edgeEnds = new IntList();
  private final LongList edgeLengths = new LongList();

  /**
   * @param regions at least three, with all that are kept, but not the first of a closed tour
   */
  OneTree(OrderProblem problem, int[] regions, long upperBound, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    this.regions = regions;
    size = regions.length;
    longest = Math.min(upperBound + 1, (1L << 59) / size);
    shift = Math.max(0, Math.min(10, Long.numberOfLeadingZeros(longest * size) - 7));
    highestToll = longest << shift;
    tolls = new long[size];
    toGate = new long[size];
    degrees = new int[size];
    for (int node = 0; node < size; node++) {
      toGate[node] = problem.closed() ? distance(0, regions[node]) : 0;
    }
    int[][] near =
        Nearest.of(
            size, NEIGHBOURS, (a, b, limit) -> distance(regions[a], regions[b], limit), budget);
    for (int node = 0; node < size; node++) {
      int one = node;
      for (int other : near[one]) {
        if (one < other || Arrays.stream(near[other]).noneMatch(back -> back == one)) {
          addEdge(one, other);
        }
      }
    }
  }

  /** The bound after some steps of tuning, given the length of a tour. */
  long bound(long upperBound, int steps) {
    long best = denseTree();
    double pace = 0.5;
    for (int round = 0; round < ROUNDS; round++, pace /= 3) {
      ascend(Math.min(upperBound << shift, 2 * best), pace, steps / ROUNDS);
      best = Math.max(best, denseTree());
    }
    return (best + (1L << shift) - 1) >> shift;
  }

  /** Raises the tolls of regions with more than two legs, and keeps the best tolls that it met. */
  private void ascend(long aim, double firstPace, int steps) {
    long[] bestTolls = tolls.clone();
    long best = Long.MIN_VALUE;
    double[] direction = new double[size];
    for (int step = 0; step < steps; step++) {
      long value = sparseTree();
      if (value > best) {
        best = value;
        System.arraycopy(tolls, 0, bestTolls, 0, size);
      }
      double norm = 1;
      for (int node = 0; node < size; node++) {
        direction[node] = 0.7 * (degrees[node] - 2) + 0.3 * direction[node];
        norm += direction[node] * direction[node];
      }
      double stride = firstPace * (1 - 0.8 * step / steps) * Math.max(0, aim - best) / norm;
      for (int node = 0; node < size; node++) {
        long toll = tolls[node] + (long) Math.min((double) highestToll, stride * direction[node]);
        tolls[node] = Math.max(-highestToll, Math.min(highestToll, toll));
      }
    }
    System.arraycopy(bestTolls, 0, tolls, 0, size);
  }

  /** Prim's method over all pairs. The tree's edges join the sparse graph. */
  private long denseTree() {
    int[] outside = new int[size];
    Arrays.setAll(outside, node -> node);
    int[] parents = new int[size];
    long[] costs = new long[size];
    Arrays.fill(costs, 4 * highestToll);
    long sum = 0;
    int latest = size - 1;
    for (int left = size - 1; left > 0; left--) {
      int cheapest = 0;
      for (int at = 0; at < left; at++) {
        int node = outside[at];
        long toll = tolls[latest] + tolls[node];
        long limit = ((costs[node] - toll) >> shift) + 1;
        long cost = (distance(regions[latest], regions[node], limit) << shift) + toll;
        if (cost < costs[node]) {
          costs[node] = cost;
          parents[node] = latest;
        }
        cheapest = costs[node] < costs[outside[cheapest]] ? at : cheapest;
      }
      latest = outside[cheapest];
      outside[cheapest] = outside[left - 1];
      sum += costs[latest];
      addEdge(latest, parents[latest]);
      budget.spend(8L * left);
    }
    return sum + ends();
  }

  /** Borůvka's method over the sparse graph. It counts the degrees. */
  private long sparseTree() {
    Arrays.fill(degrees, 0);
    int[] leaders = new int[size];
    Arrays.setAll(leaders, node -> node);
    int[] edges = new int[edgeLengths.size()];
    Arrays.setAll(edges, edge -> edge);
    int[] cheapest = new int[size];
    long[] costs = new long[size];
    long sum = 0;
    for (int count = edges.length; count > 0; ) {
      Arrays.fill(costs, Long.MAX_VALUE);
      budget.spend(10L * count + 2L * size);
      int kept = 0;
      for (int at = 0; at < count; at++) {
        int edge = edges[at];
        int from = edgeEnds.get(2 * edge);
        int to = edgeEnds.get(2 * edge + 1);
        int one = leader(leaders, from);
        int other = leader(leaders, to);
        long cost = edgeLengths.get(edge) + tolls[from] + tolls[to];
        if (one != other) {
          edges[kept++] = edge;
          cheapest[one] = cost < costs[one] ? edge : cheapest[one];
          costs[one] = Math.min(costs[one], cost);
          cheapest[other] = cost < costs[other] ? edge : cheapest[other];
          costs[other] = Math.min(costs[other], cost);
        }
      }
      count = kept;
      for (int node = 0; node < size; node++) {
        sum += costs[node] != Long.MAX_VALUE && unite(leaders, cheapest[node]) ? costs[node] : 0;
      }
    }
    return sum + ends();
  }

  private boolean unite(int[] leaders, int edge) {
    int from = edgeEnds.get(2 * edge);
    int to = edgeEnds.get(2 * edge + 1);
    int one = leader(leaders, from);
    int other = leader(leaders, to);
    if (one != other) {
      leaders[one] = other;
      degrees[from]++;
      degrees[to]++;
    }
    return one != other;
  }

  private static int leader(int[] leaders, int member) {
    int node = member;
    while (leaders[node] != node) {
      leaders[node] = leaders[leaders[node]];
      node = leaders[node];
    }
    return node;
  }

  /** The cost of joining the gate to the kept ends, or else the cheapest, less all tours' tolls. */
  private long ends() {
    long sum = -2 * Arrays.stream(tolls).sum();
    int taken = -1;
    for (int end = 0; end < 2; end++) {
      int best = taken == 0 ? 1 : 0;
      for (int node = 0; node < size; node++) {
        best = node != taken && isBetterEnd(node, best) ? node : best;
      }
      sum += toGate[best] + tolls[best];
      degrees[best]++;
      taken = best;
    }
    return sum;
  }

  private boolean isBetterEnd(int node, int other) {
    boolean kept = problem.keeps(regions[node]);
    return kept == problem.keeps(regions[other])
        ? toGate[node] + tolls[node] < toGate[other] + tolls[other]
        : kept;
  }

  private void addEdge(int from, int to) {
    edgeEnds.add(from);
    edgeEnds.add(to);
    edgeLengths.add(distance(regions[from], regions[to]));
  }

  private long distance(int region, int other) {
    return distance(region, other, longest) << shift;
  }

  private long distance(int region, int other, long limit) {
    return Math.min(longest, problem.lengths().distance(region, other, limit));
  }
}
