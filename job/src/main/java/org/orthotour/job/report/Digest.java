package org.orthotour.job.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.results.Summary;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Shape;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;

/**
 * What the report needs to know of the rows beyond their totals. Tasks fill one as they write, so
 * that no second pass is needed. Its size is bounded, and it comes out the same however the rows
 * are ordered and divided.
 */
public final class Digest {
  /** An instance that took long, and the solver or phase that took most of that time. */
  record Slow(long nanos, String id, String status, Shape shape, Phase longest) {}

  private static final int FORMAT_VERSION = 1;
  private static final String FAILED = Run.Status.FAILED.code();
  private static final Shortlist<Slow> SLOWEST =
      new Shortlist<>(10, Comparator.comparingLong(Slow::nanos).reversed().thenComparing(Slow::id));

  @JsonProperty private int formatVersion = FORMAT_VERSION;

  /** The rows that are ok, and whose length two or more solvers found. */
  @JsonProperty("confirmed")
  long contested;

  @JsonProperty private int mostRegions;
  @JsonProperty private long reused;

  @JsonProperty final Map<String, Problems> errorsByCode = new TreeMap<>();
  @JsonProperty final Map<String, Problems> failuresBySolver = new TreeMap<>();
  @JsonProperty final Map<String, Timings> timings = new HashMap<>();
  @JsonProperty final Map<ShapeClass, Wins> wins = new EnumMap<>(ShapeClass.class);
  @JsonProperty final List<Slow> slowest = new ArrayList<>();
  @JsonProperty final BoundGaps gaps = new BoundGaps();
  @JsonProperty final Gallery gallery = new Gallery();

  /** Reads what {@link #toBytes} wrote. */
  public static Digest fromBytes(byte[] bytes) {
    try {
      Digest digest = Json.parse(bytes, Digest.class);
      if (digest.formatVersion != FORMAT_VERSION) {
        throw new IOException("The report's data was written by another version of Orthotour.");
      }
      return digest;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] toBytes() {
    try {
      return Json.bytes(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Counts a row.
   *
   * @param problem is copied if it is to be drawn; null if it is not known
   */
  public void add(ResultRow row, @Nullable Problem problem) {
    ResultRow.RowError error = row.error();
    if (error != null) {
      problems(errorsByCode, error.code()).add(row.id(), error.message());
    }
    Shape shape = row.shape();
    if (shape == null) {
      return;
    }
    mostRegions = Math.max(mostRegions, shape.regions());
    reused += row.stops() != null && row.runs().isEmpty() ? 1 : 0;
    addRuns(row, shape);
    gaps.add(row, shape.regions());
    if (problem != null) {
      gallery.add(ShapeClass.of(shape), row, problem);
    }
  }

  /** The number of regions of the valid instance that has most. */
  public int mostRegions() {
    return mostRegions;
  }

  /** The rows whose labels came from an earlier run: they have a tour, but no solver has run. */
  public long reused() {
    return reused;
  }

  /** Null if no row is bounded. */
  public Summary.@Nullable BoundedGap boundedGap() {
    return gaps.summary();
  }

  public void merge(Digest other) {
    mostRegions = Math.max(mostRegions, other.mostRegions);
    contested += other.contested;
    reused += other.reused;
    other.errorsByCode.forEach((code, theirs) -> problems(errorsByCode, code).merge(theirs));
    other.failuresBySolver.forEach(
        (name, theirs) -> problems(failuresBySolver, name).merge(theirs));
    other.timings.forEach((solver, theirs) -> timingsOf(solver).merge(theirs));
    other.wins.forEach((shape, theirs) -> winsOf(shape).merge(theirs));
    SLOWEST.offerAll(slowest, other.slowest);
    gaps.merge(other.gaps);
    gallery.merge(other.gallery);
  }

  private void addRuns(ResultRow row, Shape shape) {
    long nanos = 0;
    int finished = 0;
    SolverRun quickest = null;

    for (SolverRun run : row.runs()) {
      nanos += run.nanos();

      if (run.status().equals(ResultRow.OK)) {
        timingsOf(run.solver()).add(shape.vertices(), run.nanos());
        if (!Selection.isPlugin(run.solver())) {
          finished++;
          quickest = quickest == null || run.nanos() < quickest.nanos() ? run : quickest;
        }
      } else if (run.status().equals(FAILED)) {
        problems(failuresBySolver, run.solver()).add(row.id(), run.message());
      }
    }
    if (quickest != null && row.error() == null) {
      contested += finished > 1 ? 1 : 0;
      winsOf(ShapeClass.of(shape)).add(quickest.solver(), shape.vertices());
    }
    for (Phase phase : row.phases()) {
      nanos += phase.nanos();
    }
    if (isAmongTheSlowest(nanos)) {
      addSlow(row, shape, nanos);
    }
  }

  private void addSlow(ResultRow row, Shape shape, long nanos) {
    Stream.concat(
            row.runs().stream().map(run -> new Phase(run.solver(), run.nanos())),
            row.phases().stream())
        .max(Comparator.comparingLong(Phase::nanos))
        .map(longest -> new Slow(nanos, Excerpt.ofId(row.id()), row.status(), shape, longest))
        .ifPresent(slow -> SLOWEST.offer(slowest, slow));
  }

  private boolean isAmongTheSlowest(long nanos) {
    return !SLOWEST.isFull(slowest) || nanos >= slowest.get(slowest.size() - 1).nanos();
  }

  private Timings timingsOf(String solver) {
    return timings.computeIfAbsent(solver, name -> new Timings());
  }

  private Wins winsOf(ShapeClass shape) {
    return wins.computeIfAbsent(shape, key -> new Wins());
  }

  private static Problems problems(Map<String, Problems> byKind, String kind) {
    return byKind.computeIfAbsent(kind, key -> new Problems());
  }
}
