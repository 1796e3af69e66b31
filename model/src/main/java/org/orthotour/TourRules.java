package org.orthotour;

import java.util.Arrays;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;

/**
 * What counts as a tour, and what it costs. It is immutable: each method returns changed rules.
 *
 * <pre>{@code
 * TourRules picking = TourRules.DEFAULT.closed().reorderAfterFirst().axisCosts(1, 2.5);
 * }</pre>
 */
public final class TourRules {
  /** An open tour of plain Manhattan length, in the given order. */
  public static final TourRules DEFAULT = new TourRules(Rules.DEFAULT);

  private final Rules rules;

  private TourRules(Rules rules) {
    this.rules = rules;
  }

  /** The tour returns to its first stop. */
  public TourRules closed() {
    return new TourRules(rules.withClosed(true));
  }

  /** Legs are straight lines, and edges may have any direction. */
  public TourRules euclidean() {
    return new TourRules(rules.withMetric(Metric.EUCLIDEAN));
  }

  /** A leg costs the most that it moves along one axis, and edges may have any direction. */
  public TourRules chebyshev() {
    return new TourRules(rules.withMetric(Metric.CHEBYSHEV));
  }

  /** Edges may have any direction under Manhattan length too. */
  public TourRules allowSlanted() {
    return new TourRules(rules.withAllowSlanted(true));
  }

  /**
   * The cost of one unit along x, y and, for 3D, z. Each counts as the decimal that it prints as.
   *
   * @throws IllegalArgumentException unless there are two or three, each from 1e-9 to 1e9
   */
  public TourRules axisCosts(double... costs) {
    if (!Arrays.stream(costs).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Axis costs must be finite: " + Arrays.toString(costs));
    }
    AxisCosts exact = AxisCosts.of(Arrays.stream(costs).mapToObj(Decimals::shortest).toList());
    return new TourRules(rules.withCosts(exact));
  }

  /** The regions, at most 10,000, may be visited in any order. */
  public TourRules reorderAll() {
    return reorder(Reorder.ALL);
  }

  /** The same, but the first region stays first. */
  public TourRules reorderAfterFirst() {
    return reorder(Reorder.AFTER_FIRST);
  }

  /** The same, but the first region stays first and the last stays last. */
  public TourRules reorderBetweenEnds() {
    return reorder(Reorder.BETWEEN_ENDS);
  }

  /**
   * A factor on the counted work that the search for an order, or among the pieces of regions that
   * are not convex, may take; 1 by default.
   *
   * @throws IllegalArgumentException unless it is from 0.001 to 1,000,000
   */
  public TourRules effort(double factor) {
    return new TourRules(rules.withEffort(factor));
  }

  private TourRules reorder(Reorder reorder) {
    return new TourRules(rules.withReorder(reorder));
  }

  Rules rules() {
    return rules;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TourRules those && rules.equals(those.rules);
  }

  @Override
  public int hashCode() {
    return rules.hashCode();
  }

  @Override
  public String toString() {
    return rules.toString();
  }
}
