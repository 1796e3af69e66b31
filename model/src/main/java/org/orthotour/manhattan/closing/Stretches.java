package org.orthotour.manhattan.closing;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.Costs;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * A growing list of stretches in one flat array. A stretch is the cheapest way through a sequence
 * of boxes, as a function of both where one comes from and where one goes on to.
 *
 * <p>On each axis it has an entry and an exit. While the boxes share an interval, the axis is
 * <em>loose</em>, and both are that interval. Otherwise it is <em>pinned</em>, and they are points.
 * Two stretches join into one, exactly, and a box is a stretch that costs nothing.
 */
public final class Stretches {
  /** The ends at which a stretch will still be extended, and so must be compared. */
  public enum Ends {
    ENTRY,
    EXIT,
    BOTH
  }

  private static final int COST = 0;
  private static final int LINKS = 1;
  private static final int AXES = 2;

  // An axis has four fields: the entry's low and high side, then the exit's.
  private static final int ENTRY = 0;
  private static final int EXIT = 2;
  private static final int AXIS = 4;

  private final int stride;
  private final Budget budget;
  private long[] fields;
  private int size;

  public Stretches(int dimension, int capacity, Budget budget) {
    this.budget = budget;
    stride = AXES + AXIS * dimension;
    fields = new long[budget.reserveArray((long) stride * capacity, Long.BYTES)];
  }

