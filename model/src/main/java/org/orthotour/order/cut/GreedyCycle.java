package org.orthotour.order.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.orthotour.budget.Budget;

/** Rounds a solution to a cycle of the groups, by taking the heaviest edges that fit first. */
final class GreedyCycle {
  /** For each group, its two neighbours so far, or -1. */
  private final int[] links;

  /** For each end of a path, the other end. */
  private final int[] otherEnds;

  private GreedyCycle(int groups) {
    links = new int[2 * groups];
    otherEnds = new int[groups];
    Arrays.fill(links, -1);
    Arrays.setAll(otherEnds, group -> group);
  }

  /** A solution that is a tour gives that tour. */
  static int[] of(Graph graph, List<Edge> edges, Budget budget) {
    GreedyCycle cycle = new GreedyCycle(graph.groups());
    graph.neighbours().forEach(pair -> cycle.join(pair[0], pair[1]));
    List<Edge> sorted = new ArrayList<>(edges);
    sorted.sort(
        Comparator.comparingDouble((Edge edge) -> -edge.value()).thenComparingDouble(Edge::cost));
    sorted.forEach(edge -> cycle.join(graph.group(edge.from), graph.group(edge.to)));
    budget.spend(150L * edges.size());
    return cycle.walk(graph, budget);
  }

  private boolean isEnd(int group) {
    return links[2 * group + 1] < 0;
  }

  private void join(int one, int other) {
    if (isEnd(one) && isEnd(other) && otherEnds[one] != other) {
      links[2 * one + (links[2 * one] < 0 ? 0 : 1)] = other;
      links[2 * other + (links[2 * other] < 0 ? 0 : 1)] = one;
      int first = otherEnds[one];
      int last = otherEnds[other];
      otherEnds[first] = last;
      otherEnds[last] = first;
    }
  }

  /** Follows a path to its end, and goes on to the nearest end of another. */
  private int[] walk(Graph graph, Budget budget) {
    int[] cycle = new int[graph.groups()];
    boolean[] visited = new boolean[cycle.length];
    for (int place = 0, here = 0; place < cycle.length; place++) {
      int next = -1;
      for (int side = 0; side < 2 && place > 0; side++) {
        int link = links[2 * here + side];
        next = link >= 0 && !visited[link] ? link : next;
      }
      if (next < 0) {
        long least = Long.MAX_VALUE;
        for (int end = 0; end < cycle.length; end++) {
          if (!visited[end] && isEnd(end)) {
            long length = graph.length(graph.first(here), graph.first(end));
            next = length < least ? end : next;
            least = Math.min(least, length);
          }
        }
        budget.spend(2L * cycle.length);
      }
      here = next;
      visited[here] = true;
      cycle[place] = here;
    }
    return cycle;
  }
}
