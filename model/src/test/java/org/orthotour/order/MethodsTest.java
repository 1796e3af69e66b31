package org.orthotour.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.order.BoxLengths;
import org.orthotour.order.OrderSearch.Choice;
import org.orthotour.order.OrderSearch.Method;
import org.orthotour.problem.Rules;
import org.orthotour.testing.Sketch;

/** Each method alone, against brute force and against the others. */
class MethodsTest {
  @Property(seed = "1", tries = 300)
  void everyMethodFindsWhatBruteForceFinds(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = Points.anyRules(random);
    Points points = Points.of(random, 4 + random.nextInt(6), 1 + random.nextInt(3));
    long shortest = points.shortest(rules);
    for (Method method : List.of(Method.INSERTION, Method.BRANCH_AND_CUT, Method.ENUMERATION)) {
      if (method != Method.ENUMERATION || points.regions() <= 6) {
        Choice choice = alone(method, points.lengths(), rules);
        assertThat(choice.lowerBound())
            .as("%s", method)
            .isEqualTo(shortest)
            .isEqualTo(choice.upperBound());
      }
    }
  }

  @Property(seed = "2", tries = 60)
  void insertionAndCutsAgreeOnLargerInstances(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = Points.anyRules(random);
    int most = new int[] {1, 1, 1, 1, 2, 3}[random.nextInt(6)];
    Points points = Points.of(random, (most == 1 ? 16 : 11) + random.nextInt(6), most);
    Choice cuts = alone(Method.BRANCH_AND_CUT, points.lengths(), rules);
    assertThat(alone(Method.INSERTION, points.lengths(), rules).lowerBound())
        .isEqualTo(cuts.lowerBound())
        .isEqualTo(cuts.upperBound());
  }

  /** Coarse hulls, samples and cells must lose no order of boxes, and no bound may pass it. */
  @Property(seed = "3", tries = 60)
  void boxesAreBoundedByEveryMethod(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = Points.anyRules(random);
    Instance instance = boxes(random, 4 + random.nextInt(3), 1 + random.nextInt(4));
    BoxLengths boxes = new BoxLengths(instance, 1 + random.nextInt(4));
    long shortest = alone(Method.ENUMERATION, boxes, rules).upperBound();
    for (Lengths lengths : List.of(boxes, new Sampled(boxes))) {
      Choice choice = alone(Method.INSERTION, lengths, rules);
      assertThat(choice.lowerBound()).isEqualTo(shortest).isEqualTo(choice.upperBound());
      Choice cuts = alone(Method.BRANCH_AND_CUT, lengths, rules);
      assertThat(shortest).isBetween(cuts.lowerBound(), cuts.upperBound());
    }
  }

  /** Each refinement of this mesh adds a copy of every site. */
  @Property(seed = "5", tries = 40)
  void aMeshWithNegativeDistancesIsBoundedNearItsCheapestTour(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = Points.anyRules(random);
    Points points = Points.of(Points.Kind.UNIFORM, random, 5 + random.nextInt(4), 1);
    Twins mesh = new Twins(points);
    Budget budget = Budget.unlimited();
    OrderProblem problem = OrderProblem.of(points.lengths(), rules, budget);
    Incumbent incumbent = new Incumbent(problem, budget);
    incumbent.tour(IntStream.range(0, points.regions()).toArray(), Long.MAX_VALUE);
    new MeshSearch(problem, mesh, incumbent, budget).advance(20_000_000);
    int legs = points.regions() - (rules.closed() ? 0 : 1);
    long cheapest = Math.max(0, points.shortest(rules) - Twins.DISCOUNT * legs);
    assertThat(mesh.copies).isGreaterThan(3);
    assertThat(incumbent.lowerBound()).isBetween(cheapest - cheapest / 50, cheapest);
  }

