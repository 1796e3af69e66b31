package org.orthotour.bench;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.Blackhole;
import org.orthotour.testing.Corpus;

/**
 * {@code auto} from WKB to a checked tour, beside the build in the folder {@code
 * orthotour.baseline}. Each runs its own {@link PeersBenchmark}, by turns in one JVM. Then both
 * prove the same free orders.
 */
final class AgainstBaseline {
  private AgainstBaseline() {}

  static void run(Predicate<String> wanted) throws IOException, ReflectiveOperationException {
    Path build = Path.of(System.getProperty("orthotour.baseline", ""));
    List<URL> path =
        new ArrayList<>(
            List.of(
                build.resolve("classes").toUri().toURL(),
                build.resolve("test-classes").toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    path.add(OrderProof.class.getProtectionDomain().getCodeSource().getLocation());
    System.out.println("| Set | Baseline | This build | Ratio |\n|---|--:|--:|--:|");
    try (URLClassLoader baseline =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (String set : Stream.of("chip-nets", "floor-plans").filter(wanted).toList()) {
        Supplier<?> theirs = pass(baseline, set);
        Supplier<?> ours = pass(AgainstBaseline.class.getClassLoader(), set);
        double before = Double.POSITIVE_INFINITY;
        double now = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < 8; turn++) {
          before = Math.min(before, Stopwatch.least(0.7, theirs));
          now = Math.min(now, Stopwatch.least(0.7, ours));
        }
        System.out.printf(
            "| %s | %s | %s | %.2f |%n",
            set, Stopwatch.format(before), Stopwatch.format(now), now / before);
      }
      if (wanted.test("orders") && Corpus.isPresent()) {
        orders(baseline);
      }
    }
  }

  /** The instances that the baseline proves. It proves none of more than 60 regions. */
  private static void orders(ClassLoader loader) throws ReflectiveOperationException {
    @SuppressWarnings("unchecked")
    var baseline =
        (Function<List<String>, Supplier<Boolean>>)
            loader.loadClass(OrderProof.class.getName()).getConstructor().newInstance();
    List<Corpus.Entry> entries = new ArrayList<>(Corpus.read("rules", "expected_closed_all"));
    entries.addAll(Corpus.read("best-orders", "best"));
    entries.removeIf(entry -> entry.regions().size() > 60);
    List<Race> races = new ArrayList<>();
    for (Corpus.Entry entry : entries) {
      List<String> regions = entry.regions().stream().map(String::valueOf).toList();
      Race race = new Race(entry.id(), baseline.apply(regions), new OrderProof().apply(regions));
      if (race.theirs.get()) {
        if (!race.ours.get()) {
          throw new AssertionError("Only the baseline proves " + entry.id());
        }
        races.add(race);
      }
    }
    for (int turn = 0; turn < 3; turn++) {
      races.forEach(Race::run);
    }
    races.sort(Comparator.comparingDouble(Race::ratio));
    System.out.printf(
        "%nOf %d proven orders, the median ratio is %.2f. The worst:%n",
        races.size(), races.get(races.size() / 2).ratio());
    for (Race race : races.subList(races.size() - 8, races.size())) {
      System.out.printf(
          "| %s | %s | %s | %.2f |%n",
          race.id, Stopwatch.format(race.before), Stopwatch.format(race.now), race.ratio());
    }
  }

  /** The least times of both builds on one instance. */
  private static final class Race {
    private final String id;
    private final Supplier<Boolean> theirs;
    private final Supplier<Boolean> ours;
    private double before = Double.POSITIVE_INFINITY;
    private double now = Double.POSITIVE_INFINITY;

    Race(String id, Supplier<Boolean> theirs, Supplier<Boolean> ours) {
      this.id = id;
      this.theirs = theirs;
      this.ours = ours;
    }

    void run() {
      before = Math.min(before, Stopwatch.least(0.01, theirs));
      now = Math.min(now, Stopwatch.least(0.01, ours));
    }

    double ratio() {
      return now / before;
    }
  }

  private static Supplier<?> pass(ClassLoader loader, String set)
      throws ReflectiveOperationException {
    Class.forName("org.duckdb.DuckDBDriver", true, loader);
    Class<?> type = loader.loadClass(PeersBenchmark.class.getName());
    Object benchmark = type.getConstructor().newInstance();
    type.getField("set").set(benchmark, set);
    type.getField("contender").set(benchmark, "frontier");
    type.getField("decoding").set(benchmark, true);
    type.getMethod("load").invoke(benchmark);
    Class<?> blackhole = loader.loadClass(Blackhole.class.getName());
    Object sink =
        blackhole
            .getConstructor(String.class)
            .newInstance(
                "Today's password is swordfish. I understand instantiating Blackholes directly is dangerous.");
    Method auto = type.getMethod("auto", blackhole);
    return () -> {
      try {
        return auto.invoke(benchmark, sink);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    };
  }
}
