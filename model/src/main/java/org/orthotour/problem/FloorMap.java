package org.orthotour.problem;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.InvalidInstanceException.Place;

/**
 * A map as it is written: obstacles, and what a tour must stay within. Threads may share it.
 *
 * <p>A point is free if it is within the latter or on its boundary, and not in the interior of the
 * obstacles' union. So a tour may run along an edge, but not between two obstacles that share one.
 *
 * <p>The checks here read the edges as they are, and share no code with any solver.
 */
public class FloorMap {
  private final Draft obstacles;
  private final Draft within;
  private final double blur;
  private final int srid;
  private final ScanLines[] lines;
  private volatile byte @Nullable [] digest;

  /**
   * Takes over two valid 2D drafts, either of which may have no regions.
   *
   * @param blur how far a part may be from what was written
   */
  protected FloorMap(Draft obstacles, Draft within, double blur) {
    this.obstacles = obstacles;
    this.within = within;
    this.blur = blur;
    srid = Math.max(obstacles.srid(), within.srid());
    requireSrid(Math.min(obstacles.srid(), within.srid()), "One part of the map has");
    lines =
        new ScanLines[] {new ScanLines(obstacles, within, 0), new ScanLines(obstacles, within, 1)};
  }

  /** Not to be changed. */
  public final Draft obstacles() {
    return obstacles;
  }

  /** Not to be changed. Without regions, it stands for the whole plane. */
  public final Draft within() {
    return within;
  }

  /** How far a part may be from what was written; 0 if nothing was snapped or lost digits. */
  public final double blur() {
    return blur;
  }

  /** How many boxes, rings and lines it has. */
  public final int parts() {
    return obstacles.firstPart(obstacles.regions()) + within.firstPart(within.regions());
  }

  /** 0 if no part names one. */
  public final int srid() {
    return srid;
  }

  /** Refuses regions that cannot lie on this map. */
  final void admit(Draft regions) {
    if (regions.dimension() != 2) {
      throw new InvalidInstanceException(
          ErrorCode.MIXED_DIMENSIONS,
          "The instance is 3D, and a map is 2D. Drop z, or solve it without the map.");
    }
    requireSrid(regions.srid(), "The regions have");
  }

  private void requireSrid(int other, String whose) {
    if (srid > 0 && other > 0 && other != srid) {
      throw new InvalidInstanceException(
          ErrorCode.BAD_COORDINATE,
          "%s the SRID %s, and the map has %s. Transform all to one CRS, as ST_Transform does."
              .formatted(whose, other, srid));
    }
  }

  public final boolean isFree(double[] point) {
    return lines[0].isFree(point[1], point[0], point[0]);
  }

  /** What is wrong with a path of at least one point, or null if all of it is free. */
  public final @Nullable String flaw(double[][] path) {
    for (int point = Math.min(1, path.length - 1); point < path.length; point++) {
      double[] from = path[Math.max(0, point - 1)];
      double[] to = path[point];
      int axis = from[1] == to[1] ? 0 : 1;
      boolean straight = from[1 - axis] == to[1 - axis];
      double low = Math.min(from[axis], to[axis]);
      double high = Math.max(from[axis], to[axis]);
      if (!straight || !lines[axis].isFree(from[1 - axis], low, high)) {
        return "The path from %s to %s %s."
            .formatted(
                new Place(from[0], from[1]),
                new Place(to[0], to[1]),
                straight ? "leaves the map's free space" : "is not parallel to an axis");
      }
    }
    return null;
  }

  /** A SHA-256 hash of the parts and their coordinates, in the order in which they are written. */
  public final byte[] digest() {
    byte[] known = digest;
    if (known == null) {
      known = hash();
      digest = known;
    }
    return known.clone();
  }

  private byte[] hash() {
    MessageDigest hash;
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256.", e);
    }
    for (Draft layer : List.of(obstacles, within)) {
      int parts = layer.firstPart(layer.regions());
      ByteBuffer bytes = ByteBuffer.allocate(16 + 4 * parts + 8 * layer.coordinates());
      bytes.putDouble(blur).putInt(parts).putInt(layer.points());
      for (int part = 0; part < parts; part++) {
        bytes.putInt(layer.kind(part).pack(layer.firstPoint(part)));
      }
      for (int at = 0; at < layer.coordinates(); at++) {
        bytes.putDouble(layer.coordinate(at));
      }
      hash.update(bytes.array());
    }
    return hash.digest();
  }
}
