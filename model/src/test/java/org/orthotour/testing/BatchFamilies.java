package org.orthotour.testing;

import java.util.Random;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.SizeLimits;

/**
 * Step-disjoint fences of about n vertices, which ask for different thresholds of {@code batches}.
 * A fence is upright posts at random places, whose ends are all at different heights. So a
 * horizontal line meets half of all posts, and from each line to the next one of them changes.
 */
public final class BatchFamilies {
  private static final int FIELD = 1 << 28;

  private BatchFamilies() {}

  /** Equally many fences and posts in each: a swept graph that is as wide as it is deep. */
  public static Instance wideFences(int vertices) {
    int side = (int) Math.round(Math.sqrt(vertices / 4.0));
    return fences(side, side);
  }

  /** Eight fences: no region is small enough to hand over at. */
  public static Instance fewFences(int vertices) {
    return fences(8, vertices / 32);
  }

  /** n^0.26 fences, each a little smaller than n^0.75: too many to be dense, too large to sweep. */
  public static Instance middlingFences(int vertices) {
    int count = (int) Math.ceil(Math.pow(vertices, 0.26));
    return fences(count, vertices / 4 / count);
  }

  /**
   * Wide fences with posts of only a few heights, after rulers whose marks have many. A batch of
   * fences has few terminals, and each mark is a line to sweep. So the oracle's queries, the Monge
   * searches, take more time than all else.
   */
  public static Instance ruledFences(int vertices) {
    int side = (int) Math.round(Math.sqrt(vertices / 32.0));
    Random random = new Random(side);
    Draft draft = new Draft(SizeLimits.HIGHEST);
    for (int ruler = 0; ruler < 2 * side; ruler++) {
      draft.beginRegion();
      for (int mark = 0; mark < 8 * side; mark++) {
        draft.beginPart(Part.PATH).addPoint(-1 - ruler % 2, random.nextInt(-FIELD, FIELD));
      }
    }
    return withFences(draft, 4 * side, side, FIELD / 8);
  }

  private static Instance fences(int count, int posts) {
    return withFences(new Draft(SizeLimits.HIGHEST), count, posts, 1);
  }

  /** The posts end at multiples of a step. */
  private static Instance withFences(Draft draft, int count, int posts, int step) {
    Random random = new Random(posts);
    for (int fence = 0; fence < count; fence++) {
      draft.beginRegion();
      for (int post = 0; post < posts; post++) {
        long x = 4L * random.nextInt(FIELD) + fence % 2 * 2;
        int below = (1 + random.nextInt(FIELD) / step) * step;
        draft.addBox(x, -below, x + 1, (1 + random.nextInt(FIELD) / step) * step);
      }
    }
    return Instance.of(draft);
  }
}
