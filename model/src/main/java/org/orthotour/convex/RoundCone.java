package org.orthotour.convex;

import java.util.Arrays;

/**
 * The second-order cone of a Euclidean leg, with the scaling of Nesterov and Todd. The slack is the
 * length and the leg; the multiplier is 1 and the negated dual vector. Arrays of four hold the
 * scalar first.
 */
final class RoundCone extends Cone {
  private final double[] slack = new double[4];
  private final double[] multiplier = {1, 0, 0, 0};
  private final double[] slackStep = new double[4];
  private final double[] multiplierStep = new double[4];

  /** The scaling maps the multiplier, and its inverse the slack, to this same point. */
  private final double[] scaled = new double[4];

  /** The scaling is {@link #stretch} times the hyperbolic rotation that takes (1, 0) to here. */
  private final double[] axis = new double[4];

  private final double[] first = new double[4];
  private final double[] second = new double[4];
  private double stretch;
  private double slackRoot;
  private double multiplierRoot;

  /** The length's step if the leg does not change. */
  private double growth;

  /** The constraint of a leg, with a length that is too great by some room. */
  RoundCone(double[] leg, double room) {
    super(3);
    System.arraycopy(leg, 0, slack, 1, 3);
    slack[0] = Norm.ROUND.of(leg[0], leg[1], leg[2]) + room;
  }

  @Override
  int degree() {
    return 1;
  }

  @Override
  void predict() {
    slackRoot = root(slack);
    multiplierRoot = root(multiplier);
    double perSlack = 1 / slackRoot;
    double perMultiplier = 1 / multiplierRoot;
    double mean = Math.sqrt((1 + Math.max(1, gapAfter(0) * perSlack * perMultiplier)) / 2);
    double s0 = slack[0] * perSlack;
    double z0 = multiplier[0] * perMultiplier;
    double size = Math.sqrt(slackRoot * multiplierRoot);
    stretch = size * perMultiplier;
    scaled[0] = mean * size;
    for (int at = 1; at < 4; at++) {
      double s = slack[at] * perSlack;
      double z = multiplier[at] * perMultiplier;
      axis[at] = (s - z) / (2 * mean);
      scaled[at] = ((mean + z0) * s + (mean + s0) * z) * size / (s0 + z0 + 2 * mean);
    }
    axis[0] = Math.sqrt(1 + dot(axis, axis));
    Arrays.fill(stiffnesses, 1 / (stretch * stretch));
    double softening = 2 / (spread() + Math.sqrt(spread()));
    for (int row = 0; row < 3; row++) {
      for (int at = 0; at < 3; at++) {
        springs[3 * row + at] = (row == at ? 1 : 0) - softening * axis[row + 1] * axis[at + 1];
      }
    }
    Arrays.fill(first, 0);
    aim(first);
  }

  @Override
  void correct(double weight) {
    // The Jordan product of the two scaled steps, divided by the scaled point, and scaled back.
    rotate(slackStep, -1, first);
    rotate(multiplierStep, 1, second);
    double head = first[0] * second[0] + dot(first, second);
    for (int at = 1; at < 4; at++) {
      second[at] = first[0] * second[at] + second[0] * first[at];
    }
    second[0] = (scaled[0] * head - dot(scaled, second)) / (slackRoot * multiplierRoot);
    for (int at = 1; at < 4; at++) {
      second[at] = (second[at] - second[0] * scaled[at]) / scaled[0];
    }
    rotate(second, -1, first);
    double centring = weight / (slackRoot * slackRoot);
    for (int at = 0; at < 4; at++) {
      first[at] = (at == 0 ? centring : -centring) * slack[at] - first[at] / stretch;
    }
    aim(first);
  }

  /** Eliminates the length, given the multiplier after a step in which the slack stays. */
  private void aim(double[] target) {
    double excess = (target[0] - 1) / spread();
    growth = stretch * stretch * excess;
    for (int at = 1; at < 4; at++) {
      force[at - 1] = -target[at] - 2 * axis[0] * axis[at] * excess;
    }
  }

  @Override
  double follow(double[] step) {
    System.arraycopy(step, 0, slackStep, 1, 3);
    slackStep[0] = growth + 2 * axis[0] * dot(axis, slackStep) / spread();
    for (int row = 0; row < 3; row++) {
      second[row] = stiffnesses[row] * Chain.dot(springs, row, step, 0);
    }
    for (int at = 0; at < 3; at++) {
      multiplierStep[at + 1] = -force[at] - multiplier[at + 1] - Chain.dot(springs, at, second, 0);
    }
    return Math.max(
        reach(slack, slackRoot, slackStep), reach(multiplier, multiplierRoot, multiplierStep));
  }

  @Override
  double gapAfter(double share) {
    double gap = 0;
    for (int at = 0; at < 4; at++) {
      gap += (slack[at] + share * slackStep[at]) * (multiplier[at] + share * multiplierStep[at]);
    }
    return gap;
  }

  @Override
  void advance(double share) {
    for (int at = 0; at < 4; at++) {
      slack[at] += share * slackStep[at];
      multiplier[at] += share * multiplierStep[at];
    }
  }

  @Override
  void pull(double[] vectors, int vector) {
    for (int at = 0; at < 3; at++) {
      vectors[3 * vector + at] = -multiplier[at + 1];
    }
  }

  private double spread() {
    return 2 * axis[0] * axis[0] - 1;
  }

  /** Applies the hyperbolic rotation, or with a sign of -1 its inverse. */
  private void rotate(double[] vector, int sign, double[] result) {
    double along = dot(axis, vector);
    result[0] = axis[0] * vector[0] + sign * along;
    double factor = sign * vector[0] + along / (1 + axis[0]);
    for (int at = 1; at < 4; at++) {
      result[at] = vector[at] + factor * axis[at];
    }
  }

  /** The inverse of the multiple of a step at which a point leaves the cone. */
  private static double reach(double[] point, double root, double[] step) {
    double square = root * root;
    double linear = point[0] * step[0] - dot(point, step);
    double quadratic = step[0] * step[0] - dot(step, step);
    return (Math.sqrt(Math.max(0, linear * linear - square * quadratic)) - linear) / square;
  }

  /** The root of the determinant. A point that rounding has put on the boundary is moved inside. */
  private static double root(double[] point) {
    double radius = Math.sqrt(dot(point, point));
    point[0] = Math.max(point[0], radius * (1 + 4e-16));
    return Math.sqrt((point[0] - radius) * (point[0] + radius));
  }

  /** The product of the vector parts. */
  private static double dot(double[] one, double[] other) {
    return one[1] * other[1] + one[2] * other[2] + one[3] * other[3];
  }
}
