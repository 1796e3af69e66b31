package org.orthotour.manhattan.geometry;

import org.orthotour.collect.LongList;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.InvalidInstanceException.Place;
import org.orthotour.problem.Part;

/**
 * Boxes whose union is each region, region after region.
 *
 * @param firstBoxes where each region's boxes begin, and where the last one's end
 * @param corners the boxes, as {@link Boxes#of} takes them
 */
record Cover(int[] firstBoxes, long[] corners) {
  static Cover of(Outline outline, Lattice lattice) {
    int stride = 2 * outline.dimension();
    int points = outline.firstPoint(outline.firstPart(outline.regions()));
    LongList corners = new LongList(outline.dimension() * points);
    int[] firstBoxes = new int[outline.regions() + 1];
    for (int region = 0; region < outline.regions(); region++) {
      try {
        coverRegion(outline, region, corners);
      } catch (PolygonSweep.Crossing crossing) {
        Place place =
            new Place(lattice.toCoordinate(crossing.x, 0), lattice.toCoordinate(crossing.y, 1));
        throw InvalidInstanceException.inRegion(
            ErrorCode.SELF_INTERSECTION,
            region,
            "a polygon crosses itself, or a hole is not within its shell, at "
                + place
                + ". Split it into polygons whose rings do not cross.",
            place);
      }
      firstBoxes[region + 1] = corners.size() / stride;
    }
    return new Cover(firstBoxes, corners.toArray());
  }

  private static void coverRegion(Outline outline, int region, LongList corners)
      throws PolygonSweep.Crossing {
    int end = outline.firstPart(region + 1);
    for (int part = outline.firstPart(region); part < end; part++) {
      switch (outline.kind(part)) {
        case BOX -> addBounds(outline, part, corners);
        case PATH -> outline.addEdges(part, corners);
        case SHELL -> {
          int afterHoles = part + 1;
          while (afterHoles < end && outline.kind(afterHoles) == Part.HOLE) {
            afterHoles++;
          }
          boolean hasHoles = afterHoles > part + 1;
          if (!hasHoles && isBox(outline, part)) {
            addBounds(outline, part, corners);
          } else if (hasHoles || !MonotoneRing.cover(outline, part, corners)) {
            PolygonSweep.cover(outline, part, afterHoles, corners);
          }
        }
        case HOLE -> {} // covered with its shell
      }
    }
  }

  /** Whether a ring is a rectangle, a segment or a point. */
  private static boolean isBox(Outline outline, int ring) {
    int first = outline.firstPoint(ring);
    int count = outline.firstPoint(ring + 1) - first;
    return count <= 2
        || (count == 4
            && areOpposite(outline, first, first + 2)
            && areOpposite(outline, first + 1, first + 3));
  }

  private static boolean areOpposite(Outline outline, int a, int b) {
    return outline.x(a) != outline.x(b) && outline.y(a) != outline.y(b);
  }

  private static void addBounds(Outline outline, int part, LongList corners) {
    // A ring that is a box has its opposite corners two apart.
    int first = outline.firstPoint(part);
    int opposite = first + (outline.firstPoint(part + 1) - first) / 2;
    for (int axis = 0; axis < outline.dimension(); axis++) {
      corners.add(Math.min(outline.coordinate(first, axis), outline.coordinate(opposite, axis)));
    }
    for (int axis = 0; axis < outline.dimension(); axis++) {
      corners.add(Math.max(outline.coordinate(first, axis), outline.coordinate(opposite, axis)));
    }
  }
}
