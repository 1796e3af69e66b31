package org.orthotour.generate;

import java.util.Random;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/**
 * Places figures at random in one square field, and mirrors them at random. A figure is drawn in
 * its own frame, from (0, 0) to its width and height.
 */
final class Canvas {
  private final Draft draft;
  private final Random random;
  private final boolean stepDisjoint;
  private final int unit;
  private final double[] corner = new double[2];
  private final double[] extent = {-1, -1};
  private final boolean[] mirrored = new boolean[2];
  private boolean transposed;

  Canvas(Draft draft, Recipe recipe, Random random) {
    this.draft = draft;
    this.random = random;
    stepDisjoint = recipe.stepDisjoint();
    unit = Math.max(1000, 10 * recipe.regions() * recipe.vertices());
  }

  /** The largest side of a figure. It grows with the instance, so that few coordinates repeat. */
  int unit() {
    return unit;
  }

  /**
   * Begins a region.
   *
   * @param scatter how far from the origin it may begin, if regions may overlap
   */
  void frame(long width, long height, boolean transpose, int scatter) {
    long[] size = transpose ? new long[] {height, width} : new long[] {width, height};
    long[] place = new long[2];
    do {
      for (int axis = 0; axis < 2; axis++) {
        place[axis] = stepDisjoint ? 3L * random.nextInt(unit) : random.nextInt(scatter);
        place[axis] += stepDisjoint ? random.nextInt(3) : 0;
      }
    } while (stepDisjoint && meetsLast(place, size, 0) && meetsLast(place, size, 1));
    for (int axis = 0; axis < 2; axis++) {
      corner[axis] = place[axis];
      extent[axis] = size[axis];
      mirrored[axis] = random.nextBoolean();
    }
    transposed = transpose;
    draft.beginRegion();
  }

  /** Adds the box that fills the frame. */
  void fill() {
    draft.addBox(corner[0], corner[1], corner[0] + extent[0], corner[1] + extent[1]);
  }

  void ring(Part kind) {
    draft.beginPart(kind);
  }

  /** Adds the two ends of a horizontal edge. Vertical edges join it to its neighbours. */
  void edge(long fromX, long toX, long y) {
    point(fromX, y);
    point(toX, y);
  }

  private void point(long x, long y) {
    draft.addPoint(position(0, transposed ? y : x), position(1, transposed ? x : y));
  }

  private double position(int axis, long offset) {
    return corner[axis] + (mirrored[axis] ? extent[axis] - offset : offset);
  }

  private boolean meetsLast(long[] place, long[] size, int axis) {
    return place[axis] <= corner[axis] + extent[axis] && corner[axis] <= place[axis] + size[axis];
  }
}
