package org.orthotour.obstacles;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthotour.collect.IntList;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.InvalidInstanceException.Place;

/** Finds what a map allows or forbids although its author probably meant otherwise. */
final class MapWarnings {
  private final BoxList obstacles;
  private final BoxList within;
  private final FreeCells open;
  private final FreeCells free;
  private final Optional<String> missedJoin;
  private final IntList met = new IntList();

  /**
   * @param open the plane outside the obstacles
   * @param free the part of that which tours may use
   */
  MapWarnings(BoxList obstacles, BoxList within, FreeCells open, FreeCells free) {
    this.obstacles = obstacles;
    this.within = within;
    this.open = open;
    this.free = free;
    missedJoin = hairs(within, false, "Parts of the area to stay within", "no tour crosses there");
  }

  List<String> warnings() {
    return Stream.of(
            missedJoin,
            hairs(obstacles, true, "Obstacles", "a tour may slip through there"),
            corners(),
            flushWalls())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Where aisles or rooms do not quite meet. */
  Optional<String> missedJoin() {
    return missedJoin;
  }

  private static Optional<String> hairs(BoxList boxes, boolean blocks, String who, String effect) {
    NarrowGaps search = new NarrowGaps(boxes, blocks);
    return where(search.hairs())
        .map(
            place ->
                "%s miss each other by a hair %s, so %s. If they should meet, --snap %s joins them."
                    .formatted(who, place, effect, Decimals.text(search.firstWidth())));
  }

  /** Outside the obstacles, two boxes meet in one point only where two corners do. */
  private Optional<String> corners() {
    BoxList points = new BoxList();
    for (int cell = 0; cell < open.size(); cell++) {
      for (int door = open.firstDoor(cell); door < open.firstDoor(cell + 1); door++) {
        int contact = points.addClamped(open.boxes(), cell, open.boxes(), open.behind(door));
        if (open.behind(door) < cell || !points.isPoint(contact) || !isFree(points, contact)) {
          points.truncate(contact);
        }
      }
    }
    return where(points)
        .map(
            place ->
                "Obstacles meet only at a corner %s, and a tour may slip through there. If it should"
                        .formatted(place)
                    + " not, let them overlap.");
  }

  private boolean isFree(BoxList points, int point) {
    free.find(points, point, met);
    return met.size() > 0;
  }

  /** A flat cell that is no line of the map is the way between an obstacle and a wall. */
  private Optional<String> flushWalls() {
    BoxList slits = new BoxList();
    BoxList cells = free.boxes();
    BoxTree written = new BoxTree(within);
    for (int cell = 0; cell < free.size(); cell++) {
      if (!cells.hasArea(cell) && !cells.isPoint(cell)) {
        Place middle = cells.middle(cell);
        int point = slits.add(middle.x(), middle.y(), middle.x(), middle.y());
        written.find(slits, point, met);
        boolean onLine = anyMet(box -> !within.hasArea(box));
        free.find(slits, point, met);
        if (onLine || anyMet(cells::hasArea)) {
          slits.truncate(point);
        }
      }
    }
    return where(slits)
        .map(
            place ->
                "An obstacle ends on the edge of the area to stay within %s, and a tour may slip"
                        .formatted(place)
                    + " along that edge. If it should not, let the obstacle reach past the edge.");
  }

  private boolean anyMet(IntPredicate test) {
    return IntStream.range(0, met.size()).map(met::get).anyMatch(test);
  }

  private static Optional<String> where(BoxList places) {
    int others = places.size() - 1;
    String more = others == 1 ? " and one other place" : " and " + others + " other places";
    return others < 0
        ? Optional.empty()
        : Optional.of("at " + places.middle(0) + (others == 0 ? "" : more));
  }
}
