package org.orthotour.suite;

import java.time.Duration;

/**
 * What one instance may take.
 *
 * @param timeoutNanos to find its tour, over all solvers that try
 * @param budgetNanos for each further solver that checks the tour
 * @param bytes of heap for any one solver, besides the instance
 */
public record SolverLimits(long timeoutNanos, long budgetNanos, long bytes) {
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  public static SolverLimits of(Duration timeout, Duration budget, long bytes) {
    return new SolverLimits(nanos(timeout), nanos(budget), bytes);
  }

  private static long nanos(Duration duration) {
    return duration.compareTo(FOREVER) > 0 ? Long.MAX_VALUE : duration.toNanos();
  }
}
