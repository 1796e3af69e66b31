package org.orthotour.convex;

/**
 * One constraint of the interior-point method, with its slack and its multiplier. To the Newton
 * system it is a spring: if its vector changes by some step, it pulls with {@link #force} plus
 * {@link #stiffness} times that step. The vector is a leg, or a stop in the frame of its set.
 */
abstract class Cone {
  /** A symmetric matrix, row by row. */
  final double[] stiffness = new double[9];

  final double[] force = new double[3];

  /** The product of slack and multiplier is this many times the barrier's weight, when centred. */
  abstract int degree();

  /** Sets the stiffness, and the force for a step that aims straight at the optimum. */
  abstract void predict();

  /** Sets the force for a step to the centre at some weight, given the step last followed. */
  abstract void correct(double weight);

  /**
   * Derives the steps of slack and multiplier from the vector's.
   *
   * @return the inverse of the multiple of the step that reaches the cone's boundary, or 0
   */
  abstract double follow(double[] step);

  /** The product of slack and multiplier after a share of the step. */
  abstract double gapAfter(double share);

  abstract void advance(double share);

  /** Writes the present pull into an array of vectors. For a leg it is the dual vector. */
  abstract void pull(double[] vectors, int vector);

  final void addStiffness(double weight, double x, double y, double z) {
    stiffness[0] += weight * x * x;
    stiffness[4] += weight * y * y;
    stiffness[8] += weight * z * z;
    stiffness[3] = stiffness[1] += weight * x * y;
    stiffness[6] = stiffness[2] += weight * x * z;
    stiffness[7] = stiffness[5] += weight * y * z;
  }
}
