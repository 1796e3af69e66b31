package org.orthotour.obstacles;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;
import org.orthotour.collect.IntList;
import org.orthotour.problem.Decimals;

/**
 * Finds where the boxes of one layer of a map miss each other narrowly. A gap is the box between
 * two of them, unless a third one holds it.
 */
final class NarrowGaps {
  /** A gap of at most this share of both boxes' lengths is probably not meant. */
  private static final double HAIR = 1e-3;

  /** Where a layer overlaps itself more than this, the search for hairs ends early. */
  private static final int PAIRS_A_BOX = 200;

  private static final long MOST_PAIRS = 50_000_000;

  private final BoxList boxes;
  private final boolean needArea;
  private final BoxTree tree;
  private final BoxList gaps = new BoxList();
  private final IntList met = new IntList();
  private long pairs;
  private BigDecimal firstWidth = BigDecimal.ZERO;

  /**
   * Serves one search.
   *
   * @param needArea whether only gaps between two sides count, and not those between two corners
   */
  NarrowGaps(BoxList boxes, boolean needArea) {
    this.boxes = boxes;
    this.needArea = needArea;
    tree = new BoxTree(boxes);
  }

  /** The gaps that are a hair wide. Between rooms a hair is thinner, since a wall is such a gap. */
  BoxList hairs() {
    return find(
        box ->
            (needArea || !boxes.hasArea(box) ? HAIR : HAIR / 10)
                * Math.max(extent(box, 0), extent(box, 1)),
        (long) PAIRS_A_BOX * boxes.size());
  }

  BoxList upTo(double width) {
    find(box -> width, MOST_PAIRS);
    if (pairs >= MOST_PAIRS) {
      throw FreeCells.tooIntricate();
    }
    return gaps;
  }

  /** The width of the first gap that was found, rounded up to one digit. */
  double firstWidth() {
    return Decimals.roundedUp(firstWidth);
  }

  private BoxList find(IntToDoubleFunction allowed, long mostPairs) {
    IntList near = new IntList();

    for (int box = 0; box < boxes.size() && pairs < mostPairs; box++) {
      double width = allowed.applyAsDouble(box);
      BoxList around =
          BoxList.of(
              Math.nextDown(boxes.low(box, 0) - 2 * width),
              Math.nextDown(boxes.low(box, 1) - 2 * width),
              Math.nextUp(boxes.high(box, 0) + 2 * width),
              Math.nextUp(boxes.high(box, 1) + 2 * width));
      tree.find(around, 0, near);
      pairs += near.size();
      for (int at = 0; at < near.size(); at++) {
        int other = near.get(at);
        if (other > box && !boxes.meets(box, boxes, other)) {
          consider(box, other, Math.min(width, allowed.applyAsDouble(other)));
        }
      }
      FreeCells.requireRoom(gaps.size());
    }
    return gaps;
  }

  /** Widths are compared as decimals, so that a miss of exactly the limit is within it. */
  private void consider(int box, int other, double limit) {
    int gap = gaps.add(boxes, box);
    BigDecimal width = BigDecimal.ZERO;
    boolean facing = false;
    for (int axis = 0; axis < 2; axis++) {
      double low = Math.max(boxes.low(box, axis), boxes.low(other, axis));
      double high = Math.min(boxes.high(box, axis), boxes.high(other, axis));
      gaps.setExtent(gap, axis, Math.min(low, high), Math.max(low, high));
      width = width.max(Decimals.shortest(low).subtract(Decimals.shortest(high)));
      facing |= low < high;
    }
    if (width.compareTo(Decimals.shortest(limit)) > 0 || (needArea && !facing) || isFilled(gap)) {
      gaps.truncate(gap);
    } else if (gap == 0) {
      firstWidth = width;
    }
  }

  private boolean isFilled(int gap) {
    tree.find(gaps, gap, met);
    for (int at = 0; at < met.size(); at++) {
      if (boxes.holds(met.get(at), gaps, gap)) {
        return true;
      }
    }
    return false;
  }

  private double extent(int box, int axis) {
    return boxes.high(box, axis) - boxes.low(box, axis);
  }
}
