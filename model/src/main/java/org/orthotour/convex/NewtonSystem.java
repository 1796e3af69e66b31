package org.orthotour.convex;

import java.util.Arrays;

/**
 * The Newton system of a chain: a sum of weighted squares of linear forms, each of which involves
 * one stop or two neighbours. Each stop has three unknowns.
 *
 * <p>Near the optimum the weights span more than twenty powers of ten, and adding up the matrix
 * would lose the small ones. So each form is rotated straight into a triangular factor, by
 * Gentleman's variant of Givens rotations, which needs no square roots.
 */
final class NewtonSystem {
  /** A form has three factors for a stop, three for the next, and three for the last of all. */
  static final int WIDTH = 9;

  private final int last;
  private final int width;
  private final double[] pivots;
  private final double[] rows;

  NewtonSystem(int stops, boolean closed) {
    last = stops - 1;
    width = closed ? WIDTH : 6;
    pivots = new double[3 * stops];
    rows = new double[WIDTH * pivots.length];
  }

  /** Starts anew from a multiple of the identity. */
  void reset(double damping) {
    Arrays.fill(pivots, damping);
    Arrays.fill(rows, 0);
  }

  /** Adds a form and leaves it zero. If forms come in the order of their stops, each takes O(1). */
  void add(int first, double weight, double[] form) {
    double left = weight;
    for (int stop = first; stop >= 0; stop = moveOn(stop, form)) {
      for (int axis = 0; axis < 3; axis++) {
        if (form[axis] != 0) {
          left *= rotate(3 * stop + axis, axis, left, form);
        }
      }
    }
  }

  /** Eliminates one factor of a form, and returns the share of its weight that is left. */
  private double rotate(int unknown, int axis, double weight, double[] form) {
    double factor = form[axis];
    double pivot = pivots[unknown] + weight * factor * factor;
    double inverse = 1 / pivot;
    double kept = pivots[unknown] * inverse;
    double taken = weight * factor * inverse;
    pivots[unknown] = pivot;
    form[axis] = 0;
    for (int at = axis + 1, entry = WIDTH * unknown + at; at < width; at++, entry++) {
      double value = form[at];
      form[at] = value - factor * rows[entry];
      rows[entry] = kept * rows[entry] + taken * value;
    }
    return kept;
  }

  /** Shifts a form to the next stop that it involves, and returns that, or -1. */
  private int moveOn(int stop, double[] form) {
    int next = isZero(form, 3) ? last : stop + 1;
    for (int axis = 0; axis < 3; axis++) {
      form[axis] = form[3 + axis] + (next == last ? form[6 + axis] : 0);
      form[3 + axis] = 0;
      // Factors fade along a closed chain, and arithmetic on subnormal numbers is very slow.
      form[6 + axis] = next == last || Math.abs(form[6 + axis]) < 1e-60 ? 0 : form[6 + axis];
    }
    return stop == last || isZero(form, 0) ? -1 : next;
  }

  private static boolean isZero(double[] form, int at) {
    return form[at] == 0 && form[at + 1] == 0 && form[at + 2] == 0;
  }

  /** Replaces a right-hand side with its solution. */
  void solve(double[] values) {
    for (int unknown = 0; unknown < pivots.length; unknown++) {
      double value = Math.abs(values[unknown]) < 1e-100 ? 0 : values[unknown];
      int stop = unknown / 3;
      for (int at = unknown % 3 + 1; value != 0 && at < (stop == last ? 3 : width); at++) {
        values[column(stop, at)] -= rows[WIDTH * unknown + at] * value;
      }
      values[unknown] = value / pivots[unknown];
    }
    for (int unknown = pivots.length - 1; unknown >= 0; unknown--) {
      int stop = unknown / 3;
      double value = values[unknown];
      for (int at = unknown % 3 + 1; at < (stop == last ? 3 : width); at++) {
        value -= rows[WIDTH * unknown + at] * values[column(stop, at)];
      }
      values[unknown] = value;
    }
  }

  private int column(int stop, int at) {
    return at < 6 ? 3 * stop + at : 3 * last + at - 6;
  }
}
