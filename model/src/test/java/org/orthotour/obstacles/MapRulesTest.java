package org.orthotour.obstacles;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.orthotour.obstacles.MapCorpusTest.ALL;
import static org.orthotour.testing.Floors.box;
import static org.orthotour.testing.Floors.map;
import static org.orthotour.testing.Floors.regions;
import static org.orthotour.testing.Floors.union;

import java.math.BigDecimal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Snap;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Label;

/** What may be walked, and what a map's author is told. */
class MapRulesTest {
  private static final String RACK = box(1, -2, 3, 5);
  private static final String AISLES =
      "MULTILINESTRING ((0 0, 0 9.999), (0 10, 8 10), (8 0, 8 10))";

  @Test
  void aTourRunsAlongAnEdgeButNotBetweenTwoObstaclesThatShareOne() {
    assertThat(length(map(RACK, null), "POINT (0 0)", "POINT (4 0)")).isEqualTo(8);
    assertThat(length(map(RACK, null), "POINT (0 5)", "POINT (4 5)")).isEqualTo(4);
    PreparedMap stacked = map(union(RACK, box(1, 5, 3, 6)), null);
    assertThat(length(stacked, "POINT (0 5)", "POINT (4 5)")).isEqualTo(6);
    assertThat(stacked.warnings()).isEmpty();
  }

  @Test
  void aBinInsideARackIsReachedAtItsFace() {
    assertThat(length(map(RACK, null), "POINT (0 1)", box(2, 1, 3, 2))).isEqualTo(9);
  }

  @Test
  void aTourSlipsThroughTwoCornersAndTheAuthorIsWarned() {
    PreparedMap map = map(union(box(0, 0, 5, 5), box(5, 5, 9, 9)), null);
    assertThat(length(map, "POINT (4 6)", "POINT (6 4)")).isEqualTo(4);
    assertThat(map.warnings()).singleElement().asString().contains("corner at (5 5)");
  }

  @Test
  void aTourSlipsBetweenAWallAndARackThatEndsOnItAndTheAuthorIsWarned() {
    PreparedMap map = map(box(4, 0, 6, 8), box(0, 0, 10, 10));
    assertThat(length(map, "POINT (0 0)", "POINT (10 0)")).isEqualTo(10);
    assertThat(map.warnings()).singleElement().asString().contains("(5 0)", "past the edge");
    PreparedMap closed = map(box(4, -1, 6, 8), box(0, 0, 10, 10));
    assertThat(length(closed, "POINT (0 0)", "POINT (10 0)")).isEqualTo(26);
    assertThat(closed.warnings()).isEmpty();
  }

  @Test
  void aislesThatMissByAHairAreNamedAndSnappingJoinsThem() {
    refused(
        () -> length(map(null, AISLES), "POINT (0 0)", "POINT (8 0)", "POINT (8 1)"),
        ErrorCode.UNREACHABLE,
        "Region 1: no way leads to it from region 2",
        "(0 9.9995)",
        "--snap 0.001");
    assertThat(map(null, AISLES).warnings()).singleElement().asString().contains("(0 9.9995)");
    PreparedMap joined = map(null, AISLES, Snap.parse("0.001"));
    assertThat(joined.warnings()).isEmpty();
    assertThat(length(joined, "POINT (0 0)", "POINT (8 0)")).isEqualTo(28);
    assertThat(label(joined, "POINT (0 0)").resolution()).isEqualTo(0.001);
  }

  @Test
  void snappingClosesASlitBetweenObstacles() {
    String wall = union(box(1, -9, 2, 0.3), box(1, 0.1 + 0.2, 2, 9));
    assertThat(map(wall, null).warnings()).singleElement().asString().contains("by a hair");
    assertThat(length(map(wall, null), "POINT (0 0.3)", "POINT (3 0.3)")).isEqualTo(3);
    assertThat(length(map(wall, null, Snap.AUTO), "POINT (0 0.3)", "POINT (3 0.3)"))
        .isEqualTo(20.4);
  }

  @Test
  void anInstanceMayHaveFinerDecimalsThanItsMap() {
    Label label = label(map(RACK, null), "POINT (0.0000001 0)", "POINT (3.25 0.000001)");
    assertThat(requireNonNull(label.solution()).length()).isEqualByComparingTo("7.2500009");
    assertThat(label.resolution()).isZero();
  }

  @Test
  void aPointThatIsInsideARackByTheLastDigitOfADoubleIsOutOfReach() {
    refused(
        () -> length(map(RACK, null), "POINT (0 0)", "POINT (" + Math.nextUp(1.0) + " 0)"),
        ErrorCode.UNREACHABLE,
        "Region 2: it has no free point");
  }

