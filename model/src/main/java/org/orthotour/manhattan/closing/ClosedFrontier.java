package org.orthotour.manhattan.closing;

import org.orthotour.budget.Budget;
import org.orthotour.manhattan.closing.Stretches.Ends;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * The shortest closed tour through two or more regions, by a frontier of {@link Stretches} that
 * goes round once. It tries all pairs of a stretch and a box, so it suits regions of few boxes.
 */
public final class ClosedFrontier {
  private static final int STEP_WORK = 25;

  private final Instance instance;
  private final Boxes boxes;
  private final Budget budget;
  private final int regions;
  private final int start;

  /**
   * First, for each step, the stretch through the bounds of the regions after it: a lower bound on
   * the rest of the tour. Then the frontiers, one after another.
   */
  private final Stretches trail;

  /** The best tour so far: its box in each region, and its length. */
  private final int[] chosen;

  private long length = Instance.UNREACHED;

  private ClosedFrontier(Instance instance, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    boxes = instance.boxes();
    regions = instance.regions();
    chosen = new int[regions];
    trail = new Stretches(instance.dimension(), 3 * regions + 4, budget);
    int fewest = 0;
    for (int region = 1; region < regions; region++) {
      fewest = size(region) < size(fewest) ? region : fewest;
    }
    start = fewest;
  }

  public static IntegerTour solve(Instance instance, Budget budget) {
    ClosedFrontier search = new ClosedFrontier(instance, budget);
    search.boundTheRests();
    long least = search.dive();
    if (least < search.length) {
      search.pass();
    }
    return new IntegerTour(
        instance.dimension(), BoxLoop.stops(search.boxes, search.chosen), search.length);
  }

  private void boundTheRests() {
    trail.add(instance.bounds(), region(regions - 1));
    for (int step = regions - 2; step > 0; step--) {
      trail.prepend(instance.bounds(), region(step), trail.size() - 1);
    }
  }

  /** Finds a first tour by always taking the most promising box, and returns a lower bound. */
  private long dive() {
    long lowerBound = 0;
    for (int step = 0; step < regions; step++) {
      int region = region(step);
      int head = trail.size() - 1;
      length = Instance.UNREACHED;
      for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
        long promise = promise(step, head, box);
        trail.truncate(head + 1);
        if (promise < length) {
          length = promise;
          chosen[region] = box;
        }
      }
      budget.spend((long) STEP_WORK * size(region));
      promise(step, head, chosen[region]);
      lowerBound = step == 0 ? length : lowerBound;
    }
    trail.truncate(regions - 1);
    return lowerBound;
  }

  /** Carries round all the stretches that might beat the first tour. */
  private void pass() {
    int from = trail.size() - 1;
    for (int step = 0; step < regions && from < trail.size(); step++) {
      int region = region(step);
      int end = trail.size();
      budget.spend((long) STEP_WORK * (end - from) * size(region));
      for (int head = from; head < end; head++) {
        for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
          long promise = promise(step, head, box);
          if (promise >= length) {
            trail.truncate(trail.size() - 1);
          } else if (step + 1 < regions) {
            trail.admitLast(end, Ends.BOTH);
          } else {
            length = promise;
            trail.truncate(end);
            trail.extend(head, boxes, box);
          }
        }
      }
      from = end;
    }
    for (int step = regions - 1, stretch = from; step >= 0 && from < trail.size(); step--) {
      chosen[region(step)] = trail.box(stretch);
      stretch = trail.head(stretch);
    }
  }

  /** Appends a step into a box, and returns a lower bound on the tours that take it. */
  private long promise(int step, int head, int box) {
    int stretch = step == 0 ? trail.add(boxes, box) : trail.extend(head, boxes, box);
    return step + 1 < regions
        ? trail.closedThrough(stretch, regions - 2 - step)
        : trail.closed(stretch);
  }

  private int region(int step) {
    return start + step < regions ? start + step : start + step - regions;
  }

  private int size(int region) {
    return instance.firstBox(region + 1) - instance.firstBox(region);
  }
}
