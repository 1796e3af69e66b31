package org.orthotour.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthotour.budget.PhaseTimer;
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
          .isCloseTo(byTrying(draft, rules, IntStream.range(0, size).toArray(), 0), within(3e-7));
    }
  }

  /** For a few regions, the cheapest tour through the points can be found by trying all. */
  @Test
  void pointsOnTheRimsGiveACloseBound() {
    int bounded = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(7919L * seed);
      Draft draft =
          seed % 2 == 0
              ? Buildings.town(new Recipe(4, 8, true), false, random)
              : Cases.crowded(random, 4, 25);
      Rules rules =
          Cases.rules(Metric.EUCLIDEAN, random.nextBoolean())
              .withReorder(Reorder.values()[1 + random.nextInt(3)]);
      Problem problem = new Problem(draft, rules);
      RimPoints rims = RimPoints.of(problem);
      if (rims != null) {
        double bound =
            new LowerBounds(problem).unit()
                * cheapest(rims, rules, rims.firsts(), new int[4], new int[4], 0);
        double shortest = Cases.shortest(draft, rules);
        assertThat(bound)
            .as("seed %s", seed)
            .isBetween(seed % 2 == 0 ? 0.9 * shortest : 0, shortest);
        bounded++;
      }
    }
    assertThat(bounded).isGreaterThan(SEEDS / 2);
  }

  private static double cheapest(
      RimPoints rims, Rules rules, int[] firsts, int[] order, int[] points, int stop) {
    if (stop == order.length) {
      return rules.closed() ? rims.cost(points[stop - 1], points[0]) : 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int region = 0; region < order.length; region++) {
      boolean free =
          stop == region || !(rules.keeps(stop, order.length) || rules.keeps(region, order.length));
      for (int earlier = 0; earlier < stop; earlier++) {
        free &= order[earlier] != region;
      }
      order[stop] = region;
      for (int point = firsts[region]; free && point < firsts[region + 1]; point++) {
        points[stop] = point;
        double leg = stop == 0 ? 0 : rims.cost(points[stop - 1], point);
        least = Math.min(least, leg + cheapest(rims, rules, firsts, order, points, stop + 1));
      }
    }
    return least;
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

  /** The least length among the allowed orders that share some first regions with one. */
  private static double byTrying(Draft draft, Rules rules, int[] order, int fixed) {
    if (fixed == order.length) {
      return rules.flaw(order, order.length) != null
          ? Double.POSITIVE_INFINITY
          : Cases.shortest(draft.select(order), rules.withReorder(Reorder.NONE));
    }
    double least = Double.POSITIVE_INFINITY;
    for (int next = fixed; next < (rules.closed() && fixed == 0 ? 1 : order.length); next++) {
      int[] other = order.clone();
      other[fixed] = order[next];
      other[next] = order[fixed];
      least = Math.min(least, byTrying(draft, rules, other, fixed + 1));
    }
    return least;
  }
}
