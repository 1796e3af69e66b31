package org.orthotour.obstacles;

import static org.orthotour.obstacles.ReachedBoxes.NONE;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;

/**
 * One leg of a tour: from some {@link ReachedBoxes} to every point of some places, by an A* search.
 *
 * <p>A piece moves into the next cell by being clamped to it, and is dropped if another piece of
 * that cell reaches all its points as cheaply. A piece in a place is an <i>arrival</i>.
 *
 * <p>With one place as its target, a piece is also dropped once the arrivals are as good as it
 * could be if nothing were in its way. And a piece whose lane crosses a lane of the target arrives
 * at once. Among racks in rows, a leg thus takes a dozen pieces, however far it goes.
 */
final class DoorSearch {
  /** In a piece's link: another piece has made it needless. */
  private static final int DROPPED = -2;

  /** The work of taking a piece through a door. */
  static final int DOOR_WORK = 100;

  /**
   * For each cell, the first of its pieces and the first of its targets. An entry counts only if
   * what it names is in that cell, so the table is never cleared, and serves a thread for all maps.
   */
  private static final ThreadLocal<int[]> FIRSTS = ThreadLocal.withInitial(() -> new int[0]);

  private final FreeSpace space;
  private final FreeCells cells;
  private final LengthUnits ruler;
  private final Budget budget;
  private final int[] firsts;
  private final ReachedBoxes pieces;
  private final BoxList boxes;
  private final Heap queue = new Heap();

  /** One box that holds all targets. */
  private final BoxList hull = new BoxList(1);

  private Places targets;
  private int firstTarget;
  private int endTarget;

  // For each target, counted from the first: its first arrival, and the next target in its cell.
  private int[] firstArrivals = new int[1];
  private int[] nextTargets = new int[1];

  private int unreached;

  /** Once all targets are reached, none of their points costs more than this. */
  private long bar;

  DoorSearch(FreeSpace space, LengthUnits ruler, Places targets, Budget budget) {
    this.space = space;
    this.ruler = ruler;
    this.targets = targets;
    this.budget = budget;
    cells = space.cells();
    if (FIRSTS.get().length < 2 * cells.size()) {
      FIRSTS.set(new int[2 * cells.size()]);
    }
    firsts = FIRSTS.get();
    pieces = new ReachedBoxes(32, budget);
    boxes = pieces.boxes();
  }

  /**
   * Searches from some pieces to the places from {@code first} up to {@code end}.
   *
   * @param sources indexes in {@code from}. The parent of such a piece's copy is {@code ~index}
   */
  void run(ReachedBoxes from, IntList sources, Places places, int first, int end) {
    aimAt(places, first, end);
    for (int at = 0; at < sources.size(); at++) {
      int source = sources.get(at);
      boxes.add(from.boxes(), source);
      offer(from.cost(source), from.cell(source), ~source);
    }
    budget.spend((long) DOOR_WORK * (2 + sources.size() + end - first));
    while (!queue.isEmpty() && (unreached > 0 || queue.leastKey() < bar)) {
      long promise = queue.leastKey();
      int piece = queue.removeLeast();
      if (pieces.link(piece) != DROPPED && !isOutdone(piece, promise)) {
        passDoors(piece);
      }
    }
  }

  /** The pieces of the last search. The arrivals at a place are chained by their links. */
  ReachedBoxes pieces() {
    return pieces;
  }

  /** {@link ReachedBoxes#NONE} if no way leads to the place. */
  int firstArrival(int place) {
    return firstArrivals[place - firstTarget];
  }

  private void aimAt(Places places, int first, int end) {
    targets = places;
    firstTarget = first;
    endTarget = end;
    unreached = end - first;
    bar = 0;
    if (firstArrivals.length < unreached) {
      firstArrivals = new int[2 * unreached];
      nextTargets = new int[2 * unreached];
    }
    Arrays.fill(firstArrivals, 0, unreached, NONE);
    pieces.truncate(0);
    queue.clear();
    hull.truncate(0);
    hull.add(places.boxes(), first);
    for (int place = first; place < end && !hasOneTarget(); place++) {
      hull.include(0, places.boxes(), place);
      nextTargets[place - first] = firstTargetIn(places.cell(place), place);
      firsts[2 * places.cell(place) + 1] = place;
    }
  }

  private boolean hasOneTarget() {
    return endTarget - firstTarget == 1;
  }

  private int firstTargetIn(int cell, int end) {
    int place = firsts[2 * cell + 1];
    return place >= firstTarget && place < end && targets.cell(place) == cell ? place : NONE;
  }

