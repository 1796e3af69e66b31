package org.orthotour.order.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.orthotour.budget.Budget;

/**
 * First multipliers for the wide gaps between clusters of groups, after Jünger and Pulleyblank
 * (1993). As Kruskal's method joins the groups, each cluster gets a moat of half the distance from
 * its forming to its joining another.
 */
final class Moats {
  private static final long SINGLE = Long.MAX_VALUE;

  private Moats() {}

  /** Gives each group its moat, and adds rows for the others that are wider than some length. */
  static void dig(Subproblem root, double narrowest, Budget budget) {
    Graph graph = root.graph();
    int groups = graph.groups();
    long[] lengths = new long[groups];
    int[] parents = spanningTree(graph, lengths, budget);
    int[] clusters = IntStream.range(0, groups).toArray();
    long[] formed = new long[groups];
    Arrays.fill(formed, SINGLE);
    for (int group :
        IntStream.range(1, groups)
            .boxed()
            .sorted(Comparator.comparingLong(g -> lengths[g]))
            .toList()) {
      int one = clusters[group];
      int other = clusters[parents[group]];
      for (int cluster : new int[] {one, other}) {
        if (formed[cluster] == SINGLE) {
          root.rows().get(cluster).multiplier = FixedPoint.of(lengths[group] / 2.0);
        } else if (lengths[group] - formed[cluster] > 2 * narrowest) {
          add(root, clusters, cluster, (lengths[group] - formed[cluster]) / 2);
        }
      }
      Arrays.setAll(clusters, at -> clusters[at] == other ? one : clusters[at]);
      formed[one] = lengths[group];
      budget.spend(4L * groups);
    }
  }

  private static void add(Subproblem root, int[] clusters, int cluster, long width) {
    Graph graph = root.graph();
    BitSet sites = new BitSet();
    for (int group = 0; group < clusters.length; group++) {
      sites.set(graph.first(group), graph.first(group + 1), clusters[group] == cluster);
    }
    Constraint constraint = Constraint.subtour(graph, sites);
    if (constraint != null) {
      Row row = new Row(constraint);
      row.multiplier = new FixedPoint(width, 0);
      root.rows().add(row);
    }
  }

  /** Prim's method from group 0: each other group's parent, and its distance from that. */
  private static int[] spanningTree(Graph graph, long[] lengths, Budget budget) {
    int[] parents = new int[graph.groups()];
    boolean[] joined = new boolean[graph.groups()];
    Arrays.fill(lengths, Long.MAX_VALUE);
    for (int latest = 0; latest >= 0; ) {
      joined[latest] = true;
      int nearest = -1;
      for (int other = 0; other < graph.sites(); other++) {
        int group = graph.group(other);
        for (int site = graph.first(latest);
            site < graph.first(latest + 1) && !joined[group];
            site++) {
          long length = graph.length(site, other);
          parents[group] = length < lengths[group] ? latest : parents[group];
          lengths[group] = Math.min(lengths[group], length);
          nearest = nearest < 0 || lengths[group] < lengths[nearest] ? group : nearest;
        }
      }
      budget.spend(2L * graph.sites() * graph.count(latest));
      latest = nearest;
    }
    return parents;
  }
}
