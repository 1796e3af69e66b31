package org.orthotour.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.Outline;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;

class TourCheckTest {
  @Property(seed = "1", tries = 300)
  void acceptsExactlyThePointsOfARegion(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    List<int[]> region = sketch.regions().stream().flatMap(List::stream).toList();
    Outline outline = new Sketch(List.of(region), sketch.united()).instance().outline();
    for (long x = -3; x < 30; x++) {
      for (long y = -3; y < 30; y++) {
        String flaw = TourCheck.flaw(outline, new IntegerTour(2, new long[] {x, y}, 0));
        assertThat(flaw == null).isEqualTo(Sketch.holds(region, x, y));
      }
    }
  }
}
