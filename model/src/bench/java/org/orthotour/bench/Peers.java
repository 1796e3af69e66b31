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
import org.orthotour.suite.Solvers;

/** Runs {@link PeersBenchmark} for each set and contender, and prints the times side by side. */
final class Peers {
  private Peers() {}

  static void run(Predicate<String> wanted) throws RunnerException {
    System.out.printf(
        "%-34s %9s %11s %11s %9s%n", "set/contender", "instances", "contender", "auto", "ratio");
    for (String set : List.of("chip-nets", "floor-plans-apart", "floor-plans-stacked")) {
      Workload workload = Workload.corpus(set);
      Stream<String> peers =
          set.equals("chip-nets")
              ? Stream.of("plain-grid", "jgrapht", "cp-sat")
              : Stream.of("plain-grid");
      for (String name : Stream.concat(Solvers.names().stream(), peers).toList()) {
        int count =
            wanted.test(set + "/" + name) ? workload.takenBy(Contender.named(name)).size() : 0;
        if (count > 0) {
          double theirs = seconds(set, name, "contender") / count;
          double ours = seconds(set, name, "auto") / count;
          System.out.printf(
              "%-34s %,9d %11s %11s %,9.1f%n",
              set + "/" + name,
              count,
              Stopwatch.format(theirs),
              Stopwatch.format(ours),
              theirs / ours);
        }
      }
    }
  }

  /** An iteration lasts until a pass is complete, so the slowest contenders get fewer. */
  private static double seconds(String set, String contender, String method)
      throws RunnerException {
    boolean slow =
        method.equals("contender") && !List.of("frontier", "rectangles").contains(contender);
    return new Runner(
            new OptionsBuilder()
                .include(PeersBenchmark.class.getName() + "." + method)
                .param("set", set)
                .param("contender", contender)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(slow ? 1 : 3)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(4))
                .measurementIterations(slow ? 1 : 2)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
