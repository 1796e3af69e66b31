package org.orthotour.job.score;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.Summary;
import org.orthotour.job.storage.Storage;

/**
 * The contents of a scoring's summary.json, as docs/scoring.md defines them.
 *
 * @param labelling how our own side went
 */
public record ScoreSummary(
    int formatVersion,
    String program,
    @Nullable String runId,
    Map<String, String> versions,
    Summary.Input input,
    Summary.Input tours,
    Settings settings,
    double tolerance,
    Scores scores,
    Labelling labelling,
    Summary.Execution execution,
    List<String> warnings,
    int exitStatus) {
  static final int FORMAT_VERSION = 1;

  /** The summary of the finished run in a folder. */
  static ScoreSummary read(Storage storage, Path output) throws IOException {
    return Json.parse(storage.read(new Path(output, OutputFiles.SUMMARY)), ScoreSummary.class);
  }

  /**
   * What the rows come to.
   *
   * @param optimalShare of the rows that are optimal, longer, infeasible or missing
   * @param gap of the feasible tours
   */
  public record Scores(
      long ids,
      Map<String, Long> byVerdict,
      Map<String, Long> byError,
      @Nullable Double optimalShare,
      @Nullable Distribution gap,
      @Nullable Distribution estimateGap) {
    public long of(Verdict verdict) {
      return byVerdict.getOrDefault(verdict.code(), 0L);
    }

    /** The rows of which the optimal ones are a share. */
    public long due() {
      return due(byVerdict);
    }

    static long due(Map<String, Long> byVerdict) {
      return Stream.of(Verdict.OPTIMAL, Verdict.LONGER, Verdict.INFEASIBLE, Verdict.MISSING)
          .mapToLong(verdict -> byVerdict.getOrDefault(verdict.code(), 0L))
          .sum();
    }

    /** The feasible tours that are shorter than we said any could be. */
    public long wrongLabels() {
      return byError.getOrDefault(Judge.WRONG_LABEL, 0L);
    }
  }

  /** Some gaps, all together and by the size of their instances. */
  public record Distribution(Spread all, List<Size> bySize) {
    /** Null if there are none. */
    static @Nullable Distribution of(Map<Integer, GapSums> classes) {
      List<Size> sizes = new ArrayList<>();
      classes.forEach(
          (size, gaps) ->
              sizes.add(
                  new Size((1L << size) / 2 + 1, 1L << size, gaps.meanRegions(), gaps.spread())));
      return sizes.isEmpty()
          ? null
          : new Distribution(GapSums.of(classes.values()).spread(), sizes);
    }
  }

  /** The gaps of the instances with so many regions. */
  public record Size(long fromRegions, long toRegions, double meanRegions, Spread gap) {}

  /** The mean and the percentiles of some gaps. */
  public record Spread(
      long count,
      double mean,
      double meanAbsolute,
      double p10,
      double p50,
      double p90,
      double p99,
      double max) {}

  /**
   * Where the labels came from.
   *
   * @param from the folder of earlier labels, if one was given
   * @param reused how many of those were taken
   * @param counts of the instances that were solved now, as are the times
   */
  public record Labelling(
      @Nullable String from, long reused, Summary.Counts counts, Summary.Times time) {
    /** Whether our own solvers disagreed or failed. */
    public boolean isFlawed() {
      return counts.of(ResultRow.DISAGREED) + Summary.failures(counts, time) > 0;
    }
  }

  ScoreSummary with(Scores counted, int status) {
    return new ScoreSummary(
        formatVersion,
        program,
        runId,
        versions,
        input,
        tours,
        settings,
        tolerance,
        counted,
        labelling,
        execution,
        warnings,
        status);
  }
}
