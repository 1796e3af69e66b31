package org.orthotour.job.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Numbers;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.results.Summary;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Decimals;

/** How far the bounded rows are from their lower bounds, each as a share of its length. */
final class BoundGaps {
  /** One bounded row. */
  record Gap(String id, int regions, double length, double lowerBound) {
    double share() {
      return (length - lowerBound) / length;
    }
  }

  /** The report's section. */
  record Table(String instances, String mean, List<Line> widest) {}

  /** A line of it. */
  record Line(String id, String regions, String length, String lowerBound, String gap) {}

  /** Shares are summed in these units, as sums of doubles would depend on the rows' order. */
  private static final double UNIT = 1e-6;

  private static final Shortlist<Gap> WIDEST =
      new Shortlist<>(
          10,
          Comparator.comparingDouble(Gap::share)
              .reversed()
              .thenComparing(Gap::id)
              .thenComparingDouble(Gap::length));

  @JsonProperty private long count;
  @JsonProperty private long units;
  @JsonProperty private final List<Gap> widest = new ArrayList<>();

  void add(ResultRow row, int regions) {
    Double length = row.length();
    Double lowerBound = row.lowerBound();
    if (length != null && lowerBound != null && row.status().equals(ResultRow.BOUNDED)) {
      Gap gap = new Gap(Excerpt.ofId(row.id()), regions, length, lowerBound);
      count++;
      units += Math.round(gap.share() / UNIT);
      WIDEST.offer(widest, gap);
    }
  }

  void merge(BoundGaps other) {
    count += other.count;
    units += other.units;
    WIDEST.offerAll(widest, other.widest);
  }

  Summary.@Nullable BoundedGap summary() {
    return count == 0 ? null : new Summary.BoundedGap(UNIT * units / count, widest.get(0).share());
  }

  /** Null if no row is bounded. */
  @Nullable Table table() {
    return count == 0
        ? null
        : new Table(
            Numbers.count(count, "instance"),
            percent(UNIT * units / count),
            widest.stream().map(BoundGaps::line).toList());
  }

  private static Line line(Gap gap) {
    return new Line(
        gap.id(),
        Numbers.count(gap.regions()),
        Values.text(Decimals.shortest(gap.length())),
        Values.text(Decimals.shortest(gap.lowerBound())),
        percent(gap.share()));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
