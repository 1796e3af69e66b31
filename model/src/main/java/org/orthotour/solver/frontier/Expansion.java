package org.orthotour.solver.frontier;

import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Boxes;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.Budget;

/**
 * One step of the frontier: the candidates that its pieces and the next region's boxes give, less
 * those that cannot beat the upper bound.
 *
 * <p>With few pairs, all are tried. Otherwise a tree over the pieces finds, for each box, the few
 * that matter there, and a tree over the region's boxes rules out those that no piece can use.
 */
final class Expansion {
  static final int STEP_WORK = 10;

  /** Up to this many pieces, or boxes, no tree over them pays. */
  private static final int FEW_PIECES = 8;

  private static final int FEW_BOXES = 64;

  /** How many of a box's first candidates each later one is held against. */
  private static final int RIVALS = 4;

  private final Instance instance;
  private final Pieces trail;
  private final Pieces candidates;
  private final Outlook outlook;
  private final Budget budget;
  private @Nullable PieceTree frontier;
  private @Nullable BoxIndex boxIndex;
  private int region;
  private long upperBound;

  Expansion(Instance instance, Pieces trail, Pieces candidates, Outlook outlook, Budget budget) {
    this.instance = instance;
    this.trail = trail;
    this.candidates = candidates;
    this.outlook = outlook;
    this.budget = budget;
  }

  /** Replaces the candidates with those of the trail's pieces from {@code from} on. */
  void expand(int from, int nextRegion, long bound) {
    region = nextRegion;
    upperBound = bound;
    candidates.truncate(0);
    int firstBox = instance.firstBox(region);
    int endBox = instance.firstBox(region + 1);
    if (trail.size() - from <= FEW_PIECES && endBox - firstBox <= FEW_BOXES) {
      tryAllPairs(from, firstBox, endBox);
      return;
    }
    if (frontier == null || boxIndex == null) {
      frontier = new PieceTree(instance.dimension(), budget);
      boxIndex = new BoxIndex(instance, budget);
    }
    frontier.build(trail, from, trail.size());
    if (endBox - firstBox <= FEW_BOXES) {
      for (int box = firstBox; box < endBox; box++) {
        collect(frontier, 0, box, candidates.size());
      }
    } else {
      collectUnder(frontier, boxIndex, boxIndex.root(region));
    }
  }

  private void tryAllPairs(int from, int firstBox, int endBox) {
    for (int piece = from; piece < trail.size(); piece++) {
      for (int box = firstBox; box < endBox; box++) {
        int candidate = candidates.addStep(trail, piece, instance.boxes(), box, piece);
        if (!isPromising(candidate)) {
          candidates.truncate(candidate);
        }
      }
    }
    budget.spend((long) STEP_WORK * (trail.size() - from) * (endBox - firstBox));
  }

  private void collectUnder(PieceTree pieces, BoxIndex index, BoxIndex.Node node) {
    if (!canUse(pieces, node.bounds())) {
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
      int candidate = candidates.addStep(pieces.nodes, node, bounds, 0, 0);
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
    Boxes boxes = instance.boxes();
    int candidate = candidates.addStep(pieces.nodes, node, boxes, box, pieces.nodes.link(node));
    budget.spend(5 * STEP_WORK);
    if (!isPromising(candidate) || hasBetterRival(candidate, first)) {
      candidates.truncate(candidate);
    } else if (!pieces.isLeaf(node)) {
      // The cheaper child goes first, as its candidates tend to rule out the other's.
      int left = node + 1;
      int right = pieces.skip(left);
      boolean leftFirst =
          pieces.nodes.costAt(left, boxes, box) <= pieces.nodes.costAt(right, boxes, box);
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
