package org.orthotour.obstacles;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orthotour.obstacles.MapCorpusTest.ALL;
import static org.orthotour.obstacles.MapCorpusTest.AUTO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Run;
import org.orthotour.suite.Suite;

class MapPropertiesTest {
  private static final double NO_TOUR = Double.POSITIVE_INFINITY;
  private static final int ROUNDS = Integer.getInteger("orthotour.rounds", 200);

  private final Random random = new Random(22);

  @Test
  void bothSolversAgreeUnderEveryRule() {
    int tours = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Rules rules = rules().withCosts(AxisCosts.parse(round % 2 == 0 ? "1,1" : "0.3,2.5"));
      tours += length(ALL, Layout.random(random, 8 + round % 40), rules) < NO_TOUR ? 1 : 0;
    }
    assertThat(tours).isGreaterThan(ROUNDS / 3);
  }

  @Test
  void aFreeOrderIsTheBestOfAllOrders() {
    for (int round = 0; round < ROUNDS / 4; round++) {
      Layout layout = Layout.random(random, 14);
      if (round % 2 == 0) { // Large regions have only samples for sites.
        List<List<double[]>> regions = new ArrayList<>(layout.regions());
        regions.set(0, Layout.boxes(random, 1, 14, 12, 14));
        layout = new Layout(regions, layout.obstacles(), layout.within());
      }
      Rules rules = Rules.DEFAULT.withClosed(random.nextBoolean());
      if (layout.regions().size() <= 5) {
        assertThat(length(AUTO, layout, rules.withReorder(Reorder.ALL)))
            .isEqualTo(bestOfAll(layout, new ArrayList<>(layout.regions()), 0, rules));
      }
    }
  }

  @Test
  void aFarObstacleChangesNothing() {
    for (int round = 0; round < ROUNDS; round++) {
      Layout layout = Layout.random(random, 12).moved(box -> divided(box, 100));
      Rules rules = rules();
      double far = Math.pow(10, 3 + random.nextInt(round % 2 == 0 ? 20 : 200)) / 3;
      assertThat(length(AUTO, layout.with(far, -far, 2 * far, far), rules))
          .isEqualTo(length(AUTO, layout, rules));
    }
  }

  @Test
  void withoutObstaclesTheLengthIsThatInTheOpen() {
    for (int round = 0; round < ROUNDS; round++) {
      Layout layout = new Layout(Layout.random(random, 12).regions(), List.of(), List.of());
      Problem problem = layout.problem(rules());
      Label open = AUTO.label(new Problem(problem.regions(), problem.rules()));
      assertThat(length(AUTO, layout, problem.rules()))
          .isEqualTo(requireNonNull(open.solution()).length().doubleValue());
    }
  }

  @Test
  void aFurtherObstacleNeverShortensATour() {
    int longer = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Layout layout = Layout.random(random, 12);
      Rules rules = rules();
      double before = length(AUTO, layout, rules);
      double after = length(AUTO, layout.with(Layout.boxes(random, 1, 9, 1, 6).get(0)), rules);
      assertThat(after).isGreaterThanOrEqualTo(before);
      longer += after > before ? 1 : 0;
    }
    assertThat(longer).isGreaterThan(ROUNDS / 10);
  }

  @Test
  void mirroringAndReversingKeepTheLength() {
    for (int round = 0; round < ROUNDS; round++) {
      Layout layout = Layout.random(random, 16);
      Rules rules = rules();
      assertThat(
              List.of(
                  layout.moved(box -> new double[] {-box[2], box[1], -box[0], box[3]}),
                  layout.moved(box -> new double[] {box[1], box[0], box[3], box[2]}),
                  layout.reversed()))
          .extracting(other -> length(AUTO, other, rules))
          .containsOnly(length(AUTO, layout, rules));
    }
  }

  /** Sevenths have all the digits of a double, and keep every tie. */
  @Test
  void computedCoordinatesGiveTheLengthWithinTheResolution() {
    for (int round = 0; round < ROUNDS; round++) {
      Layout layout = Layout.random(random, 12);
      Rules rules = rules();
      double whole = length(AUTO, layout, rules);
      if (whole < NO_TOUR) {
        Label label = ALL.label(layout.moved(box -> divided(box, 7)).problem(rules));
        assertThat(label.status()).as(label.explanation()).isEqualTo(Label.Status.OK);
        assertThat(label.runs()).allMatch(run -> run.status() == Run.Status.OK);
        assertThat(label.resolution()).isLessThan(1e-9);
        Solution found = requireNonNull(label.solution());
        assertThat(found.length().doubleValue()).isCloseTo(whole / 7, within(1e-13));
        assertThat(found.length().subtract(found.lowerBound()))
            .isLessThanOrEqualTo(BigDecimal.valueOf(4.01 * 6 * label.resolution()));
      }
    }
  }

  private Rules rules() {
    return Rules.DEFAULT
        .withClosed(random.nextBoolean())
        .withReorder(
            List.of(Reorder.NONE, Reorder.ALL, Reorder.BETWEEN_ENDS).get(random.nextInt(3)));
  }

  private static double[] divided(double[] box, double by) {
    return Arrays.stream(box).map(side -> side / by).toArray();
  }

  private static double bestOfAll(
      Layout layout, List<List<double[]>> order, int from, Rules rules) {
    if (from == order.size()) {
      return length(AUTO, new Layout(order, layout.obstacles(), layout.within()), rules);
    }
    double best = NO_TOUR;
    for (int next = from; next < order.size(); next++) {
      Collections.swap(order, from, next);
      best = Math.min(best, bestOfAll(layout, order, from + 1, rules));
      Collections.swap(order, from, next);
    }
    return best;
  }

  /** An exact, proven length, on which no solver has failed. */
  private static double length(Suite suite, Layout layout, Rules rules) {
    try {
      Label label = suite.label(layout.problem(rules));
      assertThat(label.status()).as(label.explanation()).isEqualTo(Label.Status.OK);
      assertThat(label.runs()).allMatch(run -> run.status() == Run.Status.OK);
      assertThat(label.resolution()).isZero();
      return requireNonNull(label.solution()).length().doubleValue();
    } catch (InvalidInstanceException e) {
      assertThat(e.fault()).isEqualTo(ErrorCode.UNREACHABLE);
      return NO_TOUR;
    }
  }
}
