package org.orthotour.testing;

import java.util.Random;
import java.util.stream.LongStream;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.SizeLimits;

/** Step-disjoint instances of about n vertices on which the paper's solvers find no shortcut. */
public final class HardFamilies {
  private static final int HOOK_VERTICES = 14;

  private HardFamilies() {}

  /**
   * A staircase with half the vertices, and below it long bars with one small step each. The
   * staircase's shape stays in the costs along every bar, so those keep Θ(n) pieces.
   */
  public static Instance ridges(int vertices) {
    Random random = new Random(vertices);
    Draft draft = new Draft(SizeLimits.HIGHEST);
    int steps = vertices / 4;
    long width = 400L * steps;
    draft.beginRegion().beginPart(Part.SHELL);
    for (int step = 0; step < steps; step++) {
      draft.addPoint(400.0 * step, 50.0 * step).addPoint(400.0 * (step + 1), 50.0 * step);
    }
    draft.addPoint(width, 50.0 * steps).addPoint(0, 50.0 * steps);
    for (int bar = 0; bar < vertices / 16; bar++) {
      long left = random.nextLong(width / 50);
      long right = width - random.nextLong(width / 50);
      long bend = random.nextLong(width / 40, width - width / 40);
      long y = bar % 2 == 0 ? -10 : -20;
      long other = y + (random.nextBoolean() ? 1 : -1);
      draft.beginRegion().beginPart(Part.SHELL);
      draft.addPoint(left, y).addPoint(bend, y).addPoint(bend, other).addPoint(right, other);
      draft.addPoint(right, other + 3).addPoint(bend, other + 3).addPoint(bend, y + 3);
      draft.addPoint(left, y + 3);
    }
    return Instance.of(draft);
  }

  /**
   * Hooks, one inside the other by turns, with a notch in each arm. Most grid lines meet them all,
   * so portals are quadratic and every line of a sweep is a query.
   */
  public static Instance hooks(int vertices) {
    return hooks(vertices / HOOK_VERTICES, 0, 0);
  }

  /** The same with half the vertices in three huge hooks: one on its own, and two in a row. */
  public static Instance hooksWithGiants(int vertices) {
    int count = vertices / 2 / HOOK_VERTICES;
    return hooks(count, count / 3, vertices / 48);
  }

  private static Instance hooks(int count, int giantsAt, int giantNotches) {
    Random random = new Random(count);
    Draft draft = new Draft(SizeLimits.HIGHEST);
    long band = 1000L * (count + giantNotches);
    for (int hook = 0; hook < count; hook++) {
      boolean giant =
          giantNotches > 0
              && (hook == giantsAt || hook == 2 * giantsAt || hook == 2 * giantsAt + 1);
      long corner = hook % 2 * (band + 1) + (giant ? 0 : random.nextLong(band / 2));
      long inner = corner + (giant ? band : random.nextLong(2, band / 2));
      draft.beginRegion().beginPart(Part.SHELL).addPoint(corner, corner);
      long[] first = arm(random, corner, inner, band, giant ? giantNotches : 1);
      for (int at = 0; at < first.length; at += 2) {
        draft.addPoint(first[at], first[at + 1]);
      }
      draft.addPoint(inner, inner);
      long[] second = arm(random, corner, inner, band, giant ? giantNotches : 1);
      for (int at = second.length - 2; at >= 0; at -= 2) {
        draft.addPoint(second[at + 1], second[at]);
      }
    }
    return Instance.of(draft);
  }

  /** The x and y of a lying arm's vertices, from its outer corner to its inner one. */
  private static long[] arm(Random random, long outer, long inner, long band, int notches) {
    long[] xs = random.longs(3 * band, 20 * band).distinct().limit(2L * notches).sorted().toArray();
    LongStream.Builder points = LongStream.builder();
    for (int at = 0; at < xs.length; at += 2) {
      long depth = random.nextLong(outer + 1, inner);
      points.add(xs[at]).add(outer).add(xs[at]).add(depth);
      points.add(xs[at + 1]).add(depth).add(xs[at + 1]).add(outer);
    }
    long end = 20 * band + random.nextLong(band);
    return points.add(end).add(outer).add(end).add(inner).build().toArray();
  }
}
