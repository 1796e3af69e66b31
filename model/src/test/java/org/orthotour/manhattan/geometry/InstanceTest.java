package org.orthotour.manhattan.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.codec.WktReader;
import org.orthotour.manhattan.solver.frontier.FrontierSolver;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.SizeLimits;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class InstanceTest {
  @Property(seed = "1", tries = 300)
  void boxesCoverExactlyTheRegion(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    List<int[]> region = sketch.regions().stream().flatMap(List::stream).toList();
    Boxes boxes = new Sketch(List.of(region), true).instance().boxes();
    List<int[]> cover =
        IntStream.range(0, boxes.size())
            .mapToObj(
                b ->
                    new long[] {
                      boxes.low(b, 0), boxes.low(b, 1), boxes.high(b, 0), boxes.high(b, 1)
                    })
            .map(box -> Arrays.stream(box).mapToInt(Math::toIntExact).toArray())
            .toList();
    int side = 1 + region.stream().flatMapToInt(Arrays::stream).max().orElseThrow();
    for (double x = -3; x <= side; x += 0.5) {
      for (double y = -3; y <= side; y += 0.5) {
        assertThat(Sketch.holds(cover, x, y)).isEqualTo(Sketch.holds(region, x, y));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POLYGON ((0 0, 4 0, 0 4))                                   | not_orthogonal       | (4 0) to (0 4)
          LINESTRING (0 0, 4 0.000001)                                | not_orthogonal       | --snap
          POLYGON ((0 0, 6 0, 6 4, 2 4, 2 2, 8 2, 8 6, 0 6))          | self_intersection    | crosses itself
          POLYGON ((0 0, 2 0, 2 2, 0 2), (5 5, 6 5, 6 6, 5 6))        | self_intersection    | (5 5)
          POLYGON ((0 0, 2 0, 2 4, 4 4, 4 2, 0 2))                    | self_intersection    | (2 2)
          POINT (1e400 0)                                             | bad_coordinate       | Infinity
          MULTIPOINT EMPTY                                            | empty_region         | empty
          CIRCULARSTRING (0 0, 1 1, 2 0)                              | unsupported_geometry | CIRCULARSTRING
          POINT (1 2) POINT (3 4)                                     | unreadable_geometry  | POINT
          POINT Z (1 2 3)                                             | mixed_dimensions     | Z
          """)
  void namesTheRegionAndTheFault(String wkt, String code, String hint) {
    InvalidInstanceException refusal = refusal(() -> Tours.instance("POINT (0 0)", wkt));
    assertThat(refusal.fault().code()).isEqualTo(code);
    assertThat(refusal).hasMessageContaining(hint).hasMessageStartingWith("Region 2");
  }

  @ParameterizedTest
  @CsvSource({"4, 9, 9, vertices", "9, 1, 9, regions", "9, 9, 1, nesting"})
  void refusesWhatPassesALimit(int vertices, int regions, int nesting, String what) {
    Draft draft = new Draft(new SizeLimits(vertices, regions, nesting));
    String wkt = "GEOMETRYCOLLECTION (LINESTRING (0 0, 0 1, 1 1))";
    InvalidInstanceException refusal =
        refusal(() -> IntStream.range(0, 2).forEach(i -> WktReader.read(wkt, draft.beginRegion())));
    assertThat(refusal.fault()).isEqualTo(ErrorCode.TOO_LARGE);
    assertThat(refusal).hasMessageContaining(what);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.3, 0.2",
    "-4500000.125, 4500003.3, 9000003.425",
    "1e-200, 4e-200, 3e-200",
    "1e200, 4e200, 3e200",
    "0.30000000000000004, 0.1, 0.20000000000000004"
  })
  void takesCoordinatesAsTheDecimalsTheyAre(String from, String to, double length) {
    Instance instance = Tours.instance("POINT (" + from + " 0)", "POINT (" + to + " 0)");
    assertThat(instance.exact()).isTrue();
    assertThat(Tours.length(new FrontierSolver(), instance)).isEqualTo(length);
  }

  @Test
  void saysWhenItRoundsAndStillReportsTheInputsOwnCoordinates() {
    Instance instance =
        Tours.instance("LINESTRING (1.25e-9 0, 2.5e-9 0)", "POINT (1000000000000 0)");
    assertThat(instance.exact()).isFalse();
    assertThat(instance.resolution()).isEqualTo(1e-5);
    double[][] stops = instance.inputStops(Tours.solve(new FrontierSolver(), instance), null);
    assertThat(stops[0][0]).isIn(1.25e-9, 2.5e-9);
    assertThat(stops[1]).containsExactly(1e12, 0);
  }

  private static InvalidInstanceException refusal(Runnable action) {
    return catchThrowableOfType(InvalidInstanceException.class, action::run);
  }
}
