package org.orthotour.job.score;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthotour.problem.Decimals;

/**
 * The gaps of some rows, as exact sums and a logarithmic histogram, so that they come out the same
 * however the rows are ordered and divided. A percentile is a gap that occurred: the true one, or
 * one that is less than 1% of its size above it.
 */
final class GapHistogram {
  /** The gaps that share a sign, an exponent and the first bits of their fraction. */
  record Bin(long count, double greatest) {
    Bin plus(Bin other) {
      return new Bin(count + other.count, Math.max(greatest, other.greatest));
    }
  }

  /** Of a double's 52 bits of fraction, seven are left. */
  private static final int IGNORED_BITS = 45;

  @JsonProperty private long count;
  @JsonProperty private long regions;
  @JsonProperty private BigDecimal sum = BigDecimal.ZERO;
  @JsonProperty private BigDecimal sumBelowZero = BigDecimal.ZERO;
  @JsonProperty private final Map<Long, Bin> bins = new HashMap<>();

  static GapHistogram of(Collection<GapHistogram> parts) {
    GapHistogram all = new GapHistogram();
    parts.forEach(all::merge);
    return all;
  }

  void add(double gap, int regionsOfInstance) {
    count++;
    regions += regionsOfInstance;
    BigDecimal decimal = Decimals.shortest(gap);
    sum = sum.add(decimal);
    sumBelowZero = gap < 0 ? sumBelowZero.add(decimal) : sumBelowZero;
    bins.merge(Double.doubleToLongBits(gap) >> IGNORED_BITS, new Bin(1, gap), Bin::plus);
  }

  void merge(GapHistogram other) {
    count += other.count;
    regions += other.regions;
    sum = sum.add(other.sum);
    sumBelowZero = sumBelowZero.add(other.sumBelowZero);
    other.bins.forEach((key, bin) -> bins.merge(key, bin, Bin::plus));
  }

  double meanRegions() {
    return (double) regions / count;
  }

  /** There must be at least one gap. */
  ScoreSummary.Spread spread() {
    List<Bin> rising = bins.values().stream().sorted(Comparator.comparing(Bin::greatest)).toList();
    return new ScoreSummary.Spread(
        count,
        mean(sum),
        mean(sum.subtract(sumBelowZero).subtract(sumBelowZero)),
        percentile(rising, 10),
        percentile(rising, 50),
        percentile(rising, 90),
        percentile(rising, 99),
        percentile(rising, 100));
  }

  private double mean(BigDecimal total) {
    return total.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128).doubleValue();
  }

  /** The least gap that so many percent of them do not pass. */
  private double percentile(List<Bin> rising, int percent) {
    int bin = 0;
    for (long seen = rising.get(0).count(); 100 * seen < percent * count; ) {
      seen += rising.get(++bin).count();
    }
    return rising.get(bin).greatest();
  }
}
