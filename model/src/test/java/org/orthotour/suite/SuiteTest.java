package org.orthotour.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.problem.Shape;
import org.orthotour.testing.HardFamilies;
import org.orthotour.testing.Ordinary;
import org.orthotour.testing.Tours;

class SuiteTest {
  private static final SolverLimits AMPLE =
      new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30);
  private static final Instance APART =
      Tours.instance("LINESTRING (0 0, 2 0)", "POLYGON ((5 0, 9 0, 9 4, 7 4, 7 2, 5 2))");

  /** A solver that says what it is told to. */
  private record Puppet(String name, Supplier<IntegerTour> answer) implements IntegerSolver {
    @Override
    public boolean appliesTo(Shape shape) {
      return true;
    }

    @Override
    public Estimate estimate(Instance instance) {
      return new Estimate(1, 1);
    }

    @Override
    public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
      return answer.get();
    }
  }

  @Test
  void allRunsEverySolverThatAppliesAndTimesItsPhases() {
    Label label = run(Selection.ALL, AMPLE, APART);
    assertThat(label.solution().length()).isEqualByComparingTo("3");
    assertThat(statuses(label))
        .containsExactly(
            "grid ok",
            "rectangles not_applicable",
            "frontier ok",
            "portals ok",
            "orthoconvex ok",
            "hubs ok",
            "batches ok");
    assertThat(label.runs()).allMatch(run -> run.solution() == null || run.phases().nanos() > 0);
  }

  @Test
  void aLongerTourIsADisagreementAndLeavesNoLabel() {
    Label label = besideGrid(() -> new IntegerTour(2, new long[] {0, 0, 5, 0}, 5));
    assertThat(label.status()).isEqualTo(Label.Status.DISAGREED);
    assertThat(label.solution()).isNull();
    assertThat(label.explanation()).contains("grid: 3.0", "puppet: 5.0");
  }

  @Test
  void aCrashOrAFalseTourIsAFailedRunAndAnotherSolverAnswers() {
    List<Supplier<IntegerTour>> faults =
        List.of(
            () -> new IntegerTour(2, new long[] {2, 0, 5, 0}, 2),
            () -> new IntegerTour(2, new long[] {2, 0, 6, 3}, 7),
            () -> new IntegerTour(2, new long[] {2, 0}, 0),
            () -> new IntegerTour(2, new long[-1], 0));
    for (Supplier<IntegerTour> fault : faults) {
      Label label = besideGrid(fault);
      assertThat(statuses(label)).containsExactly("grid ok", "puppet failed");
      assertThat(label.runs().get(1).message()).isNotBlank();
      assertThat(label.solution().length()).isEqualByComparingTo("3");
    }
  }

  @Test
  void aSolverThatCannotFitIsNotStarted() {
    SolverLimits small = new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 16 << 20);
    Label label =
        run(Selection.parse("grid,portals,orthoconvex"), small, HardFamilies.ridges(16_000));
    assertThat(statuses(label))
        .containsExactly("grid over_budget", "portals over_budget", "orthoconvex ok");
    assertThat(label.runs().get(0).nanos()).isZero();
  }

  @Test
  void withNoSolverThatAppliesTheInstanceIsUnsolved() {
    Label label = run(Selection.parse("rectangles"), AMPLE, APART);
    assertThat(label.status()).isEqualTo(Label.Status.UNSOLVED);
    assertThat(label.explanation()).contains("rectangles: not_applicable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "frontier", "portals", "orthoconvex", "hubs", "batches"})
  void everySolverObeysItsDeadlineAndCancellation(String name) {
    IntegerSolver solver =
        ManhattanSolver.methods(Thresholds.TUNED).get(Solvers.names().indexOf(name));
    Instance instance = HardFamilies.ridges(4000);
    Budget late = new Budget(0, Long.MAX_VALUE, () -> false);
    assertThatExceptionOfType(Budget.Exhausted.class)
        .isThrownBy(() -> solver.solve(instance, late, new PhaseTimer()))
        .matches(e -> e.resource() == Budget.Resource.TIME);
    assertThat(late.spent()).isLessThan(3_000_000);
    Suite suite = new Suite(List.of(new ManhattanSolver(solver)), true, AMPLE);
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(
            () -> suite.solve(Tours.problem(instance), false, new PhaseTimer(), () -> true));
  }

  @Test
  void autoLeavesFrontierOnManyMeshesAndGivesTheSameTourAsAll() {
    Instance meshes = Ordinary.decode(Ordinary.MESHES.member(24, 80, 200, new Random(1)));
    Label auto = run(Selection.AUTO, AMPLE, meshes);
    assertThat(statuses(auto)).containsExactly("grid ok", "frontier over_budget");
    assertThat(run(Selection.ALL, AMPLE, meshes).solution())
        .usingRecursiveComparison()
        .isEqualTo(auto.solution());
    assertThat(statuses(run(Selection.AUTO, AMPLE, APART))).containsExactly("frontier ok");
  }

  @Test
  void anUnknownSolverIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.parse("grid, portal"))
        .withMessageContainingAll("'portal'", "portals");
  }

  private static Label besideGrid(Supplier<IntegerTour> answer) {
    Suite suite =
        new Suite(
            List.of(
                new ManhattanSolver(new GridSolver()),
                new ManhattanSolver(new Puppet("puppet", answer))),
            true,
            AMPLE);
    return Tours.solve(suite, Tours.problem(APART));
  }

  private static Label run(Selection selection, SolverLimits allowance, Instance instance) {
    return Tours.solve(new Suite(selection, Thresholds.TUNED, allowance), Tours.problem(instance));
  }

  private static List<String> statuses(Label label) {
    return label.runs().stream().map(run -> run.solver() + " " + run.status().code()).toList();
  }
}
