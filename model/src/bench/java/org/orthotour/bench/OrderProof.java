package org.orthotour.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.orthotour.Orthotour;
import org.orthotour.TourRules;

/**
 * For regions as WKT, a task that tells whether their best closed order is proven. It uses the
 * supported API alone, so an earlier build can run it.
 */
public final class OrderProof implements Function<List<String>, Supplier<Boolean>> {
  @Override
  public Supplier<Boolean> apply(List<String> texts) {
    List<Geometry> regions = new ArrayList<>();
    try {
      for (String text : texts) {
        regions.add(new WKTReader().read(text));
      }
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
    return () -> Orthotour.solve(TourRules.DEFAULT.closed().reorderAll(), regions).proven();
  }
}
