package org.orthotour.manhattan.closing;

import org.orthotour.manhattan.geometry.Boxes;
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

  static IntegerTour tour(Boxes boxes, int[] chosen) {
    int dimension = boxes.dimension();
    long[] stops = stops(boxes, chosen);
    long length = 0;
    for (int at = 0; at < stops.length; at++) {
      length += Math.abs(stops[at] - stops[(at + dimension) % stops.length]);
    }
    return new IntegerTour(dimension, stops, length);
  }
}
