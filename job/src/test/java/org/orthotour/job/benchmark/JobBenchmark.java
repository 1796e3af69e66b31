package org.orthotour.job.benchmark;

import static org.orthotour.job.benchmark.Processes.ONE_CORE;
import static org.orthotour.job.benchmark.Processes.TWO_CORES;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.orthotour.job.Json;
import org.orthotour.job.results.Summary;

/** Whole processes against each other, by turns. The round of median ratio counts. */
public final class JobBenchmark {
  private static final int MILLION = 1_000_000;
  private static final int SHORT_JOB = 85_000;
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final List<String> ALL =
      List.of(
          "copy",
          "cores",
          "scale",
          "csv",
          "score",
          "balance",
          "session",
          "labels",
          "baseline",
          "suite",
          "orders",
          "racks");

  /** One round of a measurement. */
  private interface Round {
    double[] measure() throws IOException, InterruptedException;
  }

  private final Path folder;
  private final Path nets;
  private final Path out;

  private JobBenchmark(Path root, Path nets) {
    folder = root.resolve("job/target/benchmark");
    this.nets = nets;
    out = folder.resolve("out");
  }

  /** The checkout, the chip nets, and which measurements to take. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> chosen = args.length > 2 ? List.of(args).subList(2, args.length) : ALL;
    if (args.length < 2 || !ALL.containsAll(chosen)) {
      System.err.println("Usage: job/bin/benchmark CHIP_NETS.parquet " + ALL);
      System.exit(2);
    }
    JobBenchmark benchmark = new JobBenchmark(Path.of(args[0]), Path.of(args[1]));
    for (String name : chosen) {
      switch (name) {
        case "copy" -> benchmark.copy();
        case "cores" -> benchmark.cores();
        case "scale" -> benchmark.scale();
        case "csv" -> benchmark.csv();
        case "score" -> benchmark.score();
        case "baseline" -> benchmark.baseline();
        case "suite" -> benchmark.suite();
        case "racks" -> benchmark.racks();
        case "labels" -> benchmark.labels();
        case "orders" -> benchmark.orders();
        case "session" -> benchmark.session();
        default -> benchmark.balance();
      }
    }
  }

  private void copy() throws IOException, InterruptedException {
    Path in = nets(MILLION);
    report(
        "copy: solve %.1f s, plain copy %.1f s; ratio %.2f",
        ROUNDS,
        () -> {
          double copy = TWO_CORES.spark(out, "copy", in, out);
          double solve = solve(TWO_CORES, MILLION);
          return new double[] {solve, copy, solve / copy};
        });
  }

  private void racks() throws IOException, InterruptedException {
    Path in = folder.resolve("picks-" + MILLION);
    if (!isWritten(in)) {
      TWO_CORES.spark(in, "picks", in, MILLION);
    }
    Path racks = PickLists.writeRacks(folder.resolve("racks.csv"));
    report(
        "racks: a million lists among 1,000 racks %.1f s, without the map %.1f s; ratio %.2f",
        ROUNDS,
        () -> {
          double open = TWO_CORES.job(out, "solve", in, out, "--solvers=auto", "--strict");
          double around =
              TWO_CORES.job(
                  out, "solve", in, out, "--solvers=auto", "--strict", "--obstacles", racks);
          summary(MILLION);
          return new double[] {around, open, around / open};
        });
  }

  /** Closed tours of uniform points in any order, on one core and with the start of the JVM. */
  private void orders() throws IOException, InterruptedException {
    for (int[] size : new int[][] {{50, 10_000}, {100, 1_500}, {200, 150}}) {
      Path in = folder.resolve("points-" + size[0]);
      if (!isWritten(in)) {
        TWO_CORES.job(in, "generate", "points", in, "--regions=" + size[0], "--count=" + size[1]);
      }
      double seconds =
          ONE_CORE.job(out, "solve", in, out, "--closed", "--reorder=all", "--solvers=auto");
      Summary summary = Json.parse(Files.readAllBytes(out.resolve("summary.json")), Summary.class);
      double proven = (double) summary.counts().of("ok");
      System.out.println(
          text(
              "orders: %.0f points, %.0f of %.0f proven in %.1f s; %.1f a second",
              new double[] {size[0], proven, size[1], seconds, proven / seconds}));
    }
  }

