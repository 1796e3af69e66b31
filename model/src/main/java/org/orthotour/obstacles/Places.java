package org.orthotour.obstacles;

import java.util.function.IntPredicate;
import org.orthotour.collect.IntList;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;

/** Where the stops of some regions may lie. A place is a box within one cell of the free space. */
final class Places {
  /** Among up to this many places of one box, those that lie within another are dropped. */
  private static final int FEW = 8;

  private static final int MOST = 5_000_000;

  private final BoxList boxes;
  private final IntList cells = new IntList();
  private final IntList firsts = new IntList();

  Places(int capacity) {
    boxes = new BoxList(capacity);
    firsts.add(0);
  }

  /** The free parts of an instance's regions. A region may have none. */
  static Places of(Instance instance, FreeSpace space) {
    Places places = new Places(2 * instance.boxes().size());
    IntList met = new IntList();
    for (int region = 0; region < instance.regions(); region++) {
      BoxList boxes = BoxList.of(instance.inputBoxes(region));
      for (int box = 0; box < boxes.size(); box++) {
        space.cells().find(boxes, box, met);
        places.addOverlaps(boxes, box, space.cells().boxes(), met);
      }
      if (places.size() > MOST) {
        throw new InvalidInstanceException(
            ErrorCode.TOO_LARGE,
            "The map cuts the regions into more than " + MOST + " boxes. Split the instance.");
      }
      places.endRegion();
    }
    return places;
  }

  private void addOverlaps(BoxList from, int box, BoxList ofCells, IntList met) {
    for (int at = 0; at < met.size(); at++) {
      int place = boxes.addClamped(from, box, ofCells, met.get(at));
      boolean nested = false;
      for (int other = 0; other < met.size() && met.size() <= FEW && !nested; other++) {
        if (other != at && ofCells.holds(met.get(other), boxes, place)) {
          int overlap = boxes.addClamped(from, box, ofCells, met.get(other));
          nested = other < at || !boxes.holds(place, boxes, overlap);
          boxes.truncate(overlap);
        }
      }
      if (nested) {
        boxes.truncate(place);
      } else {
        cells.add(met.get(at));
      }
    }
  }

  /** Adds a place to the region that has not ended yet, and returns it. */
  int add(BoxList from, int box, int cell) {
    cells.add(cell);
    return boxes.add(from, box);
  }

  /** The same for a part of a box, with another extent on one axis. */
  int addSlice(Places from, int place, int axis, double low, double high) {
    cells.add(from.cell(place));
    return boxes.addSlice(from.boxes, place, axis, low, high);
  }

  int addPoint(double x, double y, int cell) {
    cells.add(cell);
    return boxes.add(x, y, x, y);
  }

  void endRegion() {
    firsts.add(boxes.size());
  }

  /** Some regions in a sequence, with only their places in certain cells. */
  Places select(int[] regions, IntPredicate cell) {
    Places kept = new Places(size());
    for (int region : regions) {
      for (int place = first(region); place < first(region + 1); place++) {
        if (cell.test(cell(place))) {
          kept.add(boxes, place, cell(place));
        }
      }
      kept.endRegion();
    }
    return kept;
  }

  BoxList boxes() {
    return boxes;
  }

  int size() {
    return boxes.size();
  }

  int regions() {
    return firsts.size() - 1;
  }

  /** A region's places run from its first up to the next region's; {@code regions()} is allowed. */
  int first(int region) {
    return firsts.get(region);
  }

  int cell(int place) {
    return cells.get(place);
  }
}
