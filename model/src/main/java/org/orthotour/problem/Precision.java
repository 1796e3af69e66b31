package org.orthotour.problem;

import java.math.BigDecimal;

/**
 * How near is near enough where a problem is not {@linkplain Problem#isOrthogonal orthogonal}. Its
 * stops and its length are then no decimals in general.
 */
public final class Precision {
  /** A proof holds to this share of the length, or of the diameter if that is more. */
  public static final double SHARE = 1e-9;

  private Precision() {}

  /**
   * The Manhattan distance by which a stop may miss its region: a few steps between neighbouring
   * doubles, and at least 10<sup>-13</sup> of the regions' extent. It is a power of ten.
   */
  public static double resolution(Draft draft) {
    double least = Double.MIN_NORMAL;
    for (int axis = 0; axis < draft.dimension(); axis++) {
      double low = draft.coordinate(0, axis);
      double high = low;
      for (int point = 1; point < draft.points(); point++) {
        double value = draft.coordinate(point, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      least = Math.max(least, Math.max(5 * Math.ulp(Math.max(-low, high)), 1e-13 * (high - low)));
    }
    return BigDecimal.ONE.scaleByPowerOfTen((int) Math.ceil(StrictMath.log10(least))).doubleValue();
  }

  /**
   * By how much two tours of about some length may differ, measured at their stops, and both count
   * as shortest. It is 0 for an orthogonal problem.
   */
  public static BigDecimal tie(Problem problem, BigDecimal length) {
    if (problem.isOrthogonal()) {
      return BigDecimal.ZERO;
    }
    LocalFrame frame = new LocalFrame(problem);
    double rounding = 0;
    for (int axis = 0; axis < frame.draft.dimension(); axis++) {
      rounding += 4.0 * problem.size() * frame.steps[axis] * frame.weights[axis] * frame.unit;
    }
    return Decimals.shortest(
        SHARE * Math.max(length.doubleValue(), frame.diameter * frame.unit) + rounding);
  }
}
