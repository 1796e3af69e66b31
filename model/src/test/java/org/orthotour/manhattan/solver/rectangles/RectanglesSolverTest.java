package org.orthotour.manhattan.solver.rectangles;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class RectanglesSolverTest {
  @Property(seed = "1")
  void matchesGrid(@ForAll(supplier = Sketches.Rectangles.class) Sketch sketch) {
    Tours.assertMatchesGrid(new RectanglesSolver(), sketch);
  }
}
