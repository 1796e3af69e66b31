package org.orthotour.manhattan.solver.frontier;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class FrontierSolverTest {
  private final FrontierSolver frontier = new FrontierSolver();

  @Property(seed = "1")
  void matchesGrid(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    Tours.assertMatchesGrid(frontier, sketch);
  }

  @Property(seed = "2")
  void matchesGridInSpace(@ForAll(supplier = Sketches.Solid.class) Sketch sketch) {
    Tours.assertMatchesGrid(frontier, sketch);
  }

  /** These are large enough for the beam and for both trees. */
  @ParameterizedTest
  @EnumSource(names = "BUILDINGS", mode = EnumSource.Mode.EXCLUDE)
  void matchesGridOnWideFrontiers(Family family) {
    for (int index = 0; index < 12; index++) {
      Recipe recipe = new Recipe(6, 40 + 24 * index, index % 3 == 0);
      Tours.assertMatchesGrid(frontier, Instance.of(family.generate(recipe, 1, index).draft()));
    }
  }
}
