package org.orthotour.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthotour.generate.Buildings;
import org.orthotour.generate.Recipe;
import org.orthotour.problem.AsWritten;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Label;

/** Each length here must be proven, on instances full of overlaps, ties and collinear stops. */
class PropertiesTest {
  private static final int SEEDS = Integer.getInteger("orthotour.seeds", 100);

  @Test
  void rotatingKeepsAEuclideanLength() {
    forSeeds(
        random -> {
          Draft draft = crowded(random);
          double cos = StrictMath.cos(random.nextInt(1000));
          double sin = Math.sqrt(1 - cos * cos);
          Draft turned =
              Cases.mapped(
                  draft, at -> new double[] {cos * at[0] - sin * at[1], sin * at[0] + cos * at[1]});
          Rules rules = Cases.rules(Metric.EUCLIDEAN, random.nextBoolean());
          assertSame(Cases.shortest(turned, rules), Cases.shortest(draft, rules));
        });
  }

  @Test
  void chebyshevIsAtMostEuclideanIsAtMostManhattan() {
    forSeeds(
        random -> {
          Draft draft = random.nextInt(3) == 0 ? Cases.solids(random, 5) : crowded(random);
          boolean closed = random.nextBoolean();
          double euclidean = Cases.shortest(draft, Cases.rules(Metric.EUCLIDEAN, closed));
          assertThat(euclidean)
              .isBetween(
                  Cases.shortest(draft, Cases.rules(Metric.CHEBYSHEV, closed)) - 1e-7,
                  Cases.shortest(draft, Cases.rules(Metric.MANHATTAN, closed)) + 1e-7);
        });
  }

  @Test
  void chebyshevIsManhattanOnTheDiagonals() {
    forSeeds(
        random -> {
          Draft draft = crowded(random);
          Draft turned =
              Cases.mapped(draft, at -> new double[] {(at[0] + at[1]) / 2, (at[0] - at[1]) / 2});
          boolean closed = random.nextBoolean();
          assertSame(
              Cases.shortest(draft, Cases.rules(Metric.CHEBYSHEV, closed)),
              Cases.shortest(turned, Cases.rules(Metric.MANHATTAN, closed)));
        });
  }

  @Test
  void manhattanAmongBoxesIsThatOfTheExactSolvers() {
    forSeeds(
        random -> {
          Draft draft = Cases.solids(random, 1 + random.nextInt(16));
          Rules rules =
              Rules.DEFAULT.withClosed(random.nextBoolean()).withCosts(AxisCosts.parse("1,2.5,3"));
          Label exact = Cases.SUITE.label(new Problem(draft, rules));
          assertSame(Cases.shortest(draft, rules), Cases.solution(exact).length().doubleValue());
        });
  }

  /** A few centimetres with millimetre detail, where doubles are two nanometres apart. */
  @ParameterizedTest
  @EnumSource
  void theLengthIsTheSameFarFromTheOrigin(Metric metric) {
    forSeeds(
        random -> {
          Draft draft = crowded(random);
          Draft far =
              Cases.mapped(
                  draft,
                  at -> new double[] {(654_321_987 + at[0]) / 1e3, (9_876_543_211L + at[1]) / 1e3});
          Rules rules = Cases.rules(metric, random.nextBoolean());
          Label label = Cases.label(far, rules);
          assertThat(label.status()).as("%s", label).isEqualTo(Label.Status.OK);
          assertSame(
              1e3 * Cases.solution(label).length().doubleValue(), Cases.shortest(draft, rules));
          for (int stop = 0; stop < far.regions(); stop++) {
            assertThat(AsWritten.distance(far, stop, Cases.solution(label).stops()[stop]))
                .isLessThanOrEqualTo(BigDecimal.valueOf(label.resolution()));
          }
        });
  }

  /** The cheap axis makes slivers of all regions, and turning them takes them off the axes. */
  @Test
  void sliversAreRegionsUnderACheapAxis() {
    forSeeds(
        random -> {
          Draft draft = crowded(random);
          String cost = "1e-" + (1 + random.nextInt(9));
          double thin = Double.parseDouble(cost);
          Draft slivers =
              Cases.mapped(
                  draft,
                  at ->
                      new double[] {
                        0.6 * at[0] - 0.8 * thin * at[1], 0.8 * at[0] + 0.6 * thin * at[1]
                      });
          Rules rules = Cases.rules(Metric.EUCLIDEAN, random.nextBoolean());
          assertSame(
              Cases.shortest(slivers, rules),
              Cases.shortest(draft, rules.withCosts(AxisCosts.parse("1," + cost))));
          Cases.shortest(slivers, rules.withMetric(Metric.CHEBYSHEV));
        });
  }

  @Test
  void theLengthScalesToAnyMagnitude() {
    forSeeds(
        random -> {
          Draft draft = crowded(random);
          double factor = Math.scalb(1.0, random.nextInt(1800) - 900);
          Draft scaled = Cases.mapped(draft, at -> new double[] {factor * at[0], factor * at[1]});
          Rules rules = Cases.rules(Metric.values()[random.nextInt(3)], random.nextBoolean());
          assertSame(Cases.shortest(scaled, rules) / factor, Cases.shortest(draft, rules));
        });
  }

  /** One tree for the whole tour would have a case for each combination of recesses. */
  @ParameterizedTest
  @EnumSource
  void longToursOfRegionsThatAreNotConvexAreProven(Metric metric) {
    Draft town = Buildings.town(new Recipe(400, 30, true), true, new Random(1));
    double open = Cases.shortest(town, Cases.rules(metric, false));
    assertThat(Cases.shortest(town, Cases.rules(metric, true))).isGreaterThan(open);
  }

  @Test
  void tooLittleEffortLeavesBoundsAroundTheLength() {
    Draft town = Cases.crowded(new Random(1), 100, 12);
    Rules rules = Cases.rules(Metric.MANHATTAN, true);
    Label hasty = Cases.label(town, rules.withEffort(0.001));
    assertThat(hasty.status()).isEqualTo(Label.Status.BOUNDED);
    assertThat(Cases.solution(hasty).agreesWith(Cases.solution(Cases.label(town, rules)))).isTrue();
  }

  private static Draft crowded(Random random) {
    return Cases.crowded(
        random, 1 + random.nextInt(random.nextInt(8) == 0 ? 24 : 8), 3 + random.nextInt(16));
  }

  /** The instances are up to about 30 across, and each length may be off by its tolerance. */
  private static void assertSame(double length, double expected) {
    assertThat(length).isCloseTo(expected, within(2e-9 * Math.max(30, expected)));
  }

  private static void forSeeds(Consumer<Random> property) {
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        property.accept(new Random(7919L * seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed + ": " + e.getMessage(), e);
      }
    }
  }
}
