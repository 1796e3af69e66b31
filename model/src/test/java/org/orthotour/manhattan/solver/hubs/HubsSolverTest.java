package org.orthotour.manhattan.solver.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class HubsSolverTest {
  private final HubsSolver hubs = new HubsSolver();

  @Property(seed = "1")
  void matchesGrid(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    Tours.assertMatchesGrid(hubs, sketch);
  }

  @Property(seed = "2")
  void countsTheCrossingsThatItLists(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    Instance instance = sketch.instance();
    Vertices vertices = new Vertices(instance, GridLines.framed(instance), 0, instance.regions());
    assertThat(vertices.list(Budget.unlimited()))
        .hasSize(instance.vertices() + (int) vertices.crossings());
  }

  /** The loose points draw the walls away from the crossing, which is the whole tour. */
  @Test
  void findsATourThatMeetsNoHub() {
    Instance instance =
        Tours.instance(
            "GEOMETRYCOLLECTION (LINESTRING (0 2, 4 2), MULTIPOINT (0 0, 0 0, 0 4, 0 4, 0 4, 0 4,"
                + " 4 4, 4 4))",
            "LINESTRING (2 0, 2 4)");
    GridLines grid = GridLines.framed(instance);
    new Hubs(instance, grid, 0, 2, Budget.unlimited())
        .partition.forEachHub(
            (hub, x, y) -> assertThat(grid.point(x, y)).isNotEqualTo(new long[] {2, 2}));
    assertThat(Tours.length(hubs, instance)).isZero();
  }

  @Test
  void takesARegionsOwnCrossingsAsVertices() {
    String cross = "MULTILINESTRING ((-90 0, 90 0), (0 -90, 0 90))";
    Instance instance =
        Tours.instance(
            "LINESTRING (-80 3, 80 3)",
            "LINESTRING (4 -80, 4 80)",
            cross,
            "LINESTRING (4 -70, 4 70)",
            "LINESTRING (-70 3, 70 3)");
    Tours.assertMatchesGrid(hubs, instance);
  }
}
