package org.orthotour.manhattan.closing;

import java.util.stream.IntStream;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * The shortest closed tour through one box a region, in O(k) time.
 *
 * <p>On each axis it is best to move only when the next box demands it. After one lap such a walker
 * has forgotten where it began, or stands in all the boxes at once, so its second lap closes.
 */
final class BoxLoop {
  private BoxLoop() {}

  /**
   * @param chosen the box of each stop
   */
  static long[] stops(Boxes boxes, int[] chosen) {
    int dimension = boxes.dimension();
    long[] stops = new long[dimension * chosen.length];
    for (int axis = 0; axis < dimension; axis++) {
      long position = Long.MIN_VALUE;
      for (int box : chosen) {
        position = boxes.clamp(box, axis, position);
      }
      for (int stop = 0; stop < chosen.length; stop++) {
        position = boxes.clamp(chosen[stop], axis, position);
        stops[dimension * stop + axis] = position;
      }
    }
    return stops;
  }

  /**
   * The tour through all the boxes. Its length is a lower bound that is found without the stops.
   */
  static IntegerTour tour(Boxes boxes) {
    long length = 0;
    for (int axis = 0; axis < boxes.dimension(); axis++) {
      length += 2 * greatestSwing(boxes, axis);
    }
    return new IntegerTour(
        boxes.dimension(), stops(boxes, IntStream.range(0, boxes.size()).toArray()), length);
  }

  /**
   * Take any boxes, by turns as a peak at their low side and as a valley at their high side. A
   * closed tour climbs and descends at least the sum of the peaks less that of the valleys. This is
   * the greatest such sum.
   */
  private static long greatestSwing(Boxes boxes, int axis) {
    long peakFirst = 0;
    long valleyFirst = 0;
    long atPeak = -Instance.UNREACHED;
    long atValley = -Instance.UNREACHED;
    for (int box = 0; box < boxes.size(); box++) {
      atPeak = Math.max(atPeak, peakFirst + boxes.low(box, axis));
      peakFirst = Math.max(peakFirst, atPeak - boxes.high(box, axis));
      atValley = Math.max(atValley, valleyFirst - boxes.high(box, axis));
      valleyFirst = Math.max(valleyFirst, atValley + boxes.low(box, axis));
    }
    return Math.max(peakFirst, valleyFirst);
  }
}
