package org.orthotour.job.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Remark;
import org.orthotour.job.maps.MapFinder;
import org.orthotour.job.options.Settings;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Snap;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.PluginRunner;
import org.orthotour.suite.Plugins;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;

/** Makes an instance's result row, whatever is wrong with it. It is for one thread. */
public final class Labeller {
  private final InstanceReader reader;
  private final Settings settings;
  private final Selection selection;

  private final Rules rules;
  private final Suite suite;
  private final Snap snap;
  private final MapFinder maps;
  private final Audit audit;
  private final List<PluginRunner> plugins;
  private Draft draft;
  private @Nullable Problem problem;

  public Labeller(InstanceReader reader, Settings settings) {
    this.reader = reader;
    this.settings = settings;
    selection = Selection.parse(settings.solvers());
    SolverLimits limits =
        new SolverLimits(
            settings.timeoutNanos(), settings.budgetNanos(), settings.solverMemoryBytes());
    rules = settings.rules();
    suite = new Suite(selection, Thresholds.parse(settings.batchThresholds()), limits);
    snap = settings.snapping();
    maps = reader.mapFinder(snap);
    audit = new Audit(crossChecks() ? 0 : settings.audit());
    plugins =
        selection.plugins().stream()
            .map(name -> new PluginRunner(name, Plugins.named(name), settings.budgetNanos()))
            .toList();
    draft = new Draft(settings.limits());
  }

  /**
   * The row for an instance.
   *
   * @throws CancellationException once {@code cancelled} holds
   */
  public ResultRow label(InputRow input, BooleanSupplier cancelled) {
    PhaseTimer timer = new PhaseTimer();
    try {
      timer.start("decode");
      Problem problem = decode(input);
      Label label = suite.label(problem, audit.takes(input.id(), draft), timer, cancelled);
      for (PluginRunner plugin : plugins) {
        label = label.with(plugin.run(problem, cancelled));
      }
      return rowOf(input, label, timer);
    } catch (InvalidInstanceException e) {
      return rowOf(
          input, ResultRow.INVALID, new RowError(e.fault().code(), e.getMessage() + ""), timer);
    } catch (CancellationException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      draft = new Draft(settings.limits());
      problem = null;
      String message = "The instance does not fit in memory. Give each task more.";
      return rowOf(
          input, ResultRow.INVALID, new RowError(ErrorCode.TOO_LARGE.code(), message), timer);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      String message = "That is a bug in Orthotour: please report it. " + e;
      return rowOf(
          input, ResultRow.UNSOLVED, new RowError(ResultRow.INTERNAL_ERROR, message), timer);
    }
  }

  /** Solves a problem that derives from an instance, without an audit or plug-ins. */
  public Label solve(Problem derived, BooleanSupplier cancelled) {
    return suite.label(derived, /* audit= */ false, new PhaseTimer(), cancelled);
  }

  /** What was decoded of the last instance, valid or not. */
  public Draft draft() {
    return draft;
  }

  /** The last instance that was decoded, which must have been valid. */
  public Problem problem() {
    return Objects.requireNonNull(problem);
  }

  /** What the user should know about the last instance's map. */
  public List<Remark> remarks() {
    List<String> warnings = maps.warnings();
    return warnings.isEmpty()
        ? List.of()
        : List.of(new Remark(Remark.Topic.ODD_MAP, warnings.get(0)));
  }

  /** Whether the order is free, so that even a few bytes may take long. */
  public boolean searches() {
    return rules.reorders();
  }

  public boolean crossChecks() {
    return selection.crossCheck();
  }

  /**
   * The nanoseconds that the solvers expect to need; 0 for an instance that will not reach them.
   */
  public double estimate(InputRow input) {
    try {
      return suite.estimate(decode(input));
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      return 0; // It meets the same fault when it is labelled.
    }
  }

  /**
   * Reads and snaps an instance without solving it. The problem lasts until the next is decoded.
   *
   * @throws InvalidInstanceException if it cannot be read
   */
  public Problem decode(InputRow input) {
    draft.clear();
    reader.decode(input, draft);
    snap.straighten(draft);
    problem = new Problem(draft, rules, maps.find(input.map()));
    return problem;
  }

  private ResultRow rowOf(InputRow input, Label label, PhaseTimer timer) {
    Solution solution = label.solution();
    Double length = solution == null ? null : solution.lengthAsDouble();
    List<SolverRun> runs = new ArrayList<>(label.runs().size());
    for (Run run : label.runs()) {
      runs.add(
          new SolverRun(
              run.solver(),
              run.status().code(),
              run.equals(label.winner()) ? length : label.lengthOf(run),
              run.nanos(),
              phases(run.phases()),
              run.message()));
    }

    String status = label.status().code();
    int[] order = solution == null ? null : solution.tour().order();
    double resolution = label.resolution();
    return new ResultRow(
        input.id(),
        status,
        solution == null ? new RowError(status, label.explanation()) : null,
        length,
        solution == null ? null : solution.stops(),
        label.solver(),
        resolution == 0,
        resolution == 0 ? null : resolution,
        label.confirmations() == 0 ? null : label.confirmations(),
        label.shape(),
        phases(timer),
        runs,
        order == null ? null : Arrays.stream(order).map(region -> region + 1).toArray(),
        solution == null || !rules.searches() ? null : solution.lowerBoundAsDouble(),
        solution == null || !settings.path() ? null : TourLine.wkb(solution.tour(), rules),
        input.kept());
  }

  private static ResultRow rowOf(
      InputRow input, String status, RowError problem, PhaseTimer timer) {
    timer.stop();
    return new ResultRow(
        input.id(),
        status,
        problem,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        phases(timer),
        List.of(),
        null,
        null,
        null,
        input.kept());
  }

  private static List<Phase> phases(PhaseTimer timer) {
    List<Phase> phases = new ArrayList<>(timer.size());
    for (int phase = 0; phase < timer.size(); phase++) {
      phases.add(new Phase(timer.name(phase), timer.nanos(phase)));
    }
    return phases;
  }
}
