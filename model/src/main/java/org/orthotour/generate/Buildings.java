package org.orthotour.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.SizeLimits;

/**
 * Outlines like those of buildings, in millimetres. Each is 16 to 44 metres across and faces any
 * way. Every second one has wings and recesses, and the others are convex.
 */
public final class Buildings {
  /** The side of a plot. Two plots in three are built on. */
  public static final double PLOT = 50_000;

  private static final double LEAST_RADIUS = 8_000;
  private static final double GREATEST_RADIUS = 22_000;

  private Buildings() {}

  /**
   * A town, in no particular order.
   *
   * @param recipe gives the most vertices of an outline. If it is step-disjoint, each building has
   *     a plot of its own; otherwise they stand anywhere, and may overlap
   * @param wings whether any outline is not convex
   */
  public static Draft town(Recipe recipe, boolean wings, Random random) {
    int side = (int) Math.ceil(Math.sqrt(1.5 * recipe.regions()));
    List<Integer> plots = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    Collections.shuffle(plots, random);
    Draft draft = new Draft(SizeLimits.HIGHEST);
    for (int region = 0; region < recipe.regions(); region++) {
      double radius = LEAST_RADIUS + (GREATEST_RADIUS - LEAST_RADIUS) * random.nextDouble();
      int plot = recipe.stepDisjoint() ? plots.get(region) : random.nextInt(plots.size());
      double play = recipe.stepDisjoint() ? PLOT - 2 * radius - 2 : PLOT;
      int row = plot / side;
      double x = (plot % side + 0.5) * PLOT + play * (random.nextDouble() - 0.5);
      double y = (row + 0.5) * PLOT + play * (random.nextDouble() - 0.5);
      int vertices = 4 + random.nextInt(recipe.vertices() - 3);
      List<double[]> outline =
          wings && region % 2 == 1 && recipe.vertices() >= 6
              ? winged(Math.max(6, vertices), random)
              : convex(vertices, random);
      double depth = 0.5 + 0.5 * random.nextDouble();
      double turn = 2 * Math.PI * random.nextDouble();
      double cos = radius * StrictMath.cos(turn);
      double sin = radius * StrictMath.sin(turn);
      draft.beginRegion().beginPart(Part.SHELL);
      for (double[] at : outline) {
        draft.addPoint(
            Math.rint(x + cos * at[0] - sin * depth * at[1]),
            Math.rint(y + sin * at[0] + cos * depth * at[1]));
      }
    }
    return draft;
  }

  /** Points on the unit circle, at uneven angles. */
  private static List<double[]> convex(int vertices, Random random) {
    List<double[]> outline = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      double angle = 2 * Math.PI * (vertex + 0.25 + 0.5 * random.nextDouble()) / vertices;
      outline.add(new double[] {StrictMath.cos(angle), StrictMath.sin(angle)});
    }
    return outline;
  }

  /** A front and a back of bays that jut out and recede by turns, within the unit circle. */
  private static List<double[]> winged(int vertices, Random random) {
    List<double[]> outline = new ArrayList<>();
    int front = 1 + random.nextInt(vertices / 2 - 1);
    for (int sign = 1; sign >= -1; sign -= 2) {
      int bays = sign > 0 ? front : vertices / 2 - front;
      boolean juts = random.nextBoolean();
      double from = 0;
      for (int bay = 1; bay <= bays; bay++, juts = !juts) {
        double to = bay == bays ? 1 : (bay + 0.6 * (random.nextDouble() - 0.5)) / bays;
        double reach = (juts ? 0.45 : 0.1) + 0.25 * random.nextDouble();
        outline.add(new double[] {sign * (1.4 * from - 0.7), -sign * reach});
        outline.add(new double[] {sign * (1.4 * to - 0.7), -sign * reach});
        from = to;
      }
    }
    return outline;
  }
}
