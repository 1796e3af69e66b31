package org.orthotour.order.linear;

import java.util.Arrays;

/** A growing list of sparse vectors, such as the rows of a matrix. */
public final class SparseVectors {
  /** The entries of vector v are those from {@code starts[v]} up to {@code starts[v + 1]}. */
  int[] starts = new int[16];

  int[] indexes = new int[64];
  double[] values = new double[64];
  private int size;
  private int entries;

  /** Adds an entry to the vector that is being written. */
  public void add(int index, double value) {
    if (entries == indexes.length) {
      indexes = Arrays.copyOf(indexes, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
    indexes[entries] = index;
    values[entries++] = value;
  }

  public void endVector() {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[++size] = entries;
  }

  /** Keeps only the first vectors. */
  public void truncate(int count) {
    size = count;
    entries = starts[count];
  }

  int size() {
    return size;
  }

  int entries() {
    return entries;
  }

  long bytes() {
    return 12L * indexes.length + 4L * starts.length;
  }

  /** Adds a multiple of a vector to a dense one, and returns the number of its entries. */
  int addTo(double[] dense, int vector, double factor) {
    int end = starts[vector + 1];
    for (int at = starts[vector]; at < end; at++) {
      dense[indexes[at]] += factor * values[at];
    }
    return end - starts[vector];
  }

  double dot(int vector, double[] dense) {
    double sum = 0;
    for (int at = starts[vector], end = starts[vector + 1]; at < end; at++) {
      sum += values[at] * dense[indexes[at]];
    }
    return sum;
  }

  /** Becomes the transpose of other vectors, whose indexes are below a count. */
  void transpose(SparseVectors source, int count) {
    size = count;
    entries = source.entries;
    if (starts.length < count + 2) {
      starts = new int[2 * count + 2];
    }
    if (indexes.length < entries) {
      indexes = new int[source.indexes.length];
      values = new double[source.indexes.length];
    }
    Arrays.fill(starts, 0, count + 2, 0);
    for (int at = 0; at < entries; at++) {
      starts[source.indexes[at] + 2]++;
    }
    for (int vector = 0; vector < count; vector++) {
      starts[vector + 2] += starts[vector + 1];
    }
    for (int vector = 0; vector < source.size; vector++) {
      for (int at = source.starts[vector]; at < source.starts[vector + 1]; at++) {
        int place = starts[source.indexes[at] + 1]++;
        indexes[place] = vector;
        values[place] = source.values[at];
      }
    }
  }
}
