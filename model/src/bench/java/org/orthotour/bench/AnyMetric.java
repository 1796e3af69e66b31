package org.orthotour.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthotour.generate.Buildings;
import org.orthotour.generate.Recipe;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Suite;

/**
 * The solver {@code convex} on generated buildings. Its times go from the regions' coordinates to a
 * label, so they include validation and the check of the certificate.
 */
final class AnyMetric {
  private static final Suite SUITE = Suite.auto(Long.MAX_VALUE, 1L << 30);
  private static final boolean BRIEF = System.getenv("ORTHOTOUR_BRIEF") != null;

  private AnyMetric() {}

  static void run(Predicate<String> wanted) throws IOException, InterruptedException {
    for (Metric metric : List.of(Metric.EUCLIDEAN, Metric.MANHATTAN, Metric.CHEBYSHEV)) {
      Rules rules = Rules.DEFAULT.withMetric(metric).withAllowSlanted(true);
      for (boolean apart : List.of(true, false)) {
        String kind = metric + (apart ? " apart" : " overlapping");
        if (wanted.test("clarabel " + kind)) {
          besideClarabel(
              "clarabel " + kind,
              towns(50, 20, apart, false, rules).stream().map(AnyMetric::inRows).toList());
        }
      }
      for (boolean wings : List.of(false, true)) {
        String name = "growth " + metric + (wings ? " winged" : " convex");
        if (wanted.test(name)) {
          growth(name, wings, rules);
        }
      }
      for (int size : List.of(30, 60)) {
        for (boolean apart : List.of(true, false)) {
          String name = "order " + metric + " " + size + (apart ? " apart" : " overlapping");
          Rules free = rules.withClosed(true).withReorder(Reorder.ALL);
          if (wanted.test(name)) {
            freeOrder(name, towns(BRIEF ? 3 : size == 30 ? 100 : 15, size, apart, true, free));
          }
        }
      }
    }
  }

  private static void besideClarabel(String name, List<Problem> towns)
      throws IOException, InterruptedException {
    Stopwatch.least(BRIEF ? 1.5 : 3, () -> towns.stream().map(SUITE::label).toList());
    double[] ours =
        towns.stream()
            .mapToDouble(town -> Stopwatch.least(0.002, () -> SUITE.label(town)))
            .toArray();
    List<String> answers = clarabel(towns);
    double[] theirs = new double[towns.size()];
    double furthest = 0;
    for (int at = 0; at < theirs.length; at++) {
      String[] words = answers.get(at).split(" ", -1);
      theirs[at] = Double.parseDouble(words[0]);
      double length = solve(towns.get(at)).length().doubleValue();
      furthest = Math.max(furthest, Math.abs(Double.parseDouble(words[1]) / length - 1));
    }
    System.out.printf(
        "%-32s median %s, Clarabel %s: %.1f times; by the sums %.1f times; lengths within %.0e%n",
        name,
        Stopwatch.format(median(ours)),
        Stopwatch.format(median(theirs)),
        median(theirs) / median(ours),
        Arrays.stream(theirs).sum() / Arrays.stream(ours).sum(),
        furthest);
  }

  private static List<String> clarabel(List<Problem> towns)
      throws IOException, InterruptedException {
    Process peer =
        new ProcessBuilder(
                System.getProperty("orthotour.python"),
                System.getProperty("orthotour.peers") + "/clarabel_peer.py",
                towns.get(0).rules().metric().toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Writer input = peer.outputWriter(UTF_8)) {
      for (Problem town : towns) {
        input.write(text(town.regions()) + "\n");
      }
    }
    List<String> answers = peer.inputReader(UTF_8).lines().toList();
    if (peer.waitFor() != 0) {
      throw new IOException("Clarabel has failed.");
    }
    return answers;
  }

  private static String text(Draft town) {
    return IntStream.range(0, town.regions())
        .mapToObj(
            part ->
                IntStream.range(2 * town.firstPoint(part), 2 * town.firstPoint(part + 1))
                    .mapToObj(at -> Double.toString(town.coordinate(at)))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(";"));
  }

  private static void growth(String name, boolean wings, Rules rules) {
    StringBuilder line = new StringBuilder("%-32s".formatted(name));
    for (int size : List.of(1_000, 3_000, 10_000)) {
      Problem town = inRows(towns(1, size, true, wings, rules).get(0));
      boolean proven = solve(town).proven();
      double seconds = Stopwatch.least(BRIEF ? 0.5 : 2, () -> SUITE.label(town));
      line.append(
          " %,d: %s a polygon%s;"
              .formatted(size, Stopwatch.format(seconds / size), proven ? "" : ", bounded"));
    }
    System.out.println(line);
  }

  private static void freeOrder(String name, List<Problem> towns) {
    double[] seconds = new double[towns.size()];
    double[] gaps = new double[towns.size()];
    int proven = 0;
    for (int at = 0; at < gaps.length; at++) {
      long start = System.nanoTime();
      Solution solution = solve(towns.get(at));
      seconds[at] = (System.nanoTime() - start) / 1e9;
      gaps[at] = 1 - solution.lowerBoundAsDouble() / solution.length().doubleValue();
      proven += solution.proven() ? 1 : 0;
    }
    System.out.printf(
        "%-32s %d of %d proven; gap: median %.2f%%, most %.2f%%; median %s%n",
        name,
        proven,
        gaps.length,
        100 * median(gaps),
        100 * Arrays.stream(gaps).max().orElseThrow(),
        Stopwatch.format(median(seconds)));
  }

  private static List<Problem> towns(
      int count, int size, boolean apart, boolean wings, Rules rules) {
    Recipe recipe = new Recipe(size, 30, apart);
    Random random = new Random(size);
    return IntStream.range(0, count)
        .mapToObj(town -> new Problem(Buildings.town(recipe, wings, random), rules))
        .toList();
  }

  /**
   * Back and forth along the rows of plots. Short legs that pass through regions are the hard case.
   */
  private static Problem inRows(Problem town) {
    Draft draft = town.regions();
    ToDoubleFunction<Integer> row =
        region -> Math.floor(draft.coordinate(draft.firstPoint(region), 1) / Buildings.PLOT);
    ToDoubleFunction<Integer> along =
        region ->
            (row.applyAsDouble(region) % 2 == 0 ? 1 : -1)
                * draft.coordinate(draft.firstPoint(region), 0);
    int[] order =
        IntStream.range(0, town.size())
            .boxed()
            .sorted(Comparator.comparingDouble(row).thenComparingDouble(along))
            .mapToInt(Integer::intValue)
            .toArray();
    return town.rearranged(order, town.rules());
  }

  private static Solution solve(Problem town) {
    return requireNonNull(SUITE.label(town).solution());
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
