package org.orthotour.problem;

/**
 * The largest instance that is read at all. Anything past a limit is {@link ErrorCode#TOO_LARGE}.
 *
 * @param vertices in one instance, as written; a box counts its 4 or 8 corners
 * @param regions in one instance
 * @param nesting how deep geometries may lie within one another; a plain polygon is at depth 1
 */
public record SizeLimits(int vertices, int regions, int nesting) {
  /** The most that the arrays of an instance can index, and that a thread's stack can follow. */
  public static final SizeLimits HIGHEST = new SizeLimits(200_000_000, 200_000_000, 500);

  public static final SizeLimits DEFAULT = new SizeLimits(10_000_000, 2_500_000, 32);

  public SizeLimits {
    requireWithin("vertices", vertices, 200_000_000);
    requireWithin("regions", regions, 200_000_000);
    requireWithin("nesting", nesting, 500);
  }

  private static void requireWithin(String name, int limit, int highest) {
    if (limit < 1 || limit > highest) {
      throw new IllegalArgumentException(
          "The limit on " + name + " must be from 1 to " + highest + ", not " + limit + ".");
    }
  }
}
