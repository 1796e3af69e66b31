package org.orthotour.obstacles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/**
 * Shortest tours through regions in a given order, by a {@link Frontier}. Any place must be able to
 * reach some place of every region.
 *
 * <p>A closed tour is found by branch and bound on where it starts. The shortest way from some
 * places round and back into them is a lower bound, and is a tour if its ends coincide. If they do
 * not, the places are halved.
 */
final class DoorTours {
  /**
   * The starts from {@code first} up to {@code end}, and the two ends of the shortest way round
   * from them.
   *
   * @param bound no tour from these starts is shorter
   */
  private record Round(int first, int end, long bound, double[] from, double[] to) {}

  private final FreeSpace space;
  private final LengthUnits ruler;
  private final Places places;
  private final Budget budget;
  private final Frontier frontier;
  private final int[] regions;

  // Of a closed tour: the position of the region that it is begun in, and the best one so far.
  private int origin;
  private @Nullable Walk best;
  private @Nullable MapLines lines;

  private DoorTours(
      FreeSpace space, LengthUnits ruler, Places places, int[] regions, Budget budget) {
    this.space = space;
    this.ruler = ruler;
    this.places = places;
    this.regions = regions;
    this.budget = budget;
    frontier = new Frontier(space, ruler, places, budget);
  }

  static Walk shortest(
      FreeSpace space,
      LengthUnits ruler,
      Places places,
      int[] regions,
      boolean closed,
      Budget budget) {
    DoorTours tours = new DoorTours(space, ruler, places, regions, budget);
    return closed ? tours.closed() : tours.open();
  }

  private Walk open() {
    frontier.start(places, places.first(regions[0]), places.first(regions[0] + 1));
    passOthers();
    return frontier.shortest();
  }

  private Walk closed() {
    origin = smallest();
    Places starts = starts();
    PriorityQueue<Round> rounds = new PriorityQueue<>(2, Comparator.comparingLong(Round::bound));
    explore(starts, 0, starts.size(), 0, rounds);
    while (!rounds.isEmpty() && mayImprove(rounds.element().bound())) {
      Round round = rounds.remove();
      int first = round.first();
      int end = round.end();
      long bound = round.bound();
      if (end - first == 1) {
        int point = starts.addPoint(round.from()[0], round.from()[1], starts.cell(first));
        explore(starts, point, point + 1, bound, rounds);
        bound = Math.max(bound, boundAlong(starts, round));
        first = halve(starts, round);
        end = first + 2;
      }
      explore(starts, first, (first + end) >>> 1, bound, rounds);
      explore(starts, (first + end) >>> 1, end, bound, rounds);
    }
    return Objects.requireNonNull(best).from((regions.length - origin) % regions.length);
  }

  private boolean mayImprove(long bound) {
    return best == null || bound < best.length();
  }

  /** Finds the best tour from some starts, or else leaves them to be halved. */
  private void explore(Places starts, int first, int end, long bound, PriorityQueue<Round> rounds) {
    if (!mayImprove(bound)) {
      return;
    }
    Walk walk = round(starts, first, first, end - first);
    if (!Arrays.equals(walk.start(), walk.end())) {
      budget.reserve(200);
      rounds.add(new Round(first, end, Math.max(bound, walk.length()), walk.start(), walk.end()));
    } else if (mayImprove(walk.length())) {
      best = walk;
    }
  }

  /**
   * The way round from a start and back into it saves the stretch along the start, however small
   * the halves get. This bound does not. It goes from the one side of the start round to the other,
   * which is longer than any tour from there by at most the distance between the sides.
   */
  private long boundAlong(Places starts, Round round) {
    int leaving = starts.add(starts.boxes(), round.first(), starts.cell(round.first()));
    int arriving = starts.add(starts.boxes(), round.first(), starts.cell(round.first()));
    BoxList boxes = starts.boxes();
    for (int axis = 0; axis < 2; axis++) {
      if (round.from()[axis] != round.to()[axis]) {
        boolean rising = round.to()[axis] < round.from()[axis];
        double low = boxes.low(leaving, axis);
        double high = boxes.high(leaving, axis);
        boxes.setExtent(rising ? leaving : arriving, axis, low, low);
        boxes.setExtent(rising ? arriving : leaving, axis, high, high);
      }
    }
    return round(starts, leaving, arriving, 1).length()
        - ruler.distance(boxes, leaving, boxes, arriving);
  }

  /** The shortest way from so many places through the other regions, and to as many places. */
  private Walk round(Places starts, int from, int to, int count) {
    frontier.start(starts, from, from + count);
    passOthers();
    frontier.advance(starts, to, to + count);
    return frontier.shortest();
  }

  private void passOthers() {
    for (int step = 1; step < regions.length; step++) {
      int region = regions[(origin + step) % regions.length];
      frontier.advance(places, places.first(region), places.first(region + 1));
    }
  }

  /** Adds two parts of a start that separate the ends of its way round, and returns the first. */
  private int halve(Places starts, Round round) {
    int start = round.first();
    double[] from = round.from();
    double[] to = round.to();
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
  private int smallest() {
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
  private Places starts() {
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

  private MapLines lines() {
    if (lines == null) {
      lines = new MapLines(space, places);
    }
    return lines;
  }
}
