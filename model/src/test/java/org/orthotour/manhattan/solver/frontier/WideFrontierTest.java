package org.orthotour.manhattan.solver.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.testing.Ordinary;
import org.orthotour.testing.Ordinary.Written;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

/** The methods that only large instances call for: sweeps, tilts, windows and compaction. */
class WideFrontierTest {
  @Property(seed = "1", tries = 400)
  void everyMethodMatchesGrid(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    assertAllMatchGrid(sketch.instance());
  }

  @Property(seed = "2", tries = 400)
  void everyMethodMatchesGridInSpace(@ForAll(supplier = Sketches.Solid.class) Sketch sketch) {
    assertAllMatchGrid(sketch.instance());
  }

  @ParameterizedTest
  @EnumSource(Ordinary.class)
  void smallMembersMatchGridInBothDirections(Ordinary family) {
    Random random = new Random(family.ordinal());
    for (int round = 0; round < 8; round++) {
      List<Written> regions = family.small(random);
      assertAllMatchGrid(Ordinary.decode(round % 2 == 0 ? regions : Ordinary.reversed(regions)));
    }
  }

  @Test
  void mixturesMatchGrid() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      assertAllMatchGrid(Ordinary.decode(Ordinary.smallMixture(random)));
    }
  }

  /** A quadratic frontier would count many times as much. */
  @ParameterizedTest
  @EnumSource(Ordinary.class)
  void countedWorkStaysNearTheSize(Ordinary family) {
    List<Written> regions = family.usual(family == Ordinary.POINTS ? 0.05 : 0.2, new Random(1));
    Instance instance = Ordinary.decode(regions);
    Budget budget = new Budget(Long.MAX_VALUE, 64 << 20, () -> false);
    IntegerTour tour = new FrontierSolver().solve(instance, budget, new PhaseTimer());
    assertThat(budget.spent()).isLessThan(30_000_000 + 10_000L * instance.boxes().size());
    assertThat(Tours.length(new FrontierSolver(), Ordinary.decode(Ordinary.reversed(regions))))
        .isEqualTo(instance.inputLength(tour.length()));
  }

  private static void assertAllMatchGrid(Instance instance) {
    long length = Tours.solve(new GridSolver(), instance).length();
    assertThat(Methods.flaw(instance, length)).isNull();
  }
}
