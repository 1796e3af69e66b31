package org.orthotour.convex;

/**
 * Convex sets in order, with the best tour through them and the best lower bound found so far.
 *
 * <p>Dual vector {@code i} belongs to the leg that enters stop {@code i}, so there is one more than
 * there are stops. In a closed chain the last repeats the first. In an open chain those two are
 * given: they are zero for a whole tour. For a stretch of a tour they stand for the rest of it, and
 * its cost includes the first times the first stop, less the last times the last stop.
 */
final class Chain {
  final Norm norm;
  final boolean closed;
  final Hull[] hulls;
  final double[] stops;
  final double[] duals;
  double cost = Double.POSITIVE_INFINITY;
  double bound = Double.NEGATIVE_INFINITY;

  /** A chain whose stops are at the centres of its sets. */
  Chain(Norm norm, boolean closed, Hull[] hulls) {
    this.norm = norm;
    this.closed = closed;
    this.hulls = hulls;
    stops = new double[3 * hulls.length];
    duals = new double[3 * hulls.length + 3];
    for (int stop = 0; stop < hulls.length; stop++) {
      hulls[stop].centre(stops, stop);
    }
  }

  int size() {
    return hulls.length;
  }

  /** Takes the two given vectors of an open chain from an array of vectors. */
  Chain between(double[] vectors, int entering, int leaving) {
    System.arraycopy(vectors, 3 * entering, duals, 0, 3);
    System.arraycopy(vectors, 3 * leaving, duals, 3 * size(), 3);
    return this;
  }

  boolean isStretch() {
    int end = 3 * size();
    return !closed
        && norm.of(duals[0], duals[1], duals[2])
                + norm.of(duals[end], duals[end + 1], duals[end + 2])
            > 0;
  }

  /** Keeps stops that lie in their sets, if they are the best so far. */
  void offerStops(double[] trial) {
    double theirs = costOf(trial);
    if (theirs < cost) {
      cost = theirs;
      System.arraycopy(trial, 0, stops, 0, stops.length);
    }
  }

  /** Shortens dual vectors that are too long, and keeps them if their bound is the best so far. */
  void offerDuals(double[] trial) {
    int size = size();
    Norm dual = norm.dual();
    for (int at = closed ? 0 : 3; at < 3 * size; at += 3) {
      double length = dual.of(trial[at], trial[at + 1], trial[at + 2]);
      for (int axis = 0; length > 1 && axis < 3; axis++) {
        trial[at + axis] /= length;
      }
    }
    if (!closed) {
      System.arraycopy(duals, 0, trial, 0, 3);
    }
    System.arraycopy(closed ? trial : duals, closed ? 0 : 3 * size, trial, 3 * size, 3);
    double theirs = 0;
    for (int stop = 0; stop < size; stop++) {
      theirs += term(hulls[stop], trial, stop);
    }
    if (theirs > bound && Double.isFinite(theirs)) {
      bound = theirs;
      System.arraycopy(trial, 0, duals, 0, duals.length);
    }
  }

  /** What a set at some place in the order adds to the bound from some dual vectors. */
  static double term(Hull hull, double[] duals, int stop) {
    int at = 3 * stop;
    return hull.least(
        duals[at] - duals[at + 3], duals[at + 1] - duals[at + 4], duals[at + 2] - duals[at + 5]);
  }

  double costOf(double[] trial) {
    int last = size() - 1;
    double sum =
        closed
            ? norm.between(trial, last, trial, 0)
            : dot(duals, 0, trial, 0) - dot(duals, last + 1, trial, last);
    for (int stop = 0; stop < last; stop++) {
      sum += norm.between(trial, stop, trial, stop + 1);
    }
    return sum;
  }

  /** The part of the cost that depends on one stop, if that were at a given point. */
  double costAt(double[] trial, int stop, double[] point) {
    int last = size() - 1;
    double entering =
        stop > 0 || closed ? norm.between(trial, before(stop), point, 0) : dot(duals, 0, point, 0);
    return stop < last || closed
        ? entering + norm.between(trial, after(stop), point, 0)
        : entering - dot(duals, last + 1, point, 0);
  }

  /** The stop before another; at the start of an open chain, the one after it. */
  int before(int stop) {
    return stop > 0 ? stop - 1 : closed ? size() - 1 : Math.min(1, size() - 1);
  }

  /** The stop after another; at the end of an open chain, the one before it. */
  int after(int stop) {
    return stop < size() - 1 ? stop + 1 : closed ? 0 : Math.max(0, stop - 1);
  }

  static double dot(double[] vectors, int vector, double[] factors, int factor) {
    return vectors[3 * vector] * factors[3 * factor]
        + vectors[3 * vector + 1] * factors[3 * factor + 1]
        + vectors[3 * vector + 2] * factors[3 * factor + 2];
  }
}
