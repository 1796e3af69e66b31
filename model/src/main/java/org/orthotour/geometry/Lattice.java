package org.orthotour.geometry;

/** A map from the input's coordinates to integers that keeps distinct ones apart and in order. */
interface Lattice {
  long toInteger(double coordinate, int axis);

  double toCoordinate(long integer, int axis);

  /** The lattice of an exact scale. */
  record Scaled(Scale scale) implements Lattice {
    @Override
    public long toInteger(double coordinate, int axis) {
      return scale.toInteger(coordinate);
    }

    @Override
    public double toCoordinate(long integer, int axis) {
      return scale.toDouble(integer);
    }
  }
}
