package org.orthotour.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.orthotour.Orthotour;

/**
 * The library on coordinates with all the digits of a double, beside the same ones rounded to six
 * decimals.
 */
final class ComputedDoubles {
  private static final int INSTANCES = 5000;

  /** Regions of so many boxes each, whose sides are up to some size, in the unit square. */
  private record Kind(String name, int regions, int boxes, double size) {
    double[][][][] instances(DoubleUnaryOperator digits) {
      Random random = new Random(1);
      double[][][][] instances = new double[INSTANCES][regions][boxes][];
      for (double[][][] instance : instances) {
        for (double[][] region : instance) {
          Arrays.setAll(region, box -> Arrays.stream(box(random)).map(digits).toArray());
        }
      }
      return instances;
    }

    private double[] box(Random random) {
      double x = random.nextDouble() * (1 - size);
      double y = random.nextDouble() * (1 - size);
      return new double[] {x, y, x + size * random.nextDouble(), y + size * random.nextDouble()};
    }
  }

  private ComputedDoubles() {}

  static void run(Predicate<String> wanted) {
    System.out.println("| Instances | Six decimals | Computed | Ratio |\n|---|--:|--:|--:|");
    for (Kind kind :
        List.of(
            new Kind("10 boxes", 10, 1, 0.1),
            new Kind("100 points", 100, 1, 0),
            new Kind("10 regions of 3 boxes", 10, 3, 0.1),
            new Kind("3 large boxes", 3, 1, 0.5))) {
      if (wanted.test(kind.name)) {
        double[][][][] few = kind.instances(value -> Math.rint(value * 1e6) / 1e6);
        double[][][][] all = kind.instances(value -> value);
        Stopwatch.compactHeap();
        double decimals = Double.POSITIVE_INFINITY;
        double computed = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < 4; turn++) {
          decimals = Math.min(decimals, Stopwatch.least(0.5, () -> sum(few)) / INSTANCES);
          computed = Math.min(computed, Stopwatch.least(0.5, () -> sum(all)) / INSTANCES);
        }
        System.out.printf(
            "| %s | %s | %s | %.1f |%n",
            kind.name, Stopwatch.format(decimals), Stopwatch.format(computed), computed / decimals);
      }
    }
  }

  private static double sum(double[][][][] instances) {
    return Arrays.stream(instances)
        .mapToDouble(regions -> Orthotour.solveBoxes(regions).length())
        .sum();
  }
}
