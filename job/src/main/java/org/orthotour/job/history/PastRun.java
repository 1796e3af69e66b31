package org.orthotour.job.history;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.Summary;

/**
 * What the summary of any version tells of a solving or a scoring. Each command writes only some of
 * the components.
 */
record PastRun(
    @Nullable String runId,
    Map<String, String> versions,
    Settings settings,
    Summary.@Nullable Counts counts,
    Summary.@Nullable Times time,
    @Nullable Mean boundedGap,
    @Nullable Labelling labelling,
    @Nullable Scores scores,
    Summary.Execution execution,
    @Nullable Integer exitStatus) {
  record Labelling(long reused, Summary.@Nullable Times time) {}

  record Scores(long ids, Map<String, Long> byVerdict, @Nullable Gaps gap) {}

  record Gaps(Mean all) {}

  record Mean(double mean) {}

  long rows() {
    return counts != null ? counts.instances() : requireNonNull(scores).ids();
  }

  /** The rows by status, or of a scoring by verdict. */
  Map<String, Long> outcomes() {
    return counts != null ? counts.byStatus() : requireNonNull(scores).byVerdict();
  }

  long reused() {
    return labelling == null ? 0 : labelling.reused();
  }

  Summary.Times times() {
    return time != null ? time : requireNonNull(requireNonNull(labelling).time());
  }

  /** The mean gaps that the run has, by what they are of. */
  Map<String, Double> gaps() {
    Map<String, Double> gaps = new TreeMap<>();
    if (boundedGap != null) {
      gaps.put("bounded tours", boundedGap.mean());
    }
    if (scores != null && scores.gap() != null) {
      gaps.put("scored tours", scores.gap().all().mean());
    }
    times()
        .solvers()
        .forEach(
            (name, totals) -> {
              if (totals.gap() != null) {
                gaps.put(name, totals.gap().mean());
              }
            });
    return gaps;
  }
}
