package org.orthotour.bench;

import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Shape;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Solvers;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Tours;

/** A way to a shortest tour: one of our solvers, or what a user would otherwise write. */
interface Contender {
  long BYTES = 3L << 30;

  Suite AUTO =
      new Suite(Selection.AUTO, Thresholds.TUNED, new SolverLimits(Long.MAX_VALUE, 0, BYTES));

  default boolean takes(Instance instance, Shape shape) {
    return shape.dimension() == 2;
  }

  IntegerTour solve(Instance instance);

  static Contender named(String name) {
    return switch (name) {
      case "cp-sat" -> new CpSatPeer();
      case "jgrapht" -> new JgraphtPeer();
      case "plain-frontier" -> new PlainFrontierPeer();
      case "plain-grid" -> new PlainGridPeer();
      default ->
          new Ours(ManhattanSolver.methods(Thresholds.TUNED).get(Solvers.names().indexOf(name)));
    };
  }

  /** One of our solvers on its own, without the suite. */
  record Ours(IntegerSolver solver) implements Contender {
    @Override
    public boolean takes(Instance instance, Shape shape) {
      return solver.appliesTo(shape);
    }

    @Override
    public IntegerTour solve(Instance instance) {
      return Tours.solve(solver, instance);
    }
  }
}
