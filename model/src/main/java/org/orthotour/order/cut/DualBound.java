package org.orthotour.order.cut;

import java.util.List;
import org.orthotour.budget.Budget;

/**
 * The exact lower bound that any multipliers of constraints give. Every pruning rests on it.
 *
 * <p>Let each crossing of a constraint's sets earn its multiplier, which for an inequality must not
 * be negative. Every tour then earns at least the multipliers times the crossings that are certain.
 * An edge's reduced cost is its length less what it earns. So no tour is shorter than the certain
 * earnings plus all negative reduced costs. Poor multipliers give a poor bound, never a wrong one.
 *
 * <p>Any method throws {@link ArithmeticException} if the numbers are too large.
 */
final class DualBound {
  /** Is told of a pair of sites. */
  @FunctionalInterface
  interface Visitor {
    void visit(int site, int other, FixedPoint reducedCost);
  }

  /** A bound on all tours is not summed below this, and then says only that none is negative. */
  static final long HOPELESS = -(1L << 60);

  private final Graph graph;
  private final Budget budget;
  private final FixedPoint earnings;

  /** For each site, the multiplier of its own group's equation, which all its edges earn. */
  private final FixedPoint[] tolls;

  /**
   * For each of the other sets, its multiplier; and for each site, a bit for each that holds it.
   */
  private final FixedPoint[] multipliers;

  private final long[] memberships;
  private final int words;

  /** No edge earns more than the sum of this for its two ends. */
  private final long[] mostEarned;

  /** The rows must begin with the groups' {@linkplain Constraint#equations equations}. */
  DualBound(Graph graph, List<Row> rows, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    int sets = 0;
    for (Row row : rows.subList(graph.groups(), rows.size())) {
      sets += counts(row) ? row.constraint.sets().length : 0;
    }
    words = (sets + 63) / 64;
    multipliers = new FixedPoint[sets];
    memberships = new long[words * graph.sites()];
    tolls = new FixedPoint[graph.sites()];
    mostEarned = new long[graph.sites()];
    FixedPoint sum = FixedPoint.ZERO;
    for (int group = 0; group < graph.groups(); group++) {
      FixedPoint toll = rows.get(group).multiplier;
      sum = sum.plus(toll.times(2));
      for (int site = graph.first(group); site < graph.first(group + 1); site++) {
        tolls[site] = toll;
        mostEarned[site] = toll.ceiling();
      }
    }
    int set = 0;
    for (Row row : rows.subList(graph.groups(), rows.size())) {
      if (counts(row)) {
        sum = sum.plus(row.multiplier.times(row.constraint.crossings()));
        for (int[] sites : row.constraint.sets()) {
          enter(set++, sites, row.multiplier);
        }
      }
    }
    earnings = sum;
    budget.spend(15L * rows.size() + memberships.length);
  }

  private static boolean counts(Row row) {
    return !row.multiplier.equals(FixedPoint.ZERO)
        && (row.constraint.isEquation() || !row.multiplier.isNegative());
  }

  private void enter(int set, int[] sites, FixedPoint multiplier) {
    multipliers[set] = multiplier;
    long most = Math.max(0, multiplier.ceiling());
    for (int site : sites) {
      memberships[words * site + set / 64] |= 1L << set;
      mostEarned[site] = Math.addExact(mostEarned[site], most);
    }
    budget.spend(2L * sites.length);
  }

  FixedPoint reducedCost(int site, int other, long length) {
    long whole = Math.addExact(tolls[site].whole(), tolls[other].whole());
    long fraction = tolls[site].fraction() + tolls[other].fraction();
    int crossings = 0;
    for (int word = 0; word < words; word++) {
      long crossed = memberships[words * site + word] ^ memberships[words * other + word];
      for (; crossed != 0; crossed &= crossed - 1, crossings++) {
        FixedPoint multiplier = multipliers[64 * word + Long.numberOfTrailingZeros(crossed)];
        whole = Math.addExact(whole, multiplier.whole());
        fraction += multiplier.fraction();
      }
    }
    budget.spend(15 + words + 2L * crossings);
    return new FixedPoint(Math.subtractExact(length, whole), -fraction);
  }

  /**
   * The bound on the tours that take only these edges, as their states say. It sets their costs.
   */
  FixedPoint boundAmong(List<Edge> edges) {
    FixedPoint bound = earnings;
    for (Edge edge : edges) {
      FixedPoint reduced = reducedCost(edge.from, edge.to, edge.length);
      edge.cost = reduced.above(0);
      if (edge.state == Edge.State.FREE
          ? reduced.isNegative()
          : edge.state == Edge.State.REQUIRED) {
        bound = bound.plus(reduced);
      }
    }
    return bound;
  }

  /**
   * The bound on all tours. The visitor sees the pairs whose reduced costs are below a limit, which
   * is not negative.
   */
  FixedPoint boundOnAll(long limit, Visitor visitor) {
    FixedPoint[] bound = {earnings};
    visitPairsBelow(
        limit,
        (site, other, reduced) -> {
          if (reduced.isNegative() && bound[0].whole() > HOPELESS) {
            bound[0] = bound[0].plus(reduced);
          }
          visitor.visit(site, other, reduced);
        });
    return bound[0];
  }

  /**
   * The same by {@link CheapestLegs}. That is never weaker, and much stronger while the multipliers
   * are rough.
   */
  FixedPoint boundByGroups(long limit, Visitor visitor) {
    CheapestLegs legs = new CheapestLegs(graph, limit);
    visitPairsBelow(
        limit,
        (site, other, reduced) -> {
          legs.add(site, other, reduced);
          visitor.visit(site, other, reduced);
        });
    return earnings.plus(legs.sum());
  }

  /** Visits all pairs of sites in different groups whose reduced costs are below a limit. */
  void visitPairsBelow(long limit, Visitor visitor) {
    for (int site = 0; site < graph.sites(); site++) {
      long reach = Math.addExact(limit, mostEarned[site]);
      int end = graph.first(graph.group(site));
      for (int other = 0; other < end; other++) {
        long length = graph.length(site, other);
        if (length < Math.addExact(reach, mostEarned[other])) {
          FixedPoint reduced = reducedCost(site, other, length);
          if (reduced.whole() < limit) {
            visitor.visit(site, other, reduced);
          }
        }
      }
      budget.spend(3L * end);
    }
  }

  /**
   * Fixes each free edge that would raise the bound above a length if it were decided against the
   * sign of its reduced cost.
   *
   * @param bound the result of {@link #boundAmong} for these edges
   */
  void fix(List<Edge> edges, FixedPoint bound, long longest) {
    double room = -bound.above(longest);
    for (Edge edge : edges) {
      if (edge.state == Edge.State.FREE && Math.abs(edge.cost) > room) {
        FixedPoint reduced = reducedCost(edge.from, edge.to, edge.length);
        if (bound.plus(reduced.isNegative() ? reduced.times(-1) : reduced).ceiling() > longest) {
          edge.state = reduced.isNegative() ? Edge.State.REQUIRED : Edge.State.FORBIDDEN;
        }
      }
    }
  }
}
