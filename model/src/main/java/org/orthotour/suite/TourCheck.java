package org.orthotour.suite;

import org.jspecify.annotations.Nullable;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.Outline;
import org.orthotour.problem.Part;

/**
 * Checks that every stop is in its region and that the legs add up to the length, in O(n) time.
 *
 * <p>It casts rays against the outline. It shares no code with any solver, and does not look at the
 * boxes that solvers work on, so a fault in cutting a polygon into boxes shows here too.
 */
public final class TourCheck {
  private TourCheck() {}

  /** What is wrong with a tour, or null if nothing is. */
  public static @Nullable String flaw(Outline outline, IntegerTour tour) {
    return flaw(outline, tour, /* closed= */ false);
  }

  /** The same, where a closed tour also has a leg from its last stop to its first. */
  public static @Nullable String flaw(Outline outline, IntegerTour tour, boolean closed) {
    if (tour.dimension() != outline.dimension() || tour.size() != outline.regions()) {
      return "The tour has " + tour.size() + " stops in " + tour.dimension() + "D.";
    }
    long legs = 0;
    for (int region = 0; region < tour.size(); region++) {
      if (!holdsStop(outline, tour, region)) {
        return "Stop " + (region + 1) + " is outside its region.";
      }
      int before = region > 0 ? region - 1 : closed ? tour.size() - 1 : 0;
      for (int axis = 0; axis < tour.dimension(); axis++) {
        legs += Math.abs(tour.stop(region, axis) - tour.stop(before, axis));
      }
    }
    return legs == tour.length()
        ? null
        : "The legs add up to " + legs + " units, not " + tour.length() + ".";
  }

  private static boolean holdsStop(Outline outline, IntegerTour tour, int region) {
    long x = tour.stop(region, 0);
    long y = tour.stop(region, 1);
    boolean inside = false;
    for (int part = outline.firstPart(region); part < outline.firstPart(region + 1); part++) {
      Part kind = outline.kind(part);
      if (inside && kind != Part.HOLE) {
        return true;
      }
      int first = outline.firstPoint(part);
      int last = outline.firstPoint(part + 1) - 1;
      boolean ring = kind.isRing();
      long fromX = outline.coordinate(ring ? last : first, 0);
      long fromY = outline.coordinate(ring ? last : first, 1);
      for (int point = first; point <= last; point++) {
        long toX = outline.coordinate(point, 0);
        long toY = outline.coordinate(point, 1);
        // The box that two points span is an edge, or a whole part.
        if (isBetween(x, fromX, toX)
            && isBetween(y, fromY, toY)
            && (outline.dimension() == 2
                || isBetween(
                    tour.stop(region, 2),
                    outline.coordinate(first, 2),
                    outline.coordinate(point, 2)))) {
          return true;
        }
        // The ray runs east from just above the stop.
        inside ^= ring && (fromY > y) != (toY > y) && toX > x;
        fromX = toX;
        fromY = toY;
      }
    }
    return inside;
  }

  private static boolean isBetween(long value, long one, long other) {
    return Long.signum(value - one) * Long.signum(value - other) <= 0;
  }
}
