package org.orthotour.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.orthotour.plugin.PluginInstance;
import org.orthotour.plugin.PluginSolver;
import org.orthotour.plugin.Stop;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Run.Status;
import org.orthotour.testing.Floors;

/** Whatever a plug-in does, it costs no more than its own run. */
class PluginRunnerTest {
  private static final long FOREVER = Long.MAX_VALUE;
  private static final long BRIEF = 30_000_000;
  private static final List<Stop> SHORTEST = List.of(new Stop(0, 1, 0), new Stop(1, 3.1, 0));

  /** The body of a plug-in. */
  private interface Body {
    List<Stop> solve(PluginInstance instance) throws Exception;
  }

  private record Plugin(String name, boolean exact, Body body) implements PluginSolver {
    @Override
    public List<Stop> solve(PluginInstance instance) throws Exception {
      return body.solve(instance);
    }
  }

  @Test
  void aTourIsMeasuredUnderTheRulesAndTimedByPhase() {
    Rules rules = new Rules(true, AxisCosts.parse("2,1"), Reorder.AFTER_FIRST, 1);
    Body body =
        instance -> {
          assertThat(List.of(instance.closed(), instance.movable(0), instance.movable(1)))
              .containsExactly(true, false, true);
          assertThat(instance.cost(0)).isEqualTo(2);
          instance.boxes(1)[0][0] = 99;
          assertThat(instance.boxes(1)).isDeepEqualTo(new double[][] {{3.1, 0, 4, 1e200}});
          instance.phase("polish");
          return SHORTEST;
        };
    Run run = runner("p", FOREVER, body).run(problem(rules), () -> false);
    assertThat(run.message()).isNull();
    assertThat(run.solution().length()).isEqualByComparingTo("8.4");
    assertThat(List.of(run.phases().name(0), run.phases().name(1)))
        .containsExactly("solve", "polish");
  }

  @Test
  void noPluginIsAskedAboutAnotherMetric() {
    Problem straight = problem(Rules.DEFAULT.withMetric(Metric.EUCLIDEAN));
    Run run = runner("p", FOREVER, instance -> SHORTEST).run(straight, () -> false);
    assertThat(run.status()).isEqualTo(Status.NOT_APPLICABLE);
  }

  @Test
  @SuppressWarnings("NullAway") // A plug-in may break any contract.
  void aBadTourOrAnyThrowableFailsTheRun() {
    Map<String, Body> bodies =
        Map.of(
            "misses region 2 by 0.1", instance -> List.of(new Stop(0, 1, 0), new Stop(1, 3, 0)),
            "number of stops is 0", instance -> List.of(),
            "must be in region 1", instance -> List.of(SHORTEST.get(1), SHORTEST.get(0)),
            "names region 8", instance -> List.of(SHORTEST.get(0), new Stop(7, 4, 0)),
            "(NaN, 0)", instance -> List.of(SHORTEST.get(0), new Stop(1, Double.NaN, 0)),
            "returned null", instance -> null,
            "NullPointerException", instance -> Arrays.asList(null, null),
            "NoClassDefFoundError", instance -> fail(new NoClassDefFoundError("x")),
            "OutOfMemoryError", instance -> fail(new OutOfMemoryError()),
            "CancellationException", instance -> fail(new CancellationException()));
    bodies.forEach(
        (words, body) -> {
          Run run = run(runner("bad", FOREVER, body));
          assertThat(run.status()).isEqualTo(Status.FAILED);
          assertThat(run.message()).contains(words);
          assertThat(run.solution()).isNull();
        });
  }

  @Test
  void aRunThatNeverEndsIsLeftBehindAndItsObjectIsNotUsedAgain() throws InterruptedException {
    Semaphore never = new Semaphore(0);
    AtomicInteger made = new AtomicInteger();
    Body stuck =
        instance -> {
          never.acquireUninterruptibly();
          return SHORTEST;
        };
    PluginRunner runner =
        new PluginRunner(
            "stuck",
            () ->
                new Plugin("stuck", false, made.incrementAndGet() == 1 ? stuck : each -> SHORTEST),
            FOREVER);
    try {
      assertThatThrownBy(() -> runner.run(problem(Rules.DEFAULT), never::hasQueuedThreads))
          .isInstanceOf(CancellationException.class);
      assertThat(run(runner).status()).isEqualTo(Status.OK);
      assertThat(run(runner).status()).isEqualTo(Status.OK);
      assertThat(made).hasValue(2);
      assertThat(run(runner("stuck", BRIEF, stuck)).status()).isEqualTo(Status.TIMEOUT);
    } finally {
      never.release(2);
    }
  }

