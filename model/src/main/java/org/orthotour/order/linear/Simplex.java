package org.orthotour.order.linear;

import java.util.Arrays;
import java.util.List;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * The dual simplex method with steepest-edge pricing, for the least cost of bounded variables under
 * linear equations. The last variables are the rows' surpluses, each with the coefficient -1 in its
 * own row.
 *
 * <p>The objective counts from the cheapest values that the bounds alone allow. Costs are perturbed
 * by a little noise, so that ties do not make the method cycle.
 */
public final class Simplex {
  static final double FEASIBLE = 1e-7;
  private static final double LEAST_PIVOT = 1e-7;

  private final Workspace space;
  private final Budget budget;
  private final List<? extends Variable> variables;
  private final double[] targets;
  private final double noise;
  private final int height;
  private final int width;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final double[] duals;
  private final RatioTest ratios;
  private final Basis basis;

  /** The leaving row of the inverse and of the tableau, and the entering column of the tableau. */
  private final double[] inverseRow;

  private final double[] tableauRow;
  private final double[] column;
  private final double[] scratch;
  private final int[] nonzeros;
  private int updates;
  private int freshEntries;

  /** Starts from the basis that the variables remember. The rows are those in the workspace. */
  public Simplex(
      Workspace space, List<? extends Variable> variables, double[] targets, double noise) {
    this.space = space;
    this.variables = variables;
    this.targets = targets;
    this.noise = noise;
    budget = space.budget;
    height = targets.length;
    width = variables.size();
    costs = new double[width];
    lower = new double[width];
    upper = new double[width];
    duals = new double[height];
    inverseRow = new double[height];
    column = new double[height];
    scratch = new double[height];
    tableauRow = new double[width];
    nonzeros = new int[width];
    ratios = new RatioTest(width);
    basis = new Basis(height, width);
    for (int at = 0; at < width; at++) {
      Variable variable = variables.get(at);
      costs[at] = variable.cost();
      lower[at] = variable.lower();
      upper[at] = variable.upper();
      basis.sides[at] = variable.basic ? 0 : variable.value > lower[at] ? -1 : 1;
      basis.weights[at] = variable.weight;
    }
    space.columns.transpose(space.rows, width);
    budget.spend(4L * space.rows.entries() + 20L * width);
    refresh();
  }

  /**
   * Pivots until the values are optimal or the objective passes a limit, but at most so often. The
   * variables then hold their values.
   *
   * @return whether they are optimal
   */
  public boolean solve(double limit, int mostPivots) {
    int row = leavingRow();
    for (int pivots = 0; row >= 0 && pivots < mostPivots && basis.objective <= limit; pivots++) {
      boolean accurate = pivot(row, limit);
      boolean bulky = space.inverse.entries() > 3 * freshEntries + 4 * height || updates >= 100;
      if (!accurate || (bulky && basis.objective <= limit)) {
        refresh();
      }
      row = leavingRow();
    }
    for (int at = 0; at < width; at++) {
      Variable variable = variables.get(at);
      variable.basic = basis.sides[at] == 0;
      variable.value = basis.values[at];
      variable.weight = basis.weights[at];
    }
    return row < 0 && basis.objective <= limit;
  }

  public double dual(int row) {
    return duals[row];
  }

  /**
   * Estimates by how much the objective rises if some variables are fixed at a value, by a few
   * pivots that are then taken back. The duals are lost.
   */
  public double probe(int[] fixed, double value, double limit, int mostPivots) {
    if (updates > 0) {
      refresh();
    }
    Basis before = space.spare(height, width);
    before.copy(basis);
    int factors = space.inverse.factors();
    boolean moved = false;
    for (int variable : fixed) {
      lower[variable] = value;
      upper[variable] = value;
      if (basis.sides[variable] != 0 && basis.values[variable] != value) {
        basis.objective += basis.reducedCosts[variable] * (value - basis.values[variable]);
        moved = true;
      }
    }
    if (moved) {
      computeValues();
    }
    int row = leavingRow();
    for (int pivots = 0; row >= 0 && pivots < mostPivots && basis.objective <= limit; pivots++) {
      row = pivot(row, limit) ? leavingRow() : -1;
    }
    double rise = Math.min(limit, basis.objective) - before.objective;
    for (int variable : fixed) {
      lower[variable] = variables.get(variable).lower();
      upper[variable] = variables.get(variable).upper();
    }
    basis.copy(before);
    space.inverse.truncate(factors);
    updates = 0;
    budget.spend(width);
    return rise;
  }

