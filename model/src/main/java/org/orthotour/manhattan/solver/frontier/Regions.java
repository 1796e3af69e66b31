package org.orthotour.manhattan.solver.frontier;

import java.util.function.IntUnaryOperator;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;

/** Regions as boxes alone: those of an instance, or the parts of them that a window holds. */
final class Regions {
  private final Boxes boxes;
  private final IntUnaryOperator firstBoxes;
  private final Boxes bounds;

  private Regions(Boxes boxes, IntUnaryOperator firstBoxes, Boxes bounds) {
    this.boxes = boxes;
    this.firstBoxes = firstBoxes;
    this.bounds = bounds;
  }

  static Regions of(Instance instance) {
    return new Regions(instance.boxes(), instance::firstBox, instance.bounds());
  }

  int dimension() {
    return boxes.dimension();
  }

  int size() {
    return bounds.size();
  }

  Boxes boxes() {
    return boxes;
  }

  Boxes boxes(int region) {
    return boxes.slice(firstBox(region), firstBox(region + 1));
  }

  int firstBox(int region) {
    return firstBoxes.applyAsInt(region);
  }

  /** One box a region: the least that holds it. */
  Boxes bounds() {
    return bounds;
  }

  long extent(int region, int axis) {
    return bounds.high(region, axis) - bounds.low(region, axis);
  }

  /** The mean over a region's boxes of the sum of their sides. */
  double grain(int region) {
    double sum = 0;
    for (int box = firstBox(region); box < firstBox(region + 1); box++) {
      for (int axis = 0; axis < dimension(); axis++) {
        sum += (double) (boxes.high(box, axis) - boxes.low(box, axis));
      }
    }
    return sum / (firstBox(region + 1) - firstBox(region));
  }

  long bytes() {
    return 2L * Long.BYTES * dimension() * (boxes.size() + size()) + 8L * size();
  }

  Regions reversed() {
    Builder builder = new Builder(dimension(), boxes.size());
    for (int region = size() - 1; region >= 0; region--) {
      builder.addAll(boxes(region));
      builder.endRegion();
    }
    return builder.build();
  }

  /** Collects regions box by box. A box that forms one box with the last is merged into it. */
  static final class Builder {
    /** The low and then the high corner of the box that {@link #add} takes. */
    final long[] next;

    private final int dimension;
    private final LongList corners;
    private final LongList bounds = new LongList();
    private final IntList firstBoxes = new IntList();
    private int regionStart;

    /** Makes room for so many boxes at first. */
    Builder(int dimension, int boxes) {
      this.dimension = dimension;
      next = new long[2 * dimension];
      corners = new LongList(next.length * boxes);
      firstBoxes.add(0);
    }

    void load(Boxes boxes, int box) {
      for (int axis = 0; axis < dimension; axis++) {
        next[axis] = boxes.low(box, axis);
        next[dimension + axis] = boxes.high(box, axis);
      }
    }

    void addAll(Boxes boxes) {
      for (int box = 0; box < boxes.size(); box++) {
        load(boxes, box);
        add();
      }
    }

    void add() {
      while (corners.size() > regionStart && takeInLast(corners.size() - next.length)) {
        corners.truncate(corners.size() - next.length);
      }
      for (long side : next) {
        corners.add(side);
      }
    }

    /** Grows the next box by the last, if their union is a box. */
    private boolean takeInLast(int last) {
      int differing = 0;
      boolean holds = true;
      boolean isHeld = true;
      for (int axis = 0; axis < dimension; axis++) {
        long low = corners.get(last + axis);
        long high = corners.get(last + dimension + axis);
        if (low > next[dimension + axis] || high < next[axis]) {
          return false;
        }
        differing += low != next[axis] || high != next[dimension + axis] ? 1 : 0;
        holds &= next[axis] <= low && high <= next[dimension + axis];
        isHeld &= low <= next[axis] && next[dimension + axis] <= high;
      }
      if (differing > 1 && !holds && !isHeld) {
        return false;
      }
      include(last);
      return true;
    }

    private void include(int at) {
      for (int axis = 0; axis < dimension; axis++) {
        next[axis] = Math.min(next[axis], corners.get(at + axis));
        next[dimension + axis] =
            Math.max(next[dimension + axis], corners.get(at + dimension + axis));
      }
    }

    /** Whether a region's boxes are seen to cover a box. The open region must be empty. */
    boolean covers(Boxes boxes, Boxes targets, int target) {
      boolean whole = false;
      for (int box = 0; box < boxes.size() && !whole; box++) {
        if (boxes.distance(box, targets, target) == 0) {
          for (int axis = 0; axis < dimension; axis++) {
            next[axis] = targets.clamp(target, axis, boxes.low(box, axis));
            next[dimension + axis] = targets.clamp(target, axis, boxes.high(box, axis));
          }
          add();
          whole = true;
          for (int axis = 0; axis < dimension; axis++) {
            whole &= next[axis] == targets.low(target, axis);
            whole &= next[dimension + axis] == targets.high(target, axis);
          }
        }
      }
      corners.truncate(regionStart);
      return whole;
    }

    /** Closes the open region, or returns false if it has no box. */
    boolean endRegion() {
      if (corners.size() == regionStart) {
        return false;
      }
      for (int side = 0; side < next.length; side++) {
        next[side] = corners.get(regionStart + side);
      }
      for (int at = regionStart; at < corners.size(); at += next.length) {
        include(at);
      }
      for (long side : next) {
        bounds.add(side);
      }
      regionStart = corners.size();
      firstBoxes.add(regionStart / next.length);
      return true;
    }

    Regions build() {
      return new Regions(
          Boxes.of(dimension, corners.toArray()),
          firstBoxes::get,
          Boxes.of(dimension, bounds.toArray()));
    }
  }
}
