package org.orthotour.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.order.Lengths;
import org.orthotour.order.OrderSearch;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Solution;
import org.orthotour.solver.PreparedProblem;
import org.orthotour.solver.Solver;
import org.orthotour.suite.Run.Status;

/** The solvers' runs on one problem: each is admitted, contained, timed and checked here. */
final class Trials {
  static final int NONE = -1;

  /** Estimates are rough, so only a solver that expects this many times its time is refused. */
  private static final double DOUBT = 4;

  private final List<Solver> solvers;
  private final PreparedProblem problem;
  private final SolverLimits limits;
  private final PhaseTimer timer;
  private final BooleanSupplier cancelled;
  private final @Nullable Estimate[] estimates;
  private final @Nullable Run[] runs;
  private long nanosBefore;
  private long nanosSeeking;
  private long workSeeking;
  private int gaveWay = NONE;

  Trials(
      List<Solver> solvers,
      PreparedProblem problem,
      SolverLimits limits,
      PhaseTimer timer,
      BooleanSupplier cancelled) {
    this.solvers = solvers;
    this.problem = problem;
    this.limits = limits;
    this.timer = timer;
    this.cancelled = cancelled;
    estimates = new Estimate[solvers.size()];
    runs = new Run[solvers.size()];
  }

  PreparedProblem problem() {
    return problem;
  }

  /** The memory that one solver may have. */
  long bytes() {
    return limits.bytes();
  }

  /** The time that solvers have looked for this instance's tour. */
  long nanos() {
    return nanosSeeking - nanosBefore;
  }

  /** The work that they have counted in doing so, on coarser instances too. */
  long work() {
    return workSeeking;
  }

  /** Fresh trials on a finer or reordered problem, within the time that is left. */
  Trials continuedOn(PreparedProblem next) {
    return continued(solvers, next);
  }

  /** Fresh trials with all the time, beside these, which hold some of the memory. */
  Trials anew(PreparedProblem other, long heldBytes, PhaseTimer apart) {
    SolverLimits left =
        new SolverLimits(limits.timeoutNanos(), limits.budgetNanos(), limits.bytes() - heldBytes);
    return new Trials(solvers, other, left, apart, cancelled);
  }

  /**
   * Chooses the order of the visits, within the time to find a tour.
   *
   * @param earlier an order that the choice must be no worse than
   * @param provenBy how that order was proven, if it is to be proven again
   * @throws Budget.Exhausted if time or memory runs out
   */
  OrderSearch.Choice chooseOrder(int @Nullable [] earlier, OrderSearch.@Nullable Method provenBy) {
    long before = timer.nanos();
    timer.start("order");
    Budget budget = budgetToFind();
    Lengths lengths = problem.lengths(budget);
    OrderSearch.Choice chosen =
        earlier == null || provenBy == null
            ? OrderSearch.choose(lengths, problem.rules(), earlier, budget, timer)
            : OrderSearch.confirm(lengths, problem.rules(), earlier, provenBy, budget);
    timer.stop();
    nanosSeeking += timer.nanos() - before;
    return chosen;
  }

  private Trials continued(List<Solver> others, PreparedProblem next) {
    Trials trials = new Trials(others, next, limits, timer, cancelled);
    trials.nanosBefore = nanosSeeking;
    trials.nanosSeeking = nanosSeeking;
    trials.workSeeking = workSeeking;
    return trials;
  }

  /**
   * Where none of the chosen solvers applies, a tour by any other. It is never the answer, but
   * shows the way to a finer instance, to which they may apply.
   */
  @Nullable Run scout() {
    if (solvers.stream().anyMatch(solver -> solver.appliesTo(problem))) {
      return null;
    }
    List<Solver> all = Solvers.all(Thresholds.TUNED);
    Trials scouts = continued(all, problem);
    Run run = new Portfolio(all).findTour(scouts);
    nanosSeeking = scouts.nanosSeeking;
    return run;
  }

  /** The run of the cheapest solver but the one named, if it finds a tour within some work. */
  @Nullable Run seekWithout(String name, long work) {
    int other = cheapestUntried(solvers.stream().map(Solver::name).toList().indexOf(name));
    if (other == NONE || estimate(other).work() > work) {
      return null;
    }
    Budget budget = budgetToFind();
    budget.limitWork(work, more -> work);
    if (seek(other, budget)) {
      return runs[other];
    }
    runs[other] = gaveWay(other) ? null : runs[other]; // It may yet be the best of all.
    gaveWay = NONE;
    return null;
  }

  /** False for {@link #NONE}. */
  boolean applies(int solver) {
    return solver != NONE && solvers.get(solver).appliesTo(problem);
  }

