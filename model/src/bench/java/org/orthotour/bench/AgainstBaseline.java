package org.orthotour.bench;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.Blackhole;

/**
 * {@code auto} from WKB to a checked tour, beside the build in the folder {@code
 * orthotour.baseline}. Each runs its own {@link PeersBenchmark}, by turns in one JVM.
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