  /** Inverts the basis anew, and computes all that depends on it. */
  private void refresh() {
    IntList basic = new IntList();
    for (int at = 0; at < width; at++) {
      if (basis.sides[at] == 0) {
        basic.add(at);
        basis.sides[at] = 1;
      }
    }
    int[] heads = space.factorization.invert(space.columns, height, basic.toArray(), space.inverse);
    for (int row = 0; row < height; row++) {
      basis.heads[row] = heads[row] < 0 ? width - height + row : heads[row];
      basis.sides[basis.heads[row]] = 0;
      duals[row] = costs[basis.heads[row]];
    }
    updates = 0;
    freshEntries = space.inverse.entries();
    space.account(width);
    space.inverse.solveTransposed(duals);
    for (int at = 0; at < width; at++) {
      basis.reducedCosts[at] = basis.sides[at] == 0 ? 0 : makeDualFeasible(at);
    }
    computeValues();
    basis.objective = 0;
    for (int at = 0; at < width; at++) {
      basis.objective += costs[at] * (basis.values[at] - (costs[at] < 0 ? upper[at] : lower[at]));
    }
    budget.spend(space.columns.entries() + 15L * width);
  }

  /** Moves a variable to the bound that its reduced cost asks for, or that cost away from zero. */
  private double makeDualFeasible(int variable) {
    double reduced = costs[variable] - space.columns.dot(variable, duals);
    double slack = reduced * basis.sides[variable];
    if (slack < -100 * noise) {
      basis.sides[variable] = -basis.sides[variable];
    } else if (slack < noise && lower[variable] < upper[variable]) {
      double perturbed = basis.sides[variable] * noise * (1 + space.random.nextDouble());
      costs[variable] += perturbed - reduced;
      return perturbed;
    }
    return reduced;
  }

  private void computeValues() {
    System.arraycopy(targets, 0, scratch, 0, height);
    for (int at = 0; at < width; at++) {
      if (basis.sides[at] != 0) {
        basis.values[at] = basis.sides[at] > 0 ? lower[at] : upper[at];
        if (basis.values[at] != 0) {
          space.columns.addTo(scratch, at, -basis.values[at]);
        }
      }
    }
    space.inverse.solve(scratch);
    for (int row = 0; row < height; row++) {
      basis.values[basis.heads[row]] = scratch[row];
    }
    budget.spend(3L * width);
  }

  /** The row whose variable is farthest outside its bounds for its weight; -1 if none is. */
  private int leavingRow() {
    int best = -1;
    double most = 0;
    for (int row = 0; row < height; row++) {
      int variable = basis.heads[row];
      double below = lower[variable] - basis.values[variable];
      double above = basis.values[variable] - upper[variable];
      if (below > FEASIBLE || above > FEASIBLE) {
        double outside = below > above ? below : above;
        if (outside * outside > most * basis.weights[variable]) {
          most = outside * outside / basis.weights[variable];
          best = row;
        }
      }
    }
    budget.spend(2L * height);
    return best;
  }

