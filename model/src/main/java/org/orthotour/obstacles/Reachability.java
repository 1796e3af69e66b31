package org.orthotour.obstacles;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.InvalidInstanceException.Place;

/** Tells which places a tour can use: it lies in one component of the free space. */
final class Reachability {
  private Reachability() {}

  /**
   * The places from which a way leads to every region.
   *
   * @throws InvalidInstanceException if there are none. It names a region that is out of reach
   */
  static Places reachable(Places places, PreparedMap map, Draft draft) {
    FreeSpace space = map.space();
    for (int region = 0; region < places.regions(); region++) {
      if (places.first(region) == places.first(region + 1)) {
        throw unreachable(
            draft,
            region,
            "it has no free point. It lies inside an obstacle, or outside the area to stay within.");
      }
    }
    if (space.isConnected() || isInOneComponent(places, space)) {
      return places;
    }
    Map<Integer, Integer> reached = new HashMap<>();
    int best = space.component(places.cell(0));
    for (int region = 0; region < places.regions(); region++) {
      for (int component : componentsOf(places, region, space).stream().toArray()) {
        int count = reached.merge(component, 1, Integer::sum);
        best = count > reached.getOrDefault(best, 0) ? component : best;
      }
    }
    if (reached.getOrDefault(best, 0) == places.regions()) {
      return places.select(
          IntStream.range(0, places.regions()).toArray(),
          cell -> reached.getOrDefault(space.component(cell), 0) == places.regions());
    }
    int inside = firstRegion(places, space, best, true);
    throw unreachable(
        draft,
        firstRegion(places, space, best, false),
        "no way leads to it from region " + (inside + 1) + "." + map.hint());
  }

  private static boolean isInOneComponent(Places places, FreeSpace space) {
    for (int place = 1; place < places.size(); place++) {
      if (space.component(places.cell(place)) != space.component(places.cell(0))) {
        return false;
      }
    }
    return true;
  }

  private static int firstRegion(Places places, FreeSpace space, int component, boolean inside) {
    return IntStream.range(0, places.regions())
        .filter(region -> componentsOf(places, region, space).get(component) == inside)
        .findFirst()
        .orElseThrow();
  }

  private static BitSet componentsOf(Places places, int region, FreeSpace space) {
    BitSet components = new BitSet();
    for (int place = places.first(region); place < places.first(region + 1); place++) {
      components.set(space.component(places.cell(place)));
    }
    return components;
  }

  private static InvalidInstanceException unreachable(Draft draft, int region, String why) {
    int point = draft.firstPoint(draft.firstPart(region));
    Place place = new Place(draft.coordinate(point, 0), draft.coordinate(point, 1));
    return InvalidInstanceException.inRegion(ErrorCode.UNREACHABLE, region, why, place);
  }
}
