package org.orthotour.manhattan.solver.orthoconvex;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.MountainRange;
import org.orthotour.testing.HardFamilies;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class OrthoconvexSolverTest {
  private final OrthoconvexSolver orthoconvex = new OrthoconvexSolver();

  @Property(seed = "1")
  void matchesGrid(@ForAll(supplier = Sketches.OrthoConvex.class) Sketch sketch) {
    Tours.assertMatchesGrid(orthoconvex, sketch);
  }

  @Test
  void matchesGridOnRidges() {
    Tours.assertMatchesGrid(orthoconvex, HardFamilies.ridges(1000));
  }

  /** That makes the benchmark's family hard. Its 2,500 regions would also overflow a recursion. */
  @Test
  void ridgesKeepLinearlyManyPiecesToTheEnd() {
    Instance instance = HardFamilies.ridges(40_000);
    Budget budget = Budget.unlimited();
    Rim rim =
        OrthoconvexSolver.rimOfLast(
            instance, new Trail(instance, budget), budget, new PhaseTimer());
    long bends = 0;
    for (Rim.Edge edge : rim.chain(0, 0)) {
      MountainRange costs = edge.costs();
      for (long x = costs.from() + 1; x < costs.to(); x++) {
        bends += costs.evaluate(x - 1) + costs.evaluate(x + 1) == 2 * costs.evaluate(x) ? 0 : 1;
      }
    }
    assertThat(bends).isGreaterThan(instance.vertices() / 3);
  }
}
