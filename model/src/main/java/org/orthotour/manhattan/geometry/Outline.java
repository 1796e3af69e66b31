package org.orthotour.manhattan.geometry;

import java.util.Arrays;
import org.orthotour.collect.LongList;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/**
 * The regions of an instance as rings, paths and boxes in integer coordinates, without repeated
 * vertices or vertices in the middle of a straight edge. It is indexed like a {@link Draft}.
 *
 * <p>A polygon is its edges together with all that lies within its shell and within no hole.
 */
public final class Outline {
  private final int dimension;
  private final int[] firstParts;
  private final int[] parts;
  private final long[] coordinates;

  /** Both index arrays end with an entry that closes the last run. */
  Outline(int dimension, int[] firstParts, int[] parts, long[] coordinates) {
    this.dimension = dimension;
    this.firstParts = firstParts;
    this.parts = parts;
    this.coordinates = coordinates;
  }

  /** The outline whose parts are the boxes of a cover. */
  static Outline of(int dimension, Cover cover) {
    int[] parts = new int[cover.corners().length / (2 * dimension) + 1];
    Arrays.setAll(parts, box -> Part.BOX.pack(2 * box));
    return new Outline(dimension, cover.firstBoxes(), parts, cover.corners());
  }

  public int dimension() {
    return dimension;
  }

  public int regions() {
    return firstParts.length - 1;
  }

  public int firstPart(int region) {
    return firstParts[region];
  }

  public Part kind(int part) {
    return Part.kindOf(parts[part]);
  }

  public int firstPoint(int part) {
    return Part.firstPointOf(parts[part]);
  }

  public long coordinate(int point, int axis) {
    return coordinates[dimension * point + axis];
  }

  /** The vertices of the regions from {@code from} up to {@code to}; a box has 4 or 8. */
  int vertices(int from, int to) {
    int vertices = 0;
    for (int part = firstParts[from]; part < firstParts[to]; part++) {
      vertices += kind(part) == Part.BOX ? 1 << dimension : firstPoint(part + 1) - firstPoint(part);
    }
    return vertices;
  }

  void copyPoints(int part, LongList target) {
    target.add(coordinates, dimension * firstPoint(part), dimension * firstPoint(part + 1));
  }

  Boxes edges(int region) {
    LongList edges = new LongList();
    for (int part = firstParts[region]; part < firstParts[region + 1]; part++) {
      addEdges(part, edges);
    }
    return Boxes.of(2, edges.toArray());
  }

  /** Appends the edges of a 2D part as flat boxes. A lone point is an edge of no length. */
  void addEdges(int part, LongList edges) {
    int first = firstPoint(part);
    int last = firstPoint(part + 1) - 1;
    if (kind(part) == Part.BOX && x(first) < x(last) && y(first) < y(last)) {
      addSpan(edges, x(first), y(first), x(last), y(first));
      addSpan(edges, x(last), y(first), x(last), y(last));
      addSpan(edges, x(first), y(last), x(last), y(last));
      addSpan(edges, x(first), y(first), x(first), y(last));
      return;
    }
    for (int point = first; point < last; point++) {
      addSpan(edges, x(point), y(point), x(point + 1), y(point + 1));
    }
    if (first == last || kind(part).isRing()) {
      addSpan(edges, x(last), y(last), x(first), y(first));
    }
  }

  /** Appends the 2D box that two points span. */
  static void addSpan(LongList boxes, long x0, long y0, long x1, long y1) {
    boxes.add(Math.min(x0, x1));
    boxes.add(Math.min(y0, y1));
    boxes.add(Math.max(x0, x1));
    boxes.add(Math.max(y0, y1));
  }

  long x(int point) {
    return coordinates[2 * point];
  }

  long y(int point) {
    return coordinates[2 * point + 1];
  }

  Outline weighted(AxisCosts costs) {
    return new Outline(dimension, firstParts, parts, costs.weigh(coordinates, dimension));
  }

  Outline rounded(Rounding rounding) {
    return new Outline(dimension, firstParts, parts, rounding.round(coordinates));
  }
}
