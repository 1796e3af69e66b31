package org.orthotour.manhattan.solver.frontier;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;

/**
 * A step in the plane from many pieces into many boxes, in a time that ties do not affect.
 *
 * <p>A piece either overlaps a box or lies to one side of it. One sweep lists the overlaps. Then a
 * line crosses the plane in each of the four directions, and carries the {@link Envelope} of the
 * pieces behind it to the boxes that it meets. Apart from the overlaps, that gives a few candidates
 * for each piece and box.
 *
 * <p>Pieces and boxes are both items here, the pieces first.
 */
final class Sweep implements Envelope.Receiver {
  private static final int ITEM_BYTES = 100 + 2 * Envelope.BYTES_PER_COORDINATE;

  private final Pieces trail;
  private final int firstPiece;
  private final int pieces;
  private final Boxes boxes;
  private final IntList chosenBoxes;
  private final int items;
  private final Pieces candidates;
  private final IntConsumer judge;
  private final Budget budget;

  // By axis: the coordinates, and each item's ends as ranks among them.
  private final Ranks[] coordinates = new Ranks[2];
  private final int[][] lows = new int[2][];
  private final int[][] highs = new int[2][];

  /** The pieces that lie within a box: they stay as they are, and so need go nowhere else. */
  private final boolean[] within;

  private int axis;
  private int box;

  /**
   * Prepares the step of the trail's pieces from one on.
   *
   * @param judge is given each new candidate, and may drop it
   */
  Sweep(
      Pieces trail,
      int firstPiece,
      Boxes boxes,
      IntList chosenBoxes,
      Pieces candidates,
      IntConsumer judge,
      Budget budget) {
    this.trail = trail;
    this.firstPiece = firstPiece;
    this.boxes = boxes;
    this.chosenBoxes = chosenBoxes;
    this.candidates = candidates;
    this.judge = judge;
    this.budget = budget;
    pieces = trail.size() - firstPiece;
    items = pieces + chosenBoxes.size();
    within = new boolean[pieces];
  }

  /** Adds the candidates. It may stop once they are more than a limit. */
  void run(long mostCandidates) {
    budget.reserve((long) ITEM_BYTES * items);
    boolean anyWidth = rank(0);
    rank(1);
    // Where nothing has a width, each piece is to the left or to the right of each box.
    boolean fits = !anyWidth || addOverlaps(mostCandidates);
    for (axis = 0; axis < (anyWidth ? 2 : 1) && fits; axis++) {
      Envelope envelope = new Envelope(coordinates[1 - axis]);
      cross(envelope, 1);
      envelope.clear();
      cross(envelope, -1);
    }
    budget.release((long) ITEM_BYTES * items);
  }

  /** Ranks the items' ends on an axis, and tells whether any item has two. */
  private boolean rank(int along) {
    long[] ends = new long[2 * items];
    int count = 0;
    for (int item = 0; item < items; item++) {
      ends[count++] = low(item, along);
      ends[count] = high(item, along);
      count += ends[count] == ends[count - 1] ? 0 : 1;
    }
    Ranks ranks = Ranks.of(Arrays.copyOf(ends, count));
    coordinates[along] = ranks;
    lows[along] = new int[items];
    highs[along] = new int[items];
    for (int item = 0, at = 0; item < items; item++) {
      boolean flat = high(item, along) == ends[at];
      lows[along][item] = ranks.rank(ends[at++]);
      highs[along][item] = flat ? lows[along][item] : ranks.rank(ends[at++]);
      budget.spend(flat ? 50 : 80);
    }
    return count > items;
  }

