package org.orthotour.order.linear;

import java.util.Arrays;
import java.util.List;

/**
 * Solves a linear program roughly, by scaling its rows in turn as Sinkhorn's method does.
 *
 * <p>Each variable has the value exp(-reduced cost / temperature), and a row's dual is changed
 * until the row holds. That is Bregman's method for the program with a reward for entropy. The
 * lower the temperature, the nearer the duals are to the optimum, and the more slowly they get
 * there. Unlike a vertex, the solution spreads over all variables that are nearly as cheap as the
 * best.
 */
public final class Scaling {
  /** Each change overshoots by this factor, which speeds up convergence. */
  private static final double OVERSHOOT = 1.5;

  private Scaling() {}

  /**
   * Sets the values of the variables other than the surpluses, and returns the duals.
   *
   * @param variables as for {@link Simplex}, but the rows in the workspace have no entries for the
   *     surpluses, and their coefficients are small whole numbers
   */
  public static double[] solve(
      Workspace space,
      List<? extends Variable> variables,
      double[] targets,
      double temperature,
      int sweeps) {
    int height = targets.length;
    double[] values = new double[variables.size() - height];
    Arrays.setAll(
        values, at -> StrictMath.exp(Math.min(100, -variables.get(at).cost() / temperature)));
    double[] scales = new double[height];
    double[] leastScales = new double[height];
    for (int row = 0; row < height; row++) {
      Variable surplus = variables.get(values.length + row);
      scales[row] = 1;
      leastScales[row] = surplus.upper() == 0 ? 0 : StrictMath.exp(-surplus.cost() / temperature);
    }
    space.account(variables.size());
    int most = 0;
    for (int at = 0; at < space.rows.entries(); at++) {
      most = Math.max(most, (int) Math.abs(space.rows.values[at]));
    }
    double[] powers = new double[2 * most + 1];
    powers[most] = 1;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int row = 0; row < height; row++) {
        double factor =
            Math.max(factor(space.rows, row, values, targets[row]), leastScales[row] / scales[row]);
        if (Math.abs(factor - 1) > 1e-3) {
          scales[row] *= factor;
          for (int power = 1; power <= most; power++) {
            powers[most + power] = powers[most + power - 1] * factor;
            powers[most - power] = 1 / powers[most + power];
          }
          scale(space.rows, row, values, powers);
        }
      }
      space.budget.spend(3L * space.rows.entries() / 2 + 20L * height);
    }
    for (int at = 0; at < values.length; at++) {
      variables.get(at).value = values[at];
    }
    space.budget.spend(40L * variables.size());
    return Arrays.stream(scales).map(scale -> temperature * StrictMath.log(scale)).toArray();
  }

  /** A damped Newton step for the row's dual, as about exp(step / temperature). */
  private static double factor(SparseVectors rows, int row, double[] values, double target) {
    double sum = 0;
    double slope = 1e-9;
    for (int at = rows.starts[row], end = rows.starts[row + 1]; at < end; at++) {
      double term = rows.values[at] * values[rows.indexes[at]];
      sum += term;
      slope += term * rows.values[at];
    }
    double half = Math.max(-0.3, Math.min(0.3, OVERSHOOT * (target - sum) / slope / 2));
    return (1 + half) / (1 - half);
  }

  private static void scale(SparseVectors rows, int row, double[] values, double[] powers) {
    for (int at = rows.starts[row], end = rows.starts[row + 1]; at < end; at++) {
      values[rows.indexes[at]] *= powers[(int) rows.values[at] + powers.length / 2];
    }
  }
}
