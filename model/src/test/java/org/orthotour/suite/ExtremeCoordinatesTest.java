package org.orthotour.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.geometry.Instance;
import org.orthotour.geometry.Tour;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.solver.batches.Thresholds;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;

/** The whole suite where the integers nearly fill their room, and where coordinates merge. */
class ExtremeCoordinatesTest {
  private static final Suite ALL =
      new Suite(
          Selection.ALL,
          new Thresholds(0.45, 0.5),
          new Allowance(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30));

  @Property(seed = "1", tries = 500)
  void nothingOverflows(@ForAll long seed) {
    Sketch sketch = sketch(seed);
    Instance small = sketch.instance();
    Instance huge = sketch.instance(coordinate -> Double.parseDouble(coordinate + "e30"));
    assertThat(huge.inputLength(agreedTour(huge).length()))
        .isEqualTo(Double.parseDouble(agreedTour(small).length() + "e30"));
  }

  @Property(seed = "2", tries = 1000)
  void roundedInstancesHaveTheirStopsInTheRegionsAsWritten(@ForAll long seed) {
    Sketch sketch = sketch(seed);
    DoubleUnaryOperator warp = coordinate -> coordinate * (coordinate < 6 ? 1e-12 : 1e9);
    Instance instance = sketch.instance(warp);
    double[][] stops = instance.inputStops(agreedTour(instance));
    for (int region = 0; region < stops.length; region++) {
      double[] unwarped =
          Arrays.stream(stops[region]).map(c -> Math.rint(c < 1 ? c * 1e12 : c / 1e9)).toArray();
      assertThat(Arrays.stream(unwarped).map(warp).toArray()).containsExactly(stops[region]);
      assertThat(Sketch.holds(sketch.regions().get(region), unwarped)).isTrue();
    }
  }

  private static Sketch sketch(long seed) {
    Random random = new Random(seed);
    return List.of(
            Sketches.planar(random), Sketches.stepDisjoint(random), Sketches.orthoConvex(random))
        .get(random.nextInt(3));
  }

  private static Tour agreedTour(Instance instance) {
    Outcome outcome = ALL.run(instance, new PhaseTimer(), () -> false);
    assertThat(outcome.status()).isEqualTo(Outcome.Status.OK);
    assertThat(outcome.runs())
        .allMatch(run -> run.tour() != null || run.status() == Run.Status.NOT_APPLICABLE);
    return outcome.tour();
  }
}
