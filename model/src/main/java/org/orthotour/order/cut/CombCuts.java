package org.orthotour.order.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * Finds combs that a solution violates, in the network of its groups.
 *
 * <p>A blossom is a comb whose teeth are single edges. Its handle is a light cut when each edge
 * counts by its distance from a whole number (Letchford, Reinelt and Theis, 2008). Merging the ends
 * of edges of weight 1 leaves every node with weight 2, and a blossom of that smaller network is a
 * comb with larger teeth.
 */
final class CombCuts {
  /** A handle and its teeth, as sets of groups. */
  record Comb(BitSet handle, List<int[]> teeth) {}

  private static final double WHOLE = 1 - Network.EPSILON;

  /** A handle is violated if its edges are less than 1 from whole numbers, in all. */
  private static final double VIOLATED = 0.98;

  private final Random random;
  private final Budget budget;
  private Network network;

  /** For each node of the network, its groups. */
  private int[][] members;

  CombCuts(Network groups, Random random, Budget budget) {
    this.random = random;
    this.budget = budget;
    network = groups;
    members = new int[groups.nodes()][];
    Arrays.setAll(members, group -> new int[] {group});
  }

  /** Looks for blossoms in the network as it is. Handles are the cuts of Gusfield's method. */
  void findBlossoms(Consumer<Comb> found) {
    MinimumCut cut =
        new MinimumCut(network, weight -> Math.min(weight, 1 - weight), Network.EPSILON, budget);
    boolean[] sinks = new boolean[network.nodes()];
    int[] parents = new int[network.nodes()];
    Arrays.fill(parents, -1);
    for (int node = 0; node < network.nodes(); node++) {
      int parent = parents[node];
      if (parent >= 0) {
        sinks[parent] = true;
      }
      // Without a sink, the side is the node's whole component of fractional edges.
      if (cut.isBelow(VIOLATED, node, node + 1, sinks)) {
        int[] side = cut.side();
        for (int other : side) {
          parents[other] = other > node && parents[other] == parent ? node : parents[other];
        }
        if (side.length >= 3) {
          tryHandle(side, found);
        }
      }
      if (parent >= 0) {
        sinks[parent] = false;
      }
    }
  }

  /**
   * Merges some disjoint pairs of nodes that an edge of weight 1 joins, and says whether it did.
   *
   * @param gently whether to merge only those that then have another such edge
   */
  boolean shrink(boolean gently) {
    int nodes = network.nodes();
    int[] images = new int[nodes];
    Arrays.fill(images, -1);
    List<int[]> merged = new ArrayList<>();
    boolean[] spared = new boolean[nodes];
    for (int node : Shuffled.range(nodes, random)) {
      for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
        int other = network.head(arc);
        if (network.weight(arc) < WHOLE || images[node] >= 0 || images[other] >= 0) {
          continue;
        }
        int third = gently ? tightNeighbour(node, other) : node;
        if (third >= 0 && !spared[node] && !spared[other] && images[third] < 0) {
          spared[third] = true;
          images[node] = merged.size();
          images[other] = merged.size();
          merged.add(union(node, other));
        }
      }
    }
    budget.spend(30L * network.arcs());
    if (merged.isEmpty()) {
      return false;
    }
    for (int node = 0; node < nodes; node++) {
      if (images[node] < 0) {
        images[node] = merged.size();
        merged.add(members[node]);
      }
    }
    members = merged.toArray(int[][]::new);
    network = network.contract(images, members.length);
    return true;
  }

  /** A third node that has weight 1 to two nodes together; -1 if there is none. */
  private int tightNeighbour(int node, int other) {
    for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
      double weight = network.weight(arc);
      for (int second = network.first(other); second < network.first(other + 1); second++) {
        weight += network.head(second) == network.head(arc) ? network.weight(second) : 0;
      }
      if (network.head(arc) != other && weight >= WHOLE) {
        return network.head(arc);
      }
    }
    return -1;
  }

  /** The teeth are the heavy edges that leave the handle, give or take one to make them odd. */
  private void tryHandle(int[] side, Consumer<Comb> found) {
    BitSet handle = new BitSet();
    for (int node : side) {
      handle.set(node);
    }
    IntList teeth = new IntList();
    double distance = 0;
    int doubtful = -1;
    for (int node : side) {
      for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
        if (!handle.get(network.head(arc))) {
          distance += Math.min(network.weight(arc), 1 - network.weight(arc));
          doubtful = doubtful < 0 || certainty(arc) < certainty(doubtful) ? arc : doubtful;
          if (network.weight(arc) > 0.5) {
            teeth.add(arc);
          }
        }
      }
    }
    budget.spend(50 + 15L * side.length);
    int toggled = teeth.size() % 2 == 0 ? doubtful : -1;
    if (doubtful >= 0 && distance + (toggled < 0 ? 0 : certainty(toggled)) < VIOLATED) {
      List<int[]> ends = new ArrayList<>();
      for (int at = 0; at < teeth.size(); at++) {
        if (teeth.get(at) != toggled) {
          addTooth(teeth.get(at), ends, handle);
        }
      }
      if (toggled >= 0 && network.weight(toggled) <= 0.5) {
        addTooth(toggled, ends, handle);
      }
      if (ends.size() >= 3) {
        found.accept(expand(handle, ends));
      }
    }
  }

  /** Two teeth that share a node are both dropped, and that node changes sides. */
  private void addTooth(int arc, List<int[]> teeth, BitSet handle) {
    int[] tooth = {network.head(network.twin(arc)), network.head(arc)};
    for (int at = 0; at < teeth.size(); at++) {
      for (int end = 0; end < 2; end++) {
        if (teeth.get(at)[end] == tooth[end]) {
          handle.flip(tooth[end]);
          teeth.remove(at);
          return;
        }
      }
    }
    teeth.add(tooth);
  }

  private Comb expand(BitSet handle, List<int[]> teeth) {
    BitSet groups = new BitSet();
    for (int node = handle.nextSetBit(0); node >= 0; node = handle.nextSetBit(node + 1)) {
      for (int group : members[node]) {
        groups.set(group);
      }
    }
    teeth.replaceAll(tooth -> union(tooth[0], tooth[1]));
    return new Comb(groups, teeth);
  }

  private double certainty(int arc) {
    return Math.abs(1 - 2 * network.weight(arc));
  }

  private int[] union(int node, int other) {
    int[] union = Arrays.copyOf(members[node], members[node].length + members[other].length);
    System.arraycopy(members[other], 0, union, members[node].length, members[other].length);
    return union;
  }
}
