package org.orthotour.obstacles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.Lengths;
import org.orthotour.order.Sites;

/**
 * Walking distances for the search for an order, among places.
 *
 * <p>Points and bins have few crossings of {@link MapLines}. These are then sufficient sites, and
 * one table of their distances gives every length. Larger regions have some corners as samples, and
 * their tours come from {@link DoorTours}.
 *
 * <p>The search needs a finite distance between any two sites. Where the free space falls apart,
 * distances are therefore cut off just above the length of some tour, which changes no shorter one.
 */
final class WalkingLengths implements Lengths {
  /** Regions that are more than points have sufficient sites only if they have so few. */
  private static final int MOST_SITES_A_REGION = 64;

  private static final int MOST_SITES = 2_000;
  private static final int MOST_SAMPLES_A_REGION = 8;

  private final FreeSpace space;
  private final LengthUnits ruler;
  private final Places places;
  private final Sites samples;

  /** For each region, its distances to the regions before it. */
  private final long[][] apart;

  private WalkingLengths(
      FreeSpace space, LengthUnits ruler, Places places, long far, Budget budget) {
    this.space = space;
    this.ruler = ruler;
    this.places = places;
    samples = sitesAt(cornersOf(places), false, space, ruler, far, budget);
    apart = new long[places.regions()][];
    budget.reserve(4L * apart.length * apart.length);
    Frontier frontier = new Frontier(space, ruler, places, budget);
    for (int region = 0; region < apart.length; region++) {
      frontier.start(places, places.first(region), places.first(region + 1));
      long[] costs = frontier.costsOf(places, places.first(region), far);
      apart[region] = new long[region];
      Arrays.setAll(
          apart[region],
          other ->
              Arrays.stream(costs, places.first(other), places.first(other + 1)).min().orElse(0));
    }
  }

  static Lengths of(FreeSpace space, LengthUnits ruler, Places places, Budget budget) {
    long far = Long.MAX_VALUE;
    if (!space.isConnected()) {
      int[] given = IntStream.range(0, places.regions()).toArray();
      far = 2 * DoorTours.shortest(space, ruler, places, given, false, budget).length() + 1;
    }
    Places crossings = crossingsOf(places, new MapLines(space, places));
    return crossings == null
        ? new WalkingLengths(space, ruler, places, far, budget)
        : Lengths.of(sitesAt(crossings, true, space, ruler, far, budget));
  }

  /** Null if they are too many. */
  private static @Nullable Places crossingsOf(Places places, MapLines lines) {
    Places sites = new Places(places.size());
    BoxList boxes = places.boxes();
    for (int region = 0; region < places.regions(); region++) {
      for (int place = places.first(region); place < places.first(region + 1); place++) {
        double[] xs = lines.through(boxes, place, 0);
        double[] ys = lines.through(boxes, place, 1);
        long more = (long) xs.length * ys.length;
        if (more > 1
            && (sites.size() + more > MOST_SITES
                || sites.size() + more > sites.first(region) + MOST_SITES_A_REGION)) {
          return null;
        }
        for (double x : xs) {
          for (double y : ys) {
            sites.addPoint(x, y, places.cell(place));
          }
        }
      }
      sites.endRegion();
    }
    return sites;
  }

  private static Places cornersOf(Places places) {
    int most = Math.max(1, Math.min(MOST_SAMPLES_A_REGION, MOST_SITES / places.regions()));
    Places sites = new Places(most * places.regions());
    BoxList boxes = places.boxes();
    for (int region = 0; region < places.regions(); region++) {
      int count = places.first(region + 1) - places.first(region);
      int samples = (int) Math.min(most, 4L * count);
      for (int sample = 0; sample < samples; sample++) {
        int place = places.first(region) + (int) ((long) sample * count / samples);
        sites.addPoint(
            sample % 2 == 0 ? boxes.low(place, 0) : boxes.high(place, 0),
            (sample + 1) % 4 < 2 ? boxes.low(place, 1) : boxes.high(place, 1),
            places.cell(place));
      }
      sites.endRegion();
    }
    return sites;
  }

  private static Sites sitesAt(
      Places points,
      boolean sufficient,
      FreeSpace space,
      LengthUnits ruler,
      long far,
      Budget budget) {
    long[][] rows = new long[points.size()][];
    budget.reserve(4L * rows.length * rows.length);
    Frontier frontier = new Frontier(space, ruler, points, budget);
    for (int site = 0; site < rows.length; site++) {
      frontier.start(points, site, site + 1);
      rows[site] = frontier.costsOf(points, site, far);
    }
    int[] firsts = new int[points.regions() + 1];
    Arrays.setAll(firsts, points::first);
    return new Sites(firsts, (site, other) -> between(rows, site, other), sufficient);
  }

  private static long between(long[][] rows, int one, int other) {
    return one == other ? 0 : rows[Math.max(one, other)][Math.min(one, other)];
  }

  @Override
  public int regions() {
    return places.regions();
  }

  @Override
  public long distance(int region, int other, long limit) {
    return between(apart, region, other);
  }

  @Override
  public Sites sites(Budget budget) {
    return samples;
  }

  @Override
  public Interval tour(int[] regions, boolean closed, Budget budget) {
    long reserved = budget.reserved();
    long length = DoorTours.shortest(space, ruler, places, regions, closed, budget).length();
    budget.release(budget.reserved() - reserved);
    return new Interval(length, length);
  }
}
