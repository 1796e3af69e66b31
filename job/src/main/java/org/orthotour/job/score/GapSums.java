package org.orthotour.job.score;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import org.orthotour.job.report.Histogram;
import org.orthotour.problem.Decimals;

/** The gaps of some rows, as exact sums for their means and a histogram for their percentiles. */
final class GapSums {
  /** A percentile is less than 1% of its size above the true one. */
  private static final int BITS = 7;

  @JsonProperty private BigDecimal sum = BigDecimal.ZERO;
  @JsonProperty private BigDecimal absoluteSum = BigDecimal.ZERO;
  @JsonProperty private final Histogram histogram = new Histogram(BITS);

  static GapSums of(Collection<GapSums> parts) {
    GapSums all = new GapSums();
    parts.forEach(all::merge);
    return all;
  }

  void add(double gap, int regions) {
    BigDecimal decimal = Decimals.shortest(gap);
    sum = sum.add(decimal);
    absoluteSum = absoluteSum.add(decimal.abs());
    histogram.add(gap, regions);
  }

  void merge(GapSums other) {
    sum = sum.add(other.sum);
    absoluteSum = absoluteSum.add(other.absoluteSum);
    histogram.merge(other.histogram);
  }

  double meanRegions() {
    return histogram.meanSize();
  }

  /** There must be at least one gap. */
  ScoreSummary.Spread spread() {
    return new ScoreSummary.Spread(
        histogram.count(),
        mean(sum),
        mean(absoluteSum),
        histogram.percentile(10),
        histogram.percentile(50),
        histogram.percentile(90),
        histogram.percentile(99),
        histogram.percentile(100));
  }

  private double mean(BigDecimal total) {
    return total
        .divide(BigDecimal.valueOf(histogram.count()), MathContext.DECIMAL128)
        .doubleValue();
  }
}
