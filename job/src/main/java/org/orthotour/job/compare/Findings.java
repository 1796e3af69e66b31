package org.orthotour.job.compare;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A comparison for a program to read: the file of {@code compare --json}, as docs/analysis.md
 * defines it.
 */
public record Findings(
    int formatVersion,
    int exitStatus,
    long unchanged,
    Kind changed,
    Kind missing,
    Kind added,
    Map<String, Time> times,
    List<String> tooSlow) {
  /** The differences of one kind. */
  public record Kind(long count, List<Example> examples) {}

  /** An id with its answers. One is null where that run has no such row. */
  public record Example(String id, @Nullable String baseline, @Nullable String output) {}

  /** The time of a solver or a phase. Only a solver has instances, and 0 ns give no ratio. */
  public record Time(
      @Nullable Long instances, long baselineNanos, long outputNanos, @Nullable Double ratio) {}

  public static Findings of(Comparison comparison, List<String> tooSlow, int exitStatus) {
    Map<String, Time> times = new TreeMap<>();
    comparison
        .agreement()
        .times()
        .forEach(
            (name, sums) ->
                times.put(
                    name,
                    new Time(
                        name.contains("/") ? null : sums.instances(),
                        sums.baseline(),
                        sums.output(),
                        sums.baseline() == 0 ? null : sums.ratio())));
    Differences all = comparison.differences();
    return new Findings(
        1,
        exitStatus,
        comparison.agreement().unchanged(),
        kind(all.changed()),
        kind(all.missing()),
        kind(all.added()),
        times,
        tooSlow);
  }

  private static Kind kind(Differences.Kind kind) {
    return new Kind(
        kind.count(),
        kind.examples().stream()
            .map(
                each ->
                    new Example(
                        each.id(),
                        each.inBaseline() == 0 ? null : each.was(),
                        each.inOutput() == 0 ? null : each.is()))
            .toList());
  }
}
