package org.orthotour.solver.portals;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthotour.geometry.Instance;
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
}
