package org.orthotour.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.order.BoxLengths;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.order.OrderSearch;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Shape;
import org.orthotour.suite.Run.Status;

/** The solvers' runs on one instance: each is admitted, contained, timed and checked here. */
final class Trials {
  static final int NONE = -1;

  /** Estimates are rough, so only a solver that expects this many times its time is refused. */
  private static final double DOUBT = 4;

  private final List<IntegerSolver> solvers;
  private final Rules rules;
  private final Instance instance;
  private final Shape shape;
  private final SolverLimits allowance;
  private final PhaseTimer timer;
  private final BooleanSupplier cancelled;
  private final @Nullable Estimate[] estimates;
  private final @Nullable Run[] runs;
  private long nanosBefore;
  private long nanosSeeking;
  private long workSeeking;
  private int gaveWay = NONE;

  Trials(
      List<IntegerSolver> solvers,
      Rules rules,
      Instance instance,
      Shape shape,
      SolverLimits allowance,
      PhaseTimer timer,
      BooleanSupplier cancelled) {
    this.solvers = solvers;
    this.rules = rules;
    this.instance = instance;
    this.shape = rules.closed() ? Classifier.closed(shape, instance) : shape;
    this.allowance = allowance;
    this.timer = timer;
    this.cancelled = cancelled;
    estimates = new Estimate[solvers.size()];
    runs = new Run[solvers.size()];
  }

  Rules rules() {
    return rules;
  }

  Instance instance() {
    return instance;
  }

  Shape shape() {
    return shape;
  }

  /** The time that solvers have looked for this instance's tour. */
  long nanos() {
    return nanosSeeking - nanosBefore;
  }

  /** The work that they have counted in doing so, on coarser instances too. */
  long work() {
    return workSeeking;
  }

  /** Fresh trials on a finer or reordered instance, within the time that is left. */
  Trials continuedOn(Instance finer) {
    return continued(solvers, finer, Classifier.shapeOf(finer));
  }

  /**
   * Chooses the order of the visits, within the time to find a tour; null if there is no choice.
   *
   * @param earlier an order that the choice must be no worse than
   * @throws Budget.Exhausted if time or memory runs out
   */
  OrderSearch.@Nullable Choice chooseOrder(int @Nullable [] earlier) {
    if (!rules.leavesChoice(instance.regions())) {
      return null;
    }
    long before = timer.nanos();
    OrderSearch.Choice choice =
        OrderSearch.choose(new BoxLengths(instance), rules, earlier, budgetToFind(), timer);
    timer.stop();
    nanosSeeking += timer.nanos() - before;
    return choice;
  }

  private Trials continued(List<IntegerSolver> others, Instance next, Shape nextShape) {
    Trials trials = new Trials(others, rules, next, nextShape, allowance, timer, cancelled);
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
    if (solvers.stream().anyMatch(solver -> solver.appliesTo(shape))) {
      return null;
    }
    List<IntegerSolver> all = Solvers.all(Thresholds.TUNED).stream().map(rules::adapt).toList();
    Trials scouts = continued(all, instance, shape);
    Run run = new Portfolio(all).findTour(scouts);
    nanosSeeking = scouts.nanosSeeking;
    return run;
  }

  /** The run of the cheapest solver but the one named, if it finds a tour within some work. */
  @Nullable Run seekWithout(String name, long work) {
    int other = cheapestUntried(solvers.stream().map(IntegerSolver::name).toList().indexOf(name));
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
    return solver != NONE && solvers.get(solver).appliesTo(shape);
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
    double floor = (double) solvers.get(solver).leastWorkPerVertex() * shape.vertices();
    if (floor >= threshold) {
      return floor;
    }
    boolean admitted = refusal(solver, allowance.timeoutNanos()) == null;
    return admitted ? estimate(solver).work() : Double.POSITIVE_INFINITY;
  }

  private Estimate estimate(int solver) {
    Estimate estimate = estimates[solver];
    if (estimate == null) {
      estimate = solvers.get(solver).estimate(instance);
      estimates[solver] = estimate;
    }
    return estimate;
  }

  /** A budget of what is left of the time to find a tour. */
  Budget budgetToFind() {
    return new Budget(allowance.timeoutNanos() - nanosSeeking, allowance.bytes(), cancelled);
  }

  /** Lets a solver look for the tour, and tells whether it found one. */
  boolean seek(int solver, Budget budget) {
    Run run = attempt(solver, allowance.timeoutNanos(), budget);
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
    long nanos = allowance.budgetNanos();
    for (int solver = 0; solver < runs.length; solver++) {
      if ((runs[solver] == null || gaveWay(solver)) && applies(solver)) {
        attempt(solver, nanos, new Budget(nanos, allowance.bytes(), cancelled));
      }
    }
  }

  @Nullable Run run(int solver) {
    return runs[solver];
  }

  /** The runs in the solvers' order, with or without entries for those that never started. */
  List<Run> runs(boolean withSkipped) {
    List<Run> list = new ArrayList<>(withSkipped ? runs.length : 2);
    for (int solver = 0; solver < runs.length; solver++) {
      Run run = runs[solver];
      if (run != null) {
        list.add(run);
      } else if (withSkipped) {
        String name = solvers.get(solver).name();
        list.add(
            applies(solver)
                ? Run.skipped(name, Status.OVER_BUDGET, refusal(solver, allowance.timeoutNanos()))
                : Run.skipped(name, Status.NOT_APPLICABLE, null));
      }
    }
    return list;
  }

  /** Why a solver is not worth starting, or null if it is. */
  private @Nullable String refusal(int solver, long nanos) {
    Estimate estimate = estimate(solver);
    if (estimate.bytes() > allowance.bytes()) {
      long mebibytes = (long) estimate.bytes() >> 20;
      return "It would need about "
          + mebibytes
          + " MiB, and may have "
          + (allowance.bytes() >> 20)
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
        refusal == null
            ? checked(contained(solver, budget))
            : Run.skipped(solvers.get(solver).name(), Status.OVER_BUDGET, refusal);
    runs[solver] = run;
    return run;
  }

  private Run contained(int solver, Budget budget) {
    PhaseTimer phases = new PhaseTimer();
    IntegerTour tour = null;
    Status status = Status.OK;
    String message = null;
    try {
      tour = solvers.get(solver).solve(instance, budget, phases);
    } catch (CancellationException e) {
      throw e;
    } catch (Budget.Exhausted e) {
      status = e.resource() == Budget.Resource.TIME ? Status.TIMEOUT : Status.OVER_BUDGET;
      gaveWay = e.resource() == Budget.Resource.WORK ? solver : gaveWay;
      message = e.getMessage();
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      StackTraceElement[] stack = e.getStackTrace();
      status = Status.FAILED;
      message = stack.length == 0 ? e.toString() : e + " at " + stack[0];
    }
    phases.stop();
    String name = solvers.get(solver).name();
    return new Run(name, status, tour, phases.nanos(), phases, message);
  }

  private Run checked(Run run) {
    if (run.tour() == null) {
      return run;
    }
    timer.startAfter(run.phases(), "verify");
    String flaw = TourCheck.flaw(instance.outline(), run.tour(), rules.closed());
    timer.stop();
    return flaw == null
        ? run
        : new Run(run.solver(), Status.FAILED, null, run.nanos(), run.phases(), flaw);
  }
}
