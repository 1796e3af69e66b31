package org.orthotour.bench;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.suite.Label;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.Tours;

/**
 * {@code --solvers auto} beside {@code --solvers NAME} for each solver that applies to a whole
 * workload. Both run in the suite, with their checks, on instances that are already classified. A
 * solver is stopped once it has taken three times as long as {@code auto}.
 */
final class AutoAgainstBest {
  private static final Set<Family> ORTHOGONAL = EnumSet.complementOf(EnumSet.of(Family.BUILDINGS));

  private static final double PATIENCE = 3;

  private AutoAgainstBest() {}

  static void run(Predicate<String> wanted) {
    warmUp();
    System.out.printf("%-28s %9s %6s  %s%n", "workload", "auto", "/ best", "solvers / auto");
    workloads()
        .forEach(
            (name, source) -> {
              if (wanted.test(name)) {
                compare(name, source.get());
              }
            });
  }

  private static Map<String, Supplier<Workload>> workloads() {
    Map<String, Supplier<Workload>> workloads = new LinkedHashMap<>();
    for (String set : Corpus.SETS) {
      workloads.put(set, () -> Workload.corpus(set));
    }
    for (Family family : ORTHOGONAL) {
      boolean solid = family == Family.ORTHOGONAL_VECTORS;
      for (boolean disjoint : solid ? List.of(false) : List.of(false, true)) {
        int[][] sizes =
            switch (family) {
              case POINTS, RECTANGLES, L_SHAPES -> new int[][] {{10, 6}, {300, 6}, {10_000, 6}};
              case ORTHOGONAL_VECTORS -> new int[][] {{18, 64}, {34, 256}, {66, 1024}};
              default -> new int[][] {{6, 24}, {12, 200}, {16, 600}};
            };
        for (int[] size : sizes) {
          Recipe recipe = new Recipe(size[0], size[1], disjoint);
          workloads.put(
              "%s%s %dx%d".formatted(family.code(), disjoint ? " apart" : "", size[0], size[1]),
              () ->
                  Workload.generated(
                      family,
                      recipe,
                      Math.max(family == Family.MIXED ? 20 : 3, 20_000 / size[0] / size[1])));
        }
      }
    }
    return workloads;
  }

  private static void warmUp() {
    Workload[] small =
        ORTHOGONAL.stream()
            .flatMap(
                family ->
                    Stream.of(new Recipe(6, 100, true), new Recipe(6, 100, false))
                        .map(recipe -> Workload.generated(family, recipe, 2)))
            .toArray(Workload[]::new);
    for (IntegerSolver solver : ManhattanSolver.methods(Thresholds.TUNED)) {
      Suite suite = alone(solver, 1e6);
      Stopwatch.least(3, () -> Arrays.stream(small).filter(w -> finishes(suite, w, 1e6)).count());
    }
  }

  /** The contenders take turns, so that a slow spell of the machine hits them all. */
  private static void compare(String name, Workload workload) {
    Stopwatch.compactHeap();
    Map<String, Suite> suites = new LinkedHashMap<>(Map.of("auto", Contender.AUTO));
    double limit = PATIENCE * Stopwatch.least(0.2, () -> finishes(Contender.AUTO, workload, 1e6));
    for (IntegerSolver solver : ManhattanSolver.methods(Thresholds.TUNED)) {
      if (finishes(alone(solver, limit + 0.01), workload, limit + 0.01)) {
        suites.put(solver.name(), alone(solver, 1e6));
      }
    }
    Map<String, Double> times = new LinkedHashMap<>();
    for (int round = 0; round < (limit < 1 ? 6 : 2); round++) {
      suites.forEach(
          (key, suite) ->
              times.merge(
                  key, Stopwatch.least(0.04, () -> finishes(suite, workload, 1e6)), Math::min));
    }
    double auto = times.remove("auto");
    System.out.printf(
        "%-28s %9s %6.2f  %s%n",
        name,
        Stopwatch.format(auto / workload.cases().size()),
        auto / times.values().stream().min(Double::compare).orElse(Double.NaN),
        times.keySet().stream()
            .map(key -> "%s %.2f".formatted(key, times.get(key) / auto))
            .collect(Collectors.joining(", ")));
  }

  static Suite alone(IntegerSolver solver, double seconds) {
    return new Suite(
        List.of(new ManhattanSolver(solver)),
        true,
        new SolverLimits((long) (seconds * 1e9), 0, Contender.BYTES));
  }

  private static boolean finishes(Suite suite, Workload workload, double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    for (Workload.Case each : workload.cases()) {
      Label label = Tours.solve(suite, each.problem());
      if (label.solution() == null || System.nanoTime() > deadline) {
        return false;
      }
    }
    return true;
  }
}
