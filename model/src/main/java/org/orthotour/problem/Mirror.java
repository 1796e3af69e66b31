package org.orthotour.problem;

/**
 * Makes a problem that has the same shortest length as another, and looks different to all code
 * that works on it: the parts of each region come in reverse, and the axes are exchanged and run
 * backwards. So its polygons are cut along the other axis, and from the other end.
 */
public final class Mirror {
  private Mirror() {}

  public static Problem of(Problem problem) {
    Rules rules = problem.rules();
    Draft draft = problem.regions();
    return new Problem(of(draft), rules.withCosts(rules.costs().mirrored(draft.dimension())));
  }

  public static Draft of(Draft draft) {
    Draft mirrored = new Draft(SizeLimits.HIGHEST);
    for (int region = 0; region < draft.regions(); region++) {
      mirrored.beginRegion();
      int end = draft.firstPart(region + 1);
      for (int first = end - 1; first >= draft.firstPart(region); first--) {
        if (draft.kind(first) != Part.HOLE) {
          for (int part = first; part < end; part++) {
            addPart(draft, part, mirrored);
          }
          end = first;
        }
      }
    }
    return mirrored;
  }

  private static void addPart(Draft draft, int part, Draft mirrored) {
    int first = draft.firstPoint(part);
    if (draft.kind(part) == Part.BOX) {
      int dimension = draft.dimension();
      double[] corners = new double[2 * dimension];
      for (int i = 0; i < corners.length; i++) {
        corners[corners.length - 1 - i] = -draft.coordinate(first + i / dimension, i % dimension);
      }
      mirrored.addBox(corners);
    } else {
      mirrored.beginPart(draft.kind(part));
      for (int point = draft.firstPoint(part + 1) - 1; point >= first; point--) {
        mirrored.addPoint(-draft.coordinate(point, 1), -draft.coordinate(point, 0));
      }
    }
  }
}
