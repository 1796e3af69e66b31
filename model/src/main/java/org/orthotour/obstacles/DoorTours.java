package org.orthotour.obstacles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/**
 * Shortest tours through regions in a given order, by a {@link Frontier}. Any place must be able to
 * reach some place of every region.
 *
 * <p>A closed tour is found by branch and bound on where it starts. The shortest way from some
 * places round and back into them is a lower bound, and is the answer if its ends coincide. If not,
 * the places are halved.
 */
final class DoorTours {
  /** The shortest way round from the starts from {@code first} up to {@code end}. */
  private record Round(int first, int end, Walk walk) {}

  /** Among equal bounds, the later starts are the smaller ones. */
  private static final Comparator<Round> MOST_PROMISING =
      Comparator.<Round>comparingLong(round -> round.walk().length())
          .thenComparingInt(round -> round.end() - round.first())
          .thenComparingInt(round -> -round.first());

  private final FreeSpace space;
  private final Places places;
  private final Budget budget;
  private final Frontier frontier;
  private @Nullable GridLines lines;

  DoorTours(FreeSpace space, Ruler ruler, Places places, Budget budget) {
    this.space = space;
    this.places = places;
    this.budget = budget;
    frontier = new Frontier(space, ruler, places, budget);
  }

  Walk shortest(int[] regions, boolean closed) {
    if (!closed) {
      frontier.start(places, places.first(regions[0]), places.first(regions[0] + 1));
      passOthers(regions, 0);
      return frontier.shortest();
    }
    int origin = smallest(regions);
    Places starts = startsOf(regions, origin);
    PriorityQueue<Round> rounds = new PriorityQueue<>(2, MOST_PROMISING);
    rounds.add(round(regions, origin, starts, 0, starts.size()));
    while (true) {
      Round round = rounds.remove();
      budget.release(bytes(round.walk()));
      if (Arrays.equals(round.walk().start(), round.walk().end())) {
        return round.walk().from((regions.length - origin) % regions.length);
      }
      int first = round.first();
      int end = round.end();
      if (end - first == 1) {
        first = halve(starts, first, round.walk());
        end = first + 2;
      }
      int middle = (first + end) >>> 1;
      rounds.add(round(regions, origin, starts, first, middle));
      rounds.add(round(regions, origin, starts, middle, end));
    }
  }

  private Round round(int[] regions, int origin, Places starts, int first, int end) {
    frontier.start(starts, first, end);
    passOthers(regions, origin);
    frontier.advance(starts, first, end);
    Walk walk = frontier.shortest();
    budget.reserve(bytes(walk));
    return new Round(first, end, walk);
  }

  private static long bytes(Walk walk) {
    return 40L * walk.path().length;
  }

  private void passOthers(int[] regions, int origin) {
    for (int step = 1; step < regions.length; step++) {
      int region = regions[(origin + step) % regions.length];
      frontier.advance(places, places.first(region), places.first(region + 1));
    }
  }

  /** Adds two parts of a start that separate a walk's ends, and returns the first. */
  private int halve(Places starts, int start, Walk walk) {
    double[] from = walk.start();
    double[] to = walk.end();
    int axis = Math.abs(from[0] - to[0]) >= Math.abs(from[1] - to[1]) ? 0 : 1;
    double[] between =
        lines().between(axis, Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis]));
    int middle = between.length / 2;
    BoxList boxes = starts.boxes();
    int lower = starts.addSlice(starts, start, axis, boxes.low(start, axis), between[middle - 1]);
    starts.addSlice(starts, start, axis, between[middle], boxes.high(start, axis));
    return lower;
  }

  /** The position of the region that has the fewest points to start from. */
  private int smallest(int[] regions) {
    for (int at = 0; at < regions.length; at++) {
      int first = places.first(regions[at]);
      if (places.first(regions[at] + 1) == first + 1 && places.boxes().isPoint(first)) {
        return at;
      }
    }
    int smallest = 0;
    long fewest = Long.MAX_VALUE;
    for (int at = 0; at < regions.length; at++) {
      long count = 0;
      for (int place = places.first(regions[at]);
          place < places.first(regions[at] + 1) && count < fewest;
          place++) {
        count += lines().through(places.boxes(), place, 0).length;
        count += lines().through(places.boxes(), place, 1).length;
      }
      smallest = count < fewest ? at : smallest;
      fewest = Math.min(fewest, count);
    }
    return smallest;
  }

  /**
   * A region's places, or only their sides. A tour that must leave a place to reach the next region
   * crosses a side on its way there, and may as well stop at that point.
   */
  private Places startsOf(int[] regions, int origin) {
    int next = regions[(origin + 1) % regions.length];
    BoxList boxes = places.boxes();
    Places starts = new Places(4);
    for (int place = places.first(regions[origin]);
        place < places.first(regions[origin] + 1);
        place++) {
      if (!boxes.hasArea(place) || meets(place, next)) {
        starts.add(boxes, place, places.cell(place));
        continue;
      }
      for (int axis = 0; axis < 2; axis++) {
        starts.addSlice(places, place, axis, boxes.low(place, axis), boxes.low(place, axis));
        starts.addSlice(places, place, axis, boxes.high(place, axis), boxes.high(place, axis));
      }
    }
    return starts;
  }

  private boolean meets(int place, int region) {
    budget.spend(2L * (places.first(region + 1) - places.first(region)));
    for (int other = places.first(region); other < places.first(region + 1); other++) {
      if (places.boxes().meets(place, places.boxes(), other)) {
        return true;
      }
    }
    return false;
  }

  private GridLines lines() {
    if (lines == null) {
      lines = new GridLines(space, places);
    }
    return lines;
  }
}
