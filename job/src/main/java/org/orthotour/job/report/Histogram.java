package org.orthotour.job.report;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Values that belong to instances of some size, counted in bins that grow with the value. It holds
 * only counts and maxima, so it comes out the same however the values are ordered and divided.
 */
public final class Histogram {
  /** The values that share a sign, an exponent and the first bits of their fraction. */
  private static final class Bin {
    @JsonProperty long count;
    @JsonProperty double greatest = Double.NEGATIVE_INFINITY;
  }

  private static final int FRACTION_BITS = 52;

  @JsonProperty private final int bits;
  @JsonProperty private long count;
  @JsonProperty private long sizes;
  @JsonProperty private final Map<Long, Bin> bins = new HashMap<>();

  /** With two to the power of {@code bits} bins from each value to its double. */
  @JsonCreator
  public Histogram(@JsonProperty("bits") int bits) {
    this.bits = bits;
  }

  /**
   * The bin of a value. A double's exponent and first bits are a logarithm that costs one shift.
   */
  static long binOf(double value, int bits) {
    return Double.doubleToLongBits(value) >> (FRACTION_BITS - bits);
  }

  public void add(double value, int size) {
    sizes += size;
    add(binOf(value, bits), 1, value);
  }

  public void merge(Histogram other) {
    sizes += other.sizes;
    other.bins.forEach((key, bin) -> add(key, bin.count, bin.greatest));
  }

  public long count() {
    return count;
  }

  public double meanSize() {
    return (double) sizes / count;
  }

  /**
   * A value that occurred, and that so many percent of them do not pass. It is in the same bin as
   * the least such value.
   */
  public double percentile(int percent) {
    List<Bin> rising =
        bins.values().stream().sorted(Comparator.comparing(bin -> bin.greatest)).toList();
    int bin = 0;
    for (long seen = rising.get(0).count; 100 * seen < percent * count; ) {
      seen += rising.get(++bin).count;
    }
    return rising.get(bin).greatest;
  }

  private void add(long key, long values, double greatest) {
    Bin bin = bins.computeIfAbsent(key, unused -> new Bin());
    bin.count += values;
    bin.greatest = Math.max(bin.greatest, greatest);
    count += values;
  }
}
