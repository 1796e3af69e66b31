package org.orthotour.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;

/** Runs {@link PeersBenchmark} for each set and contender, and prints the times side by side. */
final class Peers {
  private static final boolean BRIEF = System.getenv("ORTHOTOUR_BRIEF") != null;

  private Peers() {}

  static void run(Predicate<String> wanted) throws RunnerException {
    System.out.printf(
        "%-44s %9s %11s %11s %9s%n", "set/contender", "instances", "contender", "auto", "ratio");
    for (String set : List.of("chip-nets", "floor-plans-apart", "floor-plans-stacked")) {
      Workload workload = Workload.corpus(set);
      List<String> peers =
          set.equals("chip-nets")
              ? List.of("plain-frontier", "plain-grid", "jgrapht", "cp-sat")
              : List.of("plain-frontier", "plain-grid");
      for (String name :
          Stream.concat(
                  ManhattanSolver.methods(Thresholds.TUNED).stream().map(IntegerSolver::name),
                  peers.stream())
              .toList()) {
        for (boolean decoding : peers.contains(name) ? List.of(false, true) : List.of(false)) {
          String row = set + "/" + name + (decoding ? "+decoding" : "");
          int count = wanted.test(row) ? workload.takenBy(Contender.named(name)).size() : 0;
          if (count > 0) {
            double theirs = seconds(set, name, decoding, "contender") / count;
            double ours = seconds(set, name, decoding, "auto") / count;
            System.out.printf(
                "%-44s %,9d %11s %11s %,9.2f%n",
                row, count, Stopwatch.format(theirs), Stopwatch.format(ours), theirs / ours);
          }
        }
      }
    }
  }

  /** An iteration lasts until a pass is complete, so the slowest contenders get fewer. */
  private static double seconds(String set, String contender, boolean decoding, String method)
      throws RunnerException {
    boolean slow =
        method.equals("contender")
            && !List.of("frontier", "plain-frontier", "rectangles").contains(contender);
    return new Runner(
            new OptionsBuilder()
                .include(PeersBenchmark.class.getName() + "." + method)
                .param("set", set)
                .param("contender", contender)
                .param("decoding", Boolean.toString(decoding))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(slow || BRIEF ? 1 : 3)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(BRIEF ? 2 : 4))
                .measurementIterations(slow ? 1 : 2)
                .measurementTime(TimeValue.milliseconds(BRIEF ? 500 : 1000))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
