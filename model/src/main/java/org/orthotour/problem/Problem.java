package org.orthotour.problem;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The question that is asked: regions as they were written, the rules of a tour through them, and
 * perhaps a map. Solvers, plug-ins and the {@link Checker} all get this. It holds its draft without
 * copying it.
 */
public class Problem {
  /** Several steps of the search for an order compare all pairs of regions. */
  public static final int MOST_REORDERED = 10_000;

  private final Draft regions;
  private final Rules rules;
  private final @Nullable FloorMap map;

  /** A problem in the open. */
  public Problem(Draft regions, Rules rules) {
    this(regions, rules, null);
  }

  /**
   * Whether the regions' shapes are valid shows only when the problem is prepared for solvers.
   *
   * @throws InvalidInstanceException if a region is empty, or the rules or the map cannot be
   *     applied
   */
  public Problem(Draft regions, Rules rules, @Nullable FloorMap map) {
    this.regions = regions;
    this.rules = rules;
    this.map = map;
    if (map != null && rules.admitsSlanted()) {
      throw new InvalidInstanceException(
          ErrorCode.UNSUPPORTED_GEOMETRY,
          "A map needs Manhattan length and edges along the axes, but the rules are: "
              + rules
              + ".");
    }
    if (map != null) {
      map.admit(regions);
    }
    if (rules.reorders() && regions.regions() > MOST_REORDERED) {
      throw new InvalidInstanceException(
          ErrorCode.TOO_LARGE,
          "The instance has %s regions, and at most %s can be reordered. Split it, or keep its order."
              .formatted(regions.regions(), MOST_REORDERED));
    }
    if (regions.dimension() > rules.costs().axes()) {
      throw new InvalidInstanceException(
          ErrorCode.MIXED_DIMENSIONS,
          "The instance is 3D, but z has no cost. Give three axis costs.");
    }
    regions.requireComplete();
  }

  protected Problem(Problem other) {
    regions = other.regions;
    rules = other.rules;
    map = other.map;
  }

  public final Draft regions() {
    return regions;
  }

  public final Rules rules() {
    return rules;
  }

  /** Null if nothing is in the way. */
  public final @Nullable FloorMap map() {
    return map;
  }

  /**
   * Whether lengths are Manhattan, and any slanted edge is an error. Some shortest tour then stops
   * at the input's own coordinates, and is found exactly. Otherwise {@link Precision} applies.
   */
  public final boolean isOrthogonal() {
    return rules.metric() == Metric.MANHATTAN
        && !(rules.allowSlanted()
            && IntStream.range(0, regions.firstPart(size())).anyMatch(regions::isSlanted));
  }

  /** The number of regions. */
  public final int size() {
    return regions.regions();
  }

  /** Whether more than one order is allowed, apart from the same tour backwards. */
  public final boolean leavesChoice() {
    return rules.leavesChoice(size());
  }

  /** The problem of these regions in another sequence, under other rules. */
  public final Problem rearranged(int[] sequence, Rules others) {
    return new Problem(regions.select(sequence), others, map);
  }
}
