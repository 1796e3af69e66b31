package org.orthotour.manhattan.solver.frontier;

import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/** Keeps the pieces that no other dominates: by pairs if they are few, else through a tree. */
final class Pruning {
  private static final int FEW = 48;

  private final Budget budget;
  private @Nullable PieceTree tree;

  Pruning(Budget budget) {
    this.budget = budget;
  }

  /** Appends the undominated candidates to a list. Of equal ones, it takes the first. */
  void moveUndominated(Pieces candidates, Pieces target) {
    int first = target.size();
    int next = 0;
    while (next < candidates.size() && target.size() - first < FEW) {
      budget.spend(8 + 6L * (target.size() - first));
      target.add(candidates, next++);
      admitLast(target, first);
    }
    if (next < candidates.size()) {
      target.truncate(first);
      moveThroughTree(candidates, target);
    }
  }

  /**
   * Holds a list's last piece against those from {@code first} on, none of which dominates another,
   * and drops it or those that it dominates.
   */
  static void admitLast(Pieces pieces, int first) {
    int newcomer = pieces.size() - 1;
    int end = newcomer;
    for (int rival = end - 1; rival >= first; rival--) {
      if (pieces.dominates(rival, pieces, newcomer)) {
        pieces.truncate(end);
        return;
      }
      if (pieces.dominates(newcomer, pieces, rival)) {
        pieces.set(rival, pieces, --end);
      }
    }
    if (end < newcomer) {
      pieces.set(end, pieces, newcomer);
      pieces.truncate(end + 1);
    }
  }

  private void moveThroughTree(Pieces candidates, Pieces target) {
    if (tree == null) {
      tree = new PieceTree(candidates.dimension(), budget);
    }
    tree.build(candidates, 0, candidates.size());
    for (int leaf = 0; leaf < tree.end(); leaf++) {
      if (tree.isLeaf(leaf) && !isDominated(tree, leaf)) {
        target.add(candidates, tree.piece(leaf));
      }
    }
  }

  private boolean isDominated(PieceTree index, int leaf) {
    Pieces nodes = index.nodes;
    int node = 0;
    int visited = 0;
    for (; node < index.end(); visited++) {
      if (!index.mayDominate(node, leaf)) {
        node = index.skip(node);
      } else if (index.isLeaf(node) && (node < leaf || !nodes.dominates(leaf, nodes, node))) {
        break;
      } else {
        node++;
      }
    }
    budget.spend(12L * visited);
    return node < index.end();
  }
}
