package org.orthotour.testing;

import org.jspecify.annotations.Nullable;
import org.orthotour.codec.WktReader;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Snap;

/** Maps and regions from WKT. */
public final class Floors {
  private Floors() {}

  public static PreparedMap map(@Nullable String obstacles, @Nullable String within) {
    return map(obstacles, within, Snap.NONE);
  }

  public static PreparedMap map(@Nullable String obstacles, @Nullable String within, Snap snap) {
    PreparedMap.Builder map = new PreparedMap.Builder();
    if (obstacles != null) {
      map.obstacles(draft -> WktReader.read(obstacles, draft));
    }
    if (within != null) {
      map.within(draft -> WktReader.read(within, draft));
    }
    return map.build(snap);
  }

  public static Draft regions(String... regions) {
    Draft draft = new Draft();
    for (String region : regions) {
      WktReader.read(region, draft.beginRegion());
    }
    return draft;
  }

  public static String box(double left, double bottom, double right, double top) {
    return "POLYGON ((%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s, %1$s %2$s))"
        .formatted(left, bottom, right, top);
  }

  public static String union(String... parts) {
    return "GEOMETRYCOLLECTION (" + String.join(", ", parts) + ")";
  }
}
