package org.orthotour.order.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to split a subproblem in two: by whether the tour stops at a site, or takes an edge.
 *
 * <p>The most promising splits are tried with a few pivots on each side, which is called strong
 * branching. What they gained is remembered, and ranks them the next time.
 */
final class Branching {
  private static final int TRIALS = 8;
  private static final int PIVOTS = 20;
  private static final double FRACTIONAL = 1e-4;

  /** One side of a split: some edges, by their indexes, and the state that they get. */
  record Decision(int[] edges, Edge.State state) {
    void applyTo(Subproblem subproblem) {
      for (int edge : edges) {
        subproblem.edges().get(edge).state = state;
      }
    }
  }

  /** A site if the edge is -1; its value is how much of it the solution uses. */
  private record Split(int site, int edge, long key, double value) {}

  /** For each split that was tried, the mean of its scores, as shares of the room. */
  private final Map<Long, Double> history = new HashMap<>();

  /**
   * Two decisions, one of which each tour of the subproblem obeys; null if no value is fractional.
   */
  Decision @Nullable [] split(Subproblem subproblem, Subproblem.Solved solved, double room) {
    List<Split> splits = fractionalSplits(subproblem);
    List<Split> trials = new ArrayList<>();
    splits.stream()
        .filter(split -> history.containsKey(split.key))
        .sorted(
            Comparator.comparingDouble(
                split -> -history.getOrDefault(split.key, 0.0) * balance(split)))
        .limit(TRIALS / 2)
        .forEach(trials::add);
    splits.stream()
        .filter(split -> !trials.contains(split))
        .sorted(Comparator.comparingDouble(split -> -promise(subproblem, split)))
        .limit(history.isEmpty() ? 2 * TRIALS : TRIALS - trials.size())
        .toList()
        .forEach(trials::add);
    Decision[] best = null;
    double most = -1;
    for (Split split : trials) {
      Decision[] sides = sides(subproblem, split);
      double score = 1;
      for (Decision side : sides) {
        double value = side.state == Edge.State.REQUIRED ? 1 : 0;
        score *=
            Math.max(
                1e-4, solved.simplex().probe(side.edges, value, solved.limit(), PIVOTS) / room);
      }
      history.merge(split.key, Math.sqrt(score), (old, latest) -> (old + latest) / 2);
      if (best == null || score > most) {
        most = score;
        best = sides;
      }
    }
    return best;
  }

  private static double balance(Split split) {
    return Math.min(split.value, 1 - split.value);
  }

  /** Splits that were never tried come first, and among them long edges of about half weight. */
  private double promise(Subproblem subproblem, Split split) {
    double length = split.edge < 0 ? 0x1p60 : (double) subproblem.edges().get(split.edge).length;
    return balance(split) * Math.sqrt(1 + length) / (history.containsKey(split.key) ? 4 : 1);
  }

  private static List<Split> fractionalSplits(Subproblem subproblem) {
    List<Split> splits = new ArrayList<>();
    int sites = subproblem.graph().sites();
    double[] used = new double[sites];
    for (int at = 0; at < subproblem.edges().size(); at++) {
      Edge edge = subproblem.edges().get(at);
      used[edge.from] += edge.value() / 2;
      used[edge.to] += edge.value() / 2;
      if (edge.state == Edge.State.FREE && isFractional(edge.value())) {
        splits.add(new Split(-1, at, (long) edge.to * sites + edge.from, edge.value()));
      }
    }
    for (int site = 0; site < sites; site++) {
      if (isFractional(used[site])) {
        splits.add(new Split(site, -1, ~site, used[site]));
      }
    }
    return splits;
  }

  private static boolean isFractional(double value) {
    return value > FRACTIONAL && value < 1 - FRACTIONAL;
  }

  private static Decision[] sides(Subproblem subproblem, Split split) {
    if (split.edge >= 0) {
      int[] edge = {split.edge};
      return new Decision[] {
        new Decision(edge, Edge.State.REQUIRED), new Decision(edge, Edge.State.FORBIDDEN)
      };
    }
    return new Decision[] {
      avoid(subproblem, split.site, false), avoid(subproblem, split.site, true)
    };
  }

  /** Forbids the free edges at a site, or else those at the other sites of its group. */
  private static Decision avoid(Subproblem subproblem, int site, boolean itself) {
    Graph graph = subproblem.graph();
    int group = graph.group(site);
    int[] edges =
        IntStream.range(0, subproblem.edges().size())
            .filter(
                at -> {
                  Edge edge = subproblem.edges().get(at);
                  int end = graph.group(edge.from) == group ? edge.from : edge.to;
                  return edge.state == Edge.State.FREE
                      && graph.group(end) == group
                      && (end == site) == itself;
                })
            .toArray();
    return new Decision(edges, Edge.State.FORBIDDEN);
  }
}
