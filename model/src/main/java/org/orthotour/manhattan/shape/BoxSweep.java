package org.orthotour.manhattan.shape;

import java.util.Arrays;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * The order in which a line that moves along an axis enters and leaves boxes. Boxes are closed, so
 * at one position all entries come before all exits.
 */
final class BoxSweep {
  private final long[] events;

  BoxSweep(Boxes boxes, int axis) {
    Ranks positions = boxes.lines(axis);
    events = new long[2 * boxes.size()];
    for (int box = 0; box < boxes.size(); box++) {
      events[2 * box] = (2L * positions.rank(boxes.low(box, axis))) << 32 | box;
      events[2 * box + 1] = (2L * positions.rank(boxes.high(box, axis)) + 1) << 32 | box;
    }
    Arrays.sort(events);
  }

  int size() {
    return events.length;
  }

  int box(int event) {
    return (int) events[event];
  }

  boolean enters(int event) {
    return (events[event] >> 32 & 1) == 0;
  }

  /** Whether an event and the next are entries at one position, or exits at one position. */
  boolean isTiedWithNext(int event) {
    return events[event] >> 32 == events[event + 1] >> 32;
  }
}