  private void passDoors(int piece) {
    int cell = pieces.cell(piece);
    int cameFrom = pieces.parent(piece) < 0 ? NONE : pieces.cell(pieces.parent(piece));
    int end = cells.firstDoor(cell + 1);
    for (int door = cells.firstDoor(cell); door < end; door++) {
      int next = cells.behind(door);
      if (next != cameFrom) {
        offer(step(piece, cells.boxes(), next), next, piece);
      }
    }
    budget.spend((long) DOOR_WORK * (end - cells.firstDoor(cell)));
  }

  /** Adds the box at which a piece enters another box, and returns the cost there. */
  private long step(int piece, BoxList others, int other) {
    boxes.addClamped(boxes, piece, others, other);
    return LengthUnits.checked(pieces.cost(piece) + ruler.distance(boxes, piece, others, other));
  }

  /** Makes the last box a piece of a cell, or drops it. */
  private void offer(long cost, int cell, int parent) {
    int piece = boxes.size() - 1;
    long promise = cost + ruler.distance(boxes, piece, hull, 0);
    int first = firsts[2 * cell];
    first = first < piece && pieces.cell(first) == cell ? first : NONE;
    if (isOutdone(piece, promise) || isNeedless(piece, cost, first)) {
      boxes.truncate(piece);
      return;
    }
    firsts[2 * cell] = prepend(pieces.complete(cost, cell, parent), first);
    queue.add(promise, -cost, piece);
    if (hasOneTarget()) {
      arriveByLanes(piece, 0);
      arriveByLanes(piece, 1);
      return;
    }
    for (int place = firstTargetIn(cell, endTarget);
        place != NONE;
        place = nextTargets[place - firstTarget]) {
      arrive(piece, place);
    }
  }

  /** Goes along the piece's lane on an axis, and then along the target's lane on the other. */
  private void arriveByLanes(int piece, int axis) {
    BoxList across = space.lanes(1 - axis);
    int lane = targets.cell(firstTarget);
    if (space.lanes(axis).meets(pieces.cell(piece), across, lane)) {
      int turn = pieces.complete(step(piece, across, lane), NONE, piece);
      if (!arrive(turn, firstTarget)) {
        boxes.truncate(turn);
      }
    }
  }

  /** Whether the step from a piece into a place is of any use. */
  private boolean arrive(int piece, int place) {
    long cost = step(piece, targets.boxes(), place);
    int arrival = boxes.size() - 1;
    int first = firstArrival(place);
    if (isNeedless(arrival, cost, first)) {
      boxes.truncate(arrival);
      return false;
    }
    firstArrivals[place - firstTarget] = prepend(pieces.complete(cost, NONE, piece), first);
    if (first == NONE || hasOneTarget()) {
      long dearest = cost + ruler.furthest(boxes, arrival, targets.boxes(), place);
      bar = first == NONE ? Math.max(bar, dearest) : Math.min(bar, dearest);
      unreached -= first == NONE ? 1 : 0;
    }
    return true;
  }

  /** Whether a piece could improve no arrival, even with nothing in its way. */
  private boolean isOutdone(int piece, long promise) {
    if (unreached > 0 || promise >= bar || !hasOneTarget()) {
      return unreached == 0 && promise >= bar;
    }
    int best = boxes.addClamped(boxes, piece, hull, 0);
    boolean needless = isNeedless(best, promise, firstArrivals[0]);
    boxes.truncate(best);
    return needless;
  }

  /** Whether one piece of a chain reaches all points of a box for no more than a cost. */
  private boolean isNeedless(int candidate, long cost, int chain) {
    for (int other = chain; other != NONE; other = pieces.link(other)) {
      long lead = cost - pieces.cost(other);
      if (lead >= 0 && ruler.furthest(boxes, other, boxes, candidate) <= lead) {
        return true;
      }
    }
    return false;
  }

  /** Puts a piece at the head of a chain, and drops those that it makes needless. */
  private int prepend(int piece, int chain) {
    int last = piece;
    int passed = 0;
    for (int other = chain, next; other != NONE; other = next, passed++) {
      next = pieces.link(other);
      long lead = pieces.cost(other) - pieces.cost(piece);
      if (lead >= 0 && ruler.furthest(boxes, piece, boxes, other) <= lead) {
        pieces.link(other, DROPPED);
      } else {
        pieces.link(last, other);
        last = other;
      }
    }
    pieces.link(last, NONE);
    budget.spend(10L * passed);
    return piece;
  }
}
