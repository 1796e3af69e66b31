package org.orthotour.job.label;

import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Shape;

/** The columns of an earlier {@link ResultRow} that a later run takes over. */
public record SavedLabel(
    @Nullable Object id,
    String status,
    @Nullable Double length,
    double @Nullable [][] stops,
    @Nullable String solver,
    @Nullable Boolean exact,
    @Nullable Double resolution,
    @Nullable Integer confirmations,
    @Nullable Shape shape,
    int @Nullable [] order,
    @Nullable Double lowerBound) {
  /** The same without its id, and with this many confirmations. */
  public SavedLabel anonymous(@Nullable Integer confirmed) {
    return new SavedLabel(
        null,
        status,
        length,
        stops,
        solver,
        exact,
        resolution,
        confirmed,
        shape,
        order,
        lowerBound);
  }
}
