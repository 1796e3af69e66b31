package org.orthotour.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.order.BoxLengths;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Label.Status;
import org.orthotour.testing.Sketch;

/** The parts of the search that tiny instances do not reach. */
class OrderSearchTest {
  @Property(seed = "1", tries = 200)
  void localSearchAndTheTreeBoundEncloseTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = anyRules(random, 1);
    Instance instance = sketch(random, 8 + random.nextInt(5), 1 + random.nextInt(2)).instance();
    Budget budget = Budget.unlimited();
    OrderSearch.Choice best =
        OrderSearch.choose(new BoxLengths(instance), rules, null, budget, new PhaseTimer());
    assertThat(best.lowerBound()).isEqualTo(best.upperBound());

    OrderProblem problem =
        OrderProblem.of(new BoxLengths(instance, 1 + random.nextInt(2)), rules, budget);
    Incumbent incumbent = new Incumbent(problem, budget);
    LocalSearch local = new LocalSearch(problem, incumbent, budget);
    local.improve(200_000, 2, 0);
    assertThat(rules.flaw(incumbent.order(), instance.regions())).isNull();
    long bound = TreeBound.of(problem, incumbent.length(), 60, budget);
    assertThat(best.upperBound()).isBetween(bound, incumbent.length());
  }

  /** With hulls that are not the regions, branching must tour its orders exactly. */
  @Property(seed = "2", tries = 150)
  void coarseHullsAndLowTargetsLoseNoOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = anyRules(random, 1);
    Sketch sketch = sketch(random, 4 + random.nextInt(3), 4);
    Instance instance = sketch.instance();
    Budget budget = Budget.unlimited();
    long best =
        OrderSearch.choose(new BoxLengths(instance), rules, null, budget, new PhaseTimer())
            .upperBound();

    OrderProblem problem = OrderProblem.of(new BoxLengths(instance, 2), rules, budget);
    Incumbent incumbent = new Incumbent(problem, budget);
    InsertionSearch branching = new InsertionSearch(problem, incumbent, budget);
    assertThat(branching.search(best + 9, random.nextInt(30_000))).isLessThanOrEqualTo(best);
    assertThat(branching.search(best / 2, 1L << 50)).isBetween(best / 2, best);
    assertThat(branching.search(best + 9, 1L << 50)).isEqualTo(best);
    assertThat(incumbent.length()).isEqualTo(best);
  }

  /** Another engine supplies only sites, or samples and tours. */
  @Property(seed = "3", tries = 300)
  void sitesAndSamplesGiveTheSameOptimumAsBoxes(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = anyRules(random, 1);
    Instance instance = sketch(random, 4 + random.nextInt(5), 3).instance();
    BoxLengths boxes = new BoxLengths(instance);
    Budget budget = Budget.unlimited();
    Sites sites = boxes.sites(budget);
    Lengths plain = sites.sufficient() ? Lengths.of(sites) : new Sampled(boxes);
    long best = OrderSearch.choose(boxes, rules, null, budget, new PhaseTimer()).upperBound();
    OrderSearch.Choice choice = OrderSearch.choose(plain, rules, null, budget, new PhaseTimer());
    assertThat(choice.lowerBound()).isEqualTo(best).isEqualTo(choice.upperBound());
    assertThat(boxes.tour(choice.order(), rules.closed(), budget).length()).isEqualTo(best);
  }

  /** Lengths without a subtour or stops of their own. */
  private record Sampled(Lengths all) implements Lengths {
    @Override
    public int regions() {
      return all.regions();
    }

    @Override
    public long distance(int region, int other, long limit) {
      return all.distance(region, other, limit);
    }

    @Override
    public Sites sites(Budget budget) {
      return all.sites(budget);
    }

    @Override
    public Interval tour(int[] regions, boolean closed, Budget budget) {
      return all.tour(regions, closed, budget);
    }
  }

  /** A closed tour of a grid with an even side takes one step a point. */
  @Test
  void provesAShuffledGridByItsTree() {
    List<List<int[]>> points = new ArrayList<>();
    for (int at = 0; at < 100; at++) {
      points.add(List.of(new int[] {at / 10, at % 10, at / 10, at % 10}));
    }
    Collections.shuffle(points, new Random(1));
    Rules rules = new Rules(true, AxisCosts.UNIT, Reorder.ALL, 1);
    Label label = RulesTest.label("auto", rules, new Sketch(points, false).draft(line -> line));
    assertThat(label.status()).isEqualTo(Status.OK);
    assertThat(label.solution().length()).isEqualByComparingTo("100");
  }

  @Test
  void aLargeInstanceIsBoundedAndTheSameOnEveryRun() {
    Random random = new Random(1);
    List<List<int[]>> regions =
        Stream.generate(() -> RulesTest.boxes(random, 1, 2, 100_000, 50)).limit(300).toList();
    Draft draft = new Sketch(regions, false).draft(line -> line / 7);
    Rules rules = new Rules(false, AxisCosts.parse("1,2"), Reorder.BETWEEN_ENDS, 0.3);
    Label label = RulesTest.label("auto", rules, draft);
    Solution solution = label.solution();
    assertThat(label.status()).isEqualTo(Status.BOUNDED);
    assertThat(label.confirmations()).isZero();
    assertThat(solution.lowerBound().doubleValue() / solution.length().doubleValue())
        .isBetween(0.95, 1.0);
    assertThat(RulesTest.label("all", rules, draft).solution().tour().order())
        .isEqualTo(solution.tour().order());
  }

  private static Rules anyRules(Random random, double effort) {
    Reorder reorder = Reorder.values()[1 + random.nextInt(3)];
    return new Rules(random.nextBoolean(), AxisCosts.UNIT, reorder, effort);
  }

  private static Sketch sketch(Random random, int regions, int boxes) {
    int dimension = 2 + random.nextInt(2);
    int field = random.nextBoolean() ? 8 : 1000;
    int size = random.nextBoolean() ? 0 : random.nextInt(field / 3);
    return new Sketch(
        Stream.generate(() -> RulesTest.boxes(random, boxes, dimension, field, size))
            .limit(regions)
            .toList(),
        false);
  }
}
