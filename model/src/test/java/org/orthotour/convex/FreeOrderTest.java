package org.orthotour.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WktReader;
import org.orthotour.generate.Buildings;
import org.orthotour.generate.Recipe;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.LowerBounds;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.RimPoints;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;

class FreeOrderTest {
  private static final int SEEDS = Integer.getInteger("orthotour.seeds", 48);

  @ParameterizedTest
  @EnumSource
  void theOrderIsTheBestOfAll(Metric metric) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(7919L * seed);
      int size = 3 + random.nextInt(3);
      Draft draft =
          switch (seed % 4) {
            case 0 -> Cases.solids(random, size);
            case 1 -> clusters(random, size, 3, 9);
            default -> Cases.crowded(random, size, 8 + random.nextInt(30));
          };
      Rules rules =
          Cases.rules(metric, random.nextBoolean())
              .withReorder(Reorder.values()[1 + random.nextInt(3)])
              .withCosts(random.nextBoolean() ? AxisCosts.UNIT : AxisCosts.parse("1,2.5,0.5"));
      PhaseTimer timer = new PhaseTimer();
      Label label =
          Cases.SUITE.solve(
              ConvexProblem.of(new Problem(draft, rules), timer), true, timer, () -> false);
      assertThat(label.status()).as("seed %s: %s", seed, label).isEqualTo(Label.Status.OK);
      assertThat(Cases.solution(label).length().doubleValue())
          .as("seed %s", seed)
          .isCloseTo(
              least(
                  rules,
                  size,
                  order -> Cases.shortest(draft.select(order), rules.withReorder(Reorder.NONE))),
              within(3e-7));
    }
  }

  /** The length is 104 1/3, and enumeration bounds it more closely than its eleven digits. */
  @Test
  void aLengthThatIsRoundedDownIsNoDisagreement() {
    Draft draft =
        Cases.read(
            "POLYGON ((11 28, 13 29, 12 30))",
            "POLYGON ((26 12, 26 13, 23 13, 23 12))",
            "POLYGON ((20 27, 24 23, 28 27, 24 31), (21 27, 24 24, 27 27, 24 30))",
            "LINESTRING (6 15, 13 9, 8 11)");
    Rules rules =
        Cases.rules(Metric.MANHATTAN, true)
            .withReorder(Reorder.ALL)
            .withCosts(AxisCosts.parse("1,2.5"));
    Label label = Cases.SUITE.label(new Problem(draft, rules), true, new PhaseTimer(), () -> false);
    assertThat(label.status()).isEqualTo(Label.Status.OK);
    assertThat(Cases.solution(label).length()).isEqualByComparingTo("104.33333333");
  }

  /** For a few regions, the cheapest tour through the points can be found by trying all orders. */
  @ParameterizedTest
  @EnumSource
  void pointsOnTheRimsGiveACloseBound(Metric metric) {
    int bounded = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(7919L * seed);
      Draft draft =
          seed % 3 == 0
              ? Buildings.town(new Recipe(4, 8, true), true, random)
              : Cases.crowded(random, 4, seed % 3 == 1 ? 25 : 12);
      Rules rules =
          Cases.rules(metric, random.nextBoolean())
              .withReorder(Reorder.values()[1 + random.nextInt(3)])
              .withCosts(seed % 4 == 0 ? AxisCosts.parse("1,2.5") : AxisCosts.UNIT);
      Problem problem = new Problem(draft, rules);
      LowerBounds bounds = new LowerBounds(problem);
      if (RimPoints.applyTo(problem, bounds)) {
        RimPoints rims = new RimPoints(problem);
        double shortest = Cases.shortest(draft, rules);
        for (int refinement = 0; refinement <= 6; refinement++) {
          if (refinement % 3 == 0) {
            double bound =
                bounds.unit() * least(rules, 4, order -> cheapest(rims, order, rules.closed()));
            assertThat(bound)
                .as("seed %s, refinement %s", seed, refinement)
                .isLessThanOrEqualTo(shortest)
                .isGreaterThan(
                    seed % 3 == 0 ? (refinement < 6 ? 0.75 : 0.9) * shortest : -bounds.unit());
          }
          rims.refine(random.doubles(rims.firsts()[4]).toArray());
        }
        bounded++;
      }
    }
    assertThat(bounded).isGreaterThan(SEEDS / 2);
  }

  private static double cheapest(RimPoints rims, int[] order, boolean closed) {
    int[] firsts = rims.firsts();
    double least = Double.POSITIVE_INFINITY;
    for (int start = firsts[order[0]]; start < firsts[order[0] + 1]; start++) {
      Map<Integer, Double> costs = Map.of(start, 0.0);
      for (int stop = 1; stop < order.length; stop++) {
        Map<Integer, Double> next = new HashMap<>();
        IntStream.range(firsts[order[stop]], firsts[order[stop] + 1])
            .forEach(p -> next.put(p, 0.0));
        Map<Integer, Double> before = costs;
        next.replaceAll((point, unused) -> reach(rims, before, point));
        costs = next;
      }
      least = Math.min(least, closed ? reach(rims, costs, start) : Collections.min(costs.values()));
    }
    return least;
  }

  private static double reach(RimPoints rims, Map<Integer, Double> costs, int point) {
    return costs.entrySet().stream()
        .mapToDouble(from -> from.getValue() + rims.cost(from.getKey(), point))
        .min()
        .orElseThrow();
  }

  /** Some of these buildings overlap, so that some costs are negative. */
  @Test
  void aCrowdedTownReachesItsGap() {
    Draft town = Buildings.town(new Recipe(52, 8, false), true, new Random(1));
    Rules rules = Cases.rules(Metric.EUCLIDEAN, false).withReorder(Reorder.ALL).withGap(0.1);
    Solution found = Cases.solution(Cases.label(town, rules));
    assertThat(found.lowerBound().doubleValue() / found.length().doubleValue())
        .isBetween(1 / 1.1, 0.9999);
  }

  @Test
  void aMeshBoundsManyBuildingsThatLieApartClosely() {
    Draft town = Buildings.town(new Recipe(64, 12, true), true, new Random(1));
    Rules rules = Cases.rules(Metric.EUCLIDEAN, true).withReorder(Reorder.ALL).withEffort(0.2);
    Solution found = Cases.solution(Cases.label(town, rules.withGap(0.015)));
    assertThat(found.length().doubleValue() / found.lowerBound().doubleValue())
        .isBetween(1.0, 1.015);
  }

  /**
   * A tour passes most cells on its way, in one of several legs, so many orders are equally long.
   */
  @Test
  void theCellsOfATessellationAreProven() {
    Random random = new Random(1);
    VoronoiDiagramBuilder diagram = new VoronoiDiagramBuilder();
    diagram.setSites(
        Stream.generate(() -> new Coordinate(random.nextInt(1000), random.nextInt(1000)))
            .limit(30)
            .toList());
    GeometryFactory factory = new GeometryFactory();
    Geometry cells = diagram.getDiagram(factory);
    Geometry field = factory.toGeometry(new Envelope(0, 1000, 0, 1000));
    Draft draft = new Draft();
    for (int cell = 0; cell < cells.getNumGeometries(); cell++) {
      WktReader.read(cells.getGeometryN(cell).intersection(field).toText(), draft.beginRegion());
    }
    Rules rules = Cases.rules(Metric.EUCLIDEAN, true).withReorder(Reorder.ALL).withEffort(0.1);
    assertThat(Cases.label(draft, rules).status()).isEqualTo(Label.Status.OK);
  }

  @Test
  void aTownIsProven() {
    Draft town = Buildings.town(new Recipe(24, 30, true), true, new Random(1));
    Rules rules = Cases.rules(Metric.EUCLIDEAN, true);
    assertThat(Cases.shortest(town, rules.withReorder(Reorder.ALL)))
        .isLessThan(Cases.shortest(town, rules) / 2);
  }

  @Test
  void aGridOfPointsIsProvenDespiteItsTies() {
    Draft grid = new Draft();
    for (int point = 0; point < 25; point++) {
      int place = 7 * point % 25;
      grid.beginRegion().beginPart(Part.PATH).addPoint(place % 5, Math.floorDiv(place, 5));
    }
    assertThat(Cases.shortest(grid, Cases.rules(Metric.EUCLIDEAN, true).withReorder(Reorder.ALL)))
        .isCloseTo(24 + Math.sqrt(2), within(1e-9));
  }

  private static Draft clusters(Random random, int regions, int most, int side) {
    Draft draft = new Draft();
    for (int region = 0; region < regions; region++) {
      draft.beginRegion();
      for (int points = 1 + random.nextInt(most); points > 0; points--) {
        draft.beginPart(Part.PATH).addPoint(random.nextInt(side), random.nextInt(side));
      }
    }
    return draft;
  }

  /** The least length among the allowed orders. */
  private static double least(Rules rules, int size, ToDoubleFunction<int[]> length) {
    return least(rules, IntStream.range(0, size).toArray(), 0, length);
  }

  private static double least(Rules rules, int[] order, int fixed, ToDoubleFunction<int[]> length) {
    if (fixed == order.length) {
      return rules.flaw(order, order.length) != null
          ? Double.POSITIVE_INFINITY
          : length.applyAsDouble(order);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int next = fixed; next < (rules.closed() && fixed == 0 ? 1 : order.length); next++) {
      int[] other = order.clone();
      other[fixed] = order[next];
      other[next] = order[fixed];
      least = Math.min(least, least(rules, other, fixed + 1, length));
    }
    return least;
  }
}
