package org.orthotour.obstacles;

import java.math.BigDecimal;
import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.collect.IntList;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Checker.Check;
import org.orthotour.problem.Checker.Feasible;
import org.orthotour.problem.Checker.Infeasible;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.solver.PreparedProblem;

/** Checks tours that are known only by their stops, such as those that are scored. */
public final class StopsOnMap {
  private StopsOnMap() {}

  /**
   * The same as {@link Checker#check(Problem, Tour, BigDecimal)}, but on a map the tour first gets
   * the shortest path from stop to stop.
   *
   * @param tolerance also how far a stop may be from the free space. The path then passes the
   *     nearest free point
   */
  public static Check check(Problem problem, Tour tour, BigDecimal tolerance) {
    if (!(problem.map() instanceof PreparedMap map)) {
      return Checker.check(problem, tour, tolerance);
    }
    Check direct = Checker.check(new Problem(problem.regions(), problem.rules()), tour, tolerance);
    if (direct instanceof Infeasible) {
      return direct;
    }
    double[][] stops = new double[tour.stops().length][];
    Arrays.setAll(stops, stop -> nearestFree(map, tour.stops()[stop], tolerance));
    BigDecimal twice = tolerance.add(tolerance);
    if (!Arrays.stream(stops).allMatch(map::isFree)) {
      return Checker.check(problem, new Tour(stops, tour.order()), twice);
    }
    Solution walk;
    try {
      walk = through(stops, problem);
    } catch (InvalidInstanceException e) {
      String message = String.valueOf(e.getMessage());
      return new Infeasible(
          e.fault().code(), message.replace("Region ", "Stop ").replace("region ", "stop "));
    }
    Check check = Checker.check(problem, new Tour(stops, tour.order(), walk.tour().path()), twice);
    if (check instanceof Feasible found && walk.slack().signum() > 0) {
      Solution measured = found.solution();
      return new Feasible(
          new Solution(measured.tour(), measured.length(), measured.lowerBound(), walk.slack()),
          found.detour());
    }
    return check;
  }

  private static Solution through(double[][] stops, Problem problem) {
    Draft points = new Draft(SizeLimits.HIGHEST);
    for (double[] stop : stops) {
      points.beginRegion().beginPart(Part.PATH).addPoint(stop[0], stop[1]);
    }
    PhaseTimer untimed = new PhaseTimer();
    PreparedProblem legs =
        MapProblem.of(
            new Problem(points, problem.rules().withReorder(Reorder.NONE), problem.map()), untimed);
    while (true) {
      Solution found = new DoorsSolver().solve(legs, Budget.unlimited(), untimed);
      if (found.slack().signum() == 0
          || !(Checker.check(legs, found) instanceof Feasible checked)
          || !(legs.refined(checked.solution()) instanceof MapProblem finer)) {
        return found;
      }
      legs = finer;
    }
  }

  /** The point itself if it is free, or if no free point is within the tolerance. */
  private static double[] nearestFree(PreparedMap map, double[] point, BigDecimal tolerance) {
    if (tolerance.signum() == 0 || map.isFree(point)) {
      return point;
    }
    double x = point[0];
    double y = point[1];
    double reach = 2 * tolerance.doubleValue() + Math.ulp(x) + Math.ulp(y);
    FreeCells cells = map.space().cells();
    IntList met = new IntList();
    cells.find(BoxList.of(x - reach, y - reach, x + reach, y + reach), 0, met);
    double[] nearest = point;
    BigDecimal least = tolerance;
    for (int at = 0; at < met.size(); at++) {
      double[] free = {
        cells.boxes().clamp(met.get(at), 0, x), cells.boxes().clamp(met.get(at), 1, y)
      };
      BigDecimal distance = Metric.MANHATTAN.length(new double[][] {point, free}, AxisCosts.UNIT);
      if (distance.compareTo(least) <= 0) {
        nearest = free;
        least = distance;
      }
    }
    return nearest;
  }
}
