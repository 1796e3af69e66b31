package org.orthotour;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.orthotour.codec.JtsReader;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Snap;

/**
 * A floor plan: obstacles that tours go around, and an area that they stay within. It is prepared
 * once, when it is made. It is immutable, so any number of tours and threads may share it.
 *
 * <pre>{@code
 * TourRules picking = TourRules.DEFAULT.closed().on(TourMap.ofObstacles(racks));
 * }</pre>
 *
 * <p>A tour may run along an edge, and through a point where two corners meet, but not between two
 * obstacles that share an edge. Each method that makes a map throws an {@link
 * IllegalArgumentException} if an edge is slanted, a polygon crosses itself, an obstacle has no
 * area, or there are more than a million vertices.
 */
public final class TourMap {
  private final PreparedMap map;

  private TourMap(Consumer<PreparedMap.Builder> reader) {
    try {
      PreparedMap.Builder builder = new PreparedMap.Builder();
      reader.accept(builder);
      map = builder.build(Snap.NONE);
    } catch (InvalidInstanceException e) {
      throw new IllegalArgumentException(e.fault().code() + ": " + e.getMessage(), e);
    }
  }

  /** Polygons that tours may not enter. */
  public static TourMap ofObstacles(List<? extends Geometry> obstacles) {
    return new TourMap(map -> map.obstacles(draft -> read(obstacles, draft)));
  }

  /** The same for boxes, each {@code xmin, ymin, xmax, ymax}. */
  public static TourMap ofObstacleBoxes(double[]... boxes) {
    return new TourMap(map -> map.obstacles(draft -> Arrays.stream(boxes).forEach(draft::addBox)));
  }

  /** Polygons and lines that tours must stay within, such as rooms or the middles of aisles. */
  public static TourMap within(List<? extends Geometry> area) {
    return within(area, List.of());
  }

  /** The same, with obstacles in that area. */
  public static TourMap within(List<? extends Geometry> area, List<? extends Geometry> obstacles) {
    return new TourMap(
        map -> map.within(draft -> read(area, draft)).obstacles(draft -> read(obstacles, draft)));
  }

  private static void read(List<? extends Geometry> parts, Draft draft) {
    parts.forEach(part -> JtsReader.read(part, draft));
  }

  /** What this map allows although it is probably not meant, such as a way between two corners. */
  public List<String> warnings() {
    return map.warnings();
  }

  PreparedMap prepared() {
    return map;
  }
}
