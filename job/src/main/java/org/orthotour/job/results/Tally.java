package org.orthotour.job.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.results.Summary.Counts;
import org.orthotour.job.results.Summary.SolverTotals;
import org.orthotour.job.results.Summary.Times;
import org.orthotour.suite.Selection;

/** Counts and times of result rows. Tallies add up in any order. */
public final class Tally {
  private static final class Sums {
    private final Map<String, long[]> sums = new HashMap<>();

    void add(String key, long amount) {
      sums.computeIfAbsent(key, unused -> new long[1])[0] += amount;
    }

    void add(List<Phase> phases) {
      for (Phase phase : phases) {
        add(phase.name(), phase.nanos());
      }
    }

    Map<String, Long> toMap() {
      Map<String, Long> map = new TreeMap<>();
      sums.forEach((key, sum) -> map.put(key, sum[0]));
      return map;
    }
  }

  private static final class OfSolver {
    final Sums runs = new Sums();
    final Sums phases = new Sums();
    long tours;
    long nanos;
    @Nullable PluginGap gap;
  }

  private final Sums statuses = new Sums();
  private final Sums errors = new Sums();
  private final Sums phases = new Sums();
  private final Map<String, OfSolver> solvers = new HashMap<>();
  private long instances;
  private long inexact;
  private long confirmed;

  public Tally() {
    for (String status :
        List.of(ResultRow.OK, ResultRow.INVALID, ResultRow.UNSOLVED, ResultRow.DISAGREED)) {
      statuses.add(status, 0);
    }
  }

  public void add(ResultRow row) {
    instances++;
    inexact += Boolean.FALSE.equals(row.exact()) ? 1 : 0;
    confirmed += row.confirmations() != null && row.confirmations() > 1 ? 1 : 0;
    statuses.add(row.status(), 1);
    if (row.error() != null) {
      errors.add(row.error().code(), 1);
    }
    phases.add(row.phases());
    for (SolverRun run : row.runs()) {
      OfSolver solver = solver(run.solver());
      solver.runs.add(run.status(), 1);
      solver.phases.add(run.phases());
      solver.tours += run.solver().equals(row.solver()) ? 1 : 0;
      solver.nanos += run.nanos();
      if (Selection.isPlugin(run.solver())
          && run.length() != null
          && row.length() != null
          && row.status().equals(ResultRow.OK)) {
        solver.gap = PluginGap.of(run.length(), row.length()).plus(solver.gap);
      }
    }
  }

  /** Adds what another tally came to. */
  public void add(Counts counts, Times times) {
    instances += counts.instances();
    inexact += counts.inexact();
    confirmed += counts.confirmed();
    counts.byStatus().forEach(statuses::add);
    counts.byError().forEach(errors::add);
    times.phases().forEach(phases::add);
    times.solvers().forEach(this::addSolver);
  }

  public Counts counts() {
    return new Counts(instances, statuses.toMap(), errors.toMap(), inexact, confirmed);
  }

  public Times times() {
    Map<String, SolverTotals> totals = new TreeMap<>();
    solvers.forEach(
        (name, of) ->
            totals.put(
                name,
                new SolverTotals(of.runs.toMap(), of.tours, of.nanos, of.phases.toMap(), of.gap)));
    return new Times(phases.toMap(), totals);
  }

  private void addSolver(String name, SolverTotals totals) {
    OfSolver solver = solver(name);
    totals.runs().forEach(solver.runs::add);
    totals.phases().forEach(solver.phases::add);
    solver.tours += totals.tours();
    solver.nanos += totals.nanos();
    solver.gap = totals.gap() == null ? solver.gap : totals.gap().plus(solver.gap);
  }

  private OfSolver solver(String name) {
    return solvers.computeIfAbsent(name, unused -> new OfSolver());
  }
}
