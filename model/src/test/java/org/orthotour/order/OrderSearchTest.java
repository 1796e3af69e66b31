package org.orthotour.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.order.BoxLengths;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.order.OrderSearch.Choice;
import org.orthotour.order.OrderSearch.Method;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Label.Status;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Mutant;
import org.orthotour.testing.Sketch;

/** The whole search: its limits, its second proof, and instances too large for brute force. */
public class OrderSearchTest {
  private static final Rules CLOSED = Rules.DEFAULT.withClosed(true).withReorder(Reorder.ALL);

  /** For a seed: the status, length and confirmations of a few regions under all solvers. */
  public static final class Row implements IntFunction<List<Object>> {
    @Override
    public List<Object> apply(int seed) {
      Random random = new Random(7919L * seed);
      int size = seed % 2 == 0 ? 0 : 10;
      List<List<int[]>> regions =
          Stream.generate(() -> RulesTest.boxes(random, 1 + random.nextInt(2), 2, 100, size))
              .limit(5 + random.nextInt(5))
              .toList();
      Problem problem =
          new Problem(new Sketch(regions, false).draft(line -> line), Points.anyRules(random));
      SolverLimits ample = new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30);
      Label label =
          new Suite(Selection.parse("all"), Thresholds.TUNED, ample)
              .label(problem, false, new PhaseTimer(), () -> false);
      double length = label.solution() == null ? -1 : label.solution().length().doubleValue();
      return List.of(label.status().code(), length, label.confirmations());
    }
  }

  /** Its nearest neighbours hold no tour, so edges must be added in several rounds. */
  @Test
  void provesPointsThatFallIntoDistantGroups() {
    Draft draft = Family.POINTS.generate(new Recipe(100, 4, false), 1, 902).draft();
    Label label = RulesTest.label("auto", new Rules(true, AxisCosts.UNIT, Reorder.ALL, 0.1), draft);
    assertThat(label.status()).isEqualTo(Label.Status.OK);
    assertThat(label.solution().length()).isEqualByComparingTo("9506826");
  }

  @Test
  void aSkippedGapRaisesTheAlarmAndNoWrongRowIsConfirmed(@TempDir Path folder) throws Exception {
    String sound = "untried[size] = next < 0 ? 0 : open[size][next];";
    try (Mutant mutant =
        Mutant.of(
            folder,
            "order.InsertionSearch",
            sound,
            sound + " untried[size] &= size == 4 ? ~4L : ~0L;")) {
      IntFunction<List<Object>> faulty = mutant.make(Row.class);
      int alarms = 0;
      for (int seed = 0; seed < 200; seed++) {
        List<Object> right = new Row().apply(seed);
        List<Object> row = faulty.apply(seed);
        assertThat(right.get(0)).isEqualTo("ok");
        alarms += row.get(0).equals("disagreed") ? 1 : 0;
        if (row.get(0).equals("ok") && !row.get(1).equals(right.get(1))) {
          assertThat(row.get(2)).isEqualTo(1);
          assertThat(right.get(2)).as("a second method would have caught it").isEqualTo(1);
        }
      }
      assertThat(alarms).isGreaterThan(10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5, 3, INSERTION, ENUMERATION",
    "9, 1, INSERTION, BRANCH_AND_CUT",
    "20, 1, BRANCH_AND_CUT, INSERTION",
    "60, 1, BRANCH_AND_CUT, BRANCH_AND_CUT"
  })
  void aSecondProofTakesAnotherMethodWhereThatIsCheap(
      int regions, int most, Method first, Method second) {
    Lengths lengths = Points.of(Points.Kind.UNIFORM, new Random(1), regions, most).lengths();
    Choice choice = choose(lengths, CLOSED, Budget.unlimited());
    Choice again = OrderSearch.confirm(lengths, CLOSED, choice.order(), first, Budget.unlimited());
    assertThat(again.provenBy()).isEqualTo(second);
    assertThat(again.lowerBound()).isEqualTo(choice.upperBound());
  }

  @ParameterizedTest
  @EnumSource
  void provesAHundredPointsUnderEveryRule(Points.Kind kind) {
    Random random = new Random(kind.ordinal());
    for (int tries = 0; tries < 4; tries++) {
      Rules rules = Points.anyRules(random);
      Choice choice = choose(Points.of(kind, random, 100, 1).lengths(), rules, Budget.unlimited());
      assertThat(choice.provenBy()).as("%s", rules).isNotNull();
      assertThat(rules.flaw(choice.order(), 100)).isNull();
    }
  }

  @Test
  void provesComputedDoublesInTheUnitSquare() {
    Random random = new Random(1);
    Draft draft = new Draft();
    for (int point = 0; point < 100; point++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      draft.beginRegion();
      draft.addBox(x, y, x, y);
    }
    assertThat(RulesTest.label("auto", CLOSED, draft).status()).isEqualTo(Status.OK);
  }

  /** A closed tour of a grid with an even side takes one step a point. */
  @Test
  void provesAShuffledGrid() {
    List<List<int[]>> points = new ArrayList<>();
    for (int at = 0; at < 400; at++) {
      points.add(List.of(new int[] {at / 20, at % 20, at / 20, at % 20}));
    }
    Collections.shuffle(points, new Random(1));
    Label label = RulesTest.label("auto", CLOSED, new Sketch(points, false).draft(line -> line));
    assertThat(label.status()).isEqualTo(Status.OK);
    assertThat(label.solution().length()).isEqualByComparingTo("400");
  }

  @ParameterizedTest
  @CsvSource({"400, 1, 0, 0", "70, 4, 0, 0", "70, 2, 3000, 0", "400, 1, 0, 0.002"})
  void moreEffortGivesNoWorseTourOrBound(int regions, int boxes, int size, double gap) {
    Instance instance = scattered(regions, boxes, size).instance();
    List<Choice> choices =
        Stream.of(0.001, 0.0015, 0.003, 0.006, 0.02)
            .map(effort -> CLOSED.withEffort(effort).withGap(gap))
            .map(rules -> choose(new BoxLengths(instance), rules, Budget.unlimited()))
            .toList();
    assertThat(choices.stream().map(Choice::lowerBound).toList()).isSorted();
    assertThat(choices.stream().map(choice -> -choice.upperBound()).toList()).isSorted();
    assertThat(choices.get(4).upperBound() - choices.get(4).lowerBound())
        .isLessThan(choices.get(0).upperBound() - choices.get(0).lowerBound());
  }

  @Test
  void aGapEndsTheSearchEarly() {
    Sketch sketch = scattered(150, 1, 0);
    Budget whole = Budget.unlimited();
    Budget early = Budget.unlimited();
    long shortest = choose(new BoxLengths(sketch.instance()), CLOSED, whole).lowerBound();
    Choice choice = choose(new BoxLengths(sketch.instance()), CLOSED.withGap(0.03), early);
    assertThat(shortest).isBetween(choice.lowerBound(), choice.upperBound());
    assertThat(early.spent()).isLessThan(whole.spent() / 2);

    Label label = RulesTest.label("all", CLOSED.withGap(0.03), sketch.draft(line -> line / 7));
    assertThat(label.status()).isEqualTo(Status.BOUNDED);
    assertThat(label.solution().length())
        .isLessThanOrEqualTo(label.solution().lowerBound().multiply(new BigDecimal("1.03")));
  }

  @Test
  void aLargeInstanceIsBoundedAndTheSameOnEveryRun() {
    Draft draft = scattered(300, 1, 50).draft(line -> line / 7);
    Rules rules = new Rules(false, AxisCosts.parse("1,2"), Reorder.BETWEEN_ENDS, 0.02);
    Label label = RulesTest.label("auto", rules, draft);
    Solution solution = label.solution();
    assertThat(label.status()).isEqualTo(Status.BOUNDED);
    assertThat(label.confirmations()).isZero();
    assertThat(solution.lowerBound().doubleValue() / solution.length().doubleValue())
        .isBetween(0.95, 1.0);
    assertThat(RulesTest.label("all", rules, draft).solution().tour().order())
        .isEqualTo(solution.tour().order());
  }

  /** The clock is read where cancelling is asked about, so this holds for a timeout too. */
  @Test
  void cancellingIsHeardThroughoutAndMemoryIsCounted() {
    Lengths lengths = Points.of(Points.Kind.UNIFORM, new Random(1), 400, 1).lengths();
    AtomicInteger polls = new AtomicInteger();
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> polls.incrementAndGet() > 500);
    assertThatThrownBy(() -> choose(lengths, CLOSED, budget))
        .isInstanceOf(CancellationException.class);
    assertThat(budget.spent()).isLessThan(1_000 * Budget.POLL_WORK);

    assertThatThrownBy(
            () -> choose(lengths, CLOSED, new Budget(Long.MAX_VALUE, 1_600_000, () -> false)))
        .isInstanceOf(Budget.Exhausted.class)
        .hasStackTraceContaining("MiB");
  }

  @Test
  void theResultDoesNotDependOnTheMemory() {
    BoxLengths lengths = new BoxLengths(scattered(80, 1, 3_000).instance());
    Rules rules = CLOSED.withEffort(0.03);
    List<Choice> choices =
        IntStream.of(12, 1000)
            .mapToObj(mebibytes -> new Budget(Long.MAX_VALUE, (long) mebibytes << 20, () -> false))
            .map(budget -> choose(lengths, rules, budget))
            .toList();
    assertThat(choices.get(0)).usingRecursiveComparison().isEqualTo(choices.get(1));
  }

  private static Choice choose(Lengths lengths, Rules rules, Budget budget) {
    return OrderSearch.choose(lengths, rules, null, budget, new PhaseTimer());
  }

  private static Sketch scattered(int regions, int boxes, int size) {
    Random random = new Random(1);
    return new Sketch(
        Stream.generate(() -> RulesTest.boxes(random, boxes, 2, 100_000, size))
            .limit(regions)
            .toList(),
        false);
  }
}
