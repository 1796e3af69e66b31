package org.orthotour.job.label;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.foreign.PluginRun;
import org.orthotour.foreign.PluginRunner;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Shape;
import org.orthotour.problem.Snap;
import org.orthotour.suite.Answer;
import org.orthotour.suite.Label;
import org.orthotour.suite.Plugins;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Solvers;
import org.orthotour.suite.Suite;

/** Makes an instance's result row, whatever is wrong with it. It is for one thread. */
public final class Labeller {
  private final InstanceReader reader;
  private final Settings settings;
  private final Selection selection;
  private final List<IntegerSolver> solvers;
  private final Rules rules;
  private final Suite suite;
  private final Snap snap;
  private final Audit audit;
  private final List<PluginRunner> plugins;
  private Draft draft;

  public Labeller(InstanceReader reader, Settings settings) {
    this.reader = reader;
    this.settings = settings;
    selection = Selection.parse(settings.solvers());
    solvers =
        Solvers.all(Thresholds.parse(settings.batchThresholds())).stream()
            .filter(solver -> selection.names().contains(solver.name()))
            .toList();
    SolverLimits allowance =
        SolverLimits.of(
            Duration.ofNanos(settings.timeoutNanos()),
            Duration.ofNanos(settings.budgetNanos()),
            settings.solverMemoryBytes());
    rules = settings.rules();
    suite = new Suite(solvers, selection.crossCheck(), allowance).under(rules);
    snap = settings.snapping();
    audit = new Audit(crossChecks() ? 0 : settings.audit());
    plugins =
        selection.plugins().stream()
            .map(name -> new PluginRunner(name, Plugins.named(name), rules, settings.budgetNanos()))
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
      decode(input);
      boolean audited = audit.takes(input.id(), draft);
      Label label = suite.label(draft, audited, timer, cancelled);
      List<PluginRun> theirs = new ArrayList<>(plugins.size());
      for (PluginRunner plugin : plugins) {
        PluginRun run = plugin.run(draft, cancelled);
        theirs.add(run);
        label = run.heldAgainst(label);
      }
      return rowOf(input, label, theirs, timer);
    } catch (InvalidInstanceException e) {
      return rowOf(
          input, ResultRow.INVALID, new RowError(e.fault().code(), e.getMessage() + ""), timer);
    } catch (CancellationException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      draft = new Draft(settings.limits());
      String message = "The instance does not fit in memory. Give each task more.";
      return rowOf(
          input, ResultRow.INVALID, new RowError(ErrorCode.TOO_LARGE.code(), message), timer);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      String message = "That is a bug in Orthotour: please report it. " + e;
      return rowOf(
          input, ResultRow.UNSOLVED, new RowError(ResultRow.INTERNAL_ERROR, message), timer);
    }
  }

  /** What was decoded of the last instance. */
  public Draft draft() {
    return draft;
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
      Instance instance = Instance.of(decode(input));
      Shape shape = Classifier.shapeOf(instance);
      double least = settings.timeoutNanos();
      double checks = 0;
      for (IntegerSolver solver : solvers) {
        if (solver.appliesTo(shape)) {
          double work = rules.adapt(solver).estimate(instance).work();
          least = Math.min(least, work);
          checks += Math.min(work, (double) settings.budgetNanos());
        }
      }
      double search = rules.searchWork(instance.regions());
      return search + (crossChecks() ? Math.max(least, checks) : least);
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      return 0; // It meets the same fault when it is labelled.
    }
  }

  /**
   * Reads and snaps an instance into the {@link #draft}, without solving it.
   *
   * @throws InvalidInstanceException if it cannot be read
   */
  public Draft decode(InputRow input) {
    draft.clear();
    reader.decode(input, draft);
    snap.straighten(draft);
    return draft;
  }

  private ResultRow rowOf(InputRow input, Label label, List<PluginRun> theirs, PhaseTimer timer) {
    List<SolverRun> runs = new ArrayList<>(label.outcome().runs().size());
    for (Run run : label.outcome().runs()) {
      runs.add(
          new SolverRun(
              run.solver(),
              run.status().code(),
              label.lengthOf(run),
              run.nanos(),
              phases(run.phases()),
              run.message()));
    }
    for (PluginRun run : theirs) {
      Double length = run.length() == null ? null : run.length().doubleValue();
      runs.add(
          new SolverRun(
              run.solver(),
              run.status().code(),
              length,
              run.phases().nanos(),
              phases(run.phases()),
              run.message()));
    }
    String status = label.status().code();
    Answer answer = label.answer();
    int[] order = answer == null ? null : answer.order();
    double resolution = label.resolution();
    return new ResultRow(
        input.id(),
        status,
        answer == null ? new RowError(status, label.explanation()) : null,
        answer == null ? null : answer.length().doubleValue(),
        answer == null ? null : answer.stops(),
        label.solver(),
        resolution == 0,
        resolution == 0 ? null : resolution,
        label.confirmations() == 0 ? null : label.confirmations(),
        label.shape(),
        phases(timer),
        runs,
        order == null ? null : Arrays.stream(order).map(region -> region + 1).toArray(),
        answer == null || order == null ? null : answer.noneShorterThan().doubleValue(),
        answer == null || !settings.path() ? null : TourLine.wkb(answer.stops(), rules.closed()),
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
