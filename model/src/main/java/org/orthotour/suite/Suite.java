package org.orthotour.suite;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.CoverCheck;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.LostDigits;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Mirror;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Shape;
import org.orthotour.suite.Outcome.Status;

/**
 * Runs the chosen solvers on instances, checks each tour, and compares the lengths. It is
 * immutable, so threads may share it.
 *
 * <p>{@link #label} goes the whole way from what was written to a confirmed answer. {@link #run} is
 * its middle, in an instance's integers.
 */
public final class Suite {
  /** An audit's other solver may take this much work, about a millisecond's, on any instance. */
  private static final long AUDIT_WORK = 1_000_000;

  /** Beyond that, it may take this many times the work that found the tour. */
  private static final long AUDIT_FACTOR = 30;

  /** About what a draft and its instance take. */
  private static final long BYTES_A_POINT = 140;

  private final List<IntegerSolver> solvers;
  private final Rules rules;
  private final Portfolio portfolio;
  private final boolean crossCheck;
  private final SolverLimits allowance;
  private final Function<Draft, Instance> builder;

  public Suite(Selection selection, Thresholds thresholds, SolverLimits allowance) {
    this(
        Solvers.all(thresholds).stream()
            .filter(solver -> selection.names().contains(solver.name()))
            .toList(),
        selection.crossCheck(),
        allowance);
  }

  public Suite(List<IntegerSolver> solvers, boolean crossCheck, SolverLimits allowance) {
    this(solvers, crossCheck, allowance, Instance::of);
  }

  /** Tests plant faults in the builder. */
  Suite(
      List<IntegerSolver> solvers,
      boolean crossCheck,
      SolverLimits allowance,
      Function<Draft, Instance> builder) {
    this(solvers, Rules.DEFAULT, crossCheck, allowance, builder);
  }

  private Suite(
      List<IntegerSolver> solvers,
      Rules rules,
      boolean crossCheck,
      SolverLimits allowance,
      Function<Draft, Instance> builder) {
    this.solvers = solvers;
    this.rules = rules;
    portfolio = new Portfolio(solvers);
    this.crossCheck = crossCheck;
    this.allowance = allowance;
    this.builder = builder;
  }

  /** This suite, which has no rules yet, under some. */
  public Suite under(Rules others) {
    List<IntegerSolver> adapted = solvers.stream().map(others::adapt).toList();
    return new Suite(adapted, others, crossCheck, allowance, builder);
  }

  /**
   * Solves a draft, which stays as it is and is not kept. A solver's crash becomes a failed run,
   * not an exception.
   *
   * <p>All solvers work on the same boxes, and could share a fault in them. So a tour that is to be
   * confirmed gets a second look: the boxes are checked, and the draft is {@linkplain Mirror
   * turned} and solved anew. Where the order is free, it is chosen first, and the solvers then tour
   * that order.
   *
   * @param audit whether to take that look even without a cross-check, by another solver if one
   *     fits
   * @param timer whose running phase gets the time to build the instance. It then gets {@code
   *     classify}, {@code verify} and perhaps {@code refine} and {@code audit}, and is left stopped
   * @param cancelled polled while solvers run
   * @throws InvalidInstanceException if the draft is no instance
   * @throws java.util.concurrent.CancellationException once cancelled or interrupted
   */
  public Label label(Draft draft, boolean audit, PhaseTimer timer, BooleanSupplier cancelled) {
    rules.admit(draft);
    Instance instance = builder.apply(draft).weighted(draft, rules.costs());
    timer.start("classify");
    Shape rounded = Classifier.shapeOf(instance);
    Shape shape = instance.mayHaveMerged() ? Classifier.shapeOf(instance.unmerged()) : rounded;
    timer.stop();

    Trials trials = new Trials(solvers, rules, instance, rounded, allowance, timer, cancelled);
    Look look;
    try {
      look = Look.at(draft, trials, portfolio::findTour, timer);
    } catch (Budget.Exhausted e) {
      timer.stop();
      String why = "No order was chosen. " + e.getMessage() + " Allow more, or lower the effort.";
      Outcome none = new Outcome(instance, rounded, Status.UNSOLVED, null, List.of());
      return Label.without(Status.UNSOLVED, why, shape, none);
    }
    Outcome outcome = conclude(look.trials(), look.winner());
    Answer answer = look.answer();
    if (answer == null || outcome.status() != Status.OK) {
      return Label.without(outcome.status(), outcome.explanation(), shape, outcome);
    }
    if (look.flaw() != null) {
      return Label.without(Status.UNSOLVED, look.flaw() + Outcome.BUG, shape, outcome);
    }

    int confirmations = outcome.tours();
    if (audit || (crossCheck && solvers.size() > 1)) {
      timer.start("audit");
      Look second = lookAgain(draft, answer, look, cancelled);
      String hole = CoverCheck.flaw(instance);
      timer.stop();
      String conflict = hole != null ? hole : conflict(answer, second);
      if (conflict != null) {
        return Label.without(Status.DISAGREED, conflict + Outcome.BUG, shape, outcome);
      }
      confirmations += second.answer() == null ? 0 : 1;
    }
    double resolution =
        Math.max(
            answer.slack().signum() == 0 ? 0 : outcome.instance().unit(),
            LostDigits.within(draft, rules.costs(), answer.stops(), answer.length()));
    return answer.lowerBound() == null
        ? new Label(Status.OK, answer, "", confirmations, resolution, shape, outcome)
        : new Label(Status.BOUNDED, answer, "", 0, resolution, shape, outcome);
  }

