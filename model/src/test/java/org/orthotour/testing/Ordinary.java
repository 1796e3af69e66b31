package org.orthotour.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;
import org.orthotour.problem.SizeLimits;

/**
 * Families of ordinary shapes whose tours are plain, but which are full of ties, crossings or
 * overlaps. Each has a usual number of regions and a usual size of a region.
 */
public enum Ordinary {
  /** Rasterised blobs, some of which overlap. */
  BLOBS(10, 40_000),
  /** Two blobs by turns. */
  ABAB(30, 40_000),
  /** Notched diamonds whose diagonal sides face each other, so that all ways tie. */
  DIAMONDS(4, 100_000),
  /** Parallel diagonal planes of voxels: the same ties in space. */
  SLOPES3(4, 40_000),
  /** Random points. */
  POINTS(10, 100_000),
  /** One field, each time less one small obstacle. It grows by its regions. */
  SMALL_HOLES(1000, 30),
  /** Depots, many large L-shaped zones, and depots again. It grows by both. */
  ZONES(10_000, 10_000),
  /** Discs, each given as concentric boxes. */
  PILED_BOXES(6, 1000),
  /** Upright and lying combs by turns. */
  COMBS(3, 100_000),
  /** Grids of streets. */
  MESHES(4, 20_000),
  /** Spirals around different centres. */
  CROSSING_SPIRALS(4, 40_000),
  /** Parallel plates, across each axis by turns. */
  PLATES3(6, 400);

  private static final int FIELD = 100_000_000;

  private final int regions;
  private final int size;

  Ordinary(int regions, int size) {
    this.regions = regions;
    this.size = size;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isSolid() {
    return this == SLOPES3 || this == PLATES3;
  }

  /** A member with {@code factor} times the usual number of vertices. */
  public List<Written> usual(double factor, Random random) {
    int grown = (int) (size * factor);
    return switch (this) {
      case SMALL_HOLES ->
          member((int) (regions * factor), (int) (size * Math.sqrt(factor)), FIELD, random);
      case ZONES -> member((int) (regions * factor), grown, FIELD, random);
      default -> member(regions, grown, FIELD, random);
    };
  }

  /** A member that {@code grid} solves at once, on a field that may be crowded enough for ties. */
  public List<Written> small(Random random) {
    int field = (isSolid() ? 30 : 150) << random.nextInt(3) * 3;
    int count = 2 + random.nextInt(6);
    return switch (this) {
      case SMALL_HOLES -> member(10 * count, 2 + random.nextInt(6), field, random);
      case ZONES -> member(8 * count, 5 + random.nextInt(100), field, random);
      case PILED_BOXES, POINTS -> member(count, 5 + random.nextInt(60), field, random);
      case PLATES3 -> member(count, 2 + random.nextInt(24), field, random);
      case SLOPES3 -> member(Math.min(count, 4), 4 + random.nextInt(300), field, random);
      default -> member(count, 16 + random.nextInt(240), field, random);
    };
  }

  /** Regions of two small members of the same dimension, one after the other or shuffled. */
  public static List<Written> smallMixture(Random random) {
    Ordinary one = values()[random.nextInt(values().length)];
    Ordinary other = one;
    while (other == one || other.isSolid() != one.isSolid()) {
      other = values()[random.nextInt(values().length)];
    }
    List<Written> regions = new ArrayList<>(one.small(random));
    regions.addAll(other.small(random));
    if (random.nextBoolean()) {
      Collections.shuffle(regions, random);
    }
    return regions;
  }

  /** A member with k regions of size m. The field is the side of the square of scattered shapes. */
  public List<Written> member(int k, int m, int field, Random random) {
    Drawing draw = new Drawing(random, field);
    int radius = m / 5;
    return switch (this) {
      case BLOBS -> {
        int spread = radius * (2 + random.nextInt(5));
        yield each(k, i -> draw.blob(random.nextInt(spread), random.nextInt(spread), radius));
      }
      case ABAB -> {
        List<Written> two = each(2, i -> draw.blob(2 * radius * i, 2 * radius * i, radius));
        yield each(k, i -> two.get(i % 2));
      }
      case DIAMONDS -> each(k, i -> draw.diamond(3 * (m / 8) * (i % 2) + i, m / 8));
      case SLOPES3 -> {
        int side = (int) Math.sqrt(m);
        yield each(k, i -> Drawing.slope(10 * side * i, side));
      }
      case POINTS -> each(k, i -> draw.points(m));
      case SMALL_HOLES -> each(k, i -> draw.fieldWithHole(field / m));
      case ZONES -> each(k + 2, i -> i == 0 || i > k ? draw.points(m) : draw.zone());
      case PILED_BOXES -> each(k, i -> draw.pile(m));
      case COMBS -> each(k, i -> draw.comb(m / 4, -10 - 10 * i, i % 2 == 1));
      case MESHES -> each(k, i -> draw.mesh(m / 4));
      case CROSSING_SPIRALS -> each(k, i -> draw.spiral(m / 4, 1000L * k, 1000L * i));
      case PLATES3 -> each(k, i -> draw.plates(m, i % 3));
    };
  }

  private static List<Written> each(int count, IntFunction<Written> region) {
    return IntStream.range(0, count).mapToObj(region).toList();
  }

  public static Instance decode(List<Written> regions) {
    Draft draft = new Draft(SizeLimits.HIGHEST);
    regions.forEach(region -> region.readInto(draft.beginRegion()));
    return Instance.of(draft);
  }

  public static List<Written> reversed(List<Written> regions) {
    return each(regions.size(), i -> regions.get(regions.size() - 1 - i));
  }

  /** A region as a user would hand it over: as text or as boxes. */
  public interface Written {
    void readInto(Draft draft);
  }
}
