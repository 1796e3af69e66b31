package org.orthotour.order.linear;

/** What a pivot changes, apart from the inverse and the duals. */
final class Basis {
  /** For each row, its basic variable. */
  final int[] heads;

  /** For each variable: 1 at its lower bound, -1 at its upper bound, 0 if it is basic. */
  final double[] sides;

  final double[] values;
  final double[] reducedCosts;
  final double[] weights;
  double objective;

  Basis(int height, int width) {
    heads = new int[height];
    sides = new double[width];
    values = new double[width];
    reducedCosts = new double[width];
    weights = new double[width];
  }

  void copy(Basis source) {
    System.arraycopy(source.heads, 0, heads, 0, heads.length);
    System.arraycopy(source.sides, 0, sides, 0, sides.length);
    System.arraycopy(source.values, 0, values, 0, sides.length);
    System.arraycopy(source.reducedCosts, 0, reducedCosts, 0, sides.length);
    System.arraycopy(source.weights, 0, weights, 0, sides.length);
    objective = source.objective;
  }
}