  /** Both builds get this one's JVM options. */
  private void baseline() throws IOException, InterruptedException {
    Processes earlier = build("3c85dc4");
    report(
        "baseline: this build %.1f s, 0.2.0 %.1f s; ratio %.2f",
        ROUNDS,
        () -> {
          double before = solve(earlier, MILLION);
          double now = solve(TWO_CORES, MILLION);
          return new double[] {now, before, now / before};
        });
  }

  /**
   * The time in the solvers under {@code --solvers all}, in a job so short that most of it runs
   * before the JIT compiler is done.
   */
  private void suite() throws IOException, InterruptedException {
    Processes earlier = build("c3f84dc");
    report(
        "suite: solvers of this build %.1f s, of 0.1.0 %.1f s; ratio %.2f",
        ROUNDS,
        () -> {
          double before = solverSeconds(earlier);
          double now = solverSeconds(TWO_CORES);
          return new double[] {now, before, now / before};
        });
  }

  private double solverSeconds(Processes processes) throws IOException, InterruptedException {
    processes.job(out, "solve", nets(SHORT_JOB), out, "--strict");
    return summary(SHORT_JOB).time().solvers().values().stream()
            .mapToLong(Summary.SolverTotals::nanos)
            .sum()
        / 1e9;
  }

  /** The script has built it. */
  private Processes build(String commit) {
    return TWO_CORES.of(folder.resolve(commit).resolve("job/target/orthotour.jar"));
  }

  /** Two nights of 100,000 instances in a free order, of which the last 1% differ. */
  private void labels() throws IOException, InterruptedException {
    for (String regions : System.getProperty("regions", "8,18").split(",", -1)) {
      Path monday = night(regions, 2);
      Path tuesday = night(regions, 3);
      Path labels = folder.resolve("labels");
      report(
          "labels, " + regions + " boxes: with labels %.1f s, in full %.1f s; ratio %.2f",
          1,
          () -> {
            double full = TWO_CORES.job(labels, "solve", monday, labels, "--reorder=all");
            double reusing =
                TWO_CORES.job(out, "solve", tuesday, out, "--reorder=all", "--labels", labels);
            Summary summary =
                Json.parse(Files.readAllBytes(out.resolve("summary.json")), Summary.class);
            if (summary.labelling().reused() != 99_000) {
              throw new IllegalStateException("Expected 99,000 reused labels: " + summary);
            }
            return new double[] {reusing, full, reusing / full};
          });
    }
  }

  private Path night(String regions, int seed) throws IOException, InterruptedException {
    Path old = folder.resolve("boxes-of-" + regions);
    Path fresh = folder.resolve("fresh");
    Path in = folder.resolve("night-" + regions + "-" + seed);
    if (!isWritten(old)) {
      TWO_CORES.job(old, "generate", "rectangles", old, "--count=99000", "--regions=" + regions);
    }
    if (!isWritten(in)) {
      TWO_CORES.job(
          fresh,
          "generate",
          "rectangles",
          fresh,
          "--count=1000",
          "--regions=" + regions,
          "--seed=" + seed);
      TWO_CORES.spark(in, "append", old, in, fresh);
    }
    return in;
  }

  private void session() throws IOException, InterruptedException {
    TWO_CORES.spark(out, "session", nets(MILLION), out, ROUNDS);
    Files.readAllLines(out.resolveSibling("last.log")).forEach(System.out::println);
  }

  /** Start-up is the time of the same command on one net. */
  private void cores() throws IOException, InterruptedException {
    report(
        "cores: one %.1f s - %.1f s of start-up, two %.1f s - %.1f s; ratio %.2f",
        ROUNDS,
        () -> {
          double one = solve(ONE_CORE, MILLION);
          double oneStart = solve(ONE_CORE, 1);
          double two = solve(TWO_CORES, MILLION);
          double twoStart = solve(TWO_CORES, 1);
          return new double[] {one, oneStart, two, twoStart, (one - oneStart) / (two - twoStart)};
        });
  }

  /** The one heap of 1 GB holds the driver and both tasks. */
  private void scale() throws IOException, InterruptedException {
    Processes small = new Processes(TWO_CORES.cores(), List.of("-Xmx1g"));
    report(
        "scale: ten million %.1f s, one million %.1f s; ratio %.2f",
        1,
        () -> {
          double one = solve(small, MILLION);
          double ten = solve(small, 10 * MILLION);
          return new double[] {ten, one, ten / one};
        });
  }

  private void csv() throws IOException, InterruptedException {
    report(
        "csv: five million rows %.1f s, half a million %.1f s; ratio %.2f",
        1,
        () -> {
          double few = solveCsv(MILLION / 2);
          double many = solveCsv(5 * MILLION);
          return new double[] {many, few, many / few};
        });
  }

