package org.orthotour.generate;

import java.util.Random;
import org.orthotour.problem.Part;

/** Draws one random region of a family on a canvas. */
final class Figures {
  private final Canvas canvas;
  private final int vertices;
  private final Random random;
  private final int unit;

  Figures(Canvas canvas, int vertices, Random random) {
    this.canvas = canvas;
    this.vertices = vertices;
    this.random = random;
    unit = canvas.unit();
  }

  void rectangle() {
    canvas.frame(side(), side(), false, unit);
    canvas.fill();
  }

  void ell() {
    int width = side();
    int height = side();
    int stem = 1 + random.nextInt(width / 2);
    canvas.frame(width, height, false, unit);
    canvas.ring(Part.SHELL);
    canvas.edge(0, width, 0);
    canvas.edge(width, stem, 1 + random.nextInt(height / 2));
    canvas.edge(stem, 0, height);
  }

  /** Step i spans the columns i to i + 1 and the levels i to i + 2. */
  void staircase() {
    int steps = vertices / 4;
    int[] xs = cuts(steps, side());
    int[] ys = cuts(steps + 1, side());
    canvas.frame(xs[steps], ys[steps + 1], false, unit);
    canvas.ring(Part.SHELL);
    for (int step = 0; step < steps; step++) {
      canvas.edge(xs[step], xs[step + 1], ys[step]);
    }
    for (int step = steps - 1; step >= 0; step--) {
      canvas.edge(xs[step + 1], xs[step], ys[step + 2]);
    }
  }

  /** Teeth and spine are one unit thick, so that three combs seldom share a point. */
  void comb(boolean lying) {
    int teeth = vertices / 4;
    int[] xs = cuts(teeth, unit / 2);
    canvas.frame(unit, unit, lying, unit / 10);
    canvas.ring(Part.SHELL);
    canvas.edge(2L * xs[teeth - 1] + 1, 0, 0);
    for (int tooth = 0; tooth < teeth; tooth++) {
      canvas.edge(2L * xs[tooth], 2L * xs[tooth] + 1, unit - random.nextInt(unit / 20));
      if (tooth + 1 < teeth) {
        canvas.edge(2L * xs[tooth] + 1, 2L * xs[tooth + 1], 1);
      }
    }
  }

  /** Columns with a ragged floor and ceiling. Every third has a hole between the two. */
  void polygon() {
    int columns = Math.max(1, 3 * vertices / 16);
    int[] xs = cuts(columns, side() / 4);
    int third = side() / 3;
    canvas.frame(4L * xs[columns], 3L * third, random.nextBoolean(), unit);
    canvas.ring(Part.SHELL);
    for (int column = 0; column < columns; column++) {
      canvas.edge(4L * xs[column], 4L * xs[column + 1], random.nextInt(third));
    }
    for (int column = columns - 1; column >= 0; column--) {
      canvas.edge(4L * xs[column + 1], 4L * xs[column], 3L * third - random.nextInt(third));
    }
    for (int column = 1; column < columns; column += 3) {
      canvas.ring(Part.HOLE);
      canvas.edge(4L * xs[column] + 1, 4L * xs[column + 1] - 1, third + random.nextInt(third / 2));
      canvas.edge(
          4L * xs[column + 1] - 1, 4L * xs[column] + 1, 2L * third - random.nextInt(third / 2));
    }
  }

  private int side() {
    return unit / 4 + random.nextInt(unit - unit / 4);
  }

  /** Strictly increasing positions from 0 to at most a length: the ends of some uneven slots. */
  private int[] cuts(int slots, int length) {
    int pitch = length / slots;
    int[] cuts = new int[slots + 1];
    for (int slot = 1; slot <= slots; slot++) {
      cuts[slot] = slot * pitch - random.nextInt(pitch);
    }
    return cuts;
  }
}
