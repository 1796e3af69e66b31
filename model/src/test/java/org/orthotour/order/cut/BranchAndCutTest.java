package org.orthotour.order.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.order.OrderSearch;
import org.orthotour.order.Points;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.testing.Mutant;

/**
 * The search is given a cutoff just above the optimum and no tours. So a false pruning shows as a
 * bound above the optimum, and no heuristic can hide it.
 */
public class BranchAndCutTest {
  private static final Rules CLOSED = Rules.DEFAULT.withClosed(true).withReorder(Reorder.ALL);

  /** The bound that the search reaches within some work, for an instance's seed and its optimum. */
  public static final class Probe implements LongBinaryOperator {
    @Override
    public long applyAsLong(long seed, long shortest) {
      return bound(middling(seed), shortest, 20_000_000);
    }
  }

  @Property(seed = "1", tries = 300)
  void theBoundEndsAtWhatBruteForceFinds(@ForAll long seed) {
    Random random = new Random(seed);
    Points points = Points.of(random, 4 + random.nextInt(8), 1 + random.nextInt(3));
    long shortest = points.shortest(CLOSED);
    assertThat(bound(points, shortest, 1L << 32)).isEqualTo(shortest);
  }

  /** These have enough sites for annealing. */
  @Property(seed = "2", tries = 12)
  void theBoundOnManySitesStaysBelowWhatBruteForceFinds(@ForAll long seed) {
    Points points = Points.of(new Random(seed), 8, 28);
    long shortest = points.shortest(CLOSED);
    assertThat(bound(points, shortest, 100_000_000)).isBetween(shortest / 2, shortest);
  }

  /** These need combs and branching. */
  @Property(seed = "3", tries = 60)
  void theBoundEndsAtTheBestTourOfDozensOfPoints(@ForAll long seed) {
    Points points = middling(seed);
    long shortest = proven(points);
    assertThat(bound(points, shortest, 1L << 32)).isEqualTo(shortest);
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cut.Tightening  | counts[half(node)] == 1                  | false
          cut.Tightening  | return new Comb(handle, sets);           | return new Comb(handle, sets.subList(1, sets.size()));
          cut.SubtourCuts | found.accept(withFollowers(cut.side())); | BitSet all = new BitSet(); all.set(0, graph.sites()); found.accept(all);
          cut.Subproblem  | constraint.crossings() - 2 *             | constraint.crossings() + at / graph.groups() - 2 *
          cut.RowWriter   | coefficients[edge] != 0                  | coefficients[edge] != 0 && edge % 17 != 0
          linear.Simplex  | return duals[row];                       | return 1.05 * duals[row] + 1;
          linear.Simplex  | basis.objective += ratios.gain();        | basis.objective += 3 * ratios.gain();
          linear.RatioTest | return variables[best];                 | return size % 5 == 0 ? -1 : variables[best];
          """)
  void aFaultInACutOrInTheSimplexGivesNoFalseBound(
      String type, String sound, String faulty, @TempDir Path folder) throws Exception {
    try (Mutant mutant = Mutant.of(folder, "order." + type, sound, faulty)) {
      LongBinaryOperator probe = mutant.make(Probe.class);
      for (long seed = 0; seed < 10; seed++) {
        long shortest = proven(middling(seed));
        assertThat(probe.applyAsLong(seed, shortest)).isLessThanOrEqualTo(shortest);
      }
    }
  }

  /** The test above can fail: it does for a fault in the code that a proof rests on. */
  @Test
  void aFaultInAConstraintGivesAFalseBound(@TempDir Path folder) throws Exception {
    try (Mutant mutant =
        Mutant.of(folder, "order.cut.Constraint", "3 * teeth.size() + 1", "3 * teeth.size() + 2")) {
      LongBinaryOperator probe = mutant.make(Probe.class);
      assertThat(IntStream.range(0, 10))
          .anyMatch(
              seed -> probe.applyAsLong(seed, proven(middling(seed))) > proven(middling(seed)));
    }
  }

  @Test
  void onlyTrueConstraintsCanBeMade() {
    Graph graph = new Graph(new int[] {0, 2, 4, 5, 6, 7, 8, 9}, (site, other) -> 1, List.of());
    assertThat(Constraint.subtour(graph, set(0, 1, 2))).isNotNull();
    assertThat(Constraint.subtour(graph, set(1, 2))).as("holds no group").isNull();
    assertThat(Constraint.subtour(graph, set(0, 2, 4, 5, 6, 7, 8))).as("misses none").isNull();
    int[] first = {0, 3};
    int[] second = {1, 4};
    BitSet handle = set(0, 1, 2);
    assertThat(Constraint.comb(graph, handle, List.of(first, second, new int[] {2, 5})).crossings())
        .isEqualTo(10);
    assertThat(Constraint.comb(graph, handle, List.of(first, second))).as("even").isNull();
    assertThat(Constraint.comb(graph, handle, List.of(first, second, new int[] {2, 4})))
        .as("overlap")
        .isNull();
    assertThat(Constraint.comb(graph, handle, List.of(first, second, new int[] {5, 6})))
        .as("outside")
        .isNull();
    assertThat(Constraint.comb(graph, handle, List.of(first, second, new int[] {2})))
        .as("inside")
        .isNull();
  }

  private static BitSet set(int... members) {
    BitSet set = new BitSet();
    IntStream.of(members).forEach(set::set);
    return set;
  }

  private static Points middling(long seed) {
    Random random = new Random(7919 * seed);
    return seed % 3 == 0 ? Points.of(random, 14, 3) : Points.of(random, 40 + random.nextInt(30), 1);
  }

  private static long proven(Points points) {
    OrderSearch.Choice choice =
        OrderSearch.choose(points.lengths(), CLOSED, null, Budget.unlimited(), new PhaseTimer());
    assertThat(choice.provenBy()).isNotNull();
    return choice.upperBound();
  }

  private static long bound(Points points, long shortest, long work) {
    BranchAndCut.Client deaf =
        new BranchAndCut.Client() {
          @Override
          public long cutoff() {
            return shortest + 1;
          }

          @Override
          public void suggest(int[] cycle) {}

          @Override
          public void suggestNeighbours(int[][] neighbours) {}
        };
    Budget budget = Budget.unlimited();
    Graph graph = new Graph(points.firsts(), points::distance, List.of());
    BranchAndCut search =
        new BranchAndCut(graph, IntStream.range(0, points.regions()).toArray(), deaf, budget);
    boolean more = true;
    while (more && budget.spent() < work) {
      more = search.advance();
    }
    return search.lowerBound();
  }
}
