package org.orthotour.budget;

/**
 * What a solver expects to need for an instance.
 *
 * @param work in the units of {@link Budget#spend}
 * @param bytes of heap at the peak, besides the instance
 */
public record Estimate(double work, double bytes) {}
