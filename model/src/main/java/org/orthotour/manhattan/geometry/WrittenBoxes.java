package org.orthotour.manhattan.geometry;

import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;

/** A draft's regions as boxes in the input's own coordinates, however many digits those have. */
public final class WrittenBoxes {
  private WrittenBoxes() {}

  /** For each region of a valid draft, its boxes: the low corner and then the high one. */
  public static double[][][] of(Draft draft) {
    int dimension = draft.dimension();
    RankedBoxes ranked = RankedBoxes.of(draft, AxisCosts.UNIT);
    Cover cover = ranked.cover();
    long[] ranks = cover.corners();
    int[] firstBoxes = cover.firstBoxes();
    double[][][] regions = new double[draft.regions()][][];
    for (int region = 0, at = 0; region < regions.length; region++) {
      regions[region] = new double[firstBoxes[region + 1] - firstBoxes[region]][2 * dimension];
      for (double[] box : regions[region]) {
        for (int side = 0; side < box.length; side++) {
          box[side] = ranked.lines()[side % dimension].value((int) ranks[at++]);
        }
      }
    }
    return regions;
  }
}