  @Test
  void badMapsAreRefusedWithTheirCause() {
    refused(
        () -> map("POLYGON ((0 0, 4 0, 4 3, 0 0))", null),
        ErrorCode.NOT_ORTHOGONAL,
        "The obstacles: the edge from (4 3) to (0 0)");
    for (String wall : new String[] {"LINESTRING (7 7, 7 9)", "POINT (7 7)", box(7, 7, 9, 7)}) {
      refused(
          () -> map(union(RACK, wall), null), ErrorCode.UNSUPPORTED_GEOMETRY, "(7 7)", "thickness");
    }
    refused(() -> map(null, "POLYGON EMPTY"), ErrorCode.EMPTY_REGION, "The area to stay within");
    refused(
        () -> new PreparedMap.Builder().obstacles(draft -> draft.expectVertices(1_000_001)),
        ErrorCode.TOO_LARGE,
        "1000000 vertices");
  }

  @Test
  void anInstanceMustLieInTheMapsPlane() {
    refused(
        () -> length(map("SRID=25832;" + RACK, null), "SRID=3857;POINT (0 0)"),
        ErrorCode.BAD_COORDINATE,
        "3857",
        "25832");
    Draft solid = new Draft().beginRegion().addBox(0, 0, 0, 1, 1, 1);
    refused(
        () -> new Problem(solid, Rules.DEFAULT, map(RACK, null)), ErrorCode.MIXED_DIMENSIONS, "3D");
  }

  @Test
  void theCheckerHoldsTheWholePathAgainstTheMapAndTheStops() {
    Problem problem =
        new Problem(regions("POINT (0 0)", "POINT (4 0)"), Rules.DEFAULT, map(RACK, null));
    double[][] stops = {{0, 0}, {4, 0}};
    double[][][] paths = {
      {{0, 0}, {4, 0}},
      {{0, 0}, {0, -1.999}, {4, -1.999}, {4, 0}},
      {{0, 0}, {0, -2}, {3, -2}, {4, 0}},
      {{0, 0}, {0, -2}, {4, -2}},
      null
    };
    for (double[][] path : paths) {
      assertThat(Checker.check(problem, new Tour(stops, null, path), BigDecimal.ZERO))
          .isInstanceOf(Checker.Infeasible.class);
    }
    double[][] around = {{0, 0}, {0, -2}, {4, -2}, {4, 0}};
    assertThat(Checker.check(problem, new Tour(stops, null, around), BigDecimal.ZERO))
        .isInstanceOf(Checker.Feasible.class);
  }

  @Test
  void stopsAloneAreMeasuredByTheWalkBetweenThem() {
    Problem problem =
        new Problem(regions("POINT (0 0)", box(2, 0, 3, 1)), Rules.DEFAULT, map(RACK, null));
    assertThat(walk(problem, 3, "0")).isEqualTo("8");
    assertThat(walk(problem, 2.999, "0")).isEqualTo(Checker.INSIDE_OBSTACLE);
    assertThat(walk(problem, 2.999, "0.001")).isEqualTo("8");
    assertThat(walk(problem, 2.5, "0.001")).isEqualTo(Checker.INSIDE_OBSTACLE);
    assertThat(walk(problem, 4, "0")).isEqualTo(Checker.OUTSIDE_REGION);
    Problem apart =
        new Problem(
            regions("POINT (0 0)", "LINESTRING (0 1, 9 1)"),
            Rules.DEFAULT,
            map(null, union(box(0, 0, 1, 1), box(8, 0, 9, 1))));
    assertThat(walk(apart, 9, "0")).isEqualTo("unreachable");
  }

  /** The length or the fault of the tour from the origin to a point at y = 1. */
  private static String walk(Problem problem, double x, String tolerance) {
    Tour tour = new Tour(new double[][] {{0, 0}, {x, 1}}, null);
    Checker.Check check = StopsOnMap.check(problem, tour, new BigDecimal(tolerance));
    return check instanceof Checker.Feasible feasible
        ? feasible.solution().length().stripTrailingZeros().toPlainString()
        : ((Checker.Infeasible) check).code();
  }

  private static void refused(ThrowingCallable call, ErrorCode code, String... words) {
    assertThatExceptionOfType(InvalidInstanceException.class)
        .isThrownBy(call)
        .withMessageContainingAll(words)
        .satisfies(e -> assertThat(e.fault()).isEqualTo(code));
  }

  private static Label label(PreparedMap map, String... regions) {
    Label label = ALL.label(new Problem(regions(regions), Rules.DEFAULT, map));
    assertThat(label.confirmations()).as(label.explanation()).isEqualTo(2);
    return label;
  }

  private static double length(PreparedMap map, String... regions) {
    return requireNonNull(label(map, regions).solution()).length().doubleValue();
  }
}
