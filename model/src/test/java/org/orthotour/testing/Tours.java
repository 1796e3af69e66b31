package org.orthotour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.orthotour.codec.WktReader;
import org.orthotour.geometry.Draft;
import org.orthotour.geometry.Instance;
import org.orthotour.geometry.Tour;
import org.orthotour.shape.Shape;
import org.orthotour.solver.Budget;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.solver.Solver;
import org.orthotour.solver.grid.GridSolver;
import org.orthotour.suite.TourCheck;

/** Runs solvers in tests. */
public final class Tours {
  private Tours() {}

  public static Draft draft(String... wkts) {
    Draft draft = new Draft();
    for (String wkt : wkts) {
      WktReader.read(wkt, draft.beginRegion());
    }
    return draft;
  }

  public static Instance instance(String... wkts) {
    return Instance.of(draft(wkts));
  }

  public static Tour solve(Solver solver, Instance instance) {
    return solver.solve(instance, Budget.unlimited(), new PhaseTimer());
  }

  /** The length of a solver's tour, in the input's units, once the tour has passed the check. */
  public static double length(Solver solver, Instance instance) {
    assertThat(solver.appliesTo(Shape.of(instance))).as(solver.name() + " applies").isTrue();
    Tour tour = solve(solver, instance);
    assertThat(TourCheck.flaw(instance.outline(), tour)).as(solver.name() + "'s tour").isNull();
    return instance.inputLength(tour.length());
  }

  public static void assertMatchesGrid(Solver solver, Instance instance) {
    assertThat(length(solver, instance)).isEqualTo(length(new GridSolver(), instance));
  }

  /** Holds a solver to the grid's length on a sketch and on all its symmetries. */
  public static void assertMatchesGrid(Solver solver, Sketch sketch) {
    double expected = length(new GridSolver(), sketch.instance());
    assertThat(length(solver, sketch.instance())).isEqualTo(expected);
    for (Sketch image : sketch.symmetries()) {
      assertThat(length(solver, image.instance())).as("%s", image).isEqualTo(expected);
    }
  }
}
