package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthotour.problem.InvalidInstanceException.Place;

/** An edge of a ring or a path as it is written. Only slanted input needs edges as objects. */
public record Edge(int region, Place from, Place to) {
  static Stream<Edge> of(Draft draft, int region) {
    return IntStream.range(draft.firstPart(region), draft.firstPart(region + 1))
        .filter(part -> draft.kind(part) != Part.BOX)
        .boxed()
        .mapMulti(
            (part, edges) -> {
              int first = draft.firstPoint(part);
              int last = draft.firstPoint(part + 1) - 1;
              for (int point = first; point < last; point++) {
                edges.accept(new Edge(region, place(draft, point), place(draft, point + 1)));
              }
              if (draft.kind(part).isRing()) {
                edges.accept(new Edge(region, place(draft, last), place(draft, first)));
              }
            });
  }

  public static Stream<Edge> slanted(Draft draft) {
    return IntStream.range(0, draft.regions())
        .filter(region -> hasSlanted(draft, region))
        .boxed()
        .flatMap(region -> of(draft, region).filter(Edge::isSlanted));
  }

  static boolean hasSlanted(Draft draft, int region) {
    for (int part = draft.firstPart(region); part < draft.firstPart(region + 1); part++) {
      if (draft.isSlanted(part)) {
        return true;
      }
    }
    return false;
  }

  boolean isSlanted() {
    return from.x() != to.x() && from.y() != to.y();
  }

  /** Its extent along the axis that it is closer to. */
  public double length() {
    return Math.max(Math.abs(from.x() - to.x()), Math.abs(from.y() - to.y()));
  }

  /** Its extent across that axis. */
  public double miss() {
    return Math.min(Math.abs(from.x() - to.x()), Math.abs(from.y() - to.y()));
  }

  public BigDecimal exactMiss() {
    return Decimals.distance(from.x(), to.x()).min(Decimals.distance(from.y(), to.y()));
  }

  public double magnitude() {
    return Math.max(
        Math.max(Math.abs(from.x()), Math.abs(from.y())),
        Math.max(Math.abs(to.x()), Math.abs(to.y())));
  }

  private static Place place(Draft draft, int point) {
    return new Place(draft.coordinate(point, 0), draft.coordinate(point, 1));
  }
}
