package org.orthotour.job.score;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow.RowError;

/**
 * What TOURS holds for an id, as it is written: a tour, an estimate, a problem, or none of these.
 *
 * @param order for each stop, the number of its region, from 0 or from 1
 * @param names for each stop, the {@linkplain InputRow#names name} of its region
 * @param estimate only where there is no tour
 * @param problem why a tour could not be read
 */
record Submission(
    double @Nullable [][] stops,
    int @Nullable [] order,
    @Nullable List<?> names,
    @Nullable Double estimate,
    @Nullable RowError problem) {
  static final Submission NONE = new Submission(null, null, null, null, null);

  static Submission flawed(String code, String message) {
    return new Submission(null, null, null, null, new RowError(code, message));
  }

  boolean isTour() {
    return stops != null || order != null || names != null;
  }

  /**
   * The cells in which it is shuffled. Equal submissions have equal cells. As bytes, a list is one
   * object to Spark's sorter.
   */
  List<@Nullable Object> pack() {
    return Arrays.asList(
        stops == null ? null : pack(stops),
        order == null ? null : pack(order),
        names,
        estimate,
        problem == null ? null : problem.code(),
        problem == null ? null : problem.message());
  }

  static Submission unpack(List<@Nullable Object> cells) {
    return new Submission(
        cells.get(0) instanceof byte[] bytes ? stops(ByteBuffer.wrap(bytes)) : null,
        cells.get(1) instanceof byte[] bytes ? order(ByteBuffer.wrap(bytes)) : null,
        (List<?>) cells.get(2),
        (Double) cells.get(3),
        cells.get(4) instanceof String code
            ? new RowError(code, String.valueOf(cells.get(5)))
            : null);
  }

  private static byte[] pack(double[][] stops) {
    int size = Integer.BYTES;
    for (double[] stop : stops) {
      size += Integer.BYTES + Double.BYTES * stop.length;
    }
    ByteBuffer bytes = ByteBuffer.allocate(size).putInt(stops.length);
    for (double[] stop : stops) {
      bytes.putInt(stop.length);
      for (double coordinate : stop) {
        bytes.putDouble(coordinate + 0.0); // -0.0 becomes 0.0
      }
    }
    return bytes.array();
  }

  private static byte[] pack(int[] order) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * order.length);
    bytes.asIntBuffer().put(order);
    return bytes.array();
  }

  private static double[][] stops(ByteBuffer bytes) {
    double[][] stops = new double[bytes.getInt()][];
    for (int stop = 0; stop < stops.length; stop++) {
      stops[stop] = new double[bytes.getInt()];
      for (int axis = 0; axis < stops[stop].length; axis++) {
        stops[stop][axis] = bytes.getDouble();
      }
    }
    return stops;
  }

  private static int[] order(ByteBuffer bytes) {
    int[] order = new int[bytes.remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(order);
    return order;
  }
}
