package org.orthotour.collect;

/** The distinct values of a collection, numbered from 0 in increasing order. */
public final class Ranks {
  private final long[] values;
  private final int size;

  private Ranks(long[] values, int size) {
    this.values = values;
    this.size = size;
  }

  /** Takes over the array, and reorders it. */
  public static Ranks of(long[] values) {
    RadixSort.sort(values, values.length);
    int size = 0;
    for (long value : values) {
      if (size == 0 || value != values[size - 1]) {
        values[size++] = value;
      }
    }
    return new Ranks(values, size);
  }

  public int size() {
    return size;
  }

  public long value(int rank) {
    return values[rank];
  }

  /** How many values are below this one: its rank if present, else that of the next above. */
  public int rank(long value) {
    if (size == 0) {
      return 0;
    }
    int base = 0;
    for (int span = size; span > 1; span -= span >>> 1) {
      int middle = base + (span >>> 1);
      base = values[middle] < value ? middle : base;
    }
    return values[base] < value ? base + 1 : base;
  }
}
