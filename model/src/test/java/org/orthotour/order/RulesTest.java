package org.orthotour.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.closing.ClosedFrontier;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Label;
import org.orthotour.suite.Label.Status;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;
import org.orthotour.testing.BruteForce;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.Ordinary;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

/** The whole suite under each rule. */
class RulesTest {
  private static final List<String> COSTS =
      List.of("1,1,1", "1,2.5,0.1", "300,7,20", "0.33333333333333333333,1e9,1e-9");

  private static final Rules CLOSED = new Rules(true, AxisCosts.UNIT, Reorder.NONE, 1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          closed       | true  | none         | 1,1
          all          | false | all          | 1,1
          after_first  | false | after-first  | 1,1
          between_ends | false | between-ends | 1,1
          closed_all   | true  | all          | 1,1
          y_costs_2_5  | false | none         | 1,2.5
          """)
  void meetsTheCorpus(String column, boolean closed, String reorder, String costs) {
    Rules rules = new Rules(closed, AxisCosts.parse(costs), Reorder.parse(reorder), 1);
    List<Corpus.Entry> entries = Corpus.read("rules", "expected_" + column);
    assertThat(entries).hasSize(380);
    for (Corpus.Entry entry : entries) {
      Label label = label("all", rules, entry.draft());
      assertThat(label.status()).as(entry.id()).isEqualTo(Status.OK);
      assertThat(label.solution().length().doubleValue()).as(entry.id()).isEqualTo(entry.length());
      boolean searched = rules.leavesChoice(entry.regions().size());
      assertThat(label.confirmations())
          .as(entry.id())
          .isBetween(searched ? 1 : 2, searched ? 2 : 7);
    }
  }

  @Test
  void provesEveryChipNetOfUpToThirtyPins() {
    for (Corpus.Entry net : Corpus.read("chip-nets")) {
      for (int rule = 0;
          rule < 6 && net.regions().size() > 5 && net.regions().size() <= 30;
          rule++) {
        Rules rules = new Rules(rule < 3, AxisCosts.UNIT, Reorder.values()[1 + rule % 3], 1);
        assertThat(label("auto", rules, net.draft()).status()).as(net.id()).isEqualTo(Status.OK);
      }
    }
  }

  @Property(seed = "1", tries = 600)
  void matchesBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Label label = holdToBruteForce(random, tiny(random, 7), line -> line, anyRules(random, 1));
    assertThat(label.status()).isEqualTo(Status.OK);
  }

  @Property(seed = "2", tries = 200)
  void matchesBruteForceAtAnyMagnitudes(@ForAll long seed) {
    Random random = new Random(seed);
    double[] lines =
        random
            .doubles()
            .map(at -> random.nextBoolean() ? at : Math.floor(8 * at))
            .map(at -> at * Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(-25, 25) : 0))
            .distinct()
            .limit(12)
            .sorted()
            .toArray();
    Rules rules = anyRules(random, random.nextBoolean() ? 1 : 0.001);
    holdToBruteForce(random, tiny(random, 6), line -> lines[(int) line], rules);
  }

  @Property(seed = "3", tries = 300)
  void aSearchThatIsCutShortKeepsATrueBound(@ForAll long seed) {
    Random random = new Random(seed);
    holdToBruteForce(random, tiny(random, 8), line -> line, anyRules(random, 0.001));
  }

  @Property(seed = "4", tries = 600)
  void allSolversAgreeOnClosedTours(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch =
        switch (random.nextInt(5)) {
          case 0 -> Sketches.solid(random);
          case 1 -> Sketches.orthoConvex(random);
          case 2 -> Sketches.stepDisjoint(random);
          case 3 -> Sketches.rectangles(random);
          default -> Sketches.planar(random);
        };
    assertThat(label("all", CLOSED, sketch.draft(line -> line)).runs())
        .filteredOn(run -> run.solution() != null)
        .hasSizeGreaterThan(1);
  }

  /** Too wide for the closed frontier at the suite's limit, so the two methods meet here. */
  @ParameterizedTest
  @EnumSource(names = "BUILDINGS", mode = EnumSource.Mode.EXCLUDE)
  void halvingMatchesTheClosedFrontierOnLargeRegions(Family family) {
    for (int index = 0; index < 4; index++) {
      Draft draft = family.generate(new Recipe(5, 60, index % 3 == 0), 1, index).draft();
      Instance instance = Instance.of(draft);
      long length = ClosedFrontier.solve(instance, Budget.unlimited()).length();
      assertThat(label("all", CLOSED, draft).solution().length())
          .isEqualByComparingTo(instance.inputDecimal(length));
    }
  }

  @ParameterizedTest
  @EnumSource(Ordinary.class)
  void closesToursThatAreFullOfTiesAndCrossings(Ordinary family) {
    Instance instance = Ordinary.decode(family.small(new Random(1)));
    Label label = Tours.solve(suite("all"), Tours.problem(instance, CLOSED));
    assertThat(label.status()).isEqualTo(Status.OK);
    assertThat(label.runs()).filteredOn(run -> run.solution() != null).hasSizeGreaterThan(1);
    assertThat(label.runs()).noneMatch(run -> run.status() == Run.Status.FAILED);
  }

  @Test
  void theChecksCoverTheLastLegAndTheOrder() {
    Problem problem = new Problem(Tours.draft("POINT (0 0)", "POINT (3 1)"), CLOSED);
    Tour tour = new Tour(new double[][] {{0, 0}, {3, 1}}, null);
    assertThat(Checker.check(problem, Solution.shortest(tour, BigDecimal.valueOf(8))))
        .isInstanceOf(Checker.Feasible.class);
    assertThat(Checker.check(problem, Solution.shortest(tour, BigDecimal.valueOf(4))))
        .asString()
        .contains("legs add up to 8");

    Rules rules = new Rules(false, AxisCosts.UNIT, Reorder.BETWEEN_ENDS, 1);
    assertThat(rules.flaw(new int[] {0, 2, 1, 3}, 4)).isNull();
    assertThat(rules.flaw(new int[] {0, 2, 1}, 4)).contains("3 regions");
    assertThat(rules.flaw(new int[] {0, 2, 2, 3}, 4)).contains("twice");
    assertThat(rules.flaw(new int[] {0, 4, 1, 3}, 4)).contains("region 5");
    assertThat(rules.flaw(new int[] {1, 0, 2, 3}, 4)).startsWith("Stop 1");
    assertThat(rules.flaw(new int[] {0, 1, 3, 2}, 4)).startsWith("Stop 4");
  }

  @Test
  void aSearchThatRunsOutOfTimeGivesNoTour() {
    Suite suite = new Suite(Selection.AUTO, Thresholds.TUNED, new SolverLimits(1, 0, 1L << 30));
    Draft draft = new Draft();
    new Random(1)
        .ints(200, 0, 1000)
        .forEach(x -> draft.beginRegion().addBox(x, x * x % 997, x, 999));
    Rules rules = new Rules(false, AxisCosts.UNIT, Reorder.ALL, 1);
    Label label = suite.label(new Problem(draft, rules), false, new PhaseTimer(), () -> false);
    assertThat(label.status()).isEqualTo(Status.UNSOLVED);
    assertThat(label.explanation()).contains("ran out of time", "effort");
  }

  private static Label holdToBruteForce(
      Random random, Sketch sketch, DoubleUnaryOperator warp, Rules rules) {
    Label label = label(random.nextBoolean() ? "all" : "auto", rules, sketch.draft(warp));
    Solution solution = label.solution();
    int regions = sketch.regions().size();
    double[][] stops = solution.stops();
    List<Double> lines = IntStream.range(0, 12).mapToObj(warp::applyAsDouble).toList();
    BigDecimal legs = BigDecimal.ZERO;
    for (int stop = 0; stop < regions; stop++) {
      double[] unwarped = Arrays.stream(stops[stop]).map(lines::indexOf).toArray();
      assertThat(Sketch.holds(sketch.regions().get(solution.tour().region(stop)), unwarped))
          .isTrue();
      if (rules.closed() || stop + 1 < regions) {
        legs = legs.add(BruteForce.leg(rules, stops[stop], stops[(stop + 1) % regions]));
      }
    }
    assertThat(solution.length()).isEqualByComparingTo(legs);
    BigDecimal shortest = BruteForce.shortest(sketch, warp, rules);
    assertThat(Decimals.shortest(solution.lowerBoundAsDouble()).doubleValue())
        .isLessThanOrEqualTo(shortest.doubleValue());
    assertThat(solution.lowerBound()).isLessThanOrEqualTo(shortest);
    if (label.status() == Status.OK) {
      BigDecimal slack =
          Decimals.shortest(label.resolution())
              .multiply(BigDecimal.valueOf(2L * sketch.dimension() * regions));
      assertThat(legs).isBetween(shortest, shortest.add(slack));
      assertThat(label.resolution()).isLessThanOrEqualTo(1e-13 * legs.doubleValue());
    } else {
      assertThat(shortest).isBetween(solution.lowerBound(), legs);
    }
    return label;
  }

  private static Rules anyRules(Random random, double effort) {
    return new Rules(
        random.nextBoolean(),
        AxisCosts.parse(COSTS.get(random.nextInt(COSTS.size()))),
        Reorder.values()[random.nextInt(4)],
        effort);
  }

  private static Sketch tiny(Random random, int mostRegions) {
    int dimension = random.nextInt(3) == 0 ? 3 : 2;
    int field = 3 + random.nextInt(8);
    List<List<int[]>> regions =
        Stream.generate(() -> boxes(random, 1 + random.nextInt(3), dimension, field, 4 - dimension))
            .limit(1 + random.nextInt(mostRegions))
            .toList();
    return new Sketch(regions, dimension == 2 && random.nextBoolean());
  }

  static List<int[]> boxes(Random random, int count, int dimension, int field, int size) {
    return Stream.generate(
            () -> {
              int[] box = new int[2 * dimension];
              for (int axis = 0; axis < dimension; axis++) {
                box[axis] = random.nextInt(field);
                box[dimension + axis] = box[axis] + random.nextInt(size + 1);
              }
              return box;
            })
        .limit(count)
        .toList();
  }

  private static Suite suite(String solvers) {
    SolverLimits ample = new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30);
    return new Suite(Selection.parse(solvers), Thresholds.TUNED, ample);
  }

  static Label label(String solvers, Rules rules, Draft draft) {
    Suite suite = suite(solvers);
    Label label =
        suite.label(new Problem(draft, rules), /* audit= */ true, new PhaseTimer(), () -> false);
    assertThat(label.explanation()).isEmpty();
    assertThat(label.runs()).noneMatch(run -> run.status() == Run.Status.FAILED);
    return label;
  }
}
