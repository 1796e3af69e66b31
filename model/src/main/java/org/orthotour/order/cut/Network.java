package org.orthotour.order.cut;

import java.util.Arrays;
import java.util.List;
import org.orthotour.collect.IntList;

/** An undirected graph with weights, where each edge is two arcs. */
final class Network {
  /** Smaller weights count as none. */
  static final double EPSILON = 1e-6;

  private final int[] firsts;
  private final int[] heads;
  private final int[] twins;
  private final double[] weights;
  private final boolean[] marks;

  /** Edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. */
  Network(int nodes, IntList ends, double[] edgeWeights) {
    firsts = new int[nodes + 2];
    heads = new int[ends.size()];
    twins = new int[ends.size()];
    weights = new double[ends.size()];
    marks = new boolean[nodes];
    for (int at = 0; at < ends.size(); at++) {
      firsts[ends.get(at) + 2]++;
    }
    for (int node = 0; node < nodes; node++) {
      firsts[node + 2] += firsts[node + 1];
    }
    for (int at = 0; at < ends.size(); at += 2) {
      int arc = firsts[ends.get(at) + 1]++;
      int twin = firsts[ends.get(at + 1) + 1]++;
      heads[arc] = ends.get(at + 1);
      heads[twin] = ends.get(at);
      twins[arc] = twin;
      twins[twin] = arc;
      weights[arc] = edgeWeights[at / 2];
      weights[twin] = edgeWeights[at / 2];
    }
  }

  /**
   * The edges that a linear program's solution gives more than some value, weighted by their
   * values.
   */
  static Network support(int sites, List<Edge> edges, double least) {
    IntList ends = new IntList();
    double[] values = new double[edges.size()];
    for (Edge edge : edges) {
      if (edge.value() > least) {
        values[ends.size() / 2] = edge.value();
        ends.add(edge.from);
        ends.add(edge.to);
      }
    }
    return new Network(sites, ends, values);
  }

  /** Merges the nodes that have the same image. Edges between the same images add up. */
  Network contract(int[] images, int count) {
    int[] latest = new int[count];
    int[] earlier = new int[nodes()];
    Arrays.fill(latest, -1);
    for (int node = 0; node < nodes(); node++) {
      earlier[node] = latest[images[node]];
      latest[images[node]] = node;
    }
    IntList ends = new IntList();
    double[] sums = new double[arcs() / 2];
    int[] edgeTo = new int[count];
    Arrays.fill(edgeTo, -1);
    for (int image = 0; image < count; image++) {
      int firstEdge = ends.size() / 2;
      for (int node = latest[image]; node >= 0; node = earlier[node]) {
        for (int arc = first(node); arc < first(node + 1); arc++) {
          int other = images[heads[arc]];
          if (other > image) {
            if (edgeTo[other] < firstEdge) {
              edgeTo[other] = ends.size() / 2;
              ends.add(image);
              ends.add(other);
            }
            sums[edgeTo[other]] += weights[arc];
          }
        }
      }
    }
    return new Network(count, ends, sums);
  }

  int nodes() {
    return firsts.length - 2;
  }

  int arcs() {
    return heads.length;
  }

  int first(int node) {
    return firsts[node];
  }

  int head(int arc) {
    return heads[arc];
  }

  int twin(int arc) {
    return twins[arc];
  }

  double weight(int arc) {
    return weights[arc];
  }

  double degree(int node) {
    double degree = 0;
    for (int arc = first(node); arc < first(node + 1); arc++) {
      degree += weights[arc];
    }
    return degree;
  }

  /** By how much the crossings fall short of what a constraint asks. */
  double violation(Constraint constraint) {
    double missing = constraint.crossings();
    for (int[] set : constraint.sets()) {
      for (int node : set) {
        marks[node] = true;
      }
      for (int node : set) {
        for (int arc = first(node); arc < first(node + 1); arc++) {
          missing -= marks[heads[arc]] ? 0 : weights[arc];
        }
      }
      for (int node : set) {
        marks[node] = false;
      }
    }
    return missing;
  }
}
