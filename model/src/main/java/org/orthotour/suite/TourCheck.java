package org.orthotour.suite;

import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Outline;
import org.orthotour.geometry.Part;
import org.orthotour.geometry.Tour;

/**
 * Checks that every stop is in its region and that the legs add up to the length, in O(n) time.
 *
 * <p>It casts rays against the outline. It shares no code with any solver, and does not look at the
 * boxes that solvers work on, so a fault in cutting a polygon into boxes shows here too.
 */
public final class TourCheck {
  private TourCheck() {}

  /** What is wrong with a tour, or null if nothing is. */
  public static @Nullable String flaw(Outline outline, Tour tour) {
    if (tour.dimension() != outline.dimension() || tour.size() != outline.regions()) {
      return "The tour has " + tour.size() + " stops in " + tour.dimension() + "D.";
    }
    long legs = 0;
    for (int region = 0; region < tour.size(); region++) {
      if (!holdsStop(outline, tour, region)) {
        return "Stop " + (region + 1) + " is outside its region.";
      }
      for (int axis = 0; axis < tour.dimension() && region > 0; axis++) {
        legs += Math.abs(tour.stop(region, axis) - tour.stop(region - 1, axis));
      }
    }
    return legs == tour.length()
        ? null
        : "The legs add up to " + legs + " units, not " + tour.length() + ".";
  }

  private static boolean holdsStop(Outline outline, Tour tour, int region) {
    boolean inside = false;
    for (int part = outline.firstPart(region); part < outline.firstPart(region + 1); part++) {
      Part kind = outline.kind(part);
      if (inside && kind != Part.HOLE) {
        return true;
      }
      int first = outline.firstPoint(part);
      int last = outline.firstPoint(part + 1) - 1;
      int before = kind.isRing() ? last : first;
      for (int point = first; point <= last; before = point++) {
        if (isBetween(outline, before, point, tour, region)) {
          return true;
        }
        inside ^= kind.isRing() && crossesRay(outline, before, point, tour, region);
      }
    }
    return inside;
  }

  /** Whether the stop is in the box that two points span: an edge, or a box part. */
  private static boolean isBetween(Outline outline, int a, int b, Tour tour, int region) {
    for (int axis = 0; axis < outline.dimension(); axis++) {
      long stop = tour.stop(region, axis);
      long from = outline.coordinate(a, axis);
      long to = outline.coordinate(b, axis);
      if ((stop < from && stop < to) || (stop > from && stop > to)) {
        return false;
      }
    }
    return true;
  }

  /** Whether an edge crosses the ray that runs east from just above the stop. */
  private static boolean crossesRay(Outline outline, int a, int b, Tour tour, int region) {
    long y = tour.stop(region, 1);
    return (outline.coordinate(a, 1) > y) != (outline.coordinate(b, 1) > y)
        && outline.coordinate(a, 0) > tour.stop(region, 0);
  }
}
