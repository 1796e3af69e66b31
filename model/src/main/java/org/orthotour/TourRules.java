package org.orthotour;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Problem;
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
  public static final TourRules DEFAULT = new TourRules(Rules.DEFAULT, null);

  private final Rules rules;
  private final @Nullable TourMap map;

  private TourRules(Rules rules, @Nullable TourMap map) {
    this.rules = rules;
    this.map = map;
  }

  /** The tour stays in the free space of a map. That needs 2D regions and Manhattan length. */
  public TourRules on(TourMap floor) {
    return new TourRules(rules, Objects.requireNonNull(floor));
  }

  /** The tour returns to its first stop. */
  public TourRules closed() {
    return new TourRules(rules.withClosed(true), map);
  }

  /** Legs are straight lines, and edges may have any direction. */
  public TourRules euclidean() {
    return new TourRules(rules.withMetric(Metric.EUCLIDEAN), map);
  }

  /** A leg costs the most that it moves along one axis, and edges may have any direction. */
  public TourRules chebyshev() {
    return new TourRules(rules.withMetric(Metric.CHEBYSHEV), map);
  }

  /** Edges may have any direction under Manhattan length too. */
  public TourRules allowSlanted() {
    return new TourRules(rules.withAllowSlanted(true), map);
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
    return new TourRules(rules.withCosts(exact), map);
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
    return new TourRules(rules.withEffort(factor), map);
  }

  /**
   * Lets the search for an order stop once its tour is at most this share longer than its lower
   * bound; 0 by default.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  public TourRules gap(double share) {
    return new TourRules(rules.withGap(share), map);
  }

  private TourRules reorder(Reorder reorder) {
    return new TourRules(rules.withReorder(reorder), map);
  }

  Problem problemOf(Draft regions) {
    return new Problem(regions, rules, map == null ? null : map.prepared());
  }

  Rules rules() {
    return rules;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TourRules those
        && rules.equals(those.rules)
        && Objects.equals(map, those.map);
  }

  @Override
  public int hashCode() {
    return rules.hashCode();
  }

  @Override
  public String toString() {
    return rules + (map == null ? "" : ", on a map");
  }
}