  public int size() {
    return size;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  long cost(int stretch) {
    return fields[stride * stretch + COST];
  }

  /** The stretch that {@link #extend} made this one from. */
  int head(int stretch) {
    return (int) (fields[stride * stretch + LINKS] >> Integer.SIZE);
  }

  /** The last box that {@link #extend} added. */
  int box(int stretch) {
    return (int) fields[stride * stretch + LINKS];
  }

  public int add(Boxes boxes, int box) {
    int at = append();
    fields[at + COST] = 0;
    fields[at + LINKS] = box;
    for (int axis = 0, side = at + AXES; side < at + stride; axis++, side += AXIS) {
      fields[side + ENTRY] = fields[side + EXIT] = boxes.low(box, axis);
      fields[side + ENTRY + 1] = fields[side + EXIT + 1] = boxes.high(box, axis);
    }
    return size - 1;
  }

  /** Appends a stretch followed by a box. */
  public int extend(int head, Boxes boxes, int box) {
    int joined = add(boxes, box);
    join(joined, head, joined);
    fields[stride * joined + LINKS] = ((long) head << Integer.SIZE) | box;
    return joined;
  }

  /** Appends a box followed by a stretch. */
  public int prepend(Boxes boxes, int box, int tail) {
    int joined = add(boxes, box);
    join(joined, joined, tail);
    return joined;
  }

  /** Appends one stretch followed by another. */
  public int join(int one, int other) {
    append();
    join(size - 1, one, other);
    return size - 1;
  }

  private void join(int target, int head, int tail) {
    long[] f = fields;
    long cost = cost(head) + cost(tail);
    for (int side = AXES; side < stride; side += AXIS) {
      int h = stride * head + side;
      int t = stride * tail + side;
      int at = stride * target + side;
      cost += gap(f[h + EXIT], f[h + EXIT + 1], f[t + ENTRY], f[t + ENTRY + 1]);
      // A pinned end is a point, and all that is clamped into it stays that point.
      long exitLow = clamp(f[h + EXIT], t + EXIT);
      long exitHigh = clamp(f[h + EXIT + 1], t + EXIT);
      long entryLow = clamp(f[t + ENTRY], h + ENTRY);
      f[at + ENTRY + 1] = clamp(f[t + ENTRY + 1], h + ENTRY);
      f[at + ENTRY] = entryLow;
      f[at + EXIT] = exitLow;
      f[at + EXIT + 1] = exitHigh;
    }
    f[stride * target + COST] = cost;
  }

  /**
   * Appends what lies around a gap in an open tour, in the form of the rest of a closed one: it is
   * left by the exit of what comes before the gap, and entered by the entry of what comes after.
   */
  public int around(int before, int after) {
    int at = append();
    fields[at + COST] = cost(before) + cost(after);
    for (int side = AXES; side < stride; side += AXIS) {
      System.arraycopy(fields, stride * after + side + ENTRY, fields, at + side + ENTRY, 2);
      System.arraycopy(fields, stride * before + side + EXIT, fields, at + side + EXIT, 2);
    }
    return size - 1;
  }

  /** The length of a stretch once its exit is joined to its entry. */
  public long closed(int stretch) {
    long[] f = fields;
    long length = cost(stretch);
    for (int at = stride * stretch + AXES; at < stride * (stretch + 1); at += AXIS) {
      length += gap(f[at + EXIT], f[at + EXIT + 1], f[at + ENTRY], f[at + ENTRY + 1]);
    }
    return length;
  }

  /** The same by way of a box. */
  public long closedThrough(int stretch, Boxes boxes, int box) {
    long[] f = fields;
    long length = cost(stretch);
    int end = stride * (stretch + 1);
    for (int axis = 0, at = stride * stretch + AXES; at < end; axis++, at += AXIS) {
      long low = boxes.low(box, axis);
      long high = boxes.high(box, axis);
      long from = Costs.min(Costs.max(f[at + EXIT], low), high);
      long to = Costs.min(Costs.max(f[at + EXIT + 1], low), high);
      length += gap(f[at + EXIT], f[at + EXIT + 1], low, high);
      length += gap(from, to, f[at + ENTRY], f[at + ENTRY + 1]);
    }
    return length;
  }

  /** The same by way of another stretch. */
  public long closedThrough(int stretch, int rest) {
    int joined = join(stretch, rest);
    size--;
    return closed(joined);
  }

  /**
   * Holds the last stretch against those from {@code first} on, none of which makes another
   * needless, and drops it or those that it makes needless.
   */
  public void admitLast(int first, Ends ends) {
    int newcomer = size - 1;
    int end = newcomer;
    budget.spend(20 + 8L * (end - first));
    for (int rival = end - 1; rival >= first; rival--) {
      if (dominates(rival, newcomer, ends)) {
        size = end;
        return;
      }
      if (dominates(newcomer, rival, ends)) {
        move(--end, rival);
      }
    }
    if (end < newcomer) {
      move(newcomer, end);
      size = end + 1;
    }
  }

  /** Whether one stretch can stand in for another, by walking from and to the other's ends. */
  private boolean dominates(int stretch, int other, Ends ends) {
    long slack = cost(other) - cost(stretch);
    for (int side = AXES; side < stride && slack >= 0; side += AXIS) {
      int at = stride * stretch + side;
      int to = stride * other + side;
      slack -=
          switch (ends) {
            case ENTRY -> overhang(at + ENTRY, to + ENTRY);
            case EXIT -> overhang(at + EXIT, to + EXIT);
            case BOTH -> Costs.max(walk(at, to), walk(at, to + 1));
          };
    }
    return slack >= 0;
  }

  private long overhang(int interval, int other) {
    long below = fields[interval] - fields[other];
    return Costs.max(0, Costs.max(below, fields[other + 1] - fields[interval + 1]));
  }

  /** What it takes on an axis to go from one side of another's entry to that of its exit. */
  private long walk(int axis, int otherSide) {
    long from = fields[otherSide + ENTRY];
    long entry = clamp(from, axis + ENTRY);
    return Math.abs(from - entry) + Math.abs(clamp(entry, axis + EXIT) - fields[otherSide + EXIT]);
  }

  private long clamp(long position, int interval) {
    return Costs.min(Costs.max(position, fields[interval]), fields[interval + 1]);
  }

  private static long gap(long low, long high, long otherLow, long otherHigh) {
    return Costs.max(0, Costs.max(low - otherHigh, otherLow - high));
  }

  private void move(int from, int to) {
    System.arraycopy(fields, stride * from, fields, stride * to, stride);
  }

  private int append() {
    int at = stride * size++;
    if (at == fields.length) {
      int length = budget.reserveArray(stride * (2L * size), Long.BYTES);
      budget.release((long) Long.BYTES * fields.length);
      fields = Arrays.copyOf(fields, length);
    }
    return at;
  }
}
