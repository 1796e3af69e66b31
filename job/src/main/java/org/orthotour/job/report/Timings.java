package org.orthotour.job.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One solver's times, in two classes of size to each doubling. It gives medians, which a cold JVM
 * and pauses for garbage do not move.
 */
final class Timings {
  /** The runs of one class of size: their mean size, and the 10th, 50th and 90th percentile. */
  record Point(double vertices, long runs, double low, double median, double high) {}

  private static final int SIZE_BITS = 1;
  private static final int TIME_BITS = 4;

  @JsonProperty private final Map<Long, Histogram> bySize = new HashMap<>();

  void add(int vertices, long nanos) {
    histogram(Histogram.binOf(Math.max(1, vertices), SIZE_BITS))
        .add((double) Math.max(1, nanos), vertices);
  }

  void merge(Timings other) {
    other.bySize.forEach((size, times) -> histogram(size).merge(times));
  }

  /** By rising size. */
  List<Point> points() {
    return new TreeMap<>(bySize)
        .values().stream()
            .map(
                times ->
                    new Point(
                        Math.max(1, times.meanSize()),
                        times.count(),
                        times.percentile(10),
                        times.percentile(50),
                        times.percentile(90)))
            .toList();
  }

  private Histogram histogram(long size) {
    return bySize.computeIfAbsent(size, unused -> new Histogram(TIME_BITS));
  }
}
