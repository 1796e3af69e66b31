package org.orthotour.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.manhattan.closing.ClosedSolver;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.order.OrderSearch;

/**
 * What counts as a tour, and what it costs. The rules combine freely.
 *
 * @param closed whether the tour returns to its first stop
 * @param effort a factor on the work that the search for an order may take
 */
public record Rules(boolean closed, AxisCosts costs, Reorder reorder, double effort) {
  /** An open tour of plain Manhattan length, in the given order. */
  public static final Rules DEFAULT = new Rules(false, AxisCosts.UNIT, Reorder.NONE, 1);

  public Rules {
    if (!(effort >= 0.001 && effort <= 1e6)) {
      throw new IllegalArgumentException(
          "The effort must be from 0.001 to 1000000, not " + effort + ".");
    }
  }

  public boolean reorders() {
    return reorder != Reorder.NONE;
  }

  /** Whether more than one order is allowed, apart from the same tour backwards. */
  public boolean leavesChoice(int regions) {
    return reorders() && regions > (closed || reorder.keepsLast() ? 3 : 2);
  }

  /** Whether other rules allow the same tours at the same lengths. Only the effort may differ. */
  public boolean meanTheSameAs(Rules other) {
    return equals(new Rules(other.closed, other.costs, other.reorder, effort));
  }

  /** About how much work it takes to choose an order for so many regions. */
  public double searchWork(int regions) {
    boolean searches = leavesChoice(regions) && regions <= OrderSearch.MOST_REGIONS;
    return searches ? OrderSearch.expectedWork(regions, effort) : 0;
  }

  /** A solver's form for these rules, on an instance that is in order and weighted. */
  public IntegerSolver adapt(IntegerSolver solver) {
    return closed ? new ClosedSolver(solver) : solver;
  }

  /**
   * Refuses a draft that these rules cannot be applied to.
   *
   * @throws InvalidInstanceException if it is too large to reorder, or has an axis without a cost
   */
  public void admit(Draft draft) {
    if (reorders() && draft.regions() > OrderSearch.MOST_REGIONS) {
      throw new InvalidInstanceException(
          ErrorCode.TOO_LARGE,
          "The instance has %s regions, and at most %s can be reordered. Split it, or keep its order."
              .formatted(draft.regions(), OrderSearch.MOST_REGIONS));
    }
    if (draft.dimension() > costs.axes()) {
      throw new InvalidInstanceException(
          ErrorCode.MIXED_DIMENSIONS,
          "The instance is 3D, but z has no cost. Give three axis costs.");
    }
  }

  /** The points that a tour passes: its stops, and the first once more if it is closed. */
  public double[][] path(double[][] stops) {
    if (!closed || stops.length == 0) {
      return stops;
    }
    double[][] path = Arrays.copyOf(stops, stops.length + 1);
    path[stops.length] = stops[0];
    return path;
  }

  /** The exact length of a tour through stops in the input's coordinates. */
  public BigDecimal length(double[][] stops) {
    double[][] path = path(stops);
    if (costs.isUnit() || path.length == 0) {
      return AsWritten.length(path);
    }
    BigDecimal length = BigDecimal.ZERO;
    for (int axis = 0; axis < path[0].length; axis++) {
      length = length.add(AsWritten.lengthAlong(path, axis).multiply(costs.of(axis)));
    }
    return length;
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
      boolean kept =
          !reorders()
              || (stop == 0 && reorder.keepsFirst())
              || (stop == regions - 1 && reorder.keepsLast());
      if (kept && region != stop) {
        return "Stop %s must be in region %s, not %s.".formatted(stop + 1, stop + 1, region + 1);
      }
    }
    return null;
  }

  /** In words, such as "closed, axis costs 1,2.5, reorder all". */
  @Override
  public String toString() {
    return (closed ? "closed" : "open")
        + (costs.isUnit() ? "" : ", axis costs " + costs)
        + (reorders() ? ", reorder " + reorder : ", in the given order")
        + (effort == 1 ? "" : ", effort " + Decimals.shortest(effort).toPlainString());
  }
}
