package org.orthotour.order.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fact about every tour: it crosses the borders of some sets of sites, in all, at least or
 * exactly so many times.
 *
 * <p>Proofs rest on these facts. So the only way to make one is a method here, which checks that
 * the sets have the form that the theorem needs, and works out the number itself.
 */
final class Constraint {
  private final int[][] sets;
  private final int crossings;
  private final boolean equation;
  private final int hash;

  private Constraint(int[][] sets, int crossings, boolean equation) {
    this.sets = sets;
    this.crossings = crossings;
    this.equation = equation;
    hash = Arrays.deepHashCode(sets);
  }

  /** A tour enters and leaves each group once, and likewise each pair that must be neighbours. */
  static List<Constraint> equations(Graph graph) {
    List<Constraint> equations = new ArrayList<>();
    for (int group = 0; group < graph.groups(); group++) {
      equations.add(new Constraint(new int[][] {graph.sitesOf(group)}, 2, true));
    }
    for (int[] pair : graph.neighbours()) {
      equations.add(new Constraint(new int[][] {graph.sitesOf(pair)}, 2, true));
    }
    return equations;
  }

  /** A set that holds one whole group and misses another is crossed twice. Null for other sets. */
  static @Nullable Constraint subtour(Graph graph, BitSet sites) {
    boolean holdsOne = false;
    int touched = 0;
    int site = sites.nextSetBit(0);
    for (; site >= 0; site = sites.nextSetBit(graph.first(graph.group(site) + 1))) {
      int group = graph.group(site);
      holdsOne |= sites.nextClearBit(graph.first(group)) >= graph.first(group + 1);
      touched++;
    }
    return holdsOne && touched < graph.groups()
        ? new Constraint(new int[][] {smallerSide(sites, graph.sites())}, 2, false)
        : null;
  }

  /**
   * The comb inequality of Grötschel and Padberg (1979), on sets of groups. If an odd number t of
   * disjoint teeth each have a group inside the handle and one outside, then handle and teeth are
   * crossed 3t + 1 times. Null for other sets.
   */
  static @Nullable Constraint comb(Graph graph, BitSet handle, List<int[]> teeth) {
    int[][] sets = new int[teeth.size() + 1][];
    sets[0] = graph.sitesOf(smallerSide(handle, graph.groups()));
    BitSet taken = new BitSet();
    for (int tooth = 0; tooth < teeth.size(); tooth++) {
      int inside = 0;
      for (int group : teeth.get(tooth)) {
        if (taken.get(group)) {
          return null;
        }
        taken.set(group);
        inside += handle.get(group) ? 1 : 0;
      }
      if (inside == 0 || inside == teeth.get(tooth).length) {
        return null;
      }
      sets[tooth + 1] = graph.sitesOf(teeth.get(tooth));
      Arrays.sort(sets[tooth + 1]);
    }
    Arrays.sort(sets, 1, sets.length, Arrays::compare);
    return teeth.size() % 2 == 1 ? new Constraint(sets, 3 * teeth.size() + 1, false) : null;
  }

  /**
   * This inequality in a graph of the same groups, whose sites each follow one of these into its
   * sets.
   */
  @Nullable Constraint carried(Graph from, Graph to, int[] leaders) {
    BitSet members = new BitSet();
    Arrays.stream(sets.length > 1 ? from.groupsOf(sets[0]) : sets[0]).forEach(members::set);
    if (sets.length > 1) {
      return comb(to, members, Arrays.stream(sets).skip(1).map(from::groupsOf).toList());
    }
    BitSet followers = new BitSet();
    for (int site = 0; site < leaders.length; site++) {
      followers.set(site, members.get(leaders[site]));
    }
    return subtour(to, followers);
  }

  /** A set and the rest have the same border. */
  private static int[] smallerSide(BitSet set, int universe) {
    BitSet side = set.get(0, universe);
    if (2 * side.cardinality() > universe) {
      side.flip(0, universe);
    }
    int[] members = new int[side.cardinality()];
    for (int at = 0, member = -1; at < members.length; at++) {
      member = side.nextSetBit(member + 1);
      members[at] = member;
    }
    return members;
  }

  /** A comb's handle comes first. The arrays must not be changed. */
  int[][] sets() {
    return sets;
  }

  int crossings() {
    return crossings;
  }

  boolean isEquation() {
    return equation;
  }

  /** The number of sites in all sets. */
  int size() {
    int size = 0;
    for (int[] set : sets) {
      size += set.length;
    }
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that && Arrays.deepEquals(sets, that.sets);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