  /** One plain CSV file of boxes, five an instance, in which an instance's rows lie far apart. */
  private double solveCsv(int rows) throws IOException, InterruptedException {
    Path in = folder.resolve("boxes-" + rows + ".csv");
    int instances = rows / 5;
    if (!Files.exists(in)) {
      Random random = new Random(rows);
      Path draft = Files.createDirectories(folder).resolve("boxes.tmp");
      try (Writer csv = Files.newBufferedWriter(draft)) {
        csv.write("id,seq,xmin,ymin,xmax,ymax\n");
        for (int row = 0; row < rows; row++) {
          int x = random.nextInt(10_000);
          int y = random.nextInt(10_000);
          csv.write(
              "net"
                  + row % instances
                  + ","
                  + row / instances
                  + ","
                  + x
                  + ".5,"
                  + y
                  + ","
                  + (x + 9)
                  + ","
                  + (y + 4)
                  + ".25\n");
        }
      }
      Files.move(draft, in);
    }
    double seconds = TWO_CORES.job(out, "solve", in, out, "--solvers=auto", "--strict");
    summary(instances);
    return seconds;
  }

  /** The tours are the centroids, of which many miss their regions and most have 17 digits. */
  private void score() throws IOException, InterruptedException {
    Path in = nets(MILLION);
    Path tours = folder.resolve("centres");
    if (!isWritten(tours)) {
      TWO_CORES.spark(tours, "centres", in, tours);
    }
    report(
        "score: score %.1f s, solve %.1f s; ratio %.2f",
        ROUNDS,
        () -> {
          double solve = solve(TWO_CORES, MILLION);
          double score =
              TWO_CORES.job(
                  out, "score", in, tours, out, "--fail-on=missing,unknown_id,unlabelled");
          return new double[] {score, solve, score / solve};
        });
  }

  private void balance() throws IOException, InterruptedException {
    Path light = folder.resolve("light");
    Path heavy = folder.resolve("heavy");
    Path in = folder.resolve("uneven");
    if (!isWritten(in)) {
      TWO_CORES.job(light, "generate", "l-shapes", light, "--count=100000", "--regions=4");
      TWO_CORES.job(heavy, "generate", "combs", heavy, "--count=20", "--vertices=560");
      TWO_CORES.spark(in, "append", light, in, heavy);
    }
    report(
        "balance: solving %.1f s, tasks %.1f s, of which the heavy ones %.0f%%; ratio to half %.2f",
        1,
        () -> {
          TWO_CORES.job(out, "solve", in, out, "--strict");
          Summary.Execution run = summary(100_020).execution();
          double solving = run.solvingNanos() / 1e9;
          double tasks = run.taskNanos() / 1e9;
          double share = 100.0 * run.putOffNanos() / run.taskNanos();
          return new double[] {solving, tasks, share, solving / (tasks / 2)};
        });
  }

  private double solve(Processes processes, int rows) throws IOException, InterruptedException {
    double seconds = processes.job(out, "solve", nets(rows), out, "--solvers=auto", "--strict");
    summary(rows);
    return seconds;
  }

  private Summary summary(int rows) throws IOException {
    Summary summary = Json.parse(Files.readAllBytes(out.resolve("summary.json")), Summary.class);
    if (summary.counts().of("ok") != rows || summary.repeatedIds().ids() > 0) {
      throw new IllegalStateException("Expected " + rows + " distinct instances: " + summary);
    }
    return summary;
  }

  private Path nets(int rows) throws IOException, InterruptedException {
    Path in = folder.resolve("nets-" + rows);
    if (!isWritten(in)) {
      TWO_CORES.spark(in, "repeat", nets, in, rows);
    }
    return in;
  }

  private static boolean isWritten(Path in) {
    return Files.exists(in.resolve("_SUCCESS"));
  }

  private static void report(String format, int rounds, Round round)
      throws IOException, InterruptedException {
    double[][] figures = new double[rounds][];
    for (int i = 0; i < rounds; i++) {
      figures[i] = round.measure();
      System.out.println("  " + text(format, figures[i]));
    }
    int ratio = figures[0].length - 1;
    Arrays.sort(figures, (a, b) -> Double.compare(a[ratio], b[ratio]));
    System.out.println(text(format, figures[rounds / 2]));
  }

  private static String text(String format, double[] figures) {
    return String.format(Locale.ROOT, format, Arrays.stream(figures).boxed().toArray());
  }
}
