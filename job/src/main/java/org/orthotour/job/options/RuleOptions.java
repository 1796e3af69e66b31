package org.orthotour.job.options;

import org.orthotour.job.Refusal;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.maps.MapNames;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import picocli.CommandLine.Option;

/** The options that say what counts as a tour, and what it costs. */
public final class RuleOptions {
  @Option(names = "--closed", description = "The tour returns to its first stop.")
  private boolean closed;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = {
        "How a leg is measured: manhattan (default), euclidean or chebyshev.",
        "Under the last two, edges may have any direction."
      })
  private Metric metric = Metric.MANHATTAN;

  @Option(
      names = "--allow-slanted",
      description = "Edges may have any direction under manhattan too.")
  private boolean allowSlanted;

  @Option(
      names = "--axis-costs",
      paramLabel = "X,Y[,Z]",
      description = "The cost of one unit along each axis, like 1,2.5.")
  private AxisCosts axisCosts = AxisCosts.UNIT;

  @Option(
      names = "--reorder",
      paramLabel = "WHICH",
      description = {
        "The regions that may be visited in any order:",
        "none (default), all, after-first or between-ends."
      })
  private Reorder reorder = Reorder.NONE;

  @Option(
      names = "--effort",
      paramLabel = "FACTOR",
      description =
          "Scales the search for that order, and among the pieces of regions that are not convex. Default: 1.")
  @KeepsOptimum
  private double effort = 1;

  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      description =
          "Lets the search for an order stop within this share of its lower bound, like 0.01. Default: 0.")
  @KeepsOptimum
  private double gap;

  /** Where no region keeps its place, rows of regions need no column for their order. */
  public InputOptions applyTo(InputOptions input) {
    if (rules().admitsSlanted() && !input.names().maps().equals(MapNames.NONE)) {
      throw new Refusal(
          "--obstacles and --within need Manhattan length and edges along the axes. Leave out --metric and --allow-slanted, or the map.");
    }
    return reorder.keepsFirst()
        ? input
        : new InputOptions(input.names().inAnyOrder(), input.encoding());
  }

  /** The rules; a wrong value is a {@link Refusal}. */
  public Rules rules() {
    try {
      return new Rules(closed, axisCosts, reorder, effort)
          .withMetric(metric)
          .withAllowSlanted(allowSlanted)
          .withGap(gap);
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage() + "", e);
    }
  }
}
