package org.orthotour.manhattan.solver.frontier;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * One step of the frontier: the candidates that its pieces and the next region's boxes give, less
 * those that cannot beat the upper bound.
 *
 * <p>With few pairs, all are tried. Otherwise a tree over the pieces finds, for each box, the few
 * that matter there, and a tree over the region's boxes rules out those that no piece can use.
 * Where both are many, in the plane, a {@link Sweep} is quicker.
 */
final class Expansion {
  static final int STEP_WORK = 10;

  /** Up to this many pieces, or boxes, no tree over them pays. */
  private static final int FEW_PIECES = 8;

  private static final int FEW_BOXES = 64;

  /** Up to this many candidates for each box of a sweep, pruning costs more than it saves. */
  private static final int UNPRUNED = 3;

  /** How many of a box's first candidates each later one is held against. */
  private static final int RIVALS = 4;

  private final Regions regions;
  private final Pieces trail;
  private final Pieces candidates;
  private final Outlook outlook;
  private final int sweptFrom;
  private final Budget budget;
  private @Nullable PieceTree frontier;
  private @Nullable BoxIndex boxIndex;
  private int region;
  private long upperBound;
  private long mostCandidates;
  private int boxesSwept;

  Expansion(
      Regions regions,
      Pieces trail,
      Pieces candidates,
      Outlook outlook,
      Tuning tuning,
      Budget budget) {
    sweptFrom = tuning.sweptFrom();
    this.regions = regions;
    this.trail = trail;
    this.candidates = candidates;
    this.outlook = outlook;
    this.budget = budget;
  }

  /**
   * Replaces the candidates with those of the trail's pieces from {@code from} on. It may stop once
   * they are more than {@code most}.
   */
  void expand(int from, int nextRegion, long bound, long most) {
    mostCandidates = most;
    boxesSwept = 0;
    region = nextRegion;
    upperBound = bound;
    candidates.truncate(0);
    int firstBox = regions.firstBox(region);
    int endBox = regions.firstBox(region + 1);
    if (trail.size() - from <= FEW_PIECES && endBox - firstBox <= FEW_BOXES) {
      tryAllPairs(from, firstBox, endBox);
      return;
    }
    if (regions.dimension() == 2 && Math.min(trail.size() - from, endBox - firstBox) >= sweptFrom) {
      sweep(from, firstBox, endBox);
      return;
    }
    if (frontier == null || boxIndex == null) {
      frontier = new PieceTree(regions.dimension(), budget);
      boxIndex = new BoxIndex(regions, budget);
    }
    frontier.build(trail, from, trail.size());
    if (endBox - firstBox <= FEW_BOXES) {
      for (int box = firstBox; box < endBox && candidates.size() <= most; box++) {
        collect(frontier, 0, box, candidates.size());
      }
    } else {
      collectUnder(frontier, boxIndex, boxIndex.root(region));
    }
  }

  /** Whether a sweep left so few candidates for its boxes that the next drops them more cheaply. */
  boolean leftFew() {
    return candidates.size() <= (long) UNPRUNED * boxesSwept;
  }

  /** Sweeps the boxes that the hull of the pieces could use. */
  private void sweep(int from, int firstBox, int endBox) {
    int hull = candidates.add(trail, from);
    for (int piece = from + 1; piece < trail.size(); piece++) {
      candidates.absorb(hull, trail, piece);
    }
    IntList boxes = new IntList();
    for (int box = firstBox; box < endBox; box++) {
      if (isPromising(candidates.addStep(candidates, hull, regions.boxes(), box, 0))) {
        boxes.add(box);
      }
      candidates.truncate(hull + 1);
    }
    budget.spend((long) STEP_WORK * (trail.size() - from + endBox - firstBox));
    candidates.truncate(0);
    boxesSwept = boxes.size();
    new Sweep(trail, from, regions.boxes(), boxes, candidates, this::dropUnlessPromising, budget)
        .run(mostCandidates);
  }

  private void dropUnlessPromising(int candidate) {
    if (!isPromising(candidate)) {
      candidates.truncate(candidate);
    }
  }

  private void tryAllPairs(int from, int firstBox, int endBox) {
    for (int piece = from; piece < trail.size(); piece++) {
      for (int box = firstBox; box < endBox; box++) {
        dropUnlessPromising(candidates.addStep(trail, piece, regions.boxes(), box, piece));
      }
    }
    budget.spend((long) STEP_WORK * (trail.size() - from) * (endBox - firstBox));
  }

  private void collectUnder(PieceTree pieces, BoxIndex index, BoxIndex.Node node) {
    if (candidates.size() > mostCandidates || !canUse(pieces, node.bounds())) {
      return;
    }
    for (BoxIndex.Node child : index.children(node)) {
      collectUnder(pieces, index, child);
    }
    if (node.isLeaf()) {
      for (int at = node.from(); at < node.to(); at++) {
        collect(pieces, 0, index.box(at), candidates.size());
      }
    }
  }

  /** Whether any piece could beat the upper bound through the one box given. */
  private boolean canUse(PieceTree pieces, Boxes bounds) {
    int node = 0;
    while (node < pieces.end()) {
      int candidate = pieces.addStep(node, bounds, 0, candidates);
      boolean promising = isPromising(candidate);
      candidates.truncate(candidate);
      budget.spend(2 * STEP_WORK);
      if (promising && pieces.isLeaf(node)) {
        return true;
      }
      node = promising ? node + 1 : pieces.skip(node);
    }
    return false;
  }

  /** Adds what the pieces under a node give in a box, whose candidates begin at {@code first}. */
  private void collect(PieceTree pieces, int node, int box, int first) {
    Boxes boxes = regions.boxes();
    int candidate = pieces.addStep(node, boxes, box, candidates);
    budget.spend(5 * STEP_WORK);
    if (!isPromising(candidate) || hasBetterRival(candidate, first)) {
      candidates.truncate(candidate);
    } else if (!pieces.isLeaf(node)) {
      // The cheaper child goes first, as its candidates tend to rule out the other's.
      int left = node + 1;
      int right = pieces.skip(left);
      boolean leftFirst = pieces.costAt(left, boxes, box) <= pieces.costAt(right, boxes, box);
      candidates.truncate(candidate);
      collect(pieces, leftFirst ? left : right, box, first);
      collect(pieces, leftFirst ? right : left, box, first);
    }
  }

  private boolean isPromising(int candidate) {
    return outlook.leastLength(candidates, candidate, region) < upperBound;
  }

  private boolean hasBetterRival(int candidate, int first) {
    for (int rival = first; rival < Math.min(candidate, first + RIVALS); rival++) {
      if (candidates.dominates(rival, candidates, candidate)) {
        return true;
      }
    }
    return candidate > first + RIVALS && candidates.dominates(candidate - 1, candidates, candidate);
  }
}
