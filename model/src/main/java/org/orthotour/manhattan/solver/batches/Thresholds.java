package org.orthotour.manhattan.solver.batches;

import java.util.Locale;

/**
 * How {@code batches} cuts an instance of n vertices, as two exponents.
 *
 * @param alpha a region of more than n^alpha vertices is large, and never delimits a batch
 * @param beta a sparse batch has about n^beta vertices
 * @param tuned whether other exponents are taken where they promise less work on an instance
 */
public record Thresholds(double alpha, double beta, boolean tuned) {
  /** The exponents of the paper's proof. */
  public static final Thresholds PAPER = new Thresholds(5.0 / 6, 47.0 / 48);

  /** The exponents with the best bound, Õ(n^1.9), or any that suit an instance better. */
  public static final Thresholds TUNED = new Thresholds(0.8, 0.9, true);

  public Thresholds {
    if (!(0 <= alpha && alpha <= 1 && 0 <= beta && beta <= 1)) {
      throw new IllegalArgumentException(
          "Thresholds are exponents from 0 to 1, not " + alpha + " and " + beta + ".");
    }
  }

  public Thresholds(double alpha, double beta) {
    this(alpha, beta, false);
  }

  /** Reads {@code tuned}, {@code paper} or {@code ALPHA,BETA}. */
  public static Thresholds parse(String text) {
    String choice = text.strip().toLowerCase(Locale.ROOT);
    if (choice.equals("tuned") || choice.equals("paper")) {
      return choice.equals("paper") ? PAPER : TUNED;
    }
    String[] exponents = choice.split(",", 2);
    try {
      if (exponents.length == 2) {
        return new Thresholds(Double.parseDouble(exponents[0]), Double.parseDouble(exponents[1]));
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not two numbers, like 0.75,0.6.", e);
    }
    throw new IllegalArgumentException("'" + text + "' is not tuned, paper or ALPHA,BETA.");
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return tuned ? "tuned" : alpha + "," + beta;
  }
}
