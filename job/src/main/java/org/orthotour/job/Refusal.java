package org.orthotour.job;

/**
 * Wrong usage, or an input that is unusable as a whole. The user sees the message alone, and the
 * exit status is 2, even when it is thrown inside a Spark task.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }

  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }

  /** Refuses an option's value unless it is a finite number of 0 or more. */
  public static void unlessAmount(String option, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new Refusal(option + " must be a number of 0 or more, not " + value + ".");
    }
  }
}