  /**
   * Classifies and solves an instance as it is, rounded or not, and without a second look. Of the
   * rules, only {@code closed} applies.
   *
   * @param timer gets the phases {@code classify} and {@code verify}, and is left stopped
   */
  public Outcome run(Instance instance, PhaseTimer timer, BooleanSupplier cancelled) {
    timer.start("classify");
    Shape shape = Classifier.shapeOf(instance);
    timer.stop();
    return run(instance, shape, timer, cancelled);
  }

  /** The same for an instance whose shape is known. */
  public Outcome run(Instance instance, Shape shape, PhaseTimer timer, BooleanSupplier cancelled) {
    Trials trials = new Trials(solvers, rules, instance, shape, allowance, timer, cancelled);
    return conclude(trials, portfolio.findTour(trials));
  }

  private Outcome conclude(Trials trials, @Nullable Run winner) {
    if (winner != null && crossCheck) {
      trials.runTheRest();
    }
    List<Run> runs = trials.runs(crossCheck || winner == null);
    if (winner == null) {
      return new Outcome(trials.instance(), trials.shape(), Status.UNSOLVED, null, runs);
    }
    return !crossCheck || agree(runs)
        ? new Outcome(trials.instance(), trials.shape(), Status.OK, winner, runs)
        : new Outcome(trials.instance(), trials.shape(), Status.DISAGREED, null, runs);
  }

  private Look lookAgain(Draft draft, Answer answer, Look first, BooleanSupplier cancelled) {
    // The first instance is still held, so the second must fit into the solvers' share.
    long bytes = allowance.bytes() - BYTES_A_POINT * draft.points();
    if (bytes <= 0) {
      return new Look(first.trials(), null, null, null);
    }
    Draft turned = Mirror.turn(draft, answer::region);
    AxisCosts costs = rules.costs().turned(draft.dimension());
    Rules inOrder = new Rules(rules.closed(), costs, Reorder.NONE, rules.effort());
    Instance instance;
    try {
      instance = builder.apply(turned).weighted(turned, costs);
    } catch (InvalidInstanceException e) {
      return new Look(first.trials(), null, null, e.getMessage());
    }
    SolverLimits left = new SolverLimits(allowance.timeoutNanos(), allowance.budgetNanos(), bytes);
    PhaseTimer apart = new PhaseTimer();
    Trials trials =
        new Trials(
            solvers, inOrder, instance, Classifier.shapeOf(instance), left, apart, cancelled);
    return Look.at(turned, trials, each -> findAnotherWay(each, first), apart);
  }

  /** In a cross-check the other solvers have had their say, so the quickest way will do. */
  private @Nullable Run findAnotherWay(Trials trials, Look first) {
    long work = AUDIT_WORK + AUDIT_FACTOR * first.trials().work();
    Run winner = first.winner();
    Run other =
        crossCheck || winner == null
            ? null
            : trials.seekWithout(winner.solver(), Math.min(work, allowance.budgetNanos()));
    return other != null ? other : portfolio.findTour(trials);
  }

  private static @Nullable String conflict(Answer answer, Look second) {
    if (second.flaw() != null) {
      return "The instance fails when it is reversed and transposed. " + second.flaw();
    }
    Answer other = second.answer();
    Run run = second.winner();
    return other == null || run == null || !(answer.isBeatenBy(other) || other.isBeatenBy(answer))
        ? null
        : "The length is %s, but %s gives %s for the instance reversed and transposed."
            .formatted(answer.length().doubleValue(), run.solver(), other.length().doubleValue());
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
