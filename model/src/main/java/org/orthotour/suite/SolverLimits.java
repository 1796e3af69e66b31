package org.orthotour.suite;

/**
 * What one instance may take.
 *
 * @param timeoutNanos to find its tour, over all solvers that try
 * @param budgetNanos for each further solver that checks the tour
 * @param bytes of heap for any one solver, besides the instance
 */
public record SolverLimits(long timeoutNanos, long budgetNanos, long bytes) {}
