package org.orthotour.suite;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.order.OrderSearch;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Shape;
import org.orthotour.problem.Solution;
import org.orthotour.solver.PreparedProblem;
import org.orthotour.solver.Solver;

/**
 * Runs the chosen solvers on problems, has each solution checked, and compares them. It is
 * immutable, so threads may share it.
 */
public final class Suite {
  /** An audit's other solver may take this much work, about a millisecond's, on any instance. */
  private static final long AUDIT_WORK = 1_000_000;

  /** Beyond that, it may take this many times the work that found the tour. */
  private static final long AUDIT_FACTOR = 30;

  private final List<Solver> solvers;
  private final Portfolio portfolio;
  private final boolean crossCheck;
  private final SolverLimits limits;

  public Suite(Selection selection, Thresholds thresholds, SolverLimits limits) {
    this(
        Solvers.all(thresholds).stream()
            .filter(solver -> selection.names().contains(solver.name()))
            .toList(),
        selection.crossCheck(),
        limits);
  }

  public Suite(List<Solver> solvers, boolean crossCheck, SolverLimits limits) {
    this.solvers = solvers;
    portfolio = new Portfolio(solvers);
    this.crossCheck = crossCheck;
    this.limits = limits;
  }

  /** The suite of {@code --solvers auto}. */
  public static Suite auto(long timeoutNanos, long bytes) {
    return new Suite(
        Selection.AUTO, Thresholds.TUNED, new SolverLimits(timeoutNanos, timeoutNanos, bytes));
  }

  /**
   * Labels a problem without an audit, a record of its time or a way to cancel but an interrupt.
   */
  public Label label(Problem problem) {
    return label(problem, /* audit= */ false, new PhaseTimer(), () -> false);
  }

  /**
   * Labels a problem, whose draft stays as it is and is not kept. A solver's crash becomes a failed
   * run, not an exception.
   *
   * @param audit whether to take a {@link SecondLook} even without a cross-check, by another solver
   *     if one fits
   * @param timer whose running phase gets the time to prepare the problem. It then gets {@code
   *     classify}, {@code verify} and perhaps {@code refine} and {@code audit}, and is left stopped
   * @param cancelled polled while solvers run
   * @throws InvalidInstanceException if the regions are not valid
   * @throws java.util.concurrent.CancellationException once cancelled or interrupted
   */
  public Label label(Problem problem, boolean audit, PhaseTimer timer, BooleanSupplier cancelled) {
    return solve(
        Solvers.prepare(problem, timer),
        audit || (crossCheck && solvers.size() > 1),
        timer,
        cancelled);
  }

  /** The same for a problem that is prepared, with a second look or without. */
  public Label solve(
      PreparedProblem problem, boolean lookAgain, PhaseTimer timer, BooleanSupplier cancelled) {
    Shape shape = problem.shape();
    timer.stop();
    Attempt first;
    try {
      first =
          Attempt.of(
              new Trials(solvers, problem, limits, timer, cancelled),
              null,
              portfolio::findTour,
              timer);
    } catch (Budget.Exhausted e) {
      timer.stop();
      String why = "No order was chosen. " + e.getMessage() + " Allow more, or lower the effort.";
      return without(Label.Status.UNSOLVED, why, problem, shape, List.of());
    }
    Trials trials = first.trials();
    Solution solution = first.solution();
    if (solution != null && crossCheck) {
      trials.runTheRest();
    }
    List<Run> runs = trials.runs(crossCheck || solution == null);
    if (solution == null) {
      String why =
          "No solver found a tour ("
              + story(runs.stream())
              + "). Allow more solvers, time or memory.";
      return without(Label.Status.UNSOLVED, why, problem, shape, runs);
    }
    String conflict = first.conflict() != null ? first.conflict() : disagreement(runs);
    SecondLook look = SecondLook.NONE;
    if (conflict == null && lookAgain) {
      timer.start("audit");
      look = SecondLook.at(problem, first, solution, again -> findAnotherWay(again, first));
      timer.stop();
      conflict = look.conflict();
    }
    if (conflict != null) {
      return without(Label.Status.DISAGREED, conflict + Label.BUG, problem, shape, runs);
    }
    double blur = problem.blur(solution);
    return new Label(
        solution.proven() ? Label.Status.OK : Label.Status.BOUNDED,
        blur == 0 ? solution : solution.within(margin(problem, blur)),
        first.winner(),
        "",
        solution.proven() ? look.confirmations(first, runs) : 0,
        Math.max(blur, solution.slack().signum() == 0 ? 0 : trials.problem().unit()),
        shape,
        runs);
  }

  /**
   * The nanoseconds that a problem's solvers expect to need.
   *
   * @throws InvalidInstanceException if the regions are not valid
   */
  public double estimate(Problem problem) {
    PreparedProblem prepared = Solvers.prepare(problem, new PhaseTimer());
    double least = limits.timeoutNanos();
    double checks = 0;
    for (Solver solver : solvers) {
      if (solver.appliesTo(prepared)) {
        double work = solver.estimate(prepared).work();
        least = Math.min(least, work);
        checks += Math.min(work, (double) limits.budgetNanos());
      }
    }
    double search =
        problem.leavesChoice()
            ? OrderSearch.expectedWork(problem.size(), problem.rules().effort())
            : 0;
    return search + (crossCheck ? Math.max(least, checks) : least);
  }

  /** In a cross-check the other solvers have had their say, so the quickest way will do. */
  private @Nullable Run findAnotherWay(Trials trials, Attempt first) {
    long work = AUDIT_WORK + AUDIT_FACTOR * first.trials().work();
    Run winner = first.winner();
    Run other =
        crossCheck || winner == null
            ? null
            : trials.seekWithout(winner.solver(), Math.min(work, limits.budgetNanos()));
    return other != null ? other : portfolio.findTour(trials);
  }

  /**
   * What uncertain coordinates can do to a length: their blur at each end of each leg, on each
   * axis.
   */
  private static BigDecimal margin(Problem problem, double blur) {
    return Decimals.shortest(blur)
        .multiply(BigDecimal.valueOf(2L * problem.regions().dimension() * problem.size()))
        .multiply(problem.rules().costs().greatest());
  }

  private static Label without(
      Label.Status status,
      String explanation,
      PreparedProblem problem,
      Shape shape,
      List<Run> runs) {
    return new Label(
        status,
        null,
        null,
        explanation,
        0,
        Math.max(problem.regions().blur(), problem.unit()),
        shape,
        runs);
  }

  private static @Nullable String disagreement(List<Run> runs) {
    for (int run = 1; run < runs.size(); run++) {
      for (int other = 0; other < run; other++) {
        Solution one = runs.get(run).solution();
        Solution another = runs.get(other).solution();
        if (one != null && another != null && !one.agreesWith(another)) {
          return "The solvers disagree ("
              + story(runs.stream().filter(each -> each.solution() != null))
              + ").";
        }
      }
    }
    return null;
  }

  private static String story(Stream<Run> runs) {
    return runs.map(
            run ->
                run.solver()
                    + ": "
                    + (run.solution() == null
                        ? run.status().code()
                        : run.solution().length().doubleValue()))
        .collect(Collectors.joining(", "));
  }
}
