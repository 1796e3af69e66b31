package org.orthotour.obstacles;

import java.util.Arrays;

/**
 * The lines through the sides of all cells and places. Some shortest tour, in any order, has all
 * its stops where two of them cross.
 */
final class MapLines {
  private final FreeSpace space;
  private final double[][] ofPlaces;

  MapLines(FreeSpace space, Places places) {
    this.space = space;
    ofPlaces = new double[][] {places.boxes().lines(0), places.boxes().lines(1)};
  }

  /** The coordinates of the lines from {@code low} to {@code high}, in increasing order. */
  double[] between(int axis, double low, double high) {
    double[] ofCells = slice(space.lines(axis), low, high);
    double[] own = slice(ofPlaces[axis], low, high);
    double[] both = Arrays.copyOf(ofCells, ofCells.length + own.length);
    System.arraycopy(own, 0, both, ofCells.length, own.length);
    return BoxList.distinct(both);
  }

  double[] through(BoxList boxes, int box, int axis) {
    return between(axis, boxes.low(box, axis), boxes.high(box, axis));
  }

  private static double[] slice(double[] lines, double low, double high) {
    int from = Arrays.binarySearch(lines, low);
    int to = Arrays.binarySearch(lines, high);
    return Arrays.copyOfRange(lines, from < 0 ? ~from : from, to < 0 ? ~to : to + 1);
  }
}
