package org.orthotour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class OrthotourTest {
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
