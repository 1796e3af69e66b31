package org.orthotour.job.score;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.problem.Tour;

/**
 * What TOURS holds for an id: a tour, an estimate, a problem, or none of these.
 *
 * @param problem why a tour could not be read
 */
record Submission(@Nullable Tour tour, @Nullable Double estimate, @Nullable RowError problem) {
  static final Submission NONE = new Submission(null, null, null);

  static Submission flawed(String code, String message) {
    return new Submission(null, null, new RowError(code, message));
  }

  /** The cells in which it is shuffled. Equal submissions have equal cells. */
  List<@Nullable Object> pack() {
    return Arrays.asList(
        tour == null ? null : pack(tour),
        estimate,
        problem == null ? null : problem.code(),
        problem == null ? null : problem.message());
  }

  static Submission unpack(List<@Nullable Object> cells) {
    return new Submission(
        cells.get(0) instanceof byte[] bytes ? unpack(ByteBuffer.wrap(bytes)) : null,
        (Double) cells.get(1),
        cells.get(2) instanceof String code
            ? new RowError(code, String.valueOf(cells.get(3)))
            : null);
  }

  /** As bytes, a tour is one object to Spark's sorter instead of several for each stop. */
  private static byte[] pack(Tour tour) {
    int[] order = tour.order();
    int size = Integer.BYTES * (2 + (order == null ? 0 : order.length));
    for (double[] stop : tour.stops()) {
      size += Integer.BYTES + Double.BYTES * stop.length;
    }
    ByteBuffer bytes = ByteBuffer.allocate(size).putInt(tour.stops().length);
    for (double[] stop : tour.stops()) {
      bytes.putInt(stop.length);
      for (double coordinate : stop) {
        bytes.putDouble(coordinate + 0.0); // -0.0 becomes 0.0
      }
    }
    bytes.putInt(order == null ? -1 : order.length);
    if (order != null) {
      bytes.asIntBuffer().put(order);
    }
    return bytes.array();
  }

  private static Tour unpack(ByteBuffer bytes) {
    double[][] stops = new double[bytes.getInt()][];
    for (int stop = 0; stop < stops.length; stop++) {
      stops[stop] = new double[bytes.getInt()];
      for (int axis = 0; axis < stops[stop].length; axis++) {
        stops[stop][axis] = bytes.getDouble();
      }
    }
    int ordered = bytes.getInt();
    int[] order = ordered < 0 ? null : new int[ordered];
    if (order != null) {
      bytes.asIntBuffer().get(order);
    }
    return new Tour(stops, order);
  }
}
