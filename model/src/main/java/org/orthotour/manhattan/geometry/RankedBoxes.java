package org.orthotour.manhattan.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.collect.LongList;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;

/**
 * An instance's boxes in the ranks of its written coordinates. No two coordinates merge here,
 * whatever their digits, so this is where an instance is cut down to what a short tour can reach.
 *
 * @param lines for each axis, what the ranks stand for
 */
record RankedBoxes(Lines[] lines, Cover cover) {
  /** Boxes that go on one axis free lines on the others. Little is left after this many rounds. */
  private static final int ROUNDS = 3;

  static RankedBoxes of(Draft draft, AxisCosts costs) {
    Lines[] lines = Lines.of(draft, costs);
    Lattice lattice = new Lattice.ByRank(lines);
    return new RankedBoxes(lines, Cover.of(Tracing.trace(draft, lattice), lattice));
  }

  Boxes boxes() {
    return Boxes.of(lines.length, cover.corners());
  }

  /**
   * What a shortest tour needs, given that some tour is no longer than {@code reach}.
   *
   * <p>There is a shortest tour whose coordinates are all sides of boxes, and each of its stops is
   * within reach of every region. So only such lines are kept, and each box shrinks to those that
   * it spans. That holds for any order of the visits, and for closed tours.
   */
  RankedBoxes within(double reach) {
    RankedBoxes narrowed = this;
    for (int step = 0; step < ROUNDS * lines.length; step++) {
      int axis = step % lines.length;
      narrowed = narrowed.only(axis, narrowed.sidesWithin(lines[axis].distance(reach), axis));
    }
    return narrowed;
  }

  /** The ranks that are a side of some box, and that every region comes within reach of. */
  private int[] sidesWithin(double reach, int axis) {
    Lines along = lines[axis];
    Boxes boxes = boxes();
    boolean[] isSide = new boolean[along.size()];
    long[] spans = new long[boxes.size()];
    for (int box = 0; box < spans.length; box++) {
      int low = (int) boxes.low(box, axis);
      int high = (int) boxes.high(box, axis);
      isSide[low] = true;
      isSide[high] = true;
      long from = along.rank(beyond(along.value(low), -reach));
      spans[box] = from << Integer.SIZE | along.rank(beyond(along.value(high), reach));
    }
    int[] near = regionsNear(spans, along.size());
    int regions = cover.firstBoxes().length - 1;
    return IntStream.range(0, along.size()).filter(i -> isSide[i] && near[i] == regions).toArray();
  }

  /** Past a coordinate plus a distance, by more than doubles and their decimals can differ. */
  private static double beyond(double coordinate, double distance) {
    double doubt = 4 * (Math.ulp(coordinate) + Math.ulp(distance));
    return coordinate + distance + Math.copySign(doubt, distance);
  }

  /** For each rank, the regions that have it in a box's span: a first rank and an end, packed. */
  private int[] regionsNear(long[] spans, int ranks) {
    int[] firstBoxes = cover.firstBoxes();
    int[] changes = new int[ranks + 1];
    for (int region = 0; region + 1 < firstBoxes.length; region++) {
      Arrays.sort(spans, firstBoxes[region], firstBoxes[region + 1]);
      int counted = 0;
      for (int box = firstBoxes[region]; box < firstBoxes[region + 1]; box++) {
        changes[Math.max(counted, (int) (spans[box] >>> Integer.SIZE))]++;
        counted = Math.max(counted, (int) spans[box]);
        changes[counted]--;
      }
    }
    for (int rank = 1; rank < ranks; rank++) {
      changes[rank] += changes[rank - 1];
    }
    return changes;
  }

  private RankedBoxes only(int axis, int[] kept) {
    if (kept.length == lines[axis].size()) {
      return this;
    }
    Lines[] fewer = lines.clone();
    fewer[axis] = lines[axis].only(kept);
    Boxes boxes = boxes();
    LongList corners = new LongList();
    int[] firstBoxes = new int[cover.firstBoxes().length];
    for (int region = 1, box = 0; region < firstBoxes.length; region++) {
      firstBoxes[region] = firstBoxes[region - 1];
      for (; box < cover.firstBoxes()[region]; box++) {
        int low = countBelow(kept, boxes.low(box, axis));
        int high = countBelow(kept, boxes.high(box, axis) + 1) - 1;
        if (low <= high) {
          for (int each = 0; each < lines.length; each++) {
            corners.add(each == axis ? low : boxes.low(box, each));
          }
          for (int each = 0; each < lines.length; each++) {
            corners.add(each == axis ? high : boxes.high(box, each));
          }
          firstBoxes[region]++;
        }
      }
    }
    return new RankedBoxes(fewer, new Cover(firstBoxes, corners.toArray()));
  }

  private static int countBelow(int[] ranks, long rank) {
    int found = Arrays.binarySearch(ranks, (int) rank);
    return found >= 0 ? found : ~found;
  }
}
