package org.orthotour.manhattan.solver.frontier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * A part of the search: some of the instance's regions, cut down. Each tour through it stands for
 * an equally long tour of the instance.
 *
 * @param lift the way back to the instance's regions, or null if they are the same
 */
record Window(Regions regions, @Nullable Lift lift) {
  private static final int BOX_WORK = 40;

  /** For each region of an earlier window, the region of the later one whose stop it takes. */
  record Lift(int[] standIns, @Nullable Lift earlier) {}

  /** Cuts a box of a region down, given as its two corners, and tells whether any of it is left. */
  interface Cut {
    boolean apply(int region, long[] corners);
  }

  int size() {
    return regions.boxes().size();
  }

  /** What a cut leaves, or null if it empties a region. */
  @Nullable Window cut(Cut cut, Budget budget) {
    Regions.Builder builder = new Regions.Builder(regions.dimension(), size());
    for (int region = 0; region < regions.size(); region++) {
      int end = regions.firstBox(region + 1);
      for (int box = regions.firstBox(region); box < end; box++) {
        builder.load(regions.boxes(), box);
        if (cut.apply(region, builder.next)) {
          builder.add();
        }
      }
      budget.spend((long) BOX_WORK * (end - regions.firstBox(region)));
      if (!builder.endRegion()) {
        return null;
      }
    }
    return new Window(builder.build(), lift);
  }

  Window reversed() {
    int[] standIns = new int[regions.size()];
    for (int region = 0; region < standIns.length; region++) {
      standIns[region] = standIns.length - 1 - region;
    }
    return new Window(regions.reversed(), new Lift(standIns, lift));
  }

  /** Leaves out each region that covers its neighbour: a tour visits it without moving. */
  Window withoutFreeRegions(Budget budget) {
    int count = regions.size();
    Regions.Builder builder = new Regions.Builder(regions.dimension(), 0);
    int[] hosts = new int[count];
    for (int region = 1; region < count; region++) {
      int before = hosts[region - 1];
      hosts[region] = covers(region, before, builder, budget) ? before : region;
    }
    int after = hosts[count - 1];
    for (int region = after - 1; region >= 0; region--) {
      if (hosts[region] == region) {
        after = covers(region, after, builder, budget) ? after : region;
        hosts[region] = after;
      }
    }
    int[] standIns = new int[count];
    int kept = 0;
    for (int region = 0; region < count; region++) {
      standIns[region] = hosts[region] == region ? kept++ : -1;
    }
    if (kept == count) {
      return this;
    }
    for (int region = 0; region < count; region++) {
      if (hosts[region] == region) {
        builder.addAll(regions.boxes(region));
        builder.endRegion();
      }
      // A host may have found a host of its own on the way back.
      standIns[region] = standIns[hosts[hosts[region]]];
    }
    return new Window(builder.build(), new Lift(standIns, lift));
  }

  private boolean covers(int region, int other, Regions.Builder builder, Budget budget) {
    Boxes bounds = regions.bounds();
    for (int axis = 0; axis < bounds.dimension(); axis++) {
      if (bounds.low(region, axis) > bounds.low(other, axis)
          || bounds.high(region, axis) < bounds.high(other, axis)) {
        return false;
      }
    }
    Boxes boxes = regions.boxes(region);
    budget.spend(20L * boxes.size());
    return builder.covers(boxes, bounds, other);
  }

  /** The stops in the instance's regions that a tour of this window stands for. */
  long[] lifted(IntegerTour tour) {
    int dimension = regions.dimension();
    long[] later = new long[dimension * tour.size()];
    Arrays.setAll(later, at -> tour.stop(at / dimension, at % dimension));
    for (Lift step = lift; step != null; step = step.earlier) {
      long[] earlier = new long[dimension * step.standIns.length];
      for (int at = 0; at < earlier.length; at++) {
        earlier[at] = later[dimension * step.standIns[at / dimension] + at % dimension];
      }
      later = earlier;
    }
    return later;
  }
}
