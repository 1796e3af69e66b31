package org.orthotour.bench;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Ordinary;
import org.orthotour.testing.Ordinary.Written;
import org.orthotour.testing.Tours;

/**
 * {@code auto} on the {@link Ordinary} families: beside decoding and classifying, on the reversed
 * instance, at four times the size, and beside the best single solver. The last rows have more
 * regions than usual, which is what {@code auto} finds hardest.
 */
final class OrdinaryShapes {
  private static final long SEED = Long.getLong("seed", 1);
  private static final double SPAN = 0.4;
  private static final int FIELD = 100_000_000;

  private record Longer(Ordinary family, int regions, int size) {}

  private static final List<Longer> LONGER =
      List.of(
          new Longer(Ordinary.COMBS, 50, 2000),
          new Longer(Ordinary.MESHES, 12, 20_000),
          new Longer(Ordinary.MESHES, 50, 200),
          new Longer(Ordinary.CROSSING_SPIRALS, 16, 20_000));

  private record Timed(ManhattanProblem problem, double length, double seconds) {}

  private OrdinaryShapes() {}

  static void run(Predicate<String> wanted) {
    for (Ordinary family : Ordinary.values()) {
      auto(family.usual(0.1, new Random(0)), SPAN / 2);
    }
    System.out.printf(
        "%-26s %9s %9s %9s %9s %9s %7s  %s%n",
        "family", "vertices", "decode", "auto", "reversed", "4x size", "/ best", "best");
    for (Ordinary family : Ordinary.values()) {
      if (wanted.test(family.code())) {
        double larger = auto(family.usual(4, new Random(SEED)), SPAN).seconds;
        report(family.code(), family.usual(1, new Random(SEED)), larger);
      }
    }
    for (Longer row : LONGER) {
      String name = "%s %dx%d".formatted(row.family.code(), row.regions, row.size);
      if (wanted.test(name)) {
        report(name, row.family.member(row.regions, row.size, FIELD, new Random(SEED)), Double.NaN);
      }
    }
  }

  private static void report(String name, List<Written> regions, double larger) {
    double decode = Stopwatch.least(SPAN, () -> Classifier.shapeOf(Ordinary.decode(regions)));
    Timed auto = auto(regions, SPAN);
    Timed reversed = auto(Ordinary.reversed(regions), SPAN);
    if (reversed.length != auto.length) {
      throw new AssertionError(name + ": " + auto.length + ", and reversed " + reversed.length);
    }
    String best = "none";
    double least = Double.POSITIVE_INFINITY;
    for (IntegerSolver solver : ManhattanSolver.methods(Thresholds.TUNED)) {
      Suite suite = AutoAgainstBest.alone(solver, 2 * auto.seconds + 0.01);
      Solution tour = Tours.solve(suite, auto.problem).solution();
      if (tour != null && tour.length().doubleValue() != auto.length) {
        throw new AssertionError(name + ": " + auto.length + ", and alone " + tour.length());
      }
      double seconds =
          tour == null
              ? least
              : time(AutoAgainstBest.alone(solver, 1e6), auto.problem, SPAN).seconds;
      best = seconds < least ? solver.name() : best;
      least = Math.min(least, seconds);
    }
    System.out.printf(
        "%-26s %,9d %9s %9s %9s %9s %7.2f  %s%n",
        name,
        auto.problem.shape().vertices(),
        Stopwatch.format(decode),
        Stopwatch.format(auto.seconds),
        Stopwatch.format(reversed.seconds),
        Double.isNaN(larger) ? "" : "%.1f".formatted(larger / auto.seconds),
        auto.seconds / least,
        best);
  }

  private static Timed auto(List<Written> regions, double span) {
    return time(Contender.AUTO, Tours.problem(Ordinary.decode(regions)), span);
  }

  private static Timed time(Suite suite, ManhattanProblem problem, double span) {
    Stopwatch.compactHeap();
    double seconds = Stopwatch.least(span, () -> Tours.solve(suite, problem));
    Label label = (Label) Stopwatch.sink;
    Solution tour = Objects.requireNonNull(label.solution(), label::explanation);
    return new Timed(problem, tour.length().doubleValue(), seconds);
  }
}
