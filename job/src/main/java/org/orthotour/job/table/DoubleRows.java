package org.orthotour.job.table;

import java.nio.DoubleBuffer;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/**
 * A cell that is a list of equally long lists of doubles, such as the boxes of an instance in a
 * NumPy array. A reader of coordinates can take them where they lie, without an object for each.
 */
public final class DoubleRows extends AbstractList<List<Double>> {
  private final DoubleBuffer numbers;
  private final int first;
  private final int size;
  private final int width;

  /** So many of the rows of a buffer, from the first that is meant. */
  public DoubleRows(DoubleBuffer numbers, int first, int size, int width) {
    this.numbers = numbers;
    this.first = first;
    this.size = size;
    this.width = width;
  }

  public int width() {
    return width;
  }

  /** Fills an array of that width with a row, and gives it back. */
  public double[] copy(int index, double[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = numbers.get(width * (first + index) + i);
    }
    return row;
  }

  @Override
  public List<Double> get(int index) {
    return new Doubles(copy(Objects.checkIndex(index, size), new double[width]));
  }

  @Override
  public int size() {
    return size;
  }
}