  /** Returns false, and changes nothing, if the inverse has become too inaccurate. */
  private boolean pivot(int row, double limit) {
    int leaving = basis.heads[row];
    int side = basis.values[leaving] < lower[leaving] ? 1 : -1;
    double bound = side > 0 ? lower[leaving] : upper[leaving];
    int count = computeTableauRow(row, side);
    double wanted = 1.01 * (limit - basis.objective) + noise;
    int entering = ratios.choose(Math.abs(basis.values[leaving] - bound), noise / 16, wanted);
    if (entering >= 0) {
      Arrays.fill(column, 0);
      space.columns.addTo(column, entering, 1);
      space.inverse.solve(column);
      if (!(Math.abs(column[row] - tableauRow[entering]) < 1e-6 * Math.abs(column[row]))) {
        return false;
      }
    }
    double step = side * ratios.step();
    for (int at = 0; at < height; at++) {
      duals[at] -= step * inverseRow[at];
    }
    for (int at = 0; at < count; at++) {
      basis.reducedCosts[nonzeros[at]] += step * tableauRow[nonzeros[at]];
    }
    basis.objective += ratios.gain();
    if (entering >= 0) {
      flip();
      exchange(row, entering, (basis.values[leaving] - bound) / column[row]);
      basis.values[leaving] = bound;
      basis.sides[leaving] = side;
      basis.reducedCosts[leaving] = step;
    }
    budget.spend(3L * height + width + 6L * count + 4L * ratios.size());
    return true;
  }

  /** Also lists the variables that it concerns, returns their number, and finds the candidates. */
  private int computeTableauRow(int row, int side) {
    Arrays.fill(inverseRow, 0);
    inverseRow[row] = 1;
    space.inverse.solveTransposed(inverseRow);
    Arrays.fill(tableauRow, 0);
    int work = 0;
    for (int at = 0; at < height; at++) {
      if (Math.abs(inverseRow[at]) > Inverse.TINY) {
        work += 8 + space.rows.addTo(tableauRow, at, inverseRow[at]);
      }
    }
    budget.spend(work / 2);
    int count = 0;
    for (int at = 0; at < width; at++) {
      nonzeros[count] = at;
      count += Math.abs(tableauRow[at] * basis.sides[at]) > Inverse.TINY ? 1 : 0;
    }
    ratios.clear();
    for (int at = 0; at < count; at++) {
      int variable = nonzeros[at];
      double rate = -side * basis.sides[variable] * tableauRow[variable];
      if (rate > LEAST_PIVOT && lower[variable] < upper[variable]) {
        double slack = basis.sides[variable] * basis.reducedCosts[variable];
        ratios.add(variable, slack, rate, upper[variable] - lower[variable]);
      }
    }
    return count;
  }

  private void flip() {
    if (ratios.flips() == 0) {
      return;
    }
    Arrays.fill(scratch, 0);
    for (int at = 0; at < ratios.flips(); at++) {
      int variable = ratios.flipped(at);
      basis.sides[variable] = -basis.sides[variable];
      double value = basis.sides[variable] > 0 ? lower[variable] : upper[variable];
      space.columns.addTo(scratch, variable, value - basis.values[variable]);
      basis.values[variable] = value;
    }
    space.inverse.solve(scratch);
    for (int row = 0; row < height; row++) {
      basis.values[basis.heads[row]] -= scratch[row];
    }
  }

  /** Moves the entering variable, and updates the weights as Forrest and Goldfarb (1992) do. */
  private void exchange(int row, int entering, double move) {
    double norm = 0;
    for (int at = 0; at < height; at++) {
      norm += inverseRow[at] * inverseRow[at];
    }
    space.inverse.solve(inverseRow);
    double reciprocal = 1 / column[row];
    for (int at = 0; at < height; at++) {
      if (Math.abs(column[at]) > Inverse.TINY && at != row) {
        int variable = basis.heads[at];
        double ratio = column[at] * reciprocal;
        double weight = basis.weights[variable] + ratio * (ratio * norm - 2 * inverseRow[at]);
        basis.weights[variable] = weight > 1e-3 ? weight : 1e-3;
        basis.values[variable] -= move * column[at];
        space.inverse.add(at, column[at]);
      }
    }
    space.inverse.endFactor(row, column[row]);
    updates++;
    basis.heads[row] = entering;
    basis.sides[entering] = 0;
    basis.values[entering] += move;
    basis.reducedCosts[entering] = 0;
    basis.weights[entering] = Math.max(1e-3, norm * reciprocal * reciprocal);
  }
}
