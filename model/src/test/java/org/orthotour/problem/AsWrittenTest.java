package org.orthotour.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class AsWrittenTest {
  @Property(seed = "1", tries = 300)
  void distancesAreThoseToTheNearestBox(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = random.nextInt(4) == 0 ? Sketches.solid(random) : Sketches.planar(random);
    List<int[]> region = sketch.regions().stream().flatMap(List::stream).toList();
    Draft draft = new Sketch(List.of(region), sketch.united()).draft(c -> c / 10);
    for (int tries = 0; tries < 50; tries++) {
      int[] halves = random.ints(sketch.dimension(), -4, 30).toArray();
      double[] point = Arrays.stream(halves).mapToDouble(half -> half / 20.0).toArray();
      int least = region.stream().mapToInt(box -> halvesTo(box, halves)).min().orElseThrow();
      assertThat(AsWritten.holds(draft, 0, point)).isEqualTo(least == 0);
      assertThat(AsWritten.distance(draft, 0, point))
          .isEqualByComparingTo(BigDecimal.valueOf(5L * least, 2));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINESTRING (0 0, 4 4)                                  | 4   | 0   | 4
          LINESTRING (0 0, 4 4)                                  | 1.1 | 1.1 | 0
          LINESTRING (0 0, 0.3 0.9)                              | 0.1 | 0.3 | 0
          LINESTRING (0 0, 8 2)                                  | 4   | 0   | 1
          LINESTRING (0 0, 8 2)                                  | 9   | 4   | 3
          POLYGON ((0 0, 4 4, 0 4, 0 0))                         | 1   | 2   | 0
          POLYGON ((0 0, 4 4, 0 4, 0 0))                         | 2   | 1   | 1
          POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 5 1, 1 5, 1 1))   | 2   | 2.5 | 1
          POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 5 1, 1 5, 1 1))   | 4   | 4   | 0
          """)
  void aSlantedEdgeIsNotTakenForItsBounds(String region, double x, double y, BigDecimal distance) {
    assertThat(AsWritten.holds(Tours.draft(region), 0, new double[] {x, y}))
        .isEqualTo(distance.signum() == 0);
    assertThat(AsWritten.distance(Tours.draft(region), 0, new double[] {x, y}))
        .isEqualByComparingTo(distance);
  }

  @Property(seed = "3", tries = 200)
  void slantedPolygonsHoldWhatJtsSays(@ForAll long seed) throws ParseException {
    Random random = new Random(seed);
    GeometryFactory factory = new GeometryFactory();
    Geometry shape = factory.createPoint();
    for (int triangle = 0; triangle < 2; triangle++) {
      int[] at = random.ints(6, 0, 7).toArray();
      Geometry hull =
          new WKTReader()
              .read(
                  "MULTIPOINT (%d %d, %d %d, %d %d)"
                      .formatted(at[0], at[1], at[2], at[3], at[4], at[5]))
              .convexHull();
      shape = triangle == 0 ? hull : factory.createGeometryCollection(new Geometry[] {shape, hull});
    }
    Draft draft = Tours.draft(shape.toText());
    for (int at = 0; at < 15 * 15; at++) {
      double[] point = {at / 15 / 2.0, at % 15 / 2.0};
      assertThat(AsWritten.holds(draft, 0, point))
          .isEqualTo(shape.intersects(factory.createPoint(new Coordinate(point[0], point[1]))));
    }
  }

  @Test
  void noDigitIsLostAtAnyMagnitude() {
    Draft draft = Tours.draft("MULTIPOINT (1e20 0.2, 1e20 0.1, 1e20 0.3)");
    assertThat(AsWritten.distance(draft, 0, new double[] {-0.0, 1e-30}))
        .isEqualByComparingTo("100000000000000000000.099999999999999999999999999999");
    double[][] stops = {{0.1, 1e18}, {0.1, 1e18}, {0.3, 1e18}, {0.4, 3}, {0.4, 3}, {0.2, 3}};
    assertThat(Metric.MANHATTAN.length(stops, AxisCosts.parse("4,1")))
        .isEqualByComparingTo("999999999999999999");
    assertThat(Metric.MANHATTAN.length(stops, AxisCosts.UNIT))
        .isEqualByComparingTo("999999999999999997.5");
  }

  @Property(seed = "2", tries = 300)
  void aLengthIsTheSumOfItsLegsAsDecimals(@ForAll long seed) {
    Random random = new Random(seed);
    int digits = random.nextInt(1, 19);
    int places = random.nextInt(1, 25);
    double[][] stops = new double[random.nextInt(20) == 0 ? 3000 : random.nextInt(6)][2];
    BigDecimal sum = BigDecimal.ZERO;
    for (int stop = 0; stop < stops.length; stop++) {
      for (int axis = 0; axis < 2; axis++) {
        long most = (long) Math.pow(10, digits);
        stops[stop][axis] =
            BigDecimal.valueOf(random.nextLong(-most, most), random.nextInt(places)).doubleValue();
        BigDecimal before = Decimals.byRounding(stops[Math.max(0, stop - 1)][axis]);
        sum = sum.add(Decimals.byRounding(stops[stop][axis]).subtract(before).abs());
      }
    }
    assertThat(Metric.MANHATTAN.length(stops, AxisCosts.UNIT)).isEqualByComparingTo(sum);
  }

  @Test
  void aLengthMayPassTheRangeOfALong() {
    double[][] stops = new double[10_002][];
    Arrays.setAll(stops, stop -> new double[] {stop % 2 == 0 ? -9e14 : 9e14, stop / 10_001 * 0.5});
    assertThat(Metric.MANHATTAN.length(stops, AxisCosts.UNIT))
        .isEqualByComparingTo("18001800000000000000.5");
  }

  private static int halvesTo(int[] box, int[] halves) {
    int distance = 0;
    for (int axis = 0; axis < halves.length; axis++) {
      int outside =
          Math.max(2 * box[axis] - halves[axis], halves[axis] - 2 * box[halves.length + axis]);
      distance += Math.max(0, outside);
    }
    return distance;
  }
}
