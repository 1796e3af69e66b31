package org.orthotour.obstacles;

import static org.orthotour.obstacles.ReachedBoxes.NONE;

import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * The cheapest ways through some regions so far, to every point of the last one. It moves from
 * region to region by a {@link DoorSearch}, and keeps of each search only the ways that arrived.
 */
final class Frontier {
  /** About the work of a search that visits every cell, for each cell. */
  private static final int FLOOD_WORK = 5 * DoorSearch.DOOR_WORK;

  /** About the work of a search to one place, for each piece that it starts from. */
  private static final int SOURCE_WORK = 3 * DoorSearch.DOOR_WORK;

  /** With more than this for each, a search has found no lanes to follow. */
  private static final int WANDERING_WORK = 25 * DoorSearch.DOOR_WORK;

  private final DoorSearch search;
  private final Budget budget;
  private final long floodWork;

  /** The ways that were kept. A piece of it has a cell if it is a stop. */
  private final ReachedBoxes trail;

  /** The trail's pieces in the last region, and a list to gather the next ones in. */
  private IntList stops = new IntList();

  private IntList arrivals = new IntList();
  private final IntList chain = new IntList();

  Frontier(FreeSpace space, LengthUnits ruler, Places places, Budget budget) {
    this.budget = budget;
    search = new DoorSearch(space, ruler, places, budget);
    trail = new ReachedBoxes(4 * places.regions() + 4, budget);
    floodWork = (long) FLOOD_WORK * space.cells().size();
  }

  /** Begins anew, anywhere in the places from {@code first} up to {@code end}. */
  void start(Places places, int first, int end) {
    trail.truncate(0);
    stops.clear();
    for (int place = first; place < end; place++) {
      trail.boxes().add(places.boxes(), place);
      stops.add(trail.complete(0, places.cell(place), NONE));
    }
  }

  /** Moves on to the places from {@code first} up to {@code end}. */
  void advance(Places places, int first, int end) {
    arrivals.clear();
    long begun = budget.spent();
    for (int place = first, next; place < end; place = next) {
      next = searchFrom(place, place - first, places, end, budget.spent() - begun);
      keepArrivals(places, place, next);
    }
    IntList spare = stops;
    stops = arrivals;
    arrivals = spare;
  }

  /** Without moving on, the least cost of reaching each of the first few places, up to a limit. */
  long[] costsOf(Places places, int end, long limit) {
    long[] costs = new long[end];
    long begun = budget.spent();
    for (int place = 0; place < end; ) {
      for (int next = searchFrom(place, place, places, end, budget.spent() - begun);
          place < next;
          place++) {
        costs[place] = limit;
        for (int at = search.firstArrival(place); at != NONE; at = search.pieces().link(at)) {
          costs[place] = Math.min(costs[place], search.pieces().cost(at));
        }
      }
    }
    return costs;
  }

  /**
   * Searches for one place, or for all that remain once that is likely to be cheaper.
   *
   * @param done how many places have been searched for, and {@code spent} the work of that
   * @return the end of the places that were searched for
   */
  private int searchFrom(int place, int done, Places places, int end, long spent) {
    long foreseen = (long) SOURCE_WORK * (end - place) * (stops.size() + 4);
    boolean wanders = spent > (long) WANDERING_WORK * done * (stops.size() + 2);
    int next = wanders || spent + foreseen > floodWork ? end : place + 1;
    search.run(trail, stops, places, place, next);
    return next;
  }

  /** Copies the arrivals to the trail, with the pieces that led to them. */
  private void keepArrivals(Places places, int first, int end) {
    ReachedBoxes found = search.pieces();
    int kept = arrivals.size();
    for (int place = first; place < end; place++) {
      for (int at = search.firstArrival(place); at != NONE; at = found.link(at)) {
        arrivals.add(at);
        chain.add(places.cell(place));
      }
    }
    // The links are no longer needed. From here on they say where a piece was copied to.
    for (int piece = 0; piece < found.size(); piece++) {
      found.link(piece, found.parent(piece) < 0 ? ~found.parent(piece) : NONE);
    }
    for (int at = arrivals.size() - 1; at >= kept; at--) {
      int arrival = arrivals.get(at);
      int parent = keep(found, found.parent(arrival));
      trail.boxes().add(found.boxes(), arrival);
      arrivals.set(at, trail.complete(found.cost(arrival), chain.removeLast(), parent));
    }
  }

  private int keep(ReachedBoxes found, int last) {
    int bottom = chain.size();
    for (int piece = last; found.link(piece) == NONE; piece = found.parent(piece)) {
      chain.add(piece);
    }
    while (chain.size() > bottom) {
      int piece = chain.removeLast();
      trail.boxes().add(found.boxes(), piece);
      found.link(piece, trail.complete(found.cost(piece), NONE, found.link(found.parent(piece))));
    }
    return found.link(last);
  }

  /** The shortest of the ways, of which there must be one. */
  Walk shortest() {
    int end = stops.get(0);
    for (int at = 1; at < stops.size(); at++) {
      end = trail.cost(stops.get(at)) < trail.cost(end) ? stops.get(at) : end;
    }
    BoxList boxes = trail.boxes();
    double x = boxes.low(end, 0);
    double y = boxes.low(end, 1);
    Walk.Backwards walk = new Walk.Backwards();
    for (int piece = end; piece != NONE; piece = trail.parent(piece)) {
      x = boxes.clamp(piece, 0, x);
      y = boxes.clamp(piece, 1, y);
      walk.comeFrom(x, y, trail.cell(piece) != NONE);
    }
    return walk.finish(trail.cost(end));
  }
}
