package org.orthotour.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.collect.Ranks;

/**
 * The way to and from integers for coordinates with more digits than fit.
 *
 * <p>Rounding can merge coordinates, which would hide a fault or put a stop just outside its
 * region. So such an instance is checked and cut into boxes on the ranks of its coordinates, where
 * nothing merges, and only the result is rounded.
 */
final class Rounding implements Lattice {
  private final int dimension;
  private final double[][] written;
  private final long[][] rounded;

  Rounding(Draft draft, Scale scale) {
    dimension = draft.dimension();
    written = new double[dimension][];
    rounded = new long[dimension][];
    for (int axis = 0; axis < dimension; axis++) {
      written[axis] = distinctCoordinates(draft, axis);
      rounded[axis] = Arrays.stream(written[axis]).mapToLong(scale::toInteger).toArray();
    }
  }

  @Override
  public long toInteger(double coordinate, int axis) {
    return Arrays.binarySearch(written[axis], coordinate);
  }

  @Override
  public double toCoordinate(long rank, int axis) {
    return written[axis][(int) rank];
  }

  /** Turns points in ranks into points in rounded coordinates. */
  long[] round(long[] ranks) {
    long[] points = new long[ranks.length];
    Arrays.setAll(points, i -> rounded[i % dimension][(int) ranks[i]]);
    return points;
  }

  /**
   * A written coordinate that rounds to a position and lies within a box given in ranks. For a
   * position that no coordinate rounds to, the next above it.
   */
  double restore(long position, int axis, Boxes ranked, int box) {
    int from = (int) ranked.low(box, axis);
    int to = (int) ranked.high(box, axis);
    int found = Arrays.binarySearch(rounded[axis], from, to + 1, position);
    return written[axis][found >= 0 ? found : ~found];
  }

  private static double[] distinctCoordinates(Draft draft, int axis) {
    long[] keys = new long[draft.points()];
    Arrays.setAll(keys, point -> ordered(Double.doubleToLongBits(draft.coordinate(point, axis))));
    Ranks ranks = Ranks.of(keys);
    return IntStream.range(0, ranks.size())
        .mapToDouble(rank -> Double.longBitsToDouble(ordered(ranks.value(rank))))
        .toArray();
  }

  /** Makes the bits of doubles sort as the doubles do. It is its own inverse. */
  private static long ordered(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
