package org.orthotour.bench;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.geometry.Instance;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.solver.batches.Thresholds;
import org.orthotour.suite.Allowance;
import org.orthotour.suite.Outcome;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Sketches;

/**
 * The whole suite on many random instances, with random thresholds. It stops at the first fault.
 */
final class Soak {
  private record Source(String name, int count, Function<Random, Instance> maker) {}

  private static final List<Source> SOURCES =
      List.of(
          new Source("planar", 400_000, random -> Sketches.planar(random).instance()),
          new Source("step-disjoint", 350_000, random -> Sketches.stepDisjoint(random).instance()),
          new Source("fences", 50_000, random -> Sketches.fences(random).instance()),
          new Source("ortho-convex", 150_000, random -> Sketches.orthoConvex(random).instance()),
          new Source("rectangles", 30_000, random -> Sketches.rectangles(random).instance()),
          new Source("solid", 70_000, random -> Sketches.solid(random).instance()),
          new Source("generated", 10_000, Soak::generated));

  private static final Allowance AMPLE = new Allowance(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 31);

  private Soak() {}

  static void run(Predicate<String> wanted) {
    for (Source source : SOURCES.stream().filter(each -> wanted.test(each.name)).toList()) {
      Random seeds = new Random(source.name.hashCode());
      long tours = 0;
      for (int round = 0; round < source.count; round++) {
        tours += check(source, seeds.nextLong());
      }
      System.out.printf(
          "%-14s %,8d instances, %,9d tours: all agree%n", source.name, source.count, tours);
    }
  }

  private static long check(Source source, long seed) {
    Random random = new Random(seed);
    Instance instance = source.maker.apply(random);
    Thresholds thresholds =
        new Thresholds(random.nextDouble(0.2, 0.8), random.nextDouble(0.2, 0.9));
    Outcome outcome =
        new Suite(Selection.ALL, thresholds, AMPLE).run(instance, new PhaseTimer(), () -> false);
    List<Run> runs =
        outcome.runs().stream().filter(run -> run.status() != Run.Status.NOT_APPLICABLE).toList();
    if (outcome.tour() == null || runs.stream().anyMatch(run -> run.tour() == null)) {
      throw new AssertionError(
          "%s, seed %d: %s %s".formatted(source.name, seed, outcome.explanation(), runs));
    }
    return runs.size();
  }

  private static Instance generated(Random random) {
    Recipe recipe = new Recipe(2 + random.nextInt(14), 4 + random.nextInt(100), false);
    return Instance.of(Family.MIXED.generate(recipe, random.nextLong(), 0).draft());
  }
}
