package org.orthotour.job.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.options.Settings;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/** The contents of summary.json, as docs/output.md defines them. */
public record Summary(
    int formatVersion,
    String program,
    @Nullable String runId,
    Map<String, String> versions,
    Input input,
    Settings settings,
    Counts counts,
    Repeats repeatedIds,
    Times time,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable BoundedGap boundedGap,
    @Nullable Labelling labelling,
    Execution execution,
    List<String> warnings,
    @Nullable Integer exitStatus) {
  public static final String PROGRAM = "orthotour";

  /** What was read. The fingerprint covers each file's path, size and time of change. */
  public record Input(
      String path,
      String layout,
      int files,
      long bytes,
      String fingerprint,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reading,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String mapFingerprint) {}

  /** Rows by status, by error code, with {@code exact} false, and with several confirmations. */
  public record Counts(
      long instances,
      Map<String, Long> byStatus,
      Map<String, Long> byError,
      long inexact,
      long confirmed) {
    public long of(String status) {
      return byStatus.getOrDefault(status, 0L);
    }
  }

  /** The ids that more than one row has, all the rows that have them, and the least few as text. */
  public record Repeats(long ids, long rows, List<String> examples) implements Serializable {
    public static final Repeats NONE = new Repeats(0, 0, List.of());
  }

  /** Nanoseconds by phase outside the solvers, and each solver's totals. */
  public record Times(Map<String, Long> phases, Map<String, SolverTotals> solvers) {}

  /** A solver's runs by status, the rows that have its tour, its time, and a plug-in's gap. */
  public record SolverTotals(
      Map<String, Long> runs,
      long tours,
      long nanos,
      Map<String, Long> phases,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PluginGap gap) {}

  /** How far the bounded rows are from their lower bounds, as shares of their lengths. */
  public record BoundedGap(double mean, double max) {}

  /** The folder of {@code --labels}, if one was given, and how many rows have a label of it. */
  public record Labelling(@Nullable String from, long reused) {}

  /**
   * How the work went.
   *
   * @param resumedChunks those that an earlier start had committed
   * @param putOff instances that were too heavy for their chunk, and were spread over later ones
   * @param solvingNanos wall time of this start, from its first chunk to its last
   * @param taskNanos summed over all committed chunks
   * @param putOffNanos the part of that in the later chunks
   */
  public record Execution(
      String started,
      String finished,
      int slots,
      int chunks,
      int resumedChunks,
      long putOff,
      long solvingNanos,
      long taskNanos,
      long putOffNanos) {}

  /** The start of any version's summary. */
  private record Stamp(int formatVersion, String program) {}

  /**
   * The summary of the finished run in a folder.
   *
   * @throws Refusal if there is none
   */
  public static Summary read(Storage storage, Path output) throws IOException {
    if (!storage.exists(new Path(output, OutputFiles.SUCCESS)) || !isIn(storage, output)) {
      throw new Refusal(PathNames.display(output) + " holds no finished run of 'solve'.");
    }
    byte[] json = storage.read(new Path(output, OutputFiles.SUMMARY));
    if (Json.parse(json, Stamp.class).formatVersion() > ResultRow.FORMAT_VERSION) {
      throw new Refusal(
          PathNames.display(output) + " was written by a later version of Orthotour.");
    }
    return Json.parse(json, Summary.class);
  }

  /** Whether a folder has a summary that {@code solve} wrote. */
  public static boolean isIn(Storage storage, Path output) throws IOException {
    return PROGRAM.equals(programIn(storage, output));
  }

  /** What the summary in a folder names as its program; null if there is none. */
  public static @Nullable String programIn(Storage storage, Path output) throws IOException {
    Path file = new Path(output, OutputFiles.SUMMARY);
    if (!storage.isFile(file)) {
      return null;
    }
    try {
      Stamp stamp = Json.parse(storage.read(file), Stamp.class);
      return stamp == null ? null : stamp.program();
    } catch (JacksonException e) {
      return null;
    }
  }

  /** The same run, counted anew. */
  public Summary with(Tally tally) {
    return new Summary(
        formatVersion,
        program,
        runId,
        versions,
        input,
        settings,
        tally.counts(),
        repeatedIds,
        tally.times(),
        boundedGap,
        labelling,
        execution,
        warnings,
        exitStatus);
  }

  public Summary withExitStatus(int status) {
    return new Summary(
        formatVersion,
        program,
        runId,
        versions,
        input,
        settings,
        counts,
        repeatedIds,
        time,
        boundedGap,
        labelling,
        execution,
        warnings,
        status);
  }

  /** How often a solver, or the program around it, crashed or gave a tour that failed the check. */
  public long failures() {
    return failures(counts, time);
  }

  /** The same for any rows. */
  public static long failures(Counts counts, Times time) {
    return counts.byError().getOrDefault(ResultRow.INTERNAL_ERROR, 0L)
        + time.solvers().values().stream()
            .mapToLong(solver -> solver.runs().getOrDefault("failed", 0L))
            .sum();
  }
}
