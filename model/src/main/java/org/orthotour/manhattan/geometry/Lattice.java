package org.orthotour.manhattan.geometry;

import org.orthotour.problem.Draft;

/** A map from the input's coordinates to integers that keeps distinct ones apart and in order. */
interface Lattice {
  /** The integers of a draft, point after point, in a new array. */
  long[] toIntegers(Draft draft);

  double toCoordinate(long integer, int axis);

  /** The lattice of a scale that makes every coordinate whole. */
  record Scaled(Scale scale) implements Lattice {
    @Override
    public long[] toIntegers(Draft draft) {
      long[] integers = new long[draft.coordinates()];
      for (int at = 0; at < integers.length; at++) {
        integers[at] = scale.toInteger(draft.coordinate(at));
      }
      return integers;
    }

    @Override
    public double toCoordinate(long integer, int axis) {
      return scale.toDouble(integer);
    }
  }

  /** The lattice in which a coordinate is its rank among the lines of its axis. */
  record ByRank(Lines[] lines) implements Lattice {
    @Override
    public long[] toIntegers(Draft draft) {
      long[] ranks = new long[draft.coordinates()];
      for (int axis = 0; axis < lines.length; axis++) {
        for (int at = axis; at < ranks.length; at += lines.length) {
          ranks[at] = lines[axis].rank(draft.coordinate(at));
        }
      }
      return ranks;
    }

    @Override
    public double toCoordinate(long rank, int axis) {
      return lines[axis].value((int) rank);
    }
  }
}
