package org.orthotour.manhattan.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;

/** Tells whether digits that were lost in reading a draft can matter to its shortest tour. */
public final class LostDigits {
  private LostDigits() {}

  /**
   * The draft's {@linkplain Draft#blur blur}, without that of coordinates out of a tour's reach.
   *
   * @param stops of any tour
   * @param length that tour's
   */
  public static double within(Draft draft, AxisCosts costs, double[][] stops, BigDecimal length) {
    if (!draft.hasLostDigits()) {
      return draft.blur();
    }
    // With all their digits, the regions have a tour whose stops are next to these.
    double reach = length.doubleValue();
    for (double[] stop : stops) {
      for (int axis = 0; axis < stop.length; axis++) {
        reach += 4 * (Math.ulp(stop[axis]) * costs.of(axis).doubleValue() + Math.ulp(reach));
      }
    }
    RankedBoxes near = RankedBoxes.of(draft, costs).within(reach);
    return draft.blurAmong(value -> Arrays.stream(near.lines()).anyMatch(axis -> axis.has(value)));
  }
}
