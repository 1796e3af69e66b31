package org.orthotour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WktReader;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.problem.Draft;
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

  public static IntegerTour solve(IntegerSolver solver, Instance instance) {
    return solver.solve(instance, Budget.unlimited(), new PhaseTimer());
  }

  /** The length of a solver's tour, in the input's units, once the tour has passed the check. */
  public static double length(IntegerSolver solver, Instance instance) {
    assertThat(solver.appliesTo(Classifier.shapeOf(instance)))
        .as(solver.name() + " applies")
        .isTrue();
    IntegerTour tour = solve(solver, instance);
    assertThat(TourCheck.flaw(instance.outline(), tour)).as(solver.name() + "'s tour").isNull();
    return instance.inputLength(tour.length());
  }

  public static void assertMatchesGrid(IntegerSolver solver, Instance instance) {
    assertThat(length(solver, instance)).isEqualTo(length(new GridSolver(), instance));
  }

  /** Holds a solver to the grid's length on a sketch and on all its symmetries. */
  public static void assertMatchesGrid(IntegerSolver solver, Sketch sketch) {
    double expected = length(new GridSolver(), sketch.instance());
    assertThat(length(solver, sketch.instance())).isEqualTo(expected);
    for (Sketch image : sketch.symmetries()) {
      assertThat(length(solver, image.instance())).as("%s", image).isEqualTo(expected);
    }
  }
}