  @Test
  void runsThatKeepCoresBusyStopFurtherOnesUntilTheyEnd() throws InterruptedException {
    AtomicBoolean released = new AtomicBoolean();
    Body spinning =
        instance -> {
          while (!released.get()) {
            Thread.yield();
          }
          return SHORTEST;
        };
    PluginRunner runner = runner("busy", BRIEF, spinning);
    try {
      int timeouts = 0;
      while (run(runner).status() == Status.TIMEOUT && timeouts < 100 * PluginRunner.MOST_BUSY) {
        timeouts++;
      }
      assertThat(timeouts).isGreaterThanOrEqualTo(PluginRunner.MOST_BUSY);
      assertThat(run(runner).status()).isEqualTo(Status.OVER_BUDGET);
      assertThat(run(runner("other", FOREVER, instance -> SHORTEST)).status()).isEqualTo(Status.OK);
    } finally {
      released.set(true);
    }
    for (int wait = 0; wait < 1000 && run(runner).status() != Status.OK; wait++) {
      Thread.sleep(10);
    }
    assertThat(run(runner("busy", FOREVER, spinning)).status()).isEqualTo(Status.OK);
  }

  @Test
  void onlyAnExactPluginDisagreesByALongerTour() {

    for (boolean exact : new boolean[] {false, true}) {
      Run run = run(new PluginRunner("p", () -> new Plugin("p", exact, each -> SHORTEST), FOREVER));
      assertThat(conflict(run, "2", "3")).isEmpty();
      assertThat(conflict(run, "2.10", "2.10")).isEmpty();
      assertThat(conflict(run, "2", "2").contains("says that it is exact")).isEqualTo(exact);
      assertThat(conflict(run, "3", "3")).contains("tour of 2.1", "bug in Orthotour");
    }
  }

  @Test
  void aPluginIsNotAskedWhereThereIsAMap() {
    Problem open = problem(Rules.DEFAULT);
    Problem mapped =
        new Problem(open.regions(), open.rules(), Floors.map(Floors.box(7, 7, 9, 9), null));
    assertThat(runner("p", FOREVER, each -> SHORTEST).run(mapped, () -> false).status())
        .isEqualTo(Status.NOT_APPLICABLE);
  }

  @Test
  void theConstructorDoesNotCountAgainstTheBudget() {
    long budget = 500_000_000;
    Supplier<PluginSolver> loading =
        () -> {
          for (long start = System.nanoTime(); System.nanoTime() - start < 2 * budget; ) {
            LockSupport.parkNanos(BRIEF);
          }
          return new Plugin("p", false, instance -> SHORTEST);
        };
    assertThat(run(new PluginRunner("p", loading, budget)).status()).isEqualTo(Status.OK);
  }

  private static String conflict(Run run, String bound, String length) {
    Solution ours =
        new Solution(
            run.solution().tour(), new BigDecimal(length), new BigDecimal(bound), BigDecimal.ZERO);
    return new Label(Label.Status.OK, ours, null, "", 1, 0, null, List.of())
        .with(run)
        .explanation();
  }

  private static <T extends Throwable> List<Stop> fail(T failure) throws T {
    throw failure;
  }

  private static PluginRunner runner(String name, long nanos, Body body) {
    return new PluginRunner(name, () -> new Plugin(name, false, body), nanos);
  }

  private static Run run(PluginRunner runner) {
    return runner.run(problem(Rules.DEFAULT), () -> false);
  }

  /** The far side makes the instance's own integers too coarse to hand out. */
  private static Problem problem(Rules rules) {
    return new Problem(
        new Draft().beginRegion().addBox(0, 0, 1, 1).beginRegion().addBox(3.1, 0, 4, 1e200), rules);
  }
}
