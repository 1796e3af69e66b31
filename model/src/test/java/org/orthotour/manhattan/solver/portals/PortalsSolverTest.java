package org.orthotour.manhattan.solver.portals;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class PortalsSolverTest {
  private final PortalsSolver portals = new PortalsSolver();

  @Property(seed = "1")
  void matchesGrid(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    Tours.assertMatchesGrid(portals, sketch);
  }

  /** The paper's recurrence looks up the last point's cost among the square's portals. */
  @Test
  void crossesARegionWithoutTouchingItsEdges() {
    Instance instance =
        Tours.instance("POINT (1 1)", "POLYGON ((0 0, 5 0, 5 5, 0 5))", "POINT (3 4)");
    assertThat(Tours.length(portals, instance)).isEqualTo(5);
  }

  /** A diamond is covered by slabs, nearly all of which each line meets; its portals are few. */
  @Test
  void worksInProportionToThePortalsAndNotToTheBoxesThatLinesMeet() {
    assertThat(workOnDiamonds(4000)).isLessThan(5 * workOnDiamonds(1000));
  }

  private long workOnDiamonds(int radius) {
    Draft draft = new Draft();
    for (int shift = 0; shift < 2; shift++) {
      draft.beginRegion().beginPart(Part.SHELL);
      for (int step = 0; step < 4 * radius; step++) {
        int x = step < 2 * radius ? step : 4 * radius - step;
        int next = step < 2 * radius ? x + 1 : x - 1;
        int half = radius + 1 - Math.abs(Math.min(x, next) - radius);
        int y = shift * radius + (step < 2 * radius ? -half : half);
        draft.addPoint(x, y).addPoint(next, y);
      }
    }
    Instance instance = Instance.of(draft);
    Budget budget = Budget.unlimited();
    assertThat(portals.solve(instance, budget, new PhaseTimer()).length()).isZero();
    assertThat((double) budget.spent()).isLessThan(2 * portals.estimate(instance).work());
    return budget.spent();
  }
}
