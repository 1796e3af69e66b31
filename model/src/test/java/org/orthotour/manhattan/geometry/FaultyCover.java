package org.orthotour.manhattan.geometry;

import java.util.function.IntUnaryOperator;
import org.orthotour.collect.LongList;
import org.orthotour.problem.Draft;

/** Builds instances as a faulty {@link Cover} would. */
public final class FaultyCover {
  private FaultyCover() {}

  /**
   * The instance of a draft in whole numbers, less one box of each region that has several.
   *
   * @param dropped for a region's number of boxes, the index of the one that is lost
   */
  public static Instance dropping(IntUnaryOperator dropped, Draft draft) {
    Instance sound = Instance.of(draft);
    int dimension = sound.dimension();
    LongList corners = new LongList();
    int[] firstBoxes = new int[sound.regions() + 1];
    for (int region = 0; region < sound.regions(); region++) {
      Boxes boxes = sound.boxes(region);
      for (int box = 0; box < boxes.size(); box++) {
        for (int i = 0; i < 2 * dimension; i++) {
          if (boxes.size() == 1 || box != dropped.applyAsInt(boxes.size())) {
            corners.add(i < dimension ? boxes.low(box, i) : boxes.high(box, i - dimension));
          }
        }
      }
      firstBoxes[region + 1] = corners.size() / (2 * dimension);
    }
    return new Instance(sound.outline(), new Cover(firstBoxes, corners.toArray()), new Scale(0), 0);
  }
}
