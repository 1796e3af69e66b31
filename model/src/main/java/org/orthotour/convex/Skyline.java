package org.orthotour.convex;

import java.util.Arrays;

/**
 * A symmetric positive definite system, solved by Cholesky's method. Each row is stored from its
 * first entry to the diagonal, so a band with a few full rows at its end takes linear time.
 */
final class Skyline {
  /**
   * Each diagonal entry grows by this share. Where the optimum is not unique the matrix is singular
   * but for rounding, and this damps the steps along the directions in which nothing changes.
   */
  private static final double DAMPING = 2e-15;

  private final int[] firsts;

  /** Where each row's entry for column 0 would be. */
  private final int[] offsets;

  private final double[] entries;

  /** A matrix of zeros, given the first column of each row. */
  Skyline(int[] firsts) {
    this.firsts = firsts;
    offsets = new int[firsts.length];
    int length = 0;
    for (int row = 0; row < firsts.length; row++) {
      offsets[row] = length - firsts[row];
      length += row - firsts[row] + 1;
    }
    entries = new double[length];
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  /** Adds to an entry and its mirror image. */
  void add(int row, int column, double value) {
    entries[offsets[Math.max(row, column)] + Math.min(row, column)] += value;
  }

  /** Replaces the matrix with its factor, whose diagonal is stored inverted. */
  void factor() {
    for (int row = 0; row < firsts.length; row++) {
      int here = offsets[row];
      double diagonal = entries[here + row];
      double pivot = diagonal * (1 + DAMPING);
      for (int column = firsts[row]; column < row; column++) {
        int there = offsets[column];
        double entry = entries[here + column];
        for (int at = Math.max(firsts[row], firsts[column]); at < column; at++) {
          entry -= entries[here + at] * entries[there + at];
        }
        entry *= entries[there + column];
        // Entries fade along a full row, and arithmetic on subnormal numbers is very slow.
        entries[here + column] = Math.abs(entry) < 1e-100 ? 0 : entry;
        pivot -= entry * entry;
      }
      entries[here + row] = 1 / Math.sqrt(Math.max(pivot, diagonal * DAMPING));
    }
  }

  /** Replaces a right-hand side with its solution. */
  void solve(double[] values) {
    for (int row = 0; row < firsts.length; row++) {
      double value = values[row];
      for (int column = firsts[row]; column < row; column++) {
        value -= entries[offsets[row] + column] * values[column];
      }
      values[row] = value * entries[offsets[row] + row];
    }
    for (int row = firsts.length - 1; row >= 0; row--) {
      values[row] *= entries[offsets[row] + row];
      for (int column = firsts[row]; column < row; column++) {
        values[column] -= entries[offsets[row] + column] * values[row];
      }
    }
  }
}
