package org.orthotour.order.linear;

import java.util.Random;
import org.orthotour.budget.Budget;

/** The large arrays that successive linear programs share. Only the latest may be used. */
public final class Workspace {
  private static final long BYTES_A_VARIABLE = 200;

  final Budget budget;
  final SparseVectors rows = new SparseVectors();
  final SparseVectors columns = new SparseVectors();
  final Inverse inverse;
  final Factorization factorization;
  final Random random = new Random(1);
  private Basis spare = new Basis(0, 0);
  private long reserved;

  public Workspace(Budget budget) {
    this.budget = budget;
    inverse = new Inverse(budget);
    factorization = new Factorization(budget);
  }

  /** An empty matrix, to be filled with the next program's rows. */
  public SparseVectors newRows() {
    rows.truncate(0);
    return rows;
  }

  Basis spare(int height, int width) {
    if (spare.heads.length != height || spare.sides.length != width) {
      spare = new Basis(height, width);
    }
    return spare;
  }

  /** Brings the budget's count of memory up to date. */
  void account(int width) {
    long bytes = rows.bytes() + columns.bytes() + inverse.bytes() + factorization.bytes();
    long more = bytes + BYTES_A_VARIABLE * width - reserved;
    reserved += more;
    budget.reserve(more);
  }
}
