package org.orthotour.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.BatchesSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.Tours;

/** Holds each solver to the known length of every instance to which it applies, however slow. */
final class WholeCorpus {
  private WholeCorpus() {}

  static void run(Predicate<String> wanted) {
    List<IntegerSolver> solvers = new ArrayList<>(ManhattanSolver.methods(Thresholds.TUNED));
    IntegerSolver asPrinted = new BatchesSolver(Thresholds.PAPER);
    solvers.add(asPrinted);
    for (String set : Corpus.SETS) {
      Workload workload = Workload.corpus(set);
      for (IntegerSolver solver : solvers) {
        String name = set + "/" + solver.name() + (solver == asPrinted ? " (paper)" : "");
        if (wanted.test(name)) {
          solveAll(name, solver, workload.takenBy(new Contender.Ours(solver)));
        }
      }
    }
  }

  private static void solveAll(String name, IntegerSolver solver, List<Workload.Case> cases) {
    double total = 0;
    double longest = 0;
    double estimate = 0;
    for (Workload.Case each : cases) {
      double seconds = Stopwatch.least(0, () -> Tours.length(solver, each.instance()));
      assertThat(Stopwatch.sink).as("%s on %s", name, each.id()).isEqualTo(each.length());
      total += seconds;
      longest = Math.max(longest, seconds);
      estimate += solver.estimate(each.instance()).work() / 1e9;
    }
    if (!cases.isEmpty()) {
      System.out.printf(
          "%-30s %,6d right in %9s (estimated %9s), the slowest in %s%n",
          name,
          cases.size(),
          Stopwatch.format(total),
          Stopwatch.format(estimate),
          Stopwatch.format(longest));
    }
  }
}
