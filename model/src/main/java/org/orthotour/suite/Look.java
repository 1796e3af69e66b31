package org.orthotour.suite;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.Splice;
import org.orthotour.order.OrderSearch.Choice;
import org.orthotour.problem.Draft;

/**
 * One way from a draft to an answer that is checked against the regions as written.
 *
 * <p>Nearly always that is one search. Where coordinates had to be rounded, the tour that was found
 * tells which parts are out of reach, and the search is repeated on finer and finer instances.
 *
 * @param trials those of the last search
 * @param flaw what the last check found wrong with the answer, if anything
 */
record Look(Trials trials, @Nullable Run winner, @Nullable Answer answer, @Nullable String flaw) {
  /**
   * Searches until no finer instance is to be had.
   *
   * @param search gives the run that found a tour, if any did
   * @param timer gets the phases {@code verify} and {@code refine}, and those of choosing an order
   */
  static Look at(
      Draft draft, Trials first, Function<Trials, @Nullable Run> search, PhaseTimer timer) {
    int[] order = null;
    for (Trials trials = first; ; ) {
      Instance instance = trials.instance();
      Choice choice = trials.chooseOrder(order);
      if (choice != null) {
        order = choice.order();
        timer.start("classify");
        trials = trials.continuedOn(Splice.of(instance, order));
        timer.stop();
      }
      Run winner = search.apply(trials);
      Run guide = winner == null && instance.mayHaveMerged() ? trials.scout() : winner;
      IntegerTour tour = guide == null ? null : guide.tour();
      if (tour == null) {
        return new Look(trials, null, null, null);
      }
      timer.start("verify");
      Answer answer = Answer.of(instance, tour, trials.rules(), choice);
      String flaw = answer.flaw(draft, trials.rules(), instance.inputDecimal(tour.length()));
      if (flaw == null && choice != null && !choice.admits(tour.length())) {
        flaw = "The tour's length is not within the bounds that the search for its order gave.";
      }
      Instance finer = null;
      if (flaw == null && answer.slack().signum() > 0) {
        timer.start("refine");
        finer = instance.finer(tour.length(), answer.length());
      }
      if (finer == null) {
        timer.stop();
        return winner == null
            ? new Look(trials, null, null, null)
            : new Look(trials, winner, answer, flaw);
      }
      timer.add(trials.nanos());
      trials = trials.continuedOn(finer);
      timer.stop();
    }
  }
}