  /** The admissible solver of least estimated work that has not run, one solver aside. */
  int cheapestUntried(int except) {
    int cheapest = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int solver = 0; solver < runs.length; solver++) {
      double work = solver == except ? least : expectedWork(solver, least);
      if (work < least) {
        cheapest = solver;
        least = work;
      }
    }
    return cheapest;
  }

  /** That solver's estimated work if it is below a threshold; else a floor at or above that. */
  double leastWork(int except, double threshold) {
    double least = Double.POSITIVE_INFINITY;
    for (int solver = 0; solver < runs.length; solver++) {
      least =
          solver == except
              ? least
              : Math.min(least, expectedWork(solver, Math.min(least, threshold)));
    }
    return least;
  }

  /** Infinite for a solver that is out. No estimate is made where its floor reaches a threshold. */
  private double expectedWork(int solver, double threshold) {
    if (runs[solver] != null || !applies(solver)) {
      return Double.POSITIVE_INFINITY;
    }
    double floor = solvers.get(solver).leastWork(problem);
    if (floor >= threshold) {
      return floor;
    }
    boolean admitted = refusal(solver, limits.timeoutNanos()) == null;
    return admitted ? estimate(solver).work() : Double.POSITIVE_INFINITY;
  }

  private Estimate estimate(int solver) {
    Estimate estimate = estimates[solver];
    if (estimate == null) {
      estimate = solvers.get(solver).estimate(problem);
      estimates[solver] = estimate;
    }
    return estimate;
  }

  /** A budget of what is left of the time to find a tour. */
  Budget budgetToFind() {
    return new Budget(limits.timeoutNanos() - nanosSeeking, limits.bytes(), cancelled);
  }

  /** Lets a solver look for the tour, and tells whether it found one. */
  boolean seek(int solver, Budget budget) {
    Run run = attempt(solver, limits.timeoutNanos(), budget);
    nanosSeeking += run.nanos();
    workSeeking += budget.spent();
    return run.status() == Status.OK;
  }

  /** Whether a solver's last run was stopped only by its limit on work. */
  boolean gaveWay(int solver) {
    return gaveWay == solver;
  }

  /** Runs each solver that has not had a full try, as a check on the tour that was found. */
  void runTheRest() {
    long nanos = limits.budgetNanos();
    for (int solver = 0; solver < runs.length; solver++) {
      if ((runs[solver] == null || gaveWay(solver)) && applies(solver)) {
        attempt(solver, nanos, new Budget(nanos, limits.bytes(), cancelled));
      }
    }
  }

  @Nullable Run run(int solver) {
    return runs[solver];
  }

  /**
   * The runs in the solvers' order, with or without entries for those that never started. Solvers
   * for other kinds of problem are listed only if there are no others.
   */
  List<Run> runs(boolean withSkipped) {
    List<Run> list = new ArrayList<>(withSkipped ? runs.length : 2);
    for (int solver = 0; solver < runs.length; solver++) {
      Run run = runs[solver];
      if (run != null) {
        list.add(run);
      } else if (withSkipped
          && (solvers.get(solver).isFor(problem)
              || solvers.stream().noneMatch(each -> each.isFor(problem)))) {
        list.add(
            applies(solver)
                ? skipped(solver, Status.OVER_BUDGET, refusal(solver, limits.timeoutNanos()))
                : skipped(solver, Status.NOT_APPLICABLE, null));
      }
    }
    return list;
  }

  /** Why a solver is not worth starting, or null if it is. */
  private @Nullable String refusal(int solver, long nanos) {
    Estimate estimate = estimate(solver);
    if (estimate.bytes() > limits.bytes()) {
      long mebibytes = (long) estimate.bytes() >> 20;
      return "It would need about "
          + mebibytes
          + " MiB, and may have "
          + (limits.bytes() >> 20)
          + ".";
    }
    return estimate.work() > DOUBT * nanos
        ? "It would take about " + (long) (estimate.work() / 1e6) + " ms."
        : null;
  }

  private Run attempt(int solver, long nanos, Budget budget) {
    String refusal = refusal(solver, nanos);
    gaveWay = gaveWay(solver) ? NONE : gaveWay;
    Run run =
        refusal == null ? contained(solver, budget) : skipped(solver, Status.OVER_BUDGET, refusal);
    runs[solver] = run;
    return run;
  }

  private Run skipped(int solver, Status status, @Nullable String message) {
    return Run.without(solvers.get(solver).name(), status, new PhaseTimer(), message);
  }

  private Run contained(int index, Budget budget) {
    Solver solver = solvers.get(index);
    PhaseTimer phases = new PhaseTimer();
    Status status = Status.FAILED;
    String message;
    try {
      Solution claimed = solver.solve(problem, budget, phases);
      phases.stop();
      timer.startAfter(phases, "verify");
      Checker.Check check = Checker.check(problem, claimed);
      timer.stop();
      if (check instanceof Checker.Feasible feasible) {
        return new Run(
            solver.name(), solver.method(phases), Status.OK, feasible.solution(), phases, null);
      }
      message = ((Checker.Infeasible) check).message();
    } catch (CancellationException e) {
      throw e;
    } catch (Budget.Exhausted e) {
      status = e.resource() == Budget.Resource.TIME ? Status.TIMEOUT : Status.OVER_BUDGET;
      gaveWay = e.resource() == Budget.Resource.WORK ? index : gaveWay;
      message = e.getMessage();
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      StackTraceElement[] stack = e.getStackTrace();
      message = stack.length == 0 ? e.toString() : e + " at " + stack[0];
    }
    phases.stop();
    return Run.without(solver.name(), status, phases, message);
  }
}
