package org.orthotour.solver.frontier;

import org.jspecify.annotations.Nullable;
import org.orthotour.solver.Budget;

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
      budget.spend(4 + 3L * (target.size() - first));
      insert(candidates, next++, target, first);
    }
    if (next < candidates.size()) {
      target.truncate(first);
      moveThroughTree(candidates, target);
    }
  }

  /** Adds a piece to those of a list from {@code first} on, none of which dominates another. */
  private static void insert(Pieces source, int piece, Pieces target, int first) {
    for (int kept = target.size() - 1; kept >= first; kept--) {
      if (target.dominates(kept, source, piece)) {
        return;
      }
      if (source.dominates(piece, target, kept)) {
        target.set(kept, target, target.size() - 1);
        target.truncate(target.size() - 1);
      }
    }
    target.add(source, piece);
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
      if (!nodes.dominates(node, nodes, leaf)) {
        node = index.skip(node);
      } else if (index.isLeaf(node) && (node < leaf || !nodes.dominates(leaf, nodes, node))) {
        break;
      } else {
        node++;
      }
    }
    budget.spend(5L * visited);
    return node < index.end();
  }
}
