package org.orthotour.manhattan.solver.batches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.manhattan.structure.PortalCosts;
import org.orthotour.testing.BatchFamilies;
import org.orthotour.testing.HardFamilies;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class BatchesSolverTest {
  @Property(seed = "1", tries = 1500)
  void matchesGridWithAnyThresholds(
      @ForAll(supplier = Sketches.StepDisjoint.class) Sketch sketch,
      @ForAll @DoubleRange(max = 1) double alpha,
      @ForAll @DoubleRange(max = 1) double beta) {
    Tours.assertMatchesGrid(new BatchesSolver(new Thresholds(alpha, beta)), sketch);
  }

  @Test
  void matchesGridOnChainsOfBothKindsInEveryOrder() {
    Random random = new Random(1);
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < 3000; round++) {
      Instance instance = Sketches.stepDisjoint(random).instance();
      Thresholds tiny = new Thresholds(random.nextDouble(0.3, 0.6), random.nextDouble(0.3, 0.7));
      Tours.assertMatchesGrid(new BatchesSolver(tiny), instance);
      String before = "start";
      for (Span span : Span.decompose(instance, tiny)) {
        String kind = span.dense() ? "dense" : "sparse";
        seen.add(before + " " + kind);
        before = kind;
      }
      seen.add(before + " end");
    }
    assertThat(seen)
        .containsExactlyInAnyOrder(
            "start sparse",
            "start dense",
            "sparse sparse",
            "sparse dense",
            "dense sparse",
            "dense dense",
            "sparse end",
            "dense end");
  }

  /** A chain of sparse batches that lacks one type of tour is sometimes too long, never short. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachTypeOfTourIsSometimesTheOnlyOptimalOne(int type) {
    Random random = new Random(type);
    int onlyOptimal = 0;
    for (int round = 0; round < 500; round++) {
      Instance instance = Sketches.stepDisjoint(random).instance();
      if (instance.regions() > 1) {
        long optimum = Tours.solve(new GridSolver(), instance).length();
        assertThat(lengthWithout(0, instance)).isEqualTo(optimum);
        assertThat(lengthWithout(type, instance)).isGreaterThanOrEqualTo(optimum);
        onlyOptimal += lengthWithout(type, instance) > optimum ? 1 : 0;
      }
    }
    assertThat(onlyOptimal).isGreaterThan(10);
  }

  /** Not only the portal that the best tour happens to use. */
  @Property(seed = "2", tries = 4000)
  void denseAndSparseBatchesHandOverTheSameCostForEveryPortal(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance =
        (seed % 2 == 0 ? Sketches.stepDisjoint(random) : Sketches.fences(random)).instance();
    int first = random.nextInt(3);
    int last = first + 2 + random.nextInt(6);
    if (last < instance.regions()) {
      Context context = contextOf(instance);
      PortalCosts start =
          first == 0 ? null : new SparseBatch(context, new Span(0, first, false), null).handOver();
      Batch dense = new DenseBatch(context, new Span(first, last, true), start);
      Batch sparse = new SparseBatch(context, new Span(0, last, false), null);
      if (last < instance.regions() - 1) {
        assertThat(dense.handOver().costs()).isEqualTo(sparse.handOver().costs());
      } else {
        assertThat(dense.finish().cost()).isEqualTo(sparse.finish().cost());
      }
    }
  }

  @Property(seed = "3", tries = 500)
  void matchesGridOnFences(@ForAll long seed) {
    Random random = new Random(seed);
    Thresholds tiny = new Thresholds(random.nextDouble(0.4, 0.65), random.nextDouble(0.3, 0.8));
    Tours.assertMatchesGrid(new BatchesSolver(tiny), Sketches.fences(random));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tuned", "paper", "0.75,0.6", "1,1", "0.5,0.4", "0.1,0.1"})
  void matchesGridOnHooksAndFences(String thresholds) {
    BatchesSolver batches = new BatchesSolver(Thresholds.parse(thresholds));
    Tours.assertMatchesGrid(batches, HardFamilies.hooks(700));
    Tours.assertMatchesGrid(batches, HardFamilies.hooksWithGiants(900));
    Tours.assertMatchesGrid(batches, BatchFamilies.wideFences(1600));
    Tours.assertMatchesGrid(batches, BatchFamilies.ruledFences(1200));
    Tours.assertMatchesGrid(batches, BatchFamilies.fewFences(800));
  }

  @Property(seed = "4", tries = 500)
  void matchesGridWhenTuned(@ForAll(supplier = Sketches.StepDisjoint.class) Sketch sketch) {
    Tours.assertMatchesGrid(new BatchesSolver(Thresholds.TUNED), sketch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tuned", "0.75,0.6"})
  void thresholdsAreWrittenAsTheyAreRead(String text) {
    assertThat(Thresholds.parse(text)).hasToString(text);
  }

  @Test
  void tunedThresholdsSuitTheInstance() {
    assertThat(tunedSpans(HardFamilies.hooks(16_000)))
        .hasSizeGreaterThan(20)
        .noneMatch(Span::dense);
    assertThat(tunedSpans(BatchFamilies.wideFences(16_000))).hasSizeBetween(5, 20);
    assertThat(tunedSpans(BatchFamilies.fewFences(16_000))).containsExactly(new Span(0, 7, true));
    assertThat(tunedSpans(HardFamilies.hooksWithGiants(64_000)).stream().filter(Span::dense))
        .hasSize(2);
    assertThat(tunedSpans(Tours.instance("POINT (0 0)", "POINT (1 1)", "POINT (2 0)")))
        .containsExactly(new Span(0, 2, false));
  }

  @Test
  void tunedThresholdsCountLittleMoreWorkThanTheBetterOfTwoFixedPairs() {
    for (Instance instance :
        List.of(
            HardFamilies.hooks(2000),
            HardFamilies.hooksWithGiants(2000),
            HardFamilies.hooksWithGiants(7000),
            HardFamilies.ridges(2000),
            BatchFamilies.wideFences(2000),
            BatchFamilies.ruledFences(2000),
            BatchFamilies.middlingFences(2000))) {
      long fixed = Math.min(work("paper", instance), work("0.75,0.6", instance));
      assertThat(work("tuned", instance)).isLessThan(fixed * 3 / 2);
    }
  }

  private static long work(String thresholds, Instance instance) {
    Budget budget = Budget.unlimited();
    new BatchesSolver(Thresholds.parse(thresholds)).solve(instance, budget, new PhaseTimer());
    return budget.spent();
  }

  private static List<Span> tunedSpans(Instance instance) {
    return new Decomposition(contextOf(instance)).spans(Thresholds.TUNED);
  }

  @Test
  void cutsAtSmallRegionsIntoLightOrShortBatches() {
    Instance instance = HardFamilies.hooksWithGiants(20_000);
    Thresholds thresholds = new Thresholds(0.5, 0.6);
    double n = instance.vertices();
    List<Span> spans = Span.decompose(instance, thresholds);
    int delimiter = 0;
    for (Span span : spans) {
      assertThat(span.first()).isEqualTo(delimiter);
      assertThat((double) instance.vertices(delimiter)).isLessThanOrEqualTo(Math.pow(n, 0.5));
      assertThat(span.dense() || span.vertices(instance) <= 3 * Math.pow(n, 0.6)).isTrue();
      delimiter = span.last();
    }
    assertThat(delimiter).isEqualTo(instance.regions() - 1);
    assertThat(spans.stream().filter(Span::dense).map(span -> span.last() - span.first()))
        .containsExactly(2, 3);
    assertThat((double) spans.size()).isLessThanOrEqualTo(3 * Math.pow(n, 0.4));
  }

  private static long lengthWithout(int type, Instance instance) {
    Context context = contextOf(instance);
    PortalCosts start = context.portalsAt(0, 0);
    for (Span span : Span.decompose(instance, new Thresholds(1, 0.5))) {
      PortalCosts end = context.portalsAt(span.last(), Instance.UNREACHED);
      if (type != 1) {
        new TerminalTours(context, span, start).price(end);
      }
      for (int axis = 0; axis < 2; axis++) {
        if (type != 2 + axis) {
          LineTours.lower(context, span, axis, start, end);
        }
      }
      start = end;
    }
    return Arrays.stream(start.costs()).min().orElseThrow();
  }

  private static Context contextOf(Instance instance) {
    return Context.of(instance, Budget.unlimited(), new PhaseTimer());
  }
}
