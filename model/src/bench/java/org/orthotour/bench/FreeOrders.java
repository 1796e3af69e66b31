package org.orthotour.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.testing.Corpus;

/** Closed tours in any order: uniform points, beside HiGHS and LKH, and the best known tours. */
final class FreeOrders {
  private static final Rules RULES = Rules.DEFAULT.withClosed(true).withReorder(Reorder.ALL);

  /** HiGHS takes seconds for each. */
  private static final int RACES = Integer.getInteger("races", 15);

  private FreeOrders() {}

  static void run(Predicate<String> wanted) throws IOException {
    IntStream.range(0, 200).forEach(index -> solve(uniform(100, -1 - index)));
    System.out.println(
        "| Uniform points | Proven | Median | Mean | Longest |\n|--:|--:|--:|--:|--:|");
    for (int[] size : new int[][] {{20, 1000}, {50, 1000}, {100, 1000}, {200, 100}, {300, 10}}) {
      if (wanted.test("uniform-" + size[0] + "-points")) {
        uniformPoints(size[0], size[1]);
      }
    }
    if (wanted.test("peers")) {
      System.out.println(
          "\n| Peer, 100 points | Ours, median | Theirs, median | Ratio | Least ratio | Theirs is shortest |\n|---|--:|--:|--:|--:|--:|");
      race("highs");
      race("lkh");
    }
    if (Corpus.isPresent()) {
      System.out.println(
          "\n| Instance | Regions | Time | Over the best known | Gap |\n|---|--:|--:|--:|--:|");
      for (Corpus.Entry entry : Corpus.read("best-orders", "best")) {
        if (wanted.test("best-" + kind(entry) + "-" + entry.id())) {
          bestKnown(entry);
        }
      }
    }
  }

  private static String kind(Corpus.Entry entry) {
    String first = entry.regions().get(0).toString();
    if (first.startsWith("POINT")) {
      return entry.regions().size() <= 280 ? "small" : "large";
    }
    return first.startsWith("MULTIPOINT") ? "clusters" : "nets";
  }

  private static void uniformPoints(int points, int count) {
    double[] seconds = new double[count];
    int proven = 0;
    for (int index = 0; index < count; index++) {
      Draft draft = uniform(points, index);
      seconds[index] = Stopwatch.least(0, () -> solve(draft));
      proven += ((Solution) Stopwatch.sink).proven() ? 1 : 0;
    }
    System.out.printf(
        "| %d | %d of %d | %s | %s | %s |%n",
        points,
        proven,
        count,
        Stopwatch.format(median(seconds)),
        Stopwatch.format(Arrays.stream(seconds).sum() / count),
        Stopwatch.format(Arrays.stream(seconds).max().orElseThrow()));
  }

  /** The two take turns on each instance. A peer that runs out of time counts with that time. */
  private static void race(String peer) throws IOException {
    List<String> command =
        List.of(
            System.getProperty("orthotour.python"),
            System.getProperty("orthotour.peers") + "/order_peers.py",
            peer);
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    double[] ours = new double[RACES];
    double[] theirs = new double[RACES];
    int shortest = 0;
    try (PrintStream in = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
        BufferedReader out = process.inputReader()) {
      for (int index = 0; index < RACES; index++) {
        Draft draft = uniform(100, index);
        ours[index] = Stopwatch.least(0, () -> solve(draft));
        Solution solution = (Solution) Stopwatch.sink;
        IntStream.range(0, draft.coordinates())
            .forEach(at -> in.print((long) draft.coordinate(at) + " "));
        in.println();
        String answer = out.readLine();
        if (answer == null) {
          throw new IOException("The peer " + peer + " has ended.");
        }
        long length = Long.parseLong(answer.split(" ", 2)[0]);
        theirs[index] = Double.parseDouble(answer.split(" ", 2)[1]);
        if (!solution.proven() || (length >= 0 && length < solution.length().longValueExact())) {
          throw new AssertionError(solution + " against " + length + " from " + peer);
        }
        shortest += length == solution.length().longValueExact() ? 1 : 0;
      }
    }
    System.out.printf(
        "| %s | %s | %s | %.1f | %.1f | %d of %d |%n",
        peer,
        Stopwatch.format(median(ours)),
        Stopwatch.format(median(theirs)),
        median(theirs) / median(ours),
        IntStream.range(0, RACES).mapToDouble(at -> theirs[at] / ours[at]).min().orElseThrow(),
        shortest,
        RACES);
  }

  private static void bestKnown(Corpus.Entry entry) {
    Draft draft = entry.draft();
    double seconds = Stopwatch.least(0, () -> solve(draft));
    Solution solution = (Solution) Stopwatch.sink;
    double length = solution.length().doubleValue();
    if (solution.lowerBound().doubleValue() > entry.length()) {
      throw new AssertionError(
          entry.id() + ": a known tour beats the bound " + solution.lowerBound());
    }
    System.out.printf(
        "| `%s` | %d | %s | %+.2f%% | %s |%n",
        entry.id(),
        draft.regions(),
        Stopwatch.format(seconds),
        100 * (length / entry.length() - 1),
        solution.proven()
            ? "proven"
            : "%.2f%%".formatted(100 * (length / solution.lowerBound().doubleValue() - 1)));
  }

  private static Draft uniform(int points, long index) {
    return Family.POINTS.generate(new Recipe(points, 4, false), 1, index).draft();
  }

  /** The whole way from a draft to a checked solution. */
  private static Solution solve(Draft draft) {
    return Contender.AUTO.label(new Problem(draft, RULES)).solution();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
