package org.orthotour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class OrthotourTest {
  @Test
  void theRulesChooseTheMetric() {
    double[][][] boxes = {{{0, 0, 1, 1}}, {{4, 5, 6, 6}}};
    ShortestTour straight = Orthotour.solveBoxes(TourRules.DEFAULT.euclidean(), boxes);
    assertThat(straight.length()).isEqualTo(5);
    assertThat(straight.proven() && !straight.exact()).isTrue();
    assertThat(straight.lowerBound()).isBetween(5 - 6e-9, 5.0);
    assertThat(Orthotour.solveBoxes(TourRules.DEFAULT.chebyshev(), boxes).length()).isEqualTo(4);
    assertThat(Orthotour.solveBoxes(TourRules.DEFAULT.allowSlanted(), boxes).exact()).isTrue();
  }

  @Test
  void solvesGeometriesInDecimals() throws ParseException {
    ShortestTour tour =
        Orthotour.solve(List.of(wkt("POINT (0.1 0)"), wkt("LINESTRING (0.3 0.1, 0.3 7)")));
    assertThat(tour.length()).isEqualTo(0.3);
    assertThat(tour.stops()).isDeepEqualTo(new double[][] {{0.1, 0}, {0.3, 0.1}});
    assertThat(tour.exact()).isTrue();
  }

  @Test
  void solvesBoxesInSpace() {
    double[][] shelves = {{0, 0, 0, 1, 4, 2}, {5, 0, 0, 6, 4, 2}};
    double[][] hatch = {{7, 6, 3, 8, 7, 3}};
    assertThat(Orthotour.solveBoxes(shelves, hatch).stops())
        .isDeepEqualTo(new double[][] {{6, 4, 2}, {7, 6, 3}});
  }

  @Test
  void eachBoxOfAPlainArrayIsARegion() {
    double[][] boxes = {{0, 0, 1, 1}, {4, 3, 5, 4}};
    assertThat(Orthotour.solveBoxes(boxes).length()).isEqualTo(5);
    assertThat(Orthotour.solveBoxes(TourRules.DEFAULT.closed(), boxes).length()).isEqualTo(10);
    assertThat(Orthotour.solveBoxes(new double[][][] {boxes}).length()).isZero();
  }

  @Test
  void refusesTwoSrids() throws ParseException {
    Geometry metres = new WKTReader().read("POINT (0 0)");
    Geometry other = new WKTReader().read("POINT (1 2)");
    metres.setSRID(25832);
    assertThat(Orthotour.solve(List.of(metres, other)).length()).isEqualTo(3);
    other.setSRID(2263);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orthotour.solve(List.of(metres, other)))
        .withMessageContaining("SRID is 2263");
  }

  @Test
  void followsTheRules() {
    double[][][] corners = {{{0, 0, 0, 0}}, {{4, 3, 5, 4}}, {{4, -1, 5, 0}}, {{-1, 3, 0, 4}}};
    assertThat(Orthotour.solveBoxes(TourRules.DEFAULT.closed(), corners).length()).isEqualTo(20);
    ShortestTour tour =
        Orthotour.solveBoxes(TourRules.DEFAULT.reorderAfterFirst().axisCosts(1, 2.5), corners);
    assertThat(tour.order()).containsExactly(0, 2, 1, 3);
    assertThat(tour.stops()).isDeepEqualTo(new double[][] {{0, 0}, {4, 0}, {4, 3}, {0, 3}});
    assertThat(List.of(tour.length(), tour.lowerBound())).containsOnly(15.5);
    assertThat(tour.proven()).isTrue();
    assertThat(Orthotour.solveBoxes(corners).order()).containsExactly(0, 1, 2, 3);
  }

  @Test
  void refusesRulesThatCannotHold() {
    for (double cost : new double[] {0, -1, 1e10, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> TourRules.DEFAULT.axisCosts(1, cost));
    }
    double[][] cube = {{0, 0, 0, 1, 1, 1}};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orthotour.solveBoxes(TourRules.DEFAULT.axisCosts(1, 2), cube))
        .withMessageContaining("z has no cost");
    double[][][] many = Collections.nCopies(10_001, cube).toArray(double[][][]::new);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orthotour.solveBoxes(TourRules.DEFAULT.reorderAll(), many))
        .withMessageStartingWith("too_large");
  }

  @Test
  void namesTheFaultOfABadRegion() throws ParseException {
    List<Geometry> slanted = List.of(wkt("POINT (0 0)"), wkt("LINESTRING (0 0, 1 1)"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orthotour.solve(slanted))
        .withMessageStartingWith("not_orthogonal: Region 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orthotour.solve(List.of()))
        .withMessageStartingWith("no_regions");
  }

  private static Geometry wkt(String text) throws ParseException {
    return new WKTReader().read(text);
  }
}
