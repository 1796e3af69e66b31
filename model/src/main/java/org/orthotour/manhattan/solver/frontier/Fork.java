package org.orthotour.manhattan.solver.frontier;

/** A division of one region into two parts, and so of a window's tours into two kinds. */
interface Fork {
  /** The cut that leaves the first or the second part. */
  Window.Cut part(boolean first);

  /** Through the middle of a region's side. The other regions then shrink to what is near. */
  record Bisection(int region, int axis, long low, long extent) implements Fork {
    /** Across the longest side that any region has. */
    static Bisection of(Regions regions) {
      Bisection widest = new Bisection(0, 0, 0, -1);
      for (int region = 0; region < regions.size(); region++) {
        for (int axis = 0; axis < regions.dimension(); axis++) {
          long extent = regions.extent(region, axis);
          if (extent > widest.extent) {
            widest = new Bisection(region, axis, regions.bounds().low(region, axis), extent);
          }
        }
      }
      return widest;
    }

    @Override
    public Window.Cut part(boolean first) {
      long middle = low + extent / 2;
      return (each, corners) -> {
        int high = corners.length / 2 + axis;
        if (each == region && first) {
          corners[high] = Math.min(corners[high], middle);
        } else if (each == region) {
          corners[axis] = Math.max(corners[axis], middle + 1);
        }
        return corners[axis] <= corners[high];
      };
    }
  }
}
