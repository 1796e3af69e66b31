package org.orthotour.problem;

import java.util.function.IntUnaryOperator;

/**
 * Makes an instance that has the same shortest length as another, and looks different to all code
 * that works on it: the regions and their parts come in reverse, and the axes are exchanged and run
 * backwards. So its polygons are cut along the other axis, and from the other end.
 */
public final class Mirror {
  private Mirror() {}

  /** The turned copy of a valid draft. */
  public static Draft turn(Draft draft) {
    return turn(draft, stop -> stop);
  }

  /** The same for the draft's regions in an order, which gives the region of each stop. */
  public static Draft turn(Draft draft, IntUnaryOperator order) {
    Draft turned = new Draft(SizeLimits.HIGHEST);
    for (int stop = draft.regions() - 1; stop >= 0; stop--) {
      int region = order.applyAsInt(stop);
      turned.beginRegion();
      int end = draft.firstPart(region + 1);
      for (int first = end - 1; first >= draft.firstPart(region); first--) {
        if (draft.kind(first) != Part.HOLE) {
          for (int part = first; part < end; part++) {
            addPart(draft, part, turned);
          }
          end = first;
        }
      }
    }
    return turned;
  }

  private static void addPart(Draft draft, int part, Draft turned) {
    int first = draft.firstPoint(part);
    if (draft.kind(part) == Part.BOX) {
      int dimension = draft.dimension();
      double[] corners = new double[2 * dimension];
      for (int i = 0; i < corners.length; i++) {
        corners[corners.length - 1 - i] = -draft.coordinate(first + i / dimension, i % dimension);
      }
      turned.addBox(corners);
    } else {
      turned.beginPart(draft.kind(part));
      for (int point = draft.firstPoint(part + 1) - 1; point >= first; point--) {
        turned.addPoint(-draft.coordinate(point, 1), -draft.coordinate(point, 0));
      }
    }
  }
}
