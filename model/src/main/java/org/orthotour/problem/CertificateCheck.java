package org.orthotour.problem;

import static org.orthotour.problem.LocalFrame.ROUNDING;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.orthotour.problem.Checker.Check;
import org.orthotour.problem.Checker.Feasible;
import org.orthotour.problem.Checker.Infeasible;

/**
 * The {@link Checker}'s way with a solution that has a {@link Certificate}. It measures the tour
 * and computes the lower bound, and takes no number from the solver. The solution is then proven if
 * the shortest length is within {@link Precision#SHARE} of its own, whatever was rounded.
 */
final class CertificateCheck {
  private static final double[] UNSCALED = {1, 1, 1};

  /** Lengths that are often decimals are rounded to this, so that they then print as such. */
  private static final MathContext PLAIN = new MathContext(11);

  /** What that rounding can amount to, and what those within a leg can, as a share. */
  private static final double ROUNDED_PLAINLY = 5.1e-11;

  private static final double ROUNDED = 1e-13;

  private final Problem problem;
  private final LocalFrame frame;
  private final double[] stops;

  /** How much longer the tour may be once its stops are exactly in their regions. */
  private double doubt;

  private CertificateCheck(Problem problem) {
    this.problem = problem;
    frame = new LocalFrame(problem);
    stops = new double[3 * problem.size()];
  }

  /** For a tour with the right number of sound stops, in the problem's own order. */
  static Check check(Problem problem, double[][] stops, Certificate certificate) {
    CertificateCheck check = new CertificateCheck(problem);
    int outside = check.place(stops, certificate.corrections());
    if (outside >= 0) {
      return new Infeasible(
          Checker.OUTSIDE_REGION, "Stop %s is not in its region.".formatted(outside + 1));
    }
    return new Feasible(check.measure(new Tour(stops, null), certificate), BigDecimal.ZERO);
  }

  /** Finds the points that are meant, and returns the first stop that misses its region, or -1. */
  private int place(double[][] written, double[] corrections) {
    double resolution = Precision.resolution(problem.regions());
    double[] weights = frame.weights;
    // Without the costs, but in the frame's unit, so that squares stay in range.
    double[] unweighted = new double[3];
    for (int axis = 0; axis < written[0].length; axis++) {
      unweighted[axis] = 1 / (weights[axis] * frame.unit);
    }
    for (int stop = 0; stop < written.length; stop++) {
      double moved = 0;
      for (int axis = 0; axis < written[stop].length; axis++) {
        double correction = corrections[3 * stop + axis];
        stops[3 * stop + axis] =
            frame.local(written[stop][axis], axis) + correction * weights[axis];
        moved += Math.abs(correction);
      }
      double miss = frame.miss(stop, stops, stop, UNSCALED);
      // A stop has two legs, and no metric exceeds twice the straight line.
      doubt += 4 * miss + 4 * frame.error;
      if (!problem.rules().costs().isUnit()) {
        miss = frame.miss(stop, stops, stop, unweighted);
      }
      if (!(moved + 2 * miss * frame.unit <= 0.8 * resolution)) {
        return stop;
      }
    }
    return -1;
  }

  private Solution measure(Tour tour, Certificate certificate) {
    Rules rules = problem.rules();
    int size = problem.size();
    double length = 0;
    for (int leg = 0; leg < (rules.closed() ? size : size - 1); leg++) {
      int from = 3 * leg;
      int to = leg + 1 == size ? 0 : from + 3;
      length +=
          rules
              .metric()
              .norm(
                  stops[to] - stops[from],
                  stops[to + 1] - stops[from + 1],
                  stops[to + 2] - stops[from + 2]);
      doubt += ROUNDING * length;
    }
    double scale = Math.max(length, frame.diameter);
    boolean plain = rules.metric() != Metric.EUCLIDEAN;
    doubt += ROUNDED * scale + (plain ? ROUNDED_PLAINLY * length : 0);
    int[] order = IntStream.range(0, size).toArray();
    double bound = new LowerBounds(problem, frame).of(order, rules.closed(), certificate);
    double slack = Precision.SHARE * scale - doubt;
    if (slack < doubt) {
      length += doubt;
      slack += doubt;
    }
    BigDecimal measured = Decimals.shortest(length * frame.unit);
    // The bound is lowered further, so that it also holds for other tours as they are measured.
    double below = Math.min(bound, length) - Math.min(doubt, slack / 8);
    return new Solution(
        tour,
        plain ? measured.round(PLAIN) : measured,
        plainBelow(below * frame.unit),
        plainBelow(slack * frame.unit));
  }

  /** A decimal that is not negative, and no more than a double that may have been rounded up. */
  private static BigDecimal plainBelow(double value) {
    return value < Double.MIN_NORMAL
        ? BigDecimal.ZERO
        : Decimals.shortest(value * (1 - 8 * ROUNDING));
  }
}
