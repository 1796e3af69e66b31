package org.orthotour.manhattan.solver.rectangles;

import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.problem.Shape;

/**
 * One box a region, in 2D or 3D, in O(k) time (the paper's theorem on rectangles).
 *
 * <p>The axes are independent. On each, the cheapest positions after any prefix form an interval,
 * and clamping it into the next box gives the next interval.
 */
public final class RectanglesSolver implements IntegerSolver {
  private static final int WORK_PER_STEP = 3;

  @Override
  public String name() {
    return "rectangles";
  }

  @Override
  public boolean appliesTo(Shape shape) {
    return shape.rectangles();
  }

  @Override
  public Estimate estimate(Instance instance) {
    double steps = (double) instance.regions() * instance.dimension();
    return new Estimate(2 * WORK_PER_STEP * steps, 2 * Long.BYTES * steps);
  }

  @Override
  public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
    Boxes boxes = instance.bounds();
    int dimension = boxes.dimension();

    timer.start("intervals");
    long[] lows = new long[dimension * boxes.size()];
    long[] highs = new long[lows.length];
    long length = 0;
    for (int axis = 0; axis < dimension; axis++) {
      lows[axis] = boxes.low(0, axis);
      highs[axis] = boxes.high(0, axis);
    }
    for (int box = 1, at = dimension; box < boxes.size(); box++) {
      for (int axis = 0; axis < dimension; axis++, at++) {
        long low = lows[at - dimension];
        long high = highs[at - dimension];
        lows[at] = boxes.clamp(box, axis, low);
        highs[at] = boxes.clamp(box, axis, high);
        length += Math.max(0, Math.max(lows[at] - high, low - highs[at]));
      }
      budget.spend(2L * WORK_PER_STEP * dimension);
    }

    timer.start("stops");
    long[] stops = lows;
    for (int at = stops.length - dimension - 1; at >= 0; at--) {
      stops[at] = Math.max(lows[at], Math.min(highs[at], stops[at + dimension]));
    }
    return new IntegerTour(dimension, stops, length);
  }
}
