package org.orthotour.manhattan.structure;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A region's portals, and for each the length of the shortest tour that ends there. */
public record PortalCosts(Portals portals, long[] costs) {
  /** The first of the cheapest portals among those that pass a test, if any does. */
  public @Nullable Waypoint cheapest(Predicate<Waypoint> test) {
    @Nullable Waypoint[] best = {null};
    portals.forEach(
        (portal, column, row) -> {
          Waypoint leader = best[0];
          if (leader == null || costs[portal] < leader.cost()) {
            Waypoint point = new Waypoint(column, row, costs[portal]);
            best[0] = test.test(point) ? point : leader;
          }
        });
    return best[0];
  }
}
