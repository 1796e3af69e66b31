package org.orthotour.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a tour, and what it costs. The rules combine freely.
 *
 * @param closed whether the tour returns to its first stop
 * @param effort a factor on the work that the search for an order, or among the pieces of regions,
 *     may take
 * @param metric how a leg is measured, after the costs have scaled the axes
 * @param allowSlanted whether edges may have any direction under the Manhattan metric. They always
 *     may under another, and it is then false
 * @param gap the search for an order may stop once its tour is at most this share longer than its
 *     bound
 */
public record Rules(
    boolean closed,
    AxisCosts costs,
    Reorder reorder,
    double effort,
    Metric metric,
    boolean allowSlanted,
    double gap) {
  /** An open tour of plain Manhattan length, in the given order. */
  public static final Rules DEFAULT = new Rules(false, AxisCosts.UNIT, Reorder.NONE, 1);

  public Rules {
    allowSlanted &= metric == Metric.MANHATTAN;
    if (!(effort >= 0.001 && effort <= 1e6)) {
      throw new IllegalArgumentException(
          "The effort must be from 0.001 to 1000000, not " + effort + ".");
    }
    if (!(gap >= 0 && gap <= 1)) {
      throw new IllegalArgumentException(
          "The gap is a share from 0 to 1, such as 0.01, not " + gap + ".");
    }
    gap += 0.0; // Minus zero would differ from zero.
  }

  /** Rules of Manhattan length, for edges along the axes. */
  public Rules(boolean closed, AxisCosts costs, Reorder reorder, double effort) {
    this(closed, costs, reorder, effort, Metric.MANHATTAN, false, 0);
  }

  public boolean reorders() {
    return reorder != Reorder.NONE;
  }

  /** Whether more than one order is allowed, apart from the same tour backwards. */
  public boolean leavesChoice(int regions) {
    return reorders() && regions > (closed || reorder.keepsLast() ? 3 : 2);
  }

  /**
   * Whether other rules allow the same tours at the same lengths. Only effort and gap may differ.
   */
  public boolean meanTheSameAs(Rules other) {
    return equals(other.withEffort(effort).withGap(gap));
  }

  /** Whether a region must be visited in its own turn. */
  public boolean keeps(int region, int regions) {
    return !reorders()
        || (region == 0 && reorder.keepsFirst())
        || (region == regions - 1 && reorder.keepsLast());
  }

  /** Whether edges may have any direction. */
  public boolean admitsSlanted() {
    return allowSlanted || metric != Metric.MANHATTAN;
  }

  /** Whether a search is limited by the effort, so that a tour may stay without a proof. */
  public boolean searches() {
    return reorders() || admitsSlanted();
  }

  public Rules withMetric(Metric other) {
    return new Rules(closed, costs, reorder, effort, other, allowSlanted, gap);
  }

  public Rules withAllowSlanted(boolean allows) {
    return new Rules(closed, costs, reorder, effort, metric, allows, gap);
  }

  public Rules withClosed(boolean returns) {
    return new Rules(returns, costs, reorder, effort, metric, allowSlanted, gap);
  }

  public Rules withCosts(AxisCosts others) {
    return new Rules(closed, others, reorder, effort, metric, allowSlanted, gap);
  }

  public Rules withReorder(Reorder which) {
    return new Rules(closed, costs, which, effort, metric, allowSlanted, gap);
  }

  public Rules withEffort(double factor) {
    return new Rules(closed, costs, reorder, factor, metric, allowSlanted, gap);
  }

  public Rules withGap(double share) {
    return new Rules(closed, costs, reorder, effort, metric, allowSlanted, share);
  }

  /** The points that a tour passes: its stops, and the first once more if it is closed. */
  public double[][] waypoints(double[][] stops) {
    if (!closed || stops.length == 0) {
      return stops;
    }
    double[][] path = Arrays.copyOf(stops, stops.length + 1);
    path[stops.length] = stops[0];
    return path;
  }

  /**
   * What is wrong with an order, or null if nothing is.
   *
   * @param order for each stop, its region, from 0
   */
  public @Nullable String flaw(int[] order, int regions) {
    if (order.length != regions) {
      return "The order names " + order.length + " regions, not " + regions + ".";
    }
    boolean[] visited = new boolean[regions];
    for (int stop = 0; stop < regions; stop++) {
      int region = order[stop];
      if (region < 0 || region >= regions) {
        return "The order names region " + (region + 1L) + ", but there are " + regions + ".";
      }
      if (visited[region]) {
        return "The order names region " + (region + 1) + " twice.";
      }
      visited[region] = true;
      if (keeps(stop, regions) && region != stop) {
        return "Stop %s must be in region %s, not %s.".formatted(stop + 1, stop + 1, region + 1);
      }
    }
    return null;
  }

  /** In words, such as "closed, axis costs 1,2.5, reorder all". */
  @Override
  public String toString() {
    return (closed ? "closed" : "open")
        + (metric == Metric.MANHATTAN ? "" : ", " + metric)
        + (allowSlanted ? ", slanted edges allowed" : "")
        + (costs.isUnit() ? "" : ", axis costs " + costs)
        + (reorders() ? ", reorder " + reorder : ", in the given order")
        + (effort == 1 ? "" : ", effort " + Decimals.shortest(effort).toPlainString())
        + (gap == 0 ? "" : ", gap " + Decimals.shortest(gap).toPlainString());
  }
}
