package org.orthotour.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;

/** The shortest length under any rules, over all orders and all integer points of a tiny sketch. */
public final class BruteForce {
  private record Point(int region, double[] at) {}

  private final Rules rules;
  private final int regions;
  private final List<Point> points = new ArrayList<>();
  private final BigDecimal[][] legs;
  private final Map<Integer, BigDecimal> known = new HashMap<>();

  private BruteForce(Sketch sketch, DoubleUnaryOperator warp, Rules rules) {
    this.rules = rules;
    regions = sketch.regions().size();
    int side =
        1
            + sketch.regions().stream()
                .flatMap(List::stream)
                .flatMapToInt(Arrays::stream)
                .max()
                .orElseThrow();
    for (int region = 0; region < regions; region++) {
      for (int cell = 0; cell < Math.pow(side, sketch.dimension()); cell++) {
        double[] at = new double[sketch.dimension()];
        for (int axis = 0, rest = cell; axis < at.length; axis++, rest /= side) {
          at[axis] = rest % side;
        }
        if (Sketch.holds(sketch.regions().get(region), at)) {
          points.add(new Point(region, Arrays.stream(at).map(warp).toArray()));
        }
      }
    }
    legs =
        points.stream()
            .map(
                from ->
                    points.stream()
                        .map(to -> leg(rules, from.at, to.at))
                        .toArray(BigDecimal[]::new))
            .toArray(BigDecimal[][]::new);
  }

  /** The sketch's coordinates must not be negative, and are put through an increasing function. */
  public static BigDecimal shortest(Sketch sketch, DoubleUnaryOperator warp, Rules rules) {
    BruteForce all = new BruteForce(sketch, warp, rules);
    BigDecimal least = null;
    for (int start = 0; start < all.points.size(); start++) {
      int region = all.points.get(start).region;
      if (region == 0 || (rules.reorder() == Reorder.ALL && !rules.closed())) {
        if (rules.closed()) {
          all.known.clear();
        }
        least = min(least, all.rest(start, start, 1 << region));
      }
    }
    return least;
  }

  public static BigDecimal leg(Rules rules, double[] from, double[] to) {
    BigDecimal leg = BigDecimal.ZERO;
    for (int axis = 0; axis < from.length; axis++) {
      BigDecimal way = Decimals.shortest(from[axis]).subtract(Decimals.shortest(to[axis])).abs();
      leg = leg.add(way.multiply(rules.costs().of(axis)));
    }
    return leg;
  }

  private BigDecimal rest(int start, int at, int visited) {
    int stop = Integer.bitCount(visited);
    if (stop == regions) {
      return rules.closed() ? legs[at][start] : BigDecimal.ZERO;
    }
    BigDecimal least = known.get((at << regions) | visited);
    if (least == null) {
      for (int next = 0; next < points.size(); next++) {
        int region = points.get(next).region;
        boolean kept =
            rules.reorder() == Reorder.NONE
                || (rules.reorder() == Reorder.BETWEEN_ENDS && region == regions - 1);
        if (((visited >> region) & 1) == 0 && (!kept || region == stop)) {
          least = min(least, legs[at][next].add(rest(start, next, visited | (1 << region))));
        }
      }
      known.put((at << regions) | visited, least);
    }
    return least;
  }

  private static BigDecimal min(BigDecimal least, BigDecimal other) {
    return least == null ? other : least.min(other);
  }
}
