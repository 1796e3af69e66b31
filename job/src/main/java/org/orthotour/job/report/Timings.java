package org.orthotour.job.report;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One solver's times against the instances' sizes, as a histogram that is logarithmic in both: two
 * classes of size and eight of time to each doubling. It holds only counts and sums, so merging is
 * exact, and it gives medians, which a cold JVM and pauses for garbage do not move.
 */
final class Timings {
  /** The runs of one class of size: their mean size, and the 10th, 50th and 90th percentile. */
  record Point(double vertices, long runs, double low, double median, double high) {}

  /** A cell of the histogram, as it is stored. */
  record Cell(int size, int slot, long value) {}

  private static final int SIZE_BITS = 1;
  private static final int TIME_BITS = 3;
  private static final int FRACTION_BITS = 52;

  /** A row has a count for each class of time, and then the sum of its runs' sizes. */
  private static final int VERTICES = Long.SIZE << TIME_BITS;

  private final long[] @Nullable [] rows = new long[Integer.SIZE << SIZE_BITS][];

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Timings of(List<Cell> cells) {
    Timings timings = new Timings();
    timings.add(cells);
    return timings;
  }

  void add(int vertices, long nanos) {
    long[] row = row(classOf(vertices, SIZE_BITS));
    row[classOf(nanos, TIME_BITS)]++;
    row[VERTICES] += vertices;
  }

  void merge(Timings other) {
    add(other.cells());
  }

  @JsonValue
  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int size = 0; size < rows.length; size++) {
      long[] row = rows[size];
      for (int slot = 0; row != null && slot < row.length; slot++) {
        if (row[slot] != 0) {
          cells.add(new Cell(size, slot, row[slot]));
        }
      }
    }
    return cells;
  }

  /** By rising size. */
  List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (long[] row : rows) {
      if (row != null) {
        long runs = Arrays.stream(row, 0, VERTICES).sum();
        points.add(
            new Point(
                Math.max(1, (double) row[VERTICES] / runs),
                runs,
                timeAt(row, 0.1 * runs),
                timeAt(row, 0.5 * runs),
                timeAt(row, 0.9 * runs)));
      }
    }
    return points;
  }

  private void add(List<Cell> cells) {
    cells.forEach(cell -> row(cell.size())[cell.slot()] += cell.value());
  }

  private long[] row(int size) {
    long[] row = rows[size];
    if (row == null) {
      row = new long[VERTICES + 1];
      rows[size] = row;
    }
    return row;
  }

  /** A double's exponent and first bits are a logarithm that costs two instructions. */
  private static int classOf(long value, int bits) {
    long above = Double.doubleToRawLongBits((double) Math.max(1, value)) - bitsOfOne();
    return (int) (above >> (FRACTION_BITS - bits));
  }

  /** The time of the run of a given rank, taking a class's runs to be spread evenly over it. */
  private static double timeAt(long[] row, double rank) {
    int slot = 0;
    double left = rank;
    while (left > row[slot]) {
      left -= row[slot++];
    }
    double position = slot + left / row[slot];
    return Double.longBitsToDouble(
        bitsOfOne() + (long) Math.scalb(position, FRACTION_BITS - TIME_BITS));
  }

  private static long bitsOfOne() {
    return Double.doubleToRawLongBits(1);
  }
}
