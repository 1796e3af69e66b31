package org.orthotour.suite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.order.OrderSearch.Choice;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.solver.PreparedProblem;

/**
 * Solves a problem again in another guise. The solvers of a family work on one preparation and tour
 * one chosen order, so they would share a fault in either.
 *
 * <p>The preparation is checked against what was written, and made anew. An order that was proven
 * best is sought again, among shuffled regions and by another method if there is one. Any other is
 * toured backwards.
 *
 * @param conflict how it contradicts the first attempt, if it does
 * @param second null if it came to no result
 */
record SecondLook(@Nullable String conflict, @Nullable Attempt second) {
  static final SecondLook NONE = new SecondLook(null, null);

  /** About what a draft and its preparation take. */
  private static final long BYTES_A_POINT = 140;

  /**
   * @param search gives the run that found a tour, if any did
   */
  static SecondLook at(
      PreparedProblem problem,
      Attempt first,
      Solution solution,
      Function<Trials, @Nullable Run> search) {
    String fault = problem.preparationFault();
    // The first preparation is still held, so the second must fit into the solvers' share.
    long held = BYTES_A_POINT * problem.regions().points();
    if (fault != null || held >= first.trials().bytes()) {
      return new SecondLook(fault, null);
    }
    Choice chosen = first.chosen();
    Choice proof = solution.proven() && chosen != null && chosen.provenBy() != null ? chosen : null;
    String guise = proof == null ? "reversed and transposed" : "shuffled and transposed";
    PhaseTimer apart = new PhaseTimer();
    Attempt second;
    try {
      int[] sequence = proof == null ? reversed(solution.tour()) : shuffled(problem);
      Rules rules = proof == null ? problem.rules().withReorder(Reorder.NONE) : problem.rules();
      Trials trials =
          first.trials().anew(problem.disguised(problem.rearranged(sequence, rules)), held, apart);
      second =
          Attempt.of(trials, proof == null ? null : renumbered(proof, sequence), search, apart);
    } catch (InvalidInstanceException e) {
      return new SecondLook("The instance fails when it is " + guise + ". " + e.getMessage(), null);
    } catch (Budget.Exhausted e) {
      return NONE;
    }
    Solution other = second.solution();
    Run run = second.winner();
    if (second.conflict() != null || other == null || run == null) {
      return new SecondLook(second.conflict(), null);
    }
    // What is held against a tour in one order is the shortest in that order.
    Solution ours =
        proof == null ? requireNonNull(requireNonNull(first.winner()).solution()) : solution;
    return ours.agreesWith(other)
        ? new SecondLook(null, second)
        : new SecondLook(
            "The length is %s, but %s gives %s for the instance %s."
                .formatted(
                    solution.length().doubleValue(),
                    run.solver(),
                    other.length().doubleValue(),
                    guise),
            null);
  }

  /**
   * How many independent methods have proven the whole claim: the length, and the order if it was
   * chosen.
   */
  int confirmations(Attempt first, List<Run> runs) {
    Attempt proof =
        second != null && second.solution() != null && second.solution().proven() ? second : null;
    if (runs.size() == 1 && proof == null) {
      return 1;
    }
    Set<String> methods = new HashSet<>();
    for (Run run : runs) {
      if (run.solution() != null && run.solution().proven()) {
        methods.add(run.method());
      }
    }
    if (proof != null) {
      methods.add(requireNonNull(proof.winner()).method());
    }
    if (first.chosen() == null) {
      return methods.size();
    }
    Choice again = proof == null ? null : proof.chosen();
    boolean twoSearches =
        again != null && again.provenBy() != null && again.provenBy() != first.chosen().provenBy();
    return Math.min(methods.size(), twoSearches ? 2 : 1);
  }

  private static int[] reversed(Tour tour) {
    int[] sequence = new int[tour.stops().length];
    Arrays.setAll(sequence, stop -> tour.region(sequence.length - 1 - stop));
    return sequence;
  }

  /** An order as the problem numbers it whose regions come in a sequence. */
  private static Choice renumbered(Choice choice, int[] sequence) {
    int[] places = new int[sequence.length];
    for (int place = 0; place < sequence.length; place++) {
      places[sequence[place]] = place;
    }
    int[] order = Arrays.stream(choice.order()).map(region -> places[region]).toArray();
    return new Choice(order, choice.upperBound(), choice.lowerBound(), choice.provenBy());
  }

  private static int[] shuffled(Problem problem) {
    int size = problem.size();
    int from = problem.rules().closed() || problem.rules().keeps(0, size) ? 1 : 0;
    int to = problem.rules().keeps(size - 1, size) ? size - 1 : size;
    List<Integer> sequence = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(sequence.subList(from, to), new Random(1));
    return sequence.stream().mapToInt(Integer::intValue).toArray();
  }
}
