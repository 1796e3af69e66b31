package org.orthotour.order.cut;

import java.util.function.LongSupplier;

/** The length that bounds must reach. All tours' lengths are multiples of a step, which helps. */
final class Cutoff {
  private final LongSupplier wanted;
  private final long step;
  private long ceiling = Long.MAX_VALUE;

  Cutoff(LongSupplier wanted, long step) {
    this.wanted = wanted;
    this.step = step;
  }

  long step() {
    return step;
  }

  /** Only shorter tours are searched for. It never rises. */
  long cutoff() {
    return Math.min(ceiling, wanted.getAsLong());
  }

  /** Settles for less than is wanted. */
  void lowerTo(long length) {
    ceiling = Math.min(ceiling, length);
  }

  /** The greatest length below the cutoff that a tour can have. */
  long longest() {
    return Math.floorDiv(cutoff() - 1, step) * step;
  }

  /** About how much more a bound must rise to pass that length. */
  double room(FixedPoint bound) {
    return -bound.above(longest());
  }

  /** The least length that a tour can have, given a bound. */
  long roundUp(FixedPoint bound) {
    return Math.multiplyExact(-Math.floorDiv(-Math.max(0, bound.ceiling()), step), step);
  }
}
