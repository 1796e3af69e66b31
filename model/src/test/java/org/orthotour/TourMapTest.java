package org.orthotour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class TourMapTest {
  private static final double[][] ORIGIN = {{0, 0, 0, 0}};

  @Test
  void threadsShareOneMap() {
    TourRules rules =
        TourRules.DEFAULT.on(TourMap.ofObstacleBoxes(new double[] {1, -2, 3, 5})).closed();
    IntStream.range(3, 200)
        .parallel()
        .forEach(
            x ->
                assertThat(
                        Orthotour.solveBoxes(rules, ORIGIN, new double[][] {{x, 0, x, 0}}).length())
                    .isEqualTo(2 * (x + 4)));
  }

  @Test
  void thePathFollowsTheAisles() throws ParseException {
    TourMap aisles = TourMap.within(List.of(wkt("LINESTRING (0 0, 0 9, 5 9, 5 0)")));
    ShortestTour tour =
        Orthotour.solve(
            TourRules.DEFAULT.on(aisles), List.of(wkt("POINT (0 1)"), wkt("POINT (5 2)")));
    assertThat(tour.path()).isDeepEqualTo(new double[][] {{0, 1}, {0, 9}, {5, 9}, {5, 2}});
  }

  @Test
  void whatCannotBeDoneIsRefused() throws ParseException {
    List<Geometry> wall = List.of(wkt("LINESTRING (1 0, 1 9)"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TourMap.ofObstacles(wall))
        .withMessageContaining("thickness");
    TourRules onWall = TourRules.DEFAULT.on(TourMap.within(wall));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orthotour.solveBoxes(onWall, ORIGIN))
        .withMessageStartingWith("unreachable");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orthotour.solveBoxes(onWall.euclidean(), ORIGIN))
        .withMessageContaining("Manhattan");
  }

  private static Geometry wkt(String text) throws ParseException {
    return new WKTReader().read(text);
  }
}