  @Property(seed = "4", tries = 50)
  void localSearchAndTheBoundsEncloseTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Rules rules = Points.anyRules(random);
    Instance instance = boxes(random, 8 + random.nextInt(5), 1 + random.nextInt(2));
    BoxLengths lengths = new BoxLengths(instance, 1 + random.nextInt(2));
    long shortest = alone(Method.INSERTION, lengths, rules).upperBound();

    Budget budget = Budget.unlimited();
    OrderProblem problem = OrderProblem.of(lengths, rules, budget);
    Incumbent incumbent = new Incumbent(problem, budget);
    LocalSearch local = new LocalSearch(problem, incumbent, budget);
    IntStream.range(0, 5).forEach(turn -> local.advance(40_000));
    assertThat(rules.flaw(incumbent.order(), instance.regions())).isNull();
    assertThat(shortest)
        .isBetween(TreeBound.of(problem, incumbent.length(), 60, budget), incumbent.length());
    new CutSearch(problem, incumbent, local, budget).advance(5_000_000);
    assertThat(incumbent.lowerBound()).isLessThanOrEqualTo(shortest);

    InsertionSearch insertion = new InsertionSearch(problem, incumbent, budget);
    insertion.raiseTargets();
    while (!incumbent.isGoodEnough() && insertion.advance(5_000)) {
      assertThat(incumbent.lowerBound()).isLessThanOrEqualTo(shortest);
    }
    assertThat(incumbent.choice().lowerBound()).isEqualTo(shortest).isEqualTo(incumbent.length());
  }

  /** Runs a method from the given order, in short turns, until it ends. */
  static Choice alone(Method method, Lengths lengths, Rules rules) {
    Budget budget = Budget.unlimited();
    OrderProblem problem = OrderProblem.of(lengths, rules, budget);
    Incumbent incumbent = new Incumbent(problem, budget);
    incumbent.tour(IntStream.range(0, lengths.regions()).toArray(), Long.MAX_VALUE);
    SlicedSearch search =
        switch (method) {
          case INSERTION -> new InsertionSearch(problem, incumbent, budget);
          case BRANCH_AND_CUT -> new CutSearch(problem, incumbent, null, budget);
          default -> new Enumeration(problem, incumbent, budget);
        };
    long highest = 0;
    for (boolean more = true; more && !incumbent.isGoodEnough(); ) {
      more = search.advance(method == Method.ENUMERATION ? 1L << 40 : 10_000);
      highest = incumbent.lowerBound();
      assertThat(budget.spent()).isLessThan(20_000_000_000L);
    }
    assertThat(highest).isLessThanOrEqualTo(incumbent.length());
    assertThat(rules.flaw(incumbent.order(), lengths.regions())).isNull();
    return incumbent.choice();
  }

  private static Instance boxes(Random random, int regions, int boxes) {
    int dimension = 2 + random.nextInt(2);
    int field = random.nextBoolean() ? 8 : 1000;
    int size = random.nextInt(4) == 0 ? 0 : random.nextInt(field / 3);
    return new Sketch(
            Stream.generate(() -> RulesTest.boxes(random, boxes, dimension, field, size))
                .limit(regions)
                .toList(),
            false)
        .instance();
  }

  private static final class Twins implements Mesh {
    static final long DISCOUNT = 150;

    private final Points points;
    private int copies = 1;

    Twins(Points points) {
      this.points = points;
    }

    @Override
    public Sites sites(Budget budget) {
      return new Sites(
          IntStream.of(points.firsts()).map(first -> first * copies).toArray(),
          (a, b) -> points.distance(a / copies, b / copies) - DISCOUNT,
          false);
    }

    @Override
    public Origins refine(double[] shares) {
      int old = copies++;
      int[] before = new int[copies * points.regions()];
      int[] after = new int[before.length];
      Arrays.setAll(before, site -> site / copies * old + Math.min(site % copies, old - 1));
      Arrays.setAll(after, site -> site / copies * old + site % copies % old);
      return new Origins(before, after);
    }
  }

  /** Lengths that supply no more than they must. */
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
}
