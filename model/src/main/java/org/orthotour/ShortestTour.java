package org.orthotour;

import java.util.Arrays;

/** A shortest tour in the input's coordinates. It is immutable. */
public final class ShortestTour {
  private final double length;
  private final double[][] stops;
  private final double resolution;

  ShortestTour(double length, double[][] stops, double resolution) {
    this.length = length;
    this.stops = stops;
    this.resolution = resolution;
  }

  /** The sum of the Manhattan distances between consecutive stops. */
  public double length() {
    return length;
  }

  /** A copy of the stops: one point in each region, with two or three coordinates. */
  public double[][] stops() {
    return Arrays.stream(stops).map(double[]::clone).toArray(double[][]::new);
  }

  /** False if the coordinates had more digits than 64-bit arithmetic holds, and were rounded. */
  public boolean exact() {
    return resolution == 0;
  }

  /** To what the coordinates were rounded; 0 if the tour is exact. */
  public double resolution() {
    return resolution;
  }

  @Override
  public String toString() {
    return "length " + length + " via " + Arrays.deepToString(stops);
  }
}
