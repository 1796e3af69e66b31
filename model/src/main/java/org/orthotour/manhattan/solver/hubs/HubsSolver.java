package org.orthotour.manhattan.solver.hubs;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.Waypoint;
import org.orthotour.problem.Shape;

/**
 * Any 2D instance in Õ(n^1.5 k²) time (the paper's theorem on few polygons): the {@link HubProgram}
 * over all regions, with both ends free. Points where a region's own edges cross count towards n.
 */
public final class HubsSolver implements IntegerSolver {
  @Override
  public String name() {
    return "hubs";
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return shape.dimension() == 2;
  }

  @Override
  public int leastWorkPerVertex() {
    return HubEstimate.LEAST_WORK_PER_VERTEX;
  }

  @Override
  public Estimate estimate(Instance instance) {
    GridLines grid = GridLines.framed(instance);
    return HubEstimate.of(instance, grid, 0, instance.regions());
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    timer.start("partition");
    Hubs hubs = new Hubs(instance, GridLines.framed(instance), 0, instance.regions(), budget);
    HubProgram program = new HubProgram(hubs, 0, instance.regions(), null, budget);

    program.run(timer);

    timer.start("stops");
    long[] stops = new long[2 * instance.regions()];
    Waypoint end = program.cheapestEnd();
    program.trace(end, stops);
    return new IntegerTour(2, stops, end.cost());
  }
}
