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
}
