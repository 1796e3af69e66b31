package org.orthotour.convex;

/**
 * One constraint of the interior-point method, with its slack and its multiplier. To the Newton
 * system it is a constant {@link #force} on a vector, and some springs that resist the vector's
 * step. The vector is a leg, or a stop in the frame of its set.
 */
abstract class Cone {
  /** The direction of each spring. Its energy is its stiffness times the square of the product. */
  final double[] springs;

  final double[] stiffnesses;
  final double[] force = new double[3];

  Cone(int springs) {
    this.springs = new double[3 * springs];
    stiffnesses = new double[springs];
  }

  /** The product of slack and multiplier is this many times the barrier's weight, when centred. */
  abstract int degree();

  /** Sets the springs, and the force for a step that aims straight at the optimum. */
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
}
