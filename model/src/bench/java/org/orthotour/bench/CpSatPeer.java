package org.orthotour.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * OR-Tools CP-SAT on one thread, with one Boolean a box. A stop lies between the sides of the
 * chosen box, written as sums over the Booleans: the tight linear form, with no big constants.
 */
final class CpSatPeer implements Contender {
  CpSatPeer() {
    Loader.loadNativeLibraries();
  }

  @Override
  public IntegerTour solve(Instance instance) {
    CpModel model = new CpModel();
    Boxes bounds = instance.bounds();
    IntVar[] stops = new IntVar[2 * instance.regions()];
    LinearExprBuilder length = LinearExpr.newBuilder();
    for (int region = 0; region < instance.regions(); region++) {
      addStop(model, instance, region, stops);
      for (int axis = 0, at = 2 * region; axis < 2 && region > 0; axis++, at++) {
        long longest =
            Math.max(
                bounds.high(region, axis) - bounds.low(region - 1, axis),
                bounds.high(region - 1, axis) - bounds.low(region, axis));
        length.add(leg(model, stops[at - 2], stops[at], longest));
      }
    }
    model.minimize(length);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1);
    if (solver.solve(model) != CpSolverStatus.OPTIMAL) {
      throw new IllegalStateException("CP-SAT proved no optimum.");
    }
    return new IntegerTour(
        2,
        Arrays.stream(stops).mapToLong(solver::value).toArray(),
        Math.round(solver.objectiveValue()));
  }

  /** Puts the two coordinates of a region's stop among the stops. */
  static void addStop(CpModel model, Instance instance, int region, IntVar[] stops) {
    Boxes bounds = instance.bounds();
    Boxes boxes = instance.boxes(region);
    BoolVar[] chosen = new BoolVar[boxes.size()];
    Arrays.setAll(chosen, box -> model.newBoolVar(""));
    model.addExactlyOne(chosen);
    for (int axis = 0, at = 2 * region; axis < 2; axis++, at++) {
      stops[at] = model.newIntVar(bounds.low(region, axis), bounds.high(region, axis), "");
      LinearExprBuilder low = LinearExpr.newBuilder();
      LinearExprBuilder high = LinearExpr.newBuilder();
      for (int box = 0; box < boxes.size(); box++) {
        low.addTerm(chosen[box], boxes.low(box, axis));
        high.addTerm(chosen[box], boxes.high(box, axis));
      }
      model.addGreaterOrEqual(stops[at], low);
      model.addLessOrEqual(stops[at], high);
    }
  }

  private static IntVar leg(CpModel model, IntVar from, IntVar to, long longest) {
    IntVar leg = model.newIntVar(0, longest, "");
    model.addGreaterOrEqual(leg, LinearExpr.newBuilder().add(to).addTerm(from, -1));
    model.addGreaterOrEqual(leg, LinearExpr.newBuilder().add(from).addTerm(to, -1));
    return leg;
  }
}
