package org.orthotour.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Label;
import org.orthotour.testing.Corpus;

class KnownLengthsTest {
  private static final Rules STRAIGHT = Cases.rules(Metric.EUCLIDEAN, false);

  /** Regions between semicolons, and the square of the length. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT (3 4) | 0
          POINT (0 0); POINT (0 0); POINT (3 4) | 25
          POINT (0 0); LINESTRING (-9 2, 9 2); POINT (4 0) | 32
          POINT (0 0); POLYGON ((1 -1, 3 -1, 2 1)); POLYGON ((2 -1, 5 0, 2 1)); POINT (7 0) | 49
          POINT (0 0); POLYGON ((-9 -9, 9 -9, 9 9, -9 9), (-1 -4, 3 -1, -1 5, -5 1)) | 3.769230769230769
          POINT (0 0); POLYGON ((-2 -3, -2 2, 3 2, 3 -3, 4 -3, 4 4, -3 4, -3 -3)) | 4
          POINT (0 0); MULTIPOINT ((0 3), (0 -2), (9 9)); MULTIPOINT ((0 4), (0 -9)) | 16
          POINT (0 5); POLYGON ((0 0, 2 0, 2 2, 0 2, 0 4, 0 2)) | 1
          POINT (0 0); POLYGON ((-9 -9, 9 -3, 0 9), (0 -6, 3 0, 0 1, -1 0)) | 0.5
          POINT (2 3); POLYGON ((0 0, 4 0, 2 0)) | 9
          POINT (3 3); POLYGON ((2 2, 2 3, 1 4, 2 2, 1 4)) | 1
          POINT (3 3); POLYGON ((2 2, 3 2, 4 1, 2 2, 4 1)) | 1
          POINT (-3 -3); POLYGON ((-2 -2, -3 -2, -4 -1, -2 -2, -4 -1)) | 1
          POINT (0 0); MULTIPOLYGON (((0 4, 2 2, 4 0)), ((-9 -9, -9 -9, -9 -9))) | 8
          POINT (2 1); POLYGON ((0 -1, 2 -1, 0 1, 2 3, 4 1, 2 -1, 9 -1, 9 9, -5 9, -5 -1)) | 2
          """)
  void findsStraightLengths(String regions, double square) {
    assertThat(Cases.shortest(Cases.read(regions.split(";")), STRAIGHT))
        .isCloseTo(Math.sqrt(square), within(1e-9));
  }

  /** Rounding gives these three points on a line some area, and their sides meet anywhere. */
  @Test
  void aTourDoesNotMeetASliverBeyondItsTip() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(7919L * seed);
      double x = random.nextDouble();
      double y = random.nextDouble();
      Draft draft = new Draft();
      draft.beginRegion().beginPart(Part.PATH).addPoint(x + 1, y + 3);
      draft.beginRegion().beginPart(Part.SHELL).addPoint(x, y);
      draft.addPoint(x + 1 / 3.0, y + 1 / 3.0).addPoint(x + 1, y + 1);
      draft.beginRegion().beginPart(Part.PATH).addPoint(x + 3, y + 1);
      assertThat(Cases.shortest(draft, STRAIGHT)).as("seed %s", seed).isCloseTo(4, within(1e-8));
    }
  }

  @Test
  void stopsBetweenTheCoordinatesOfTheInput() {
    Draft draft = Cases.read("POINT (0 0)", "LINESTRING (0 2, 4 2)", "POINT (4 0)");
    Label label = Cases.label(draft, Cases.rules(Metric.CHEBYSHEV, false));
    assertThat(Cases.solution(label).length().doubleValue()).isCloseTo(4, within(1e-9));
    assertThat(Cases.solution(label).stops()[1]).containsExactly(new double[] {2, 2}, within(1e-8));
    assertThat(label.resolution()).isEqualTo(1e-12);
  }

  /** The shortest closed tour through the sides of an acute triangle joins the altitudes' feet. */
  @Test
  void solvesFagnanosProblem() {
    Draft sides =
        Cases.read("LINESTRING (0 0, 14 0)", "LINESTRING (14 0, 5 12)", "LINESTRING (5 12, 0 0)");
    assertThat(Cases.shortest(sides, STRAIGHT.withClosed(true)))
        .isCloseTo(8.0 * 84 * 84 / (13 * 14 * 15), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"MANHATTAN, 19", "EUCLIDEAN, 13", "CHEBYSHEV, 12"})
  void scalesTheAxesFirst(Metric metric, double length) {
    Draft draft = new Draft();
    draft.beginRegion().addBox(-1, -1, -1, 0, 0, 0);
    draft.beginRegion().addBox(3, 8, 4, 9, 9, 9);
    Rules rules = Cases.rules(metric, false).withCosts(AxisCosts.parse("1,0.5,3"));
    assertThat(Cases.shortest(draft, rules)).isCloseTo(length, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON ((0 0, 4 5, 4 1, 0 4))",
        "POLYGON ((0 0, 2 2, 4 4, 4 0, 2 2, 0 4))",
        "POLYGON ((0 9, 6 -8, -9 3, 9 3, -6 -8))",
        "POLYGON ((0 0, 4 1, 1 4), (7 7, 9 8, 8 9))",
        "POLYGON ((0 0, 9 1, 1 9), (1 1, 12 2, 2 3))"
      })
  void refusesPolygonsThatCrossThemselves(String polygon) {
    assertThatThrownBy(() -> Cases.label(Cases.read("POINT (0 0)", polygon), STRAIGHT))
        .isInstanceOfSatisfying(
            InvalidInstanceException.class,
            e -> assertThat(e.fault()).isEqualTo(ErrorCode.SELF_INTERSECTION))
        .hasMessageStartingWith("Region 2");
  }

  @Test
  void leavesEdgesAlongTheAxesToTheExactSolvers() {
    Draft draft = Cases.read("POINT (0 0)", "LINESTRING (1 2, 4 2)");
    Label label = Cases.SUITE.label(new Problem(draft, Rules.DEFAULT.withAllowSlanted(true)));
    assertThat(label.solver()).isNotEqualTo("convex");
    assertThat(label.resolution()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void matchesTheCorpus(Metric metric) {
    for (boolean closed : new boolean[] {false, true}) {
      String column = "expected_" + metric + (closed ? "_closed" : "");
      for (Corpus.Entry entry : Corpus.read("any-polygons", column)) {
        assertThat(Cases.shortest(entry.draft(), Cases.rules(metric, closed)))
            .as("%s of %s", column, entry.id())
            .isCloseTo(entry.length(), within(2e-6 * Math.max(1, entry.length())));
      }
    }
  }

  @Test
  void agreesWithTheExactSolversOnTheCorpus() {
    for (Corpus.Entry entry : Corpus.read("ties")) {
      assertThat(Cases.shortest(entry.draft(), Cases.rules(Metric.MANHATTAN, false)))
          .as(entry.id())
          .isCloseTo(entry.length(), within(1e-9 * Math.max(20, entry.length())));
    }
  }
}
