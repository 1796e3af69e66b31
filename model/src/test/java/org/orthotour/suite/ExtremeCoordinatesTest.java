package org.orthotour.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WkbReader;
import org.orthotour.codec.WkbWriter;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.testing.Magnitudes;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

/** The whole suite where the integers nearly fill their room, and where they do not suffice. */
class ExtremeCoordinatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12     | POINT (0 0); LINESTRING (-1e18 5, 1e18 5); POINT (3 1)
          12     | POINT (0 0); POLYGON ((-1e290 5, 1e290 5, 1e290 1e200, -1e290 1e200)); POINT (3 1)
          12e-300| POINT (0 0); LINESTRING (-1e290 5e-300, 1e290 5e-300); POINT (3e-300 1e-300)
          12     | POINT (0 0); MULTIPOINT (1 5, 9 1e-300, 1234.5678901234567 1e-9); POINT (3 1)
          12     | POINT (0 0); MULTIPOINT (1 5, 123456789012345678901 0.1234567890123456789012); POINT (3 1)
          0.003  | POINT (1e25 0.001); LINESTRING (1e25 0.003, 1e25 7); POINT (1e25 0.002)
          0.25   | LINESTRING (-1e30 0, 1e30 0); MULTIPOINT (0 0.5, 1e29 0.25, -1e28 0.75)
          0.5    | MULTIPOINT (0 0, 1e40 0.5, 7e50 0); MULTIPOINT (0 0.75, 1e40 1, 7e50 1e-3, 0 9); MULTIPOINT (0 0.75, 1e40 1, 8e50 0)
          4e-17  | LINESTRING (-1e9 0, 0.3 0); LINESTRING (0.30000000000000004 0, 1e9 0)
          """)
  void whatNoShortTourReachesCostsNoPrecision(BigDecimal length, String regions) {
    Label label = label("all", Tours.draft(regions.split(";")));
    assertThat(label.solution().length()).isEqualByComparingTo(length);
    assertThat(label.resolution()).isZero();
  }

  @Test
  void digitsThatAreLostWithinReachAreOwnedUp() {
    String regions = "MULTIPOINT (1 5.0000000000000000000001, 123456789012345678901 0)";
    assertThat(label("auto", Tours.draft("POINT (0 0)", regions)).resolution())
        .isEqualTo(Math.ulp(5.0));
  }

  @Test
  void theShapeIsThatOfTheRegionsAsWrittenAndItsSolverApplies() {
    Draft draft = Tours.draft("POINT (0 0)", "LINESTRING (-1e30 5, 1e30 5, 1e30 9)", "POINT (3 1)");
    Label label = label("orthoconvex", draft);
    assertThat(label.solution().length()).isEqualByComparingTo("12");
    assertThat(label.solver()).isEqualTo("orthoconvex");
    assertThat(List.of(label.shape().stepDisjoint(), label.shape().rectangles()))
        .containsExactly(true, false);
  }

  @Property(seed = "1", tries = 300)
  void nothingOverflows(@ForAll long seed) {
    Sketch sketch = sketch(new Random(seed));
    assertThat(label("all", sketch.draft(times(30))).solution().length())
        .isEqualByComparingTo(
            label("auto", sketch.draft(times(0))).solution().length().scaleByPowerOfTen(30));
  }

  /** Far boxes and paths, some of whose coordinates are near the tour and have fine digits. */
  @Property(seed = "2", tries = 500)
  void aFarPartChangesNoLength(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = sketch(random);
    int power = random.nextInt(-200, 200);
    Draft near = sketch.draft(times(power));
    Draft far = new Draft();
    for (int region = 0; region < near.regions(); region++) {
      WkbReader.read(WkbWriter.region(near, region), far.beginRegion());
      for (int more = random.nextInt(4); more > 0; more--) {
        double away = (1 + random.nextDouble()) * Math.pow(10, random.nextInt(power + 5, 280));
        double fine = random.nextDouble() * Math.pow(10, random.nextInt(-300, power + 2));
        if (random.nextBoolean()) {
          far.addBox(-away * (1 + region), fine, -away * (1 + region), 2 * fine);
        } else {
          far.beginPart(Part.PATH)
              .addPoint(fine, away)
              .addPoint(away, away)
              .addPoint(away, 2 * away);
        }
      }
    }
    Label label = label(random.nextBoolean() ? "all" : "auto", far);
    assertThat(label.solution().length())
        .isEqualByComparingTo(label("auto", near).solution().length());
    assertThat(label.resolution()).isZero();
  }

  /** The outermost sides move far out, and take vertices of the rings with them. */
  @Property(seed = "3", tries = 300)
  void aFarVertexChangesNoLength(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch planar = Sketches.planar(random);
    List<List<int[]>> regions = new ArrayList<>(planar.regions());
    int stretched = random.nextInt(regions.size());
    int[] box = regions.get(stretched).get(0);
    List<int[]> boxes = new ArrayList<>(regions.get(stretched));
    boxes.add(new int[] {-1000, box[1], 1000, box[3]});
    regions.set(stretched, boxes);
    Sketch sketch = new Sketch(regions, true);
    double away = random.nextDouble(1, 9) * Math.pow(10, random.nextInt(5, 289));
    Label far =
        label("all", sketch.draft(c -> Math.abs(c) == 1000 ? Math.signum(c) * away : c / 8));
    assertThat(far.solution().length())
        .isEqualByComparingTo(label("auto", sketch.draft(c -> c / 8)).solution().length());
    assertThat(far.resolution()).isZero();
  }

  @Property(seed = "4", tries = 600)
  void anyMagnitudesGiveTheShortestTourWithinTheStatedBound(@ForAll long seed) {
    Magnitudes instance = Magnitudes.random(new Random(seed));
    instance.assertSolvedBy(label(seed % 2 == 0 ? "all" : "auto", instance.draft()));
  }

  private static DoubleUnaryOperator times(int powerOfTen) {
    return coordinate -> Double.parseDouble(coordinate + "e" + powerOfTen);
  }

  private static Sketch sketch(Random random) {
    return List.of(
            Sketches.planar(random), Sketches.stepDisjoint(random), Sketches.orthoConvex(random))
        .get(random.nextInt(3));
  }

  private static Label label(String solvers, Draft draft) {
    Suite suite =
        new Suite(
            Selection.parse(solvers),
            new Thresholds(0.45, 0.5),
            new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30));
    Label label =
        suite.label(
            new Problem(draft, Rules.DEFAULT), /* audit= */ true, new PhaseTimer(), () -> false);
    assertThat(label.explanation()).isEmpty();
    assertThat(label.runs()).noneMatch(run -> run.status() == Run.Status.FAILED);
    return label;
  }
}
