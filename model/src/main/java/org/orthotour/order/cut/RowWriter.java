package org.orthotour.order.cut;

import java.util.List;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.order.linear.SparseVectors;

/**
 * Writes constraints as rows of coefficients for some edges.
 *
 * <p>A small set has fewer edges inside it than across its border. So the equations of the groups
 * in a small set are subtracted from its row, which leaves the inner edges.
 */
final class RowWriter {
  private static final int SMALL = 12;

  private final Graph graph;
  private final Budget budget;
  private final int[] firsts;

  /** For each site from its first on: the edges at it, and their other ends. */
  private final int[] incident;

  private final int[] others;
  private final int[] coefficients;
  private final IntList touched = new IntList();

  /** For each site: 0 outside the current set, 1 in it, 2 if its group's equation is subtracted. */
  private final byte[] marks;

  RowWriter(Graph graph, List<Edge> edges, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    firsts = new int[graph.sites() + 2];
    incident = new int[2 * edges.size()];
    others = new int[2 * edges.size()];
    coefficients = new int[edges.size()];
    marks = new byte[graph.sites()];
    for (Edge edge : edges) {
      firsts[edge.from + 2]++;
      firsts[edge.to + 2]++;
    }
    for (int site = 0; site < graph.sites(); site++) {
      firsts[site + 2] += firsts[site + 1];
    }
    for (int at = 0; at < edges.size(); at++) {
      Edge edge = edges.get(at);
      others[firsts[edge.from + 1]] = edge.to;
      incident[firsts[edge.from + 1]++] = at;
      others[firsts[edge.to + 1]] = edge.from;
      incident[firsts[edge.to + 1]++] = at;
    }
    budget.spend(10L * edges.size());
  }

  /**
   * Adds a constraint's coefficients to the open row, and lists the equations that it subtracts.
   */
  void write(Constraint constraint, SparseVectors rows, IntList subtracted) {
    int work = 0;
    for (int[] set : constraint.sets()) {
      for (int site : set) {
        marks[site] = 1;
      }
      if (!constraint.isEquation()
          && (long) set.length * graph.groups() <= (long) SMALL * graph.sites()) {
        markWholeGroups(set, subtracted);
      }
      for (int site : set) {
        for (int at = firsts[site]; at < firsts[site + 1]; at++) {
          int change = (marks[others[at]] == 0 ? 1 : 0) - (marks[site] - 1);
          if (change != 0) {
            touched.add(incident[at]);
            coefficients[incident[at]] += change;
          }
        }
        work += 2 + firsts[site + 1] - firsts[site];
      }
      for (int site : set) {
        marks[site] = 0;
      }
    }
    budget.spend(2L * work + 5L * touched.size());
    while (touched.size() > 0) {
      int edge = touched.removeLast();
      if (coefficients[edge] != 0) {
        rows.add(edge, coefficients[edge]);
        coefficients[edge] = 0;
      }
    }
  }

  /** The set is sorted, so a whole group is a run in it. */
  private void markWholeGroups(int[] set, IntList subtracted) {
    for (int at = 0; at < set.length; at++) {
      int group = graph.group(set[at]);
      int last = at + graph.count(group) - 1;
      if (set[at] == graph.first(group) && last < set.length && graph.group(set[last]) == group) {
        subtracted.add(group);
        for (int place = at; place <= last; place++) {
          marks[set[place]] = 2;
        }
      }
    }
  }
}
