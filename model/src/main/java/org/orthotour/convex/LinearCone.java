package org.orthotour.convex;

import java.util.Arrays;

/**
 * Linear inequalities on a vector. Those of a set have fixed limits. Those of a Manhattan or
 * Chebyshev leg share one limit, the leg's length, which is a variable that is eliminated here.
 */
final class LinearCone extends Cone {
  private static final double[] SUM_2D = signs(2);
  private static final double[] SUM_3D = signs(3);
  private static final double[] AXES = {
    1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0
  };

  /** As in {@link Facets#rows}. */
  private final double[] rows;

  private final int count;
  private final boolean leg;
  private final double[] slacks;
  private final double[] multipliers;
  private final double[] slackSteps;
  private final double[] multiplierSteps;

  /** The multipliers after a step in which no slack changes. */
  private final double[] targets;

  /** For a leg, the length's step is {@link #growth} plus this vector times the leg's step. */
  private final double[] mean = new double[3];

  private double growth;
  private double weights;

  private LinearCone(double[] rows, int count, boolean leg) {
    super(count);
    this.rows = rows;
    this.count = count;
    this.leg = leg;
    slacks = new double[count];
    multipliers = new double[count];
    slackSteps = new double[count];
    multiplierSteps = new double[count];
    targets = new double[count];
  }

  /** The constraint of a stop at its set's origin, centred for a weight of the barrier. */
  static LinearCone ofSet(Facets facets, double weight) {
    LinearCone cone = new LinearCone(facets.rows, facets.count, false);
    for (int row = 0; row < cone.count; row++) {
      cone.slacks[row] = facets.rows[4 * row + 3];
      cone.multipliers[row] = weight / cone.slacks[row];
    }
    return cone;
  }

  /** The constraint of a leg, with a length that is too great by some room. */
  static LinearCone ofLeg(Norm norm, boolean solid, double[] leg, double room) {
    double[] rows = norm == Norm.GREATEST ? AXES : solid ? SUM_3D : SUM_2D;
    LinearCone cone = new LinearCone(rows, solid ? rows.length / 4 : 4, true);
    for (int row = 0; row < cone.count; row++) {
      cone.slacks[row] = norm.of(leg[0], leg[1], leg[2]) + room - cone.product(row, leg);
      cone.multipliers[row] = 1.0 / cone.count;
    }
    return cone;
  }

  private static double[] signs(int dimension) {
    double[] rows = new double[4 << dimension];
    Arrays.setAll(rows, at -> at % 4 >= dimension ? 0 : 1 - 2 * (((at / 4) >> (at % 4)) & 1));
    return rows;
  }

  @Override
  int degree() {
    return count;
  }

  @Override
  void predict() {
    Arrays.fill(targets, 0);
    weights = 0;
    for (int row = 0; row < count; row++) {
      stiffnesses[row] = multipliers[row] / slacks[row];
      weights += stiffnesses[row];
    }
    Arrays.fill(mean, 0);
    for (int row = 0; leg && row < count; row++) {
      addRow(mean, 0, row, stiffnesses[row] / weights);
    }
    for (int row = 0; row < count; row++) {
      for (int axis = 0; axis < 3; axis++) {
        springs[3 * row + axis] = rows[4 * row + axis] - mean[axis];
      }
    }
    aim();
  }

  @Override
  void correct(double weight) {
    for (int row = 0; row < count; row++) {
      targets[row] = (weight - slackSteps[row] * multiplierSteps[row]) / slacks[row];
    }
    aim();
  }

  /** A leg's multipliers add up to 1, which decides its length's step. */
  private void aim() {
    Arrays.fill(force, 0);
    double excess = -1;
    for (int row = 0; row < count; row++) {
      addRow(force, 0, row, targets[row]);
      excess += targets[row];
    }
    growth = leg ? excess / weights : 0;
    for (int axis = 0; axis < 3; axis++) {
      force[axis] -= excess * mean[axis];
    }
  }

  @Override
  double follow(double[] step) {
    double most = 0;
    for (int row = 0; row < count; row++) {
      slackSteps[row] = growth - Chain.dot(springs, row, step, 0);
      double change = slackSteps[row] / slacks[row];
      multiplierSteps[row] = targets[row] - multipliers[row] * (1 + change);
      most = -change > most ? -change : most;
      if (-multiplierSteps[row] > most * multipliers[row]) {
        most = -multiplierSteps[row] / multipliers[row];
      }
    }
    return most;
  }

  @Override
  double gapAfter(double share) {
    double gap = 0;
    for (int row = 0; row < count; row++) {
      gap +=
          (slacks[row] + share * slackSteps[row])
              * (multipliers[row] + share * multiplierSteps[row]);
    }
    return gap;
  }

  @Override
  void advance(double share) {
    for (int row = 0; row < count; row++) {
      slacks[row] += share * slackSteps[row];
      multipliers[row] += share * multiplierSteps[row];
    }
  }

  @Override
  void pull(double[] vectors, int vector) {
    Arrays.fill(vectors, 3 * vector, 3 * vector + 3, 0);
    for (int row = 0; row < count; row++) {
      addRow(vectors, 3 * vector, row, multipliers[row]);
    }
  }

  private double product(int row, double[] vector) {
    return rows[4 * row] * vector[0]
        + rows[4 * row + 1] * vector[1]
        + rows[4 * row + 2] * vector[2];
  }

  private void addRow(double[] sums, int at, int row, double factor) {
    sums[at] += factor * rows[4 * row];
    sums[at + 1] += factor * rows[4 * row + 1];
    sums[at + 2] += factor * rows[4 * row + 2];
  }
}
