package org.orthotour.problem;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where somebody goes. Until the {@link Checker} has passed it, it may have any number of stops,
 * with any coordinates.
 *
 * @param stops in the order of the visits
 * @param order for each stop, its region, from 0; null for the problem's own order
 * @param path every corner of the way, with a closed tour's last leg; null if the legs are direct
 */
public record Tour(double[][] stops, int @Nullable [] order, double @Nullable [][] path) {
  public Tour(double[][] stops, int @Nullable [] order) {
    this(stops, order, null);
  }

  /** The region of a stop. */
  public int region(int stop) {
    return order == null ? stop : order[stop];
  }

  /** For each stop, its region. */
  public int[] regions() {
    return IntStream.range(0, stops.length).map(this::region).toArray();
  }

  /** The points between which its legs are direct. */
  public double[][] waypoints(Rules rules) {
    return path != null ? path : rules.waypoints(stops);
  }
}
