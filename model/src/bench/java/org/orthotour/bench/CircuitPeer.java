package org.orthotour.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;

/**
 * Free order by OR-Tools CP-SAT on one thread: a circuit over the regions, and the stops of {@link
 * CpSatPeer}. Each leg is also held to the least distance along its arc, which the relaxation
 * needs.
 */
final class CircuitPeer {
  /** The lengths between which the shortest lies, in the instance's integers. */
  record Bounds(long lower, long upper) {}

  static {
    Loader.loadNativeLibraries();
  }

  private CircuitPeer() {}

  static Bounds solve(Instance instance, boolean closed, double seconds) {
    CpModel model = new CpModel();
    int regions = instance.regions();
    IntVar[] stops = new IntVar[2 * regions];
    for (int region = 0; region < regions; region++) {
      CpSatPeer.addStop(model, instance, region, stops);
    }
    CircuitConstraint circuit = model.addCircuit();
    LinearExprBuilder length = LinearExpr.newBuilder();
    long[] hull = instance.bounds().hull();
    for (int from = 0; from < regions; from++) {
      IntVar[] leg = {
        model.newIntVar(0, hull[2] - hull[0], ""), model.newIntVar(0, hull[3] - hull[1], "")
      };
      LinearExprBuilder least = LinearExpr.newBuilder();
      for (int to = 0; to < regions; to++) {
        if (to != from) {
          BoolVar arc = model.newBoolVar("");
          circuit.addArc(from, to, arc);
          least.addTerm(arc, distance(instance.boxes(from), instance.boxes(to)));
          for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            int sign = side % 2 == 0 ? 1 : -1;
            LinearExprBuilder way = LinearExpr.newBuilder().addTerm(stops[2 * to + axis], sign);
            model
                .addGreaterOrEqual(leg[axis], way.addTerm(stops[2 * from + axis], -sign))
                .onlyEnforceIf(arc);
          }
        }
      }
      if (!closed) {
        circuit.addArc(from, regions, model.newBoolVar(""));
        circuit.addArc(regions, from, model.newBoolVar(""));
      }
      model.addGreaterOrEqual(LinearExpr.sum(leg), least);
      length.addSum(leg);
    }
    model.minimize(length);
    CpSolver solver = new CpSolver();
    // Below this level the relaxation is too weak to prove even small nets in seconds.
    solver.getParameters().setNumWorkers(1).setLinearizationLevel(2).setMaxTimeInSeconds(seconds);
    CpSolverStatus status = solver.solve(model);
    return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
        ? new Bounds(Math.round(solver.bestObjectiveBound()), Math.round(solver.objectiveValue()))
        : new Bounds(0, Long.MAX_VALUE);
  }

  private static long distance(Boxes some, Boxes others) {
    long least = Long.MAX_VALUE;
    for (int box = 0; box < some.size(); box++) {
      for (int other = 0; other < others.size(); other++) {
        least = Math.min(least, some.distance(box, others, other));
      }
    }
    return least;
  }
}
