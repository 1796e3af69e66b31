package org.orthotour.manhattan.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.closing.Stretches;
import org.orthotour.manhattan.closing.Stretches.Ends;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.order.Subtour;

/**
 * A subtour through the regions' hulls.
 *
 * <p>It keeps a frontier from the start up to each gap, and one from each gap to the end, so an
 * insertion costs one step. They are built on demand, and those that an insertion leaves as they
 * are stay shared with the smaller subtour.
 */
final class BoxSubtour implements Subtour {
  private static final int UNKNOWN = -1;
  private static final int BOX_WORK = 8;

  /** For each gap, where a frontier begins and ends among the stretches. */
  private record Frontiers(int[] from, int[] to) {
    Frontiers(int gaps) {
      this(new int[gaps], new int[gaps]);
    }

    void copy(int gap, Frontiers target, int targetGap, int count) {
      System.arraycopy(from, gap, target.from, targetGap, count);
      System.arraycopy(to, gap, target.to, targetGap, count);
    }

    void forget(int firstGap, int endGap) {
      Arrays.fill(from, firstGap, endGap, UNKNOWN);
    }
  }

  private final Hulls hulls;
  private final Boxes bounds;
  private final boolean closed;
  private final Budget budget;
  private final Stretches stretches;
  private final int[] order;

  /** By size: the frontiers before and after each gap. */
  private final Frontiers[] before;

  private final Frontiers[] after;

  /** By size: how many stretches there were at the latest insertion. */
  private final int[] marks;

  /** The ways from one side of each gap round to the other, for the latest survey. */
  private final Frontiers around;

  private long cutoff;
  private int size;

  BoxSubtour(Instance instance, Hulls hulls, boolean closed, int levels, Budget budget) {
    this.hulls = hulls;
    this.budget = budget;
    bounds = instance.bounds();
    this.closed = closed;
    stretches = new Stretches(instance.dimension(), 256, budget);
    // Stretch 0 is the empty one: a box that holds everything.
    stretches.add(Boxes.of(instance.dimension(), bounds.hull()), 0);
    order = new int[levels];
    marks = new int[levels];
    before = new Frontiers[levels];
    after = new Frontiers[levels];
    Arrays.setAll(before, level -> new Frontiers(level + 1));
    Arrays.setAll(after, level -> new Frontiers(level + 1));
    around = new Frontiers(levels);
    before[0].to[0] = 1;
    after[0].to[0] = 1;
  }

  @Override
  public Accuracy accuracy() {
    return hulls.exact() ? Accuracy.EXACT : Accuracy.LOWER_BOUND;
  }

  @Override
  public void insert(int region, int gap) {
    frontierBefore(gap);
    frontierAfter(gap);
    System.arraycopy(order, gap, order, gap + 1, size - gap);
    order[gap] = region;
    before[size].copy(0, before[size + 1], 0, gap + 1);
    before[size + 1].forget(gap + 1, size + 2);
    after[size].copy(gap, after[size + 1], gap + 1, size + 1 - gap);
    after[size + 1].forget(0, gap + 1);
    size++;
    marks[size] = stretches.size();
    budget.spend(100);
  }

  @Override
  public void remove(int gap) {
    stretches.truncate(marks[size]);
    size--;
    System.arraycopy(order, gap + 1, order, gap, size - gap);
  }

  @Override
  public void survey(long below) {
    cutoff = below;
    around.forget(0, size + 1);
  }

  @Override
  public long lengthWith(int region, int gap) {
    if (around.from[gap] == UNKNOWN) {
      surround(gap);
    }
    Boxes boxes = hulls.boxes();
    int firstBox = hulls.firstBox(region);
    int endBox = hulls.firstBox(region + 1);
    long least = cutoff;
    int tried = 2;
    for (int way = around.from[gap]; way < around.to[gap]; way++, tried++) {
      long rough = stretches.closedThrough(way, bounds, region);
      for (int box = firstBox; box < endBox && rough < least; box++, tried++) {
        least = Math.min(least, stretches.closedThrough(way, boxes, box));
      }
    }
    budget.spend((long) BOX_WORK * tried);
    return least;
  }

  private void surround(int gap) {
    frontierBefore(gap);
    frontierAfter(gap);
    Frontiers heads = before[size];
    Frontiers tails = after[size];
    int first = stretches.size();
    for (int head = heads.from[gap]; head < heads.to[gap]; head++) {
      budget.spend(2L * BOX_WORK * (tails.to[gap] - tails.from[gap]));
      for (int tail = tails.from[gap]; tail < tails.to[gap]; tail++) {
        int way = closed ? stretches.join(tail, head) : stretches.around(head, tail);
        if (stretches.closed(way) >= cutoff) {
          stretches.truncate(way);
        } else if (closed) {
          stretches.admitLast(first, Ends.BOTH);
        }
      }
    }
    around.from[gap] = first;
    around.to[gap] = stretches.size();
  }

  private void frontierBefore(int gap) {
    if (before[size].from[gap] == UNKNOWN) {
      frontierBefore(gap - 1);
      step(before[size], gap - 1, gap);
    }
  }

  private void frontierAfter(int gap) {
    if (after[size].from[gap] == UNKNOWN) {
      frontierAfter(gap + 1);
      step(after[size], gap + 1, gap);
    }
  }

  /** Takes a frontier over the region between two gaps, forwards or backwards. */
  private void step(Frontiers frontiers, int gap, int nextGap) {
    boolean forwards = nextGap > gap;
    int region = order[Math.min(gap, nextGap)];
    Ends ends = closed ? Ends.BOTH : forwards ? Ends.EXIT : Ends.ENTRY;
    int first = stretches.size();
    for (int stretch = frontiers.from[gap]; stretch < frontiers.to[gap]; stretch++) {
      for (int box = hulls.firstBox(region); box < hulls.firstBox(region + 1); box++) {
        if (forwards) {
          stretches.extend(stretch, hulls.boxes(), box);
        } else {
          stretches.prepend(hulls.boxes(), box, stretch);
        }
        stretches.admitLast(first, ends);
      }
    }
    frontiers.from[nextGap] = first;
    frontiers.to[nextGap] = stretches.size();
  }
}
