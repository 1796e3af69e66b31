package org.orthotour.obstacles;

import java.util.Arrays;
import org.orthotour.collect.IntList;

/**
 * Where a map lets a tour go, in the form that {@link DoorSearch} needs. It is immutable, and about
 * as large as the map.
 *
 * <p>The space is cut into <i>cells</i>: boxes, within which distance is Manhattan. Where two meet,
 * there is a <i>door</i>. Each cell also lies in two <i>lanes</i>: long free boxes, one along each
 * axis, such as a whole aisle.
 */
final class FreeSpace {
  private final FreeCells cells;
  private final BoxList[] lanes = new BoxList[2];
  private final double[][] lines = new double[2][];
  private final int[] components;
  private final int componentCount;
  private final double magnitude;
  private final double winding;
  private final int decimals;

  FreeSpace(FreeCells whole) {
    IntList origins = new IntList();
    cells = whole.cutUp(origins);
    for (int axis = 0; axis < 2; axis++) {
      BoxList ofOrigins = whole.lanes(axis);
      lanes[axis] = new BoxList(cells.size());
      for (int cell = 0; cell < cells.size(); cell++) {
        lanes[axis].add(ofOrigins, origins.get(cell));
      }
      lines[axis] = cells.boxes().lines(axis);
    }
    components = new int[cells.size()];
    componentCount = numberComponents();
    double[] finite =
        Arrays.stream(lines).flatMapToDouble(Arrays::stream).filter(Double::isFinite).toArray();
    magnitude = Arrays.stream(finite).map(Math::abs).max().orElse(0);
    winding = 8 + measureCells();
    int most = 0;
    for (double line : finite) {
      most = LengthUnits.decimals(line, most);
    }
    decimals = most;
  }

  FreeCells cells() {
    return cells;
  }

  /** For each cell, its lane along an axis. */
  BoxList lanes(int axis) {
    return lanes[axis];
  }

  /** The distinct coordinates of the cells' sides, in increasing order. Not to be changed. */
  double[] lines(int axis) {
    return lines[axis];
  }

  /** Two cells have the same component exactly if a way leads from one to the other. */
  int component(int cell) {
    return components[cell];
  }

  boolean isConnected() {
    return componentCount == 1;
  }

  /** How far from the origin the map reaches. */
  double magnitude() {
    return magnitude;
  }

  /**
   * No shortest leg is longer than this many times a distance from the origin that holds the map
   * and the leg's ends. Such a leg need not enter a cell twice.
   */
  double winding() {
    return winding;
  }

  /** The most decimals of any coordinate; see {@link LengthUnits#decimals}. */
  int decimals() {
    return decimals;
  }

  private double measureCells() {
    double sum = 0;
    for (int cell = 0; cell < cells.size() && magnitude > 0; cell++) {
      for (int axis = 0; axis < 2; axis++) {
        double high = Math.min(magnitude, cells.boxes().high(cell, axis));
        sum += (high - Math.max(-magnitude, cells.boxes().low(cell, axis))) / magnitude;
      }
    }
    return sum;
  }

  private int numberComponents() {
    Arrays.fill(components, -1);
    IntList reached = new IntList();
    int count = 0;
    for (int first = 0; first < components.length; first++) {
      if (components[first] < 0) {
        components[first] = count++;
        reached.add(first);
      }
      while (reached.size() > 0) {
        int cell = reached.removeLast();
        for (int door = cells.firstDoor(cell); door < cells.firstDoor(cell + 1); door++) {
          if (components[cells.behind(door)] < 0) {
            components[cells.behind(door)] = components[cell];
            reached.add(cells.behind(door));
          }
        }
      }
    }
    return count;
  }
}
