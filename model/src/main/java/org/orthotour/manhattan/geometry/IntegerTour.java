package org.orthotour.manhattan.geometry;

/** A solver's answer in an instance's integer coordinates: one stop a region, and a length. */
public final class IntegerTour {
  private final int dimension;
  private final long[] stops;
  private final long length;

  /**
   * Takes over the stops.
   *
   * @param stops the coordinates, stop after stop
   * @param length the optimum as the solver computed it, not summed from the stops: the check holds
   *     the two against each other
   */
  public IntegerTour(int dimension, long[] stops, long length) {
    this.dimension = dimension;
    this.stops = stops;
    this.length = length;
  }

  public int dimension() {
    return dimension;
  }

  public int size() {
    return stops.length / dimension;
  }

  public long stop(int region, int axis) {
    return stops[dimension * region + axis];
  }

  public long length() {
    return length;
  }
}
