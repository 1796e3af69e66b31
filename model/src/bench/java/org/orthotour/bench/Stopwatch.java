package org.orthotour.bench;

import java.util.function.Supplier;

/** Times tasks that are too many or too long for JMH. */
final class Stopwatch {
  /** Keeps results alive, so that the JIT cannot drop the work. */
  static volatile Object sink;

  private Stopwatch() {}

  /** Moves what was loaded together. Spread among its garbage, each input costs cache misses. */
  static void compactHeap() {
    System.gc();
  }

  /** The least seconds that a task takes, over as many runs as fit into a span. */
  static double least(double span, Supplier<?> task) {
    double least = Double.POSITIVE_INFINITY;
    long deadline = System.nanoTime() + (long) (span * 1e9);
    do {
      long start = System.nanoTime();
      sink = task.get();
      least = Math.min(least, (System.nanoTime() - start) / 1e9);
    } while (System.nanoTime() < deadline);
    return least;
  }

  /** Three digits and a unit. */
  static String format(double seconds) {
    String[] units = {"s", "ms", "us", "ns"};
    int unit = 0;
    double value = seconds;
    for (; value < 1 && unit + 1 < units.length; unit++) {
      value *= 1000;
    }
    return "%.3g %s".formatted(value, units[unit]);
  }
}
