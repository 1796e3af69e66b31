package org.orthotour.obstacles;

import java.util.Arrays;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/**
 * Some regions as written, painted on a grid that has a line through each of their vertices. Areas
 * come from winding numbers, so nothing here depends on how polygons are cut into boxes.
 *
 * <p>A node is named by its column and row, and so are the square to its north-east and the edges
 * to its east and north.
 */
final class Raster {
  static final int NODE = 1;
  static final int EAST = 2;
  static final int NORTH = 4;

  /** The bytes that a node takes. */
  static final int BYTES = 5;

  // The least and the greatest column and row that the regions touch.
  final int left;
  final int bottom;
  final int right;
  final int top;

  private final int[] windings;

  /** For each node, whether it and its two edges lie on an edge of a part. */
  private final byte[] strokes;

  /** Paints the regions from {@code first} up to {@code end}, of which there is at least one. */
  Raster(Draft draft, int first, int end, double[] xs, double[] ys) {
    int offset = draft.firstPoint(draft.firstPart(first));
    int[] columns = new int[draft.firstPoint(draft.firstPart(end)) - offset];
    int[] rows = new int[columns.length];
    Arrays.setAll(columns, at -> Arrays.binarySearch(xs, draft.coordinate(offset + at, 0)));
    Arrays.setAll(rows, at -> Arrays.binarySearch(ys, draft.coordinate(offset + at, 1)));
    left = Arrays.stream(columns).min().orElseThrow();
    right = Arrays.stream(columns).max().orElseThrow();
    bottom = Arrays.stream(rows).min().orElseThrow();
    top = Arrays.stream(rows).max().orElseThrow();
    windings = new int[(right - left + 1) * (top - bottom + 1)];
    strokes = new byte[windings.length];
    for (int part = draft.firstPart(first); part < draft.firstPart(end); part++) {
      int[] x = pointsOf(draft, part, columns, offset);
      int[] y = pointsOf(draft, part, rows, offset);
      if (draft.kind(part) == Part.BOX) {
        paint(Part.SHELL, new int[] {x[0], x[1], x[1], x[0]}, new int[] {y[0], y[0], y[1], y[1]});
      } else {
        paint(draft.kind(part), x, y);
      }
    }
    for (int row = bottom; row <= top; row++) {
      for (int column = left, sum = 0; column <= right; column++) {
        sum += windings[at(column, row)];
        windings[at(column, row)] = sum + (row > bottom ? windings[at(column, row - 1)] : 0);
      }
    }
  }

  private static int[] pointsOf(Draft draft, int part, int[] ranks, int offset) {
    return Arrays.copyOfRange(
        ranks, draft.firstPoint(part) - offset, draft.firstPoint(part + 1) - offset);
  }

  /** Strokes a part's edges. A ring also leaves differences that sum up to its winding numbers. */
  private void paint(Part kind, int[] x, int[] y) {
    long area = 0;
    for (int from = x.length - 1, to = 0; to < x.length; from = to++) {
      area += (long) x[to] * (y[to] - y[from]);
    }
    int sign = !kind.isRing() ? 0 : (area > 0) == (kind == Part.SHELL) ? 1 : -1;
    for (int from = kind.isRing() ? x.length - 1 : 0, to = 0; to < x.length; from = to++) {
      int lastColumn = Math.max(x[from], x[to]);
      int lastRow = Math.max(y[from], y[to]);
      for (int row = Math.min(y[from], y[to]); row <= lastRow; row++) {
        for (int column = Math.min(x[from], x[to]); column <= lastColumn; column++) {
          strokes[at(column, row)] |=
              (byte) (NODE | (column < lastColumn ? EAST : 0) | (row < lastRow ? NORTH : 0));
        }
      }
      if (y[from] == y[to]) {
        windings[at(x[from], y[from])] += sign;
        windings[at(x[to], y[to])] -= sign;
      }
    }
  }

  /** Which of a node and its two edges lie in the regions or on their boundary. */
  int closure(int column, int row) {
    if (isOutside(column, row)) {
      return 0;
    }
    return covers(column, row) ? NODE | EAST | NORTH : strokes[at(column, row)];
  }

  /** Which of them have the regions on all sides. */
  int interior(int column, int row) {
    if (!covers(column, row)) {
      return 0;
    }
    int edges = (covers(column, row - 1) ? EAST : 0) | (covers(column - 1, row) ? NORTH : 0);
    return edges == (EAST | NORTH) && covers(column - 1, row - 1) ? edges | NODE : edges;
  }

  private boolean covers(int column, int row) {
    return !isOutside(column, row) && windings[at(column, row)] > 0;
  }

  private boolean isOutside(int column, int row) {
    return column < left || column > right || row < bottom || row > top;
  }

  private int at(int column, int row) {
    return (row - bottom) * (right - left + 1) + column - left;
  }
}
