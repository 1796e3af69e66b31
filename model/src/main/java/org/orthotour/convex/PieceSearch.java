package org.orthotour.convex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.problem.Certificate.Leaf;
import org.orthotour.problem.Certificate.Split;
import org.orthotour.problem.Certificate.Tree;

/**
 * Branch and bound on the pieces of some regions in order. A case allows each stop a group of its
 * region's pieces, and is bounded by the tour through the groups' hulls. The case of least bound is
 * split next, at the stop that it costs most to move into its region.
 */
final class PieceSearch {
  /** Trees are walked by recursion. */
  private static final int DEEPEST = 1_000;

  private static final long MOST_BYTES = 64 << 20;
  private static final int WORK_A_POINT = 30;

  private static final class Case {
    private final @Nullable Case parent;
    private final @Nullable PieceGroup group;
    private final int depth;
    private double bound;
    private double[] duals = new double[0];

    /** The stop to split at, or -1. */
    private int stop = -1;

    private Case[] halves = new Case[0];

    Case(@Nullable Case parent, @Nullable PieceGroup group) {
      this.parent = parent;
      this.group = group;
      depth = parent == null ? 0 : parent.depth + 1;
    }
  }

  private final Region[] regions;
  private final Chain best;
  private final double tolerance;
  private final Budget budget;
  private final Case root = new Case(null, null);
  private final PriorityQueue<Case> open;
  private final boolean[] branched;
  private final long workToAdmit;
  private double bound = Double.POSITIVE_INFINITY;

  /**
   * Prepares a search that improves the stops of a chain.
   *
   * @param best of the regions' hulls, with stops in the regions
   * @param tolerance a case is settled once its bound is this near to the best cost
   */
  PieceSearch(Region[] regions, Chain best, double tolerance, Budget budget) {
    this.regions = regions;
    this.best = best;
    this.tolerance = tolerance;
    this.budget = budget;
    branched = new boolean[regions.length];
    workToAdmit = WORK_A_POINT * Arrays.stream(regions).mapToLong(Region::points).sum();
    // Among equal bounds the deepest case is the nearest to a tour.
    open = new PriorityQueue<>(Comparator.comparingDouble(at -> at.bound - at.depth * tolerance));
  }

  /** Searches until all cases are settled, which it tells, or some work is spent. */
  boolean run(long work) {
    long end = budget.spent() + work;
    long bytesACase = 100 + 24L * regions.length;
    long room = Math.min(MOST_BYTES, budget.available() / 4);
    evaluate(root);
    while (!open.isEmpty()) {
      Case next = open.remove();
      if (next.bound >= best.cost - tolerance || budget.spent() >= end || room < 0) {
        bound = Math.min(bound, next.bound);
        continue;
      }
      PieceGroup group = groupsOf(next)[next.stop];
      PieceGroup[] halves =
          (group == null ? regions[next.stop].whole(budget) : group).halves(budget);
      next.halves = new Case[] {new Case(next, halves[0]), new Case(next, halves[1])};
      next.duals = new double[0];
      branched[next.stop] = true;
      room -= bytesACase;
      evaluate(next.halves[0]);
      evaluate(next.halves[1]);
    }
    return budget.spent() < end && room >= 0;
  }

  double bound() {
    return bound;
  }

  boolean hasBranchedAt(int stop) {
    return branched[stop];
  }

  Tree tree() {
    return treeOf(root);
  }

  private static Tree treeOf(Case at) {
    PieceGroup rest = at.halves.length == 0 ? null : at.halves[1].group;
    return rest == null
        ? new Leaf(at.duals)
        : new Split(at.stop, rest.from, treeOf(at.halves[0]), treeOf(at.halves[1]));
  }

  /** Null for a stop that may lie anywhere in its region. */
  private @Nullable PieceGroup[] groupsOf(Case at) {
    @Nullable PieceGroup[] groups = new PieceGroup[regions.length];
    for (Case each = at; each.parent != null; each = each.parent) {
      int stop = each.parent.stop;
      groups[stop] = groups[stop] == null ? each.group : groups[stop];
    }
    return groups;
  }

  private void evaluate(Case at) {
    @Nullable PieceGroup[] groups = groupsOf(at);
    Hull[] hulls = best.hulls.clone();
    for (int stop = 0; stop < hulls.length; stop++) {
      PieceGroup group = groups[stop];
      hulls[stop] = group == null ? hulls[stop] : group.hull;
    }
    Chain chain = new Chain(best.norm, best.closed, hulls).between(best.duals, 0, hulls.length);
    new StoppingRule(tolerance / 8, 0, best.cost - tolerance).pursue(chain, budget);
    at.bound = chain.bound;
    at.duals = chain.duals;
    budget.spend(workToAdmit);
    if (at.bound < best.cost - tolerance) {
      at.stop = admit(chain, groups);
    }
    if (at.stop >= 0 && at.depth < DEEPEST) {
      open.add(at);
    } else {
      bound = Math.min(bound, at.bound);
    }
  }

  /** Makes a tour of a chain's stops, and returns the stop to split at. */
  private int admit(Chain chain, @Nullable PieceGroup[] groups) {
    double[] stops = chain.stops;
    int worst = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int stop = 0; stop < regions.length; stop++) {
      double[] before = Arrays.copyOfRange(stops, 3 * stop, 3 * stop + 3);
      double miss = regions[stop].admit(chain, stops, stop);
      double[] after = Arrays.copyOfRange(stops, 3 * stop, 3 * stop + 3);
      double harm = chain.costAt(stops, stop, after) - chain.costAt(stops, stop, before);
      PieceGroup group = groups[stop];
      if (miss > 0
          && Math.max(0, harm) + 1e-3 * miss > most
          && (group == null ? regions[stop].whole(budget) : group).splits()) {
        most = Math.max(0, harm) + 1e-3 * miss;
        worst = stop;
      }
    }
    best.offerStops(stops);
    return worst;
  }
}
