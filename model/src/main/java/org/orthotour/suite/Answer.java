package org.orthotour.suite;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.order.OrderSearch.Choice;
import org.orthotour.problem.AsWritten;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Rules;

/**
 * A tour in the input's own coordinates that is shortest in its order.
 *
 * @param stops in the order of the visits
 * @param length the exact sum of the legs between the stops
 * @param slack the most by which rounding may have made it longer than the shortest; mostly 0
 * @param order for each stop, its region, from 0; null unless the rules reorder
 * @param lowerBound null unless another order may be shorter; then no tour is shorter than this
 */
public record Answer(
    double[][] stops,
    BigDecimal length,
    BigDecimal slack,
    int @Nullable [] order,
    @Nullable BigDecimal lowerBound) {

  /**
   * Leads a solver's tour, in the chosen order if there is one, back from an instance's integers.
   */
  static Answer of(Instance instance, IntegerTour tour, Rules rules, @Nullable Choice choice) {
    int[] order = choice == null ? null : choice.order();
    double[][] stops = instance.inputStops(tour, order);
    BigDecimal length = rules.length(stops);
    int legs = rules.closed() ? stops.length : stops.length - 1;
    BigDecimal slack =
        instance.proves(tour.length(), length)
            ? BigDecimal.ZERO
            : instance.inputDecimal(2L * instance.dimension() * legs);
    BigDecimal lowerBound =
        choice == null || choice.lowerBound() >= tour.length() || length.signum() == 0
            ? null
            : instance.inputDecimal(choice.lowerBound()).subtract(slack).max(BigDecimal.ZERO);
    if (order == null && rules.reorders()) {
      order = new int[stops.length];
      Arrays.setAll(order, stop -> stop);
    }
    return new Answer(stops, length, slack, order, lowerBound);
  }

  /** The lower bound, or the length where that is proven. */
  public BigDecimal noneShorterThan() {
    return lowerBound == null ? length : lowerBound;
  }

  /** The region of a stop. */
  public int region(int stop) {
    return order == null ? stop : order[stop];
  }

  /**
   * The last check, against the regions as written: what is wrong, or null if nothing is.
   *
   * @param claimed the length that the solver computed
   */
  @Nullable String flaw(Draft draft, Rules rules, BigDecimal claimed) {
    String disorder = order == null ? null : rules.flaw(order, draft.regions());
    if (disorder != null) {
      return disorder;
    }
    for (int stop = 0; stop < stops.length; stop++) {
      if (!AsWritten.holds(draft, region(stop), stops[stop])) {
        return "Stop " + (stop + 1) + " is outside its region as written.";
      }
    }
    return length.subtract(claimed).abs().compareTo(slack) <= 0
        ? null
        : "The legs add up to " + length.doubleValue() + ", not " + claimed.doubleValue() + ".";
  }

  /** Whether another tour is shorter than this one by more than rounding explains. */
  boolean isBeatenBy(Answer other) {
    return length.subtract(slack).compareTo(other.length) > 0;
  }
}
