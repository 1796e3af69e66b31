package org.orthotour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WktReader;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.Outline;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.solver.PreparedProblem;
import org.orthotour.suite.Label;
import org.orthotour.suite.Suite;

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

  /** An instance that was not rounded, as the problem of its outline. */
  public static ManhattanProblem problem(Instance instance, Rules rules) {
    return ManhattanProblem.of(
        new Problem(outline(instance, instance::inputLength), rules), new PhaseTimer());
  }

  public static ManhattanProblem problem(Instance instance) {
    return problem(instance, Rules.DEFAULT);
  }

  /** What a suite makes of a problem without a second look. */
  public static Label solve(Suite suite, PreparedProblem problem) {
    return suite.solve(problem, /* lookAgain= */ false, new PhaseTimer(), () -> false);
  }

  /** What the checker finds wrong with an open tour in integers; null if nothing. */
  public static String flaw(Instance instance, IntegerTour tour) {
    double[][] stops = new double[tour.size()][tour.dimension()];
    for (int at = 0; at < stops.length * tour.dimension(); at++) {
      stops[at / tour.dimension()][at % tour.dimension()] =
          tour.stop(at / tour.dimension(), at % tour.dimension());
    }
    Solution claimed = Solution.shortest(new Tour(stops, null), BigDecimal.valueOf(tour.length()));
    return Checker.check(new Problem(outline(instance, integer -> integer), Rules.DEFAULT), claimed)
            instanceof Checker.Infeasible flaw
        ? flaw.message()
        : null;
  }

  private static Draft outline(Instance instance, LongToDoubleFunction unit) {
    Outline outline = instance.outline();
    int dimension = outline.dimension();
    Draft draft = new Draft(SizeLimits.HIGHEST);
    for (int region = 0; region < outline.regions(); region++) {
      draft.beginRegion();
      for (int part = outline.firstPart(region); part < outline.firstPart(region + 1); part++) {
        int first = outline.firstPoint(part);
        double[] numbers = new double[dimension * (outline.firstPoint(part + 1) - first)];
        Arrays.setAll(
            numbers,
            at -> unit.applyAsDouble(outline.coordinate(first + at / dimension, at % dimension)));
        if (outline.kind(part) == Part.BOX) {
          draft.addBox(numbers);
        } else {
          draft.beginPart(outline.kind(part)).addPoints(DoubleBuffer.wrap(numbers));
        }
      }
    }
    return draft;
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
    assertThat(Tours.flaw(instance, tour)).as(solver.name() + "'s tour").isNull();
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
