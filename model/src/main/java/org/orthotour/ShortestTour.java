package org.orthotour;

import java.util.Arrays;
import java.util.List;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;

/** A shortest tour in the input's coordinates. It is immutable. */
public final class ShortestTour {
  private final Solution solution;
  private final Rules rules;
  private final double resolution;

  ShortestTour(Solution solution, Rules rules, double resolution) {
    this.rules = rules;
    this.solution = solution;
    this.resolution = resolution;
  }

  /**
   * The sum of the legs' lengths under the metric, at the axes' costs, with a closed tour's last.
   */
  public double length() {
    return solution.lengthAsDouble();
  }

  /** A copy of the stops as they are visited: a point a region, of two or three coordinates. */
  public double[][] stops() {
    return Arrays.stream(solution.stops()).map(double[]::clone).toArray(double[][]::new);
  }

  /** A copy of the corners of the way that is walked, with a closed tour's last leg. */
  public double[][] path() {
    return rules.metric().corners(List.of(solution.tour().waypoints(rules))).stream()
        .map(double[]::clone)
        .toArray(double[][]::new);
  }

  /** For each stop, the index of its region in the input, from 0. */
  public int[] order() {
    return solution.tour().regions();
  }

  /** False if the search could not rule out a shorter tour. */
  public boolean proven() {
    return solution.proven();
  }

  /** No tour is shorter than this. It is the length if the tour is proven and exact. */
  public double lowerBound() {
    return solution.lowerBoundAsDouble();
  }

  /**
   * False if the coordinates had more digits than 64-bit arithmetic holds and were rounded, or if
   * the tour was found in floating point, as it is for another metric or slanted edges.
   */
  public boolean exact() {
    return resolution == 0;
  }

  /**
   * To what the coordinates were rounded, or by how much a stop may miss its region; 0 if the tour
   * is exact.
   */
  public double resolution() {
    return resolution;
  }

  @Override
  public String toString() {
    return "length " + length() + " via " + Arrays.deepToString(solution.stops());
  }
}
