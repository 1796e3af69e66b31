package org.orthotour.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.manhattan.structure.oracle.DistanceOracle;
import org.orthotour.suite.Solvers;
import org.orthotour.testing.BatchFamilies;
import org.orthotour.testing.HardFamilies;
import org.orthotour.testing.Tours;

/** Fits the exponent of the time, by least squares on logarithms, over sizes that double. */
final class Scaling {
  private static final int ORACLE_ROUNDS = 20;

  /** Sizes halve from the largest. A task is built for a size and timed; it may return a check. */
  private record Row(String name, int largest, int sizes, IntFunction<Supplier<?>> task) {}

  private static final List<Row> ROWS =
      List.of(
          solving("rectangles", "boxes (k)", 10_000_000, 5, k -> made(Family.RECTANGLES, k, 4)),
          solving("orthoconvex", "ridges", 1_000_000, 6, HardFamilies::ridges),
          solving("portals", "l-shapes", 10_000, 5, n -> made(Family.L_SHAPES, n / 6, 6)),
          solving("hubs", "8 combs", 100_000, 5, n -> made(Family.COMBS, 8, n / 8)),
          new Row("oracle on thin graphs", 1 << 20, 7, m -> changeAndQuery(m / 4, 4)),
          new Row("oracle on square graphs", 1 << 24, 9, m -> changeAndQuery(root(m), root(m))),
          solving("batches", "hooks", 128_000, 10, HardFamilies::hooks),
          solving("portals", "hooks", 16_000, 7, HardFamilies::hooks),
          solving("batches", "giants among hooks", 64_000, 5, HardFamilies::hooksWithGiants),
          solving("batches", "wide fences", 64_000, 5, BatchFamilies::wideFences),
          solving("batches", "ruled fences", 128_000, 5, BatchFamilies::ruledFences),
          solving("batches", "middling fences", 32_000, 5, BatchFamilies::middlingFences),
          new Row("auto on l-shapes", 1_000_000, 2, Scaling::autoOnEll));

  private Scaling() {}

  static void run(Predicate<String> wanted) {
    for (Row row : ROWS) {
      if (wanted.test(row.name)) {
        measure(row);
      }
    }
  }

  private static void measure(Row row) {
    System.out.println(row.name);
    double[] sizes = new double[row.sizes];
    double[] times = new double[row.sizes];
    for (int i = 0; i < row.sizes; i++) {
      int size =
          row.sizes == 2 ? row.largest / (i == 0 ? 10 : 1) : row.largest >> row.sizes - 1 - i;
      Supplier<?> task = row.task.apply(size);
      Stopwatch.compactHeap();
      sizes[i] = size;
      times[i] = Stopwatch.least(i == 0 ? 3 : 1, task);
      if (Stopwatch.sink instanceof Runnable check) {
        check.run();
      }
      System.out.printf("  %,12d  %9s%n", size, Stopwatch.format(times[i]));
    }
    // The fit is over the largest factor of 16. Where there are more sizes, also over all.
    for (int from : new TreeSet<>(List.of(0, Math.max(0, row.sizes - 5)))) {
      System.out.printf(
          "  from %,.0f on: exponent %.2f, time grows %.1f-fold%n",
          sizes[from], exponent(sizes, times, from), times[row.sizes - 1] / times[from]);
    }
  }

  private static double exponent(double[] sizes, double[] times, int from) {
    double[] xs = Arrays.stream(sizes).skip(from).map(Math::log).toArray();
    double mean = Arrays.stream(xs).average().orElseThrow();
    double covariance = 0;
    double variance = 0;
    for (int i = 0; i < xs.length; i++) {
      covariance += (xs[i] - mean) * Math.log(times[from + i]);
      variance += (xs[i] - mean) * (xs[i] - mean);
    }
    return covariance / variance;
  }

  private static Row solving(
      String name, String family, int largest, int sizes, IntFunction<Instance> source) {
    IntegerSolver solver =
        ManhattanSolver.methods(Thresholds.TUNED).get(Solvers.names().indexOf(name));
    return new Row(
        name + " on " + family,
        largest,
        sizes,
        size -> {
          Instance instance = source.apply(size);
          return () -> {
            IntegerTour tour = Tours.solve(solver, instance);
            return (Runnable) () -> check(instance, tour);
          };
        });
  }

  private static void check(Instance instance, IntegerTour tour) {
    String flaw = Tours.flaw(instance, tour);
    if (flaw != null) {
      throw new AssertionError(flaw);
    }
  }

  private static Supplier<?> autoOnEll(int vertices) {
    ManhattanProblem problem = Tours.problem(made(Family.L_SHAPES, vertices / 6, 6));
    return () -> Tours.solve(Contender.AUTO, problem);
  }

  /** Rounds of one change and one query, at random gates. Three gates in four are open. */
  private static Supplier<?> changeAndQuery(int levels, int width) {
    Random random = new Random(1);
    long[][] gates = new long[levels][];
    Arrays.setAll(
        gates, level -> random.longs(0, 1L << 30).distinct().limit(width).sorted().toArray());
    DistanceOracle oracle = new DistanceOracle(gates, 1);
    for (int level = 0; level < levels; level++) {
      for (int gate = 0; gate < width; gate++) {
        oracle.setOpen(level, gate, gate < 2 || random.nextInt(4) > 0);
      }
    }
    oracle.distances(new long[width]);
    return () -> {
      long sum = 0;
      for (int round = 0; round < ORACLE_ROUNDS; round++) {
        int level = random.nextInt(levels);
        int gate = 1 + random.nextInt(width - 1);
        oracle.setOpen(level, gate, false);
        oracle.setOpen(level, gate, true);
        sum += oracle.distances(random.longs(width, 0, 1L << 28).toArray())[0];
      }
      return sum;
    };
  }

  private static int root(int value) {
    return (int) Math.round(Math.sqrt(value));
  }

  private static Instance made(Family family, int regions, int vertices) {
    return Instance.of(family.generate(new Recipe(regions, vertices, false), 1, 0).draft());
  }
}
