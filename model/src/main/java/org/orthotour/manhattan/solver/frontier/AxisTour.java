package org.orthotour.manhattan.solver.frontier;

import org.orthotour.budget.Budget;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * The shortest tour through the regions' shadows on one axis. No tour moves less along that axis,
 * so the sum over the axes is a lower bound. It is exact where each region is a product of sets on
 * the axes, as parallel stripes or plates are.
 */
final class AxisTour {
  /** About how many flats the frontiers may hold for each box. */
  private static final int FLATS_PER_BOX = 8;

  private static final int FLAT_BYTES = 40;
  private static final int REGION_BYTES = 400;

  private final Budget budget;
  private final long mostFlats;
  private final Flats[] shadows;
  private final Flats[] forward;

  AxisTour(Regions regions, int axis, Budget budget) {
    this.budget = budget;
    mostFlats = (long) FLATS_PER_BOX * regions.boxes().size();
    budget.reserve((long) REGION_BYTES * regions.size());
    shadows = new Flats[regions.size()];
    for (int region = 0; region < shadows.length; region++) {
      shadows[region] = shadow(regions, region, axis);
    }
    forward = new Flats[shadows.length];
    forward[0] = shadows[0];
    for (int region = 1; region < shadows.length; region++) {
      forward[region] = step(forward[region - 1], region, shadows.length - region);
      budget.reserve((long) FLAT_BYTES * (forward[region].size() + shadows[region].size()));
    }
  }

  long length() {
    Flats last = forward[forward.length - 1];
    return last.cost(last.cheapest());
  }

  /** Writes the stops of a shortest tour into every {@code stride}-th entry, from one on. */
  void writeStops(long[] stops, int first, int stride) {
    Flats last = forward[forward.length - 1];
    int cheapest = last.cheapest();
    long position = (last.low(cheapest) + last.high(cheapest)) >> 1;
    for (int region = forward.length - 1; region >= 0; region--) {
      position = forward[region].origin(position);
      stops[first + stride * region] = position;
    }
  }

  /** For each region, the positions of all tours that are at most {@code slack} longer. */
  Flats[] reach(long slack) {
    long limit = length() + slack;
    Flats[] reach = new Flats[shadows.length];
    Flats backward = shadows[shadows.length - 1];
    for (int region = shadows.length - 1; region >= 0; region--) {
      reach[region] = forward[region].whereSumIsWithin(backward, limit);
      budget.spend(40 + 12L * (forward[region].size() + backward.size()));
      budget.reserve((long) FLAT_BYTES * reach[region].size());
      backward = region == 0 ? backward : step(backward, region - 1, region);
    }
    return reach;
  }

  /** A wide frontier is lowered to its hull where many small regions would each have to copy it. */
  private Flats step(Flats frontier, int region, int regionsLeft) {
    boolean dear =
        frontier.size() > FLATS_PER_BOX * (long) shadows[region].size()
            && (long) frontier.size() * regionsLeft > mostFlats;
    Flats from = dear ? frontier.hull() : frontier;
    budget.spend(40 + 12L * (from.size() + shadows[region].size()));
    return from.stepInto(shadows[region]);
  }

  private Flats shadow(Regions regions, int region, int axis) {
    Boxes boxes = regions.boxes(region);
    Flats shadow = new Flats(2);
    long extent = regions.extent(region, axis);
    budget.spend(40 + 2L * boxes.size());
    for (int box = 0; box < boxes.size(); box++) {
      if (boxes.high(box, axis) - boxes.low(box, axis) == extent) {
        shadow.add(boxes.low(box, axis), boxes.high(box, axis), 0);
        return shadow;
      }
    }
    LongList lows = new LongList(boxes.size());
    LongList highs = new LongList(boxes.size());
    for (int box = 0; box < boxes.size(); box++) {
      lows.add(boxes.low(box, axis));
      highs.add(boxes.high(box, axis));
    }
    lows.sort();
    highs.sort();
    budget.spend(35L * boxes.size());
    // The union has a gap wherever as many intervals have ended as have begun.
    for (int first = 0, last = 0; last < lows.size(); last++) {
      if (last + 1 == lows.size() || highs.get(last) < lows.get(last + 1)) {
        shadow.add(lows.get(first), highs.get(last), 0);
        first = last + 1;
      }
    }
    return shadow;
  }
}
