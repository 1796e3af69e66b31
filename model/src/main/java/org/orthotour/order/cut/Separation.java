package org.orthotour.order.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.cut.CombCuts.Comb;

/** Finds constraints that the solution of a linear program violates, and picks the best. */
final class Separation {
  private static final double LEAST_VIOLATION = 5e-4;
  private static final double LEAST_COMB_VIOLATION = 0.02;

  private record Candidate(Constraint constraint, double merit) {}

  private final Graph graph;
  private final Network support;
  private final Random random;
  private final Budget budget;
  private final Set<Constraint> seen = new HashSet<>();
  private final List<Candidate> candidates = new ArrayList<>();

  private Separation(Graph graph, Network support, Random random, Budget budget) {
    this.graph = graph;
    this.random = random;
    this.budget = budget;
    this.support = support;
  }

  /** The most violated for their size, and no more than a program takes in quickly. */
  static List<Constraint> violatedBy(Subproblem solved, Random random, Budget budget) {
    Graph graph = solved.graph();
    Network support = Network.support(graph.sites(), solved.edges(), Network.EPSILON);
    budget.spend(5L * solved.edges().size() + 40L * graph.sites());
    Separation separation = new Separation(graph, support, random, budget);
    new SubtourCuts(graph, separation.support, /* smooth= */ false, budget)
        .find(
            Shuffled.range(graph.groups(), random),
            sites -> separation.consider(Constraint.subtour(graph, sites)));
    // Combs are dearer to find, and worth little while many subtours are left.
    if (separation.candidates.size() <= graph.groups() / 20) {
      separation.findCombs(solved.rows());
    }
    return separation.candidates.stream()
        .sorted(Comparator.comparingDouble(Candidate::merit).reversed())
        .limit(20 + graph.sites() / 8)
        .map(Candidate::constraint)
        .toList();
  }

  /** The combs that a smooth solution violates. */
  static List<Constraint> combs(Subproblem solved, Network support, Random random, Budget budget) {
    Separation separation = new Separation(solved.graph(), support, random, budget);
    separation.findCombs(solved.rows());
    return separation.candidates.stream().map(Candidate::constraint).toList();
  }

  /** Tightens the combs that bind, and then the blossoms of a network that is shrunk ever more. */
  private void findCombs(List<Row> rows) {
    Network network = support.contract(graph.groupOfEachSite(), graph.groups());
    Tightening tightening = new Tightening(network, budget);
    Consumer<Comb> found =
        comb -> {
          Comb tight = tightening.tighten(comb, LEAST_COMB_VIOLATION);
          if (tight != null) {
            consider(Constraint.comb(graph, tight.handle(), tight.teeth()));
          }
        };
    for (Row row : rows) {
      if (row.constraint.sets().length > 1 && row.idle == 0) {
        found.accept(asComb(row.constraint.sets()));
      }
    }
    CombCuts combs = new CombCuts(network, random, budget);
    int enough = 5 + graph.groups() / 20;
    for (int level = 0; level < 2 && candidates.size() < enough; level++) {
      if (level > 0 && !combs.shrink(false)) {
        break;
      }
      boolean shrinks = true;
      while (shrinks) {
        shrinks = combs.shrink(true);
      }
      combs.findBlossoms(found);
    }
  }

  private Comb asComb(int[][] sets) {
    BitSet handle = new BitSet();
    for (int site : sets[0]) {
      handle.set(graph.group(site));
    }
    List<int[]> teeth = new ArrayList<>();
    for (int tooth = 1; tooth < sets.length; tooth++) {
      teeth.add(graph.groupsOf(sets[tooth]));
    }
    return new Comb(handle, teeth);
  }

  private void consider(@Nullable Constraint constraint) {
    if (constraint == null) {
      return;
    }
    budget.spend(300 + 20L * constraint.size());
    if (seen.add(constraint)) {
      double violation = support.violation(constraint);
      if (violation > LEAST_VIOLATION) {
        candidates.add(
            new Candidate(constraint, violation / Math.sqrt(Math.sqrt(constraint.size()))));
      }
    }
  }
}
