package org.orthotour.manhattan.shape;

import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Shape;

/** Finds the {@link Shape} of an instance. */
public final class Classifier {
  private Classifier() {}

  /** Classifies an instance in O(n log n) time; O(n log² n) in 3D. */
  public static Shape shapeOf(Instance instance) {
    Boxes bounds = instance.bounds();
    boolean rectangles = true;
    boolean orthoConvex = true;
    for (int region = 0; region < instance.regions() && orthoConvex; region++) {
      if (instance.firstBox(region + 1) - instance.firstBox(region) > 1) {
        Boxes boxes = instance.boxes(region);
        orthoConvex =
            instance.dimension() == 2
                ? Convexity.isOrthoConvex(boxes)
                : oneHoldsAll(boxes, bounds, region);
        rectangles = rectangles && orthoConvex && holdsCorners(boxes, bounds, region);
      }
    }
    boolean stepDisjoint = true;
    for (int region = 1; region < instance.regions() && stepDisjoint; region++) {
      stepDisjoint = areApart(instance, region - 1, region);
    }
    return new Shape(
        instance.regions(),
        instance.vertices(),
        instance.dimension(),
        rectangles,
        stepDisjoint,
        orthoConvex);
  }

  /** The shape of the same instance where its first region also follows its last. */
  public static Shape closed(Shape open, Instance instance) {
    return !open.stepDisjoint() || open.regions() <= 2 || areApart(instance, open.regions() - 1, 0)
        ? open
        : new Shape(
            open.regions(),
            open.vertices(),
            open.dimension(),
            open.rectangles(),
            false,
            open.orthoConvex());
  }

  private static boolean areApart(Instance instance, int region, int other) {
    return instance.bounds().distance(region, instance.bounds(), other) > 0
        || !Contact.between(instance.boxes(region), instance.boxes(other));
  }

  /** An ortho-convex region that holds every corner of its bounds fills them. */
  private static boolean holdsCorners(Boxes boxes, Boxes bounds, int region) {
    int held = 0;
    for (int box = 0; box < boxes.size(); box++) {
      held |= cornersHeld(boxes, box, bounds, region);
    }
    return held == allCorners(boxes);
  }

  private static boolean oneHoldsAll(Boxes boxes, Boxes bounds, int region) {
    for (int box = 0; box < boxes.size(); box++) {
      if (cornersHeld(boxes, box, bounds, region) == allCorners(boxes)) {
        return true;
      }
    }
    return false;
  }

  /** A bit for each corner of the region's bounds that lies in the box. */
  private static int cornersHeld(Boxes boxes, int box, Boxes bounds, int region) {
    int held = 1;
    for (int axis = 0; axis < boxes.dimension(); axis++) {
      int low = boxes.low(box, axis) == bounds.low(region, axis) ? held : 0;
      int high = boxes.high(box, axis) == bounds.high(region, axis) ? held : 0;
      held = low | high << (1 << axis);
    }
    return held;
  }

  private static int allCorners(Boxes boxes) {
    return (1 << (1 << boxes.dimension())) - 1;
  }
}
