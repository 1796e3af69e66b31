package org.orthotour.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.solver.Solver;
import org.orthotour.solver.batches.Thresholds;
import org.orthotour.suite.Allowance;
import org.orthotour.suite.Outcome;
import org.orthotour.suite.Solvers;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Corpus;

/**
 * {@code --solvers auto} beside {@code --solvers NAME} for each solver that applies to a whole
 * workload. Both run in the suite, with their checks, on instances that are already classified. A
 * solver is stopped once it has taken three times as long as {@code auto}. The figure in brackets
 * is its time over its own estimate, by which the estimates are calibrated.
 */
final class AutoAgainstBest {
  private static final double PATIENCE = 3;

  private AutoAgainstBest() {}

  static void run(Predicate<String> wanted) {
    warmUp();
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
    for (String set : Corpus.isPresent() ? Corpus.SETS : List.<String>of()) {
      workloads.put(set, () -> Workload.corpus(set));
    }
    for (Family family : Family.values()) {
      boolean solid = family == Family.ORTHOGONAL_VECTORS;
      for (boolean disjoint : solid ? List.of(false) : List.of(false, true)) {
        int[][] sizes =
            switch (family) {
              case RECTANGLES, L_SHAPES -> new int[][] {{10, 6}, {300, 6}, {10_000, 6}};
              case ORTHOGONAL_VECTORS -> new int[][] {{18, 64}, {34, 256}, {66, 1024}};
              default -> new int[][] {{6, 24}, {12, 200}, {24, 1000}};
            };
        for (int[] size : sizes) {
          Recipe recipe = new Recipe(size[0], size[1], disjoint);
          workloads.put(
              "%s%s %dx%d".formatted(family.code(), disjoint ? " apart" : "", size[0], size[1]),
              () -> Workload.generated(family, recipe, Math.max(3, 20_000 / size[0] / size[1])));
        }
      }
    }
    return workloads;
  }

  private static void warmUp() {
    for (Solver solver : Solvers.all(Thresholds.TUNED)) {
      for (Family family : Family.values()) {
        Workload small = Workload.generated(family, new Recipe(6, 60, true), 10);
        Stopwatch.least(0.1, () -> finishes(alone(solver, 1), small, 1));
      }
    }
  }

  private static void compare(String name, Workload workload) {
    double auto = Stopwatch.least(0.6, () -> finishes(Contender.AUTO, workload, 1e6));
    double best = Double.POSITIVE_INFINITY;
    List<String> rivals = new ArrayList<>();
    for (Solver solver : Solvers.all(Thresholds.TUNED)) {
      double limit = PATIENCE * auto + 0.01;
      Suite suite = alone(solver, limit);
      if (finishes(suite, workload, limit)) {
        double time = Stopwatch.least(0.3, () -> finishes(alone(solver, 1e6), workload, 1e6));
        double estimate =
            workload.cases().stream().mapToDouble(c -> solver.estimate(c.instance()).work()).sum();
        best = Math.min(best, time);
        rivals.add("%s %.2f (%.1f)".formatted(solver.name(), time / auto, 1e9 * time / estimate));
      }
    }
    auto = Math.min(auto, Stopwatch.least(0.3, () -> finishes(Contender.AUTO, workload, 1e6)));
    System.out.printf(
        "%-28s auto %9s, %.2f of the best | %s%n",
        name,
        Stopwatch.format(auto / workload.cases().size()),
        auto / best,
        String.join(", ", rivals));
  }

  private static Suite alone(Solver solver, double seconds) {
    return new Suite(
        List.of(solver), true, new Allowance((long) (seconds * 1e9), 0, Contender.BYTES));
  }

  private static boolean finishes(Suite suite, Workload workload, double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    for (Workload.Case each : workload.cases()) {
      Outcome outcome = suite.run(each.instance(), each.shape(), new PhaseTimer(), () -> false);
      if (outcome.tour() == null || System.nanoTime() > deadline) {
        return false;
      }
    }
    return true;
  }
}
