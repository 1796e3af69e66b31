package org.orthotour.suite;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.orthotour.geometry.Instance;
import org.orthotour.shape.Shape;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.solver.Solver;
import org.orthotour.solver.batches.Thresholds;

/**
 * Runs the chosen solvers on instances, checks each tour, and compares the lengths. It is
 * immutable, so threads may share it.
 */
public final class Suite {
  private final List<Solver> solvers;
  private final Portfolio portfolio;
  private final boolean crossCheck;
  private final Allowance allowance;

  public Suite(Selection selection, Thresholds thresholds, Allowance allowance) {
    this(
        Solvers.all(thresholds).stream()
            .filter(solver -> selection.names().contains(solver.name()))
            .toList(),
        selection.crossCheck(),
        allowance);
  }

  public Suite(List<Solver> solvers, boolean crossCheck, Allowance allowance) {
    this.solvers = solvers;
    portfolio = new Portfolio(solvers);
    this.crossCheck = crossCheck;
    this.allowance = allowance;
  }

  /**
   * Classifies and solves an instance. A solver's crash becomes a failed run, not an exception.
   *
   * @param timer gets the phases {@code classify} and {@code verify}, and is left stopped
   * @param cancelled polled while solvers run
   * @throws java.util.concurrent.CancellationException once cancelled or interrupted
   */
  public Outcome run(Instance instance, PhaseTimer timer, BooleanSupplier cancelled) {
    timer.start("classify");
    Shape shape = Shape.of(instance);
    timer.stop();
    return run(instance, shape, timer, cancelled);
  }

  /** The same for an instance whose shape is known. */
  public Outcome run(Instance instance, Shape shape, PhaseTimer timer, BooleanSupplier cancelled) {
    Trials trials = new Trials(solvers, instance, shape, allowance, timer, cancelled);
    Run winner = portfolio.findTour(trials);
    if (winner != null && crossCheck) {
      trials.runTheRest();
    }
    List<Run> runs = trials.runs(crossCheck || winner == null);
    if (winner == null) {
      return new Outcome(instance, shape, Outcome.Status.UNSOLVED, null, runs);
    }
    return !crossCheck || agree(runs)
        ? new Outcome(instance, shape, Outcome.Status.OK, winner, runs)
        : new Outcome(instance, shape, Outcome.Status.DISAGREED, null, runs);
  }

  private static boolean agree(List<Run> runs) {
    long length = -1;
    for (Run run : runs) {
      if (run.tour() != null) {
        if (length >= 0 && run.tour().length() != length) {
          return false;
        }
        length = run.tour().length();
      }
    }
    return true;
  }
}