  private boolean addOverlaps(long mostCandidates) {
    int[] byLow = inOrder(lows[1], coordinates[1].size());
    Overlaps openPieces = new Overlaps(lows[1], highs[1], filter(byLow, true));
    Overlaps openBoxes = new Overlaps(lows[1], highs[1], filter(byLow, false));
    for (int item : inOrder(lows[0], coordinates[0].size())) {
      boolean isPiece = item < pieces;
      (isPiece ? openBoxes : openPieces)
          .visit(lows[1][item], highs[1][item], earlier -> meet(earlier, item));
      if (highs[0][item] > lows[0][item]) {
        (isPiece ? openPieces : openBoxes).add(item);
      }
      budget.spend(60);
      if (candidates.size() > mostCandidates) {
        return false;
      }
    }
    return true;
  }

  /** Adds what two items share, unless the sweep has left the earlier one behind. */
  private boolean meet(int earlier, int later) {
    budget.spend(40);
    if (highs[0][earlier] <= lows[0][later]) {
      return false;
    }
    int piece = Math.min(earlier, later);
    int target = Math.max(earlier, later);
    if (!within[piece]) {
      within[piece] = holds(target, piece, 0) && holds(target, piece, 1);
      box = chosenBoxes.get(target - pieces);
      judge.accept(step(piece));
    }
    return true;
  }

  private boolean holds(int outer, int inner, int along) {
    return lows[along][outer] <= lows[along][inner] && highs[along][inner] <= highs[along][outer];
  }

  /** Moves the line up (1) or down (-1) the axis. It leaves a piece before it meets a box. */
  private void cross(Envelope envelope, int direction) {
    int size = coordinates[axis].size();
    int[] times = new int[items];
    for (int item = 0; item < items; item++) {
      int rank = ((item < pieces) == (direction > 0) ? highs : lows)[axis][item];
      times[item] = direction > 0 ? rank : size - 1 - rank;
    }
    for (int item : inOrder(times, size)) {
      int low = lows[1 - axis][item];
      int high = highs[1 - axis][item];
      if (item >= pieces) {
        box = chosenBoxes.get(item - pieces);
        envelope.take(low, high, this);
      } else if (!within[item]) {
        long travelled = direction > 0 ? high(item, axis) : -low(item, axis);
        envelope.add(low, high, trail.cost(firstPiece + item) - travelled, item);
      }
      budget.spend(50 + 10 * envelope.takeSteps());
    }
  }

  @Override
  public void facing(int piece, long low, long high) {
    int candidate = step(piece);
    candidates.setSides(candidate, 1 - axis, low, high);
    judge.accept(candidate);
  }

  @Override
  public void aslant(int piece) {
    // The sweeps along x have seen to every piece that is to the left or to the right.
    if (axis == 0 || (high(piece, 0) > boxes.low(box, 0) && low(piece, 0) < boxes.high(box, 0))) {
      judge.accept(step(piece));
    }
  }

  private int step(int piece) {
    budget.spend(2 * Expansion.STEP_WORK);
    return candidates.addStep(trail, firstPiece + piece, boxes, box, firstPiece + piece);
  }

  private long low(int item, int along) {
    return item < pieces
        ? trail.low(firstPiece + item, along)
        : boxes.low(chosenBoxes.get(item - pieces), along);
  }

  private long high(int item, int along) {
    return item < pieces
        ? trail.high(firstPiece + item, along)
        : boxes.high(chosenBoxes.get(item - pieces), along);
  }

  private int[] filter(int[] order, boolean wantPieces) {
    int[] chosen = new int[wantPieces ? pieces : items - pieces];
    int count = 0;
    for (int item : order) {
      if ((item < pieces) == wantPieces) {
        chosen[count++] = item;
      }
    }
    return chosen;
  }

  /** The indexes of keys below a bound, by key and then by index. */
  private static int[] inOrder(int[] keys, int bound) {
    int[] starts = new int[bound + 1];
    for (int key : keys) {
      starts[key + 1]++;
    }
    for (int key = 1; key < bound; key++) {
      starts[key] += starts[key - 1];
    }
    int[] order = new int[keys.length];
    for (int index = 0; index < keys.length; index++) {
      order[starts[keys[index]]++] = index;
    }
    return order;
  }
}
