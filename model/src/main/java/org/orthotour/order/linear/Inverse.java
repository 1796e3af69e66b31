package org.orthotour.order.linear;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/**
 * The inverse of a basis in product form. Each factor differs from the identity in one column: it
 * divides one entry of a vector by a pivot, and subtracts multiples of the result from others.
 */
final class Inverse {
  /** Smaller values are taken for rounding errors. */
  static final double TINY = 1e-11;

  private final Budget budget;
  private final SparseVectors columns = new SparseVectors();
  private int[] rows = new int[64];
  private double[] reciprocals = new double[64];

  Inverse(Budget budget) {
    this.budget = budget;
  }

  int factors() {
    return columns.size();
  }

  int entries() {
    return columns.entries();
  }

  long bytes() {
    return columns.bytes() + 12L * rows.length;
  }

  void truncate(int factors) {
    columns.truncate(factors);
  }

  /** Adds an entry, other than the pivot, to the factor that is being written. */
  void add(int row, double value) {
    columns.add(row, value);
  }

  void endFactor(int row, double pivot) {
    int factor = columns.size();
    if (pivot == 1 && columns.entries() == columns.starts[factor]) {
      return;
    }
    if (factor == rows.length) {
      rows = Arrays.copyOf(rows, 2 * factor);
      reciprocals = Arrays.copyOf(reciprocals, 2 * factor);
    }
    rows[factor] = row;
    reciprocals[factor] = 1 / pivot;
    columns.endVector();
  }

  /** Multiplies a column vector by the inverse, in place. */
  void solve(double[] vector) {
    int work = 0;
    int factors = factors();
    for (int factor = 0; factor < factors; factor++) {
      double value = vector[rows[factor]];
      if (Math.abs(value) > TINY) {
        value *= reciprocals[factor];
        vector[rows[factor]] = value;
        work += 6 + columns.addTo(vector, factor, -value);
      }
    }
    budget.spend(factors + work / 2);
  }

  /** Multiplies a row vector by the inverse, in place. */
  void solveTransposed(double[] vector) {
    for (int factor = factors() - 1; factor >= 0; factor--) {
      int row = rows[factor];
      vector[row] = (vector[row] - columns.dot(factor, vector)) * reciprocals[factor];
    }
    budget.spend(2L * factors() + entries() / 2);
  }
}
