package org.orthotour.convex;

import org.orthotour.problem.LowerBounds;
import org.orthotour.problem.Precision;

/**
 * The integers in which the search for an order measures. They are so fine that one for each leg is
 * about a tenth of a proof's tolerance. Every bound that the search gets comes from the checker's
 * {@link #bounds}, and is rounded down here.
 */
final class SearchUnits {
  /** Far below any term of a bound, yet some dozens of them add up without overflow. */
  private static final double LEAST = -0x1p56;

  final LowerBounds bounds;

  /** The number of steps in the checker's unit, and in the engine's. */
  private final double steps;

  private final double engineSteps;

  SearchUnits(LowerBounds bounds, double engineUnit, int regions) {
    this.bounds = bounds;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(regions);
    steps = Math.scalb(1.0, Math.min(33 + bits, 56 - bits));
    engineSteps = steps * (engineUnit / bounds.unit());
  }

  /** For a bound of the checker, or one of its terms. */
  long below(double bound) {
    return (long) Math.floor(bound * steps > LEAST ? bound * steps : LEAST);
  }

  /** The bound for which a sum of terms stands. */
  long ofTerms(long sum) {
    return (long) LowerBounds.ofTerms((double) sum);
  }

  /** For a length of the engine. */
  long above(double length) {
    return (long) Math.ceil(length * engineSteps);
  }

  double toEngine(long length) {
    return length / engineSteps;
  }

  double toInput(long length) {
    return length / steps * bounds.unit();
  }

  /** Leaves room for the rounding of the legs, and for the final tour's own gap. */
  long tolerance(long length) {
    return (long) (Precision.SHARE / 2 * Math.max((double) length, bounds.diameter() * steps));
  }
}
