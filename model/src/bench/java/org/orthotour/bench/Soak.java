package org.orthotour.bench;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.manhattan.solver.frontier.Methods;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Label;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Magnitudes;
import org.orthotour.testing.Ordinary;
import org.orthotour.testing.Ordinary.Written;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

/**
 * The whole suite on many random instances, with random thresholds, and each method of {@code
 * frontier} on its own. It stops at the first fault.
 */
final class Soak {
  /** Makes an instance, and runs a suite on it. */
  private interface Trial {
    Label run(Random random, Suite suite);
  }

  private record Source(String name, int count, Trial trial) {
    Source(String name, int count, Function<Random, Instance> maker) {
      this(name, count, (random, suite) -> exactly(maker.apply(random), suite));
    }
  }

  private static final List<Source> SOURCES =
      List.of(
          new Source("planar", 400_000, random -> Sketches.planar(random).instance()),
          new Source("step-disjoint", 350_000, random -> Sketches.stepDisjoint(random).instance()),
          new Source("fences", 50_000, random -> Sketches.fences(random).instance()),
          new Source("ortho-convex", 150_000, random -> Sketches.orthoConvex(random).instance()),
          new Source("rectangles", 30_000, random -> Sketches.rectangles(random).instance()),
          new Source("solid", 70_000, random -> Sketches.solid(random).instance()),
          new Source("magnitudes", 30_000, (random, suite) -> magnitudes(random, suite)),
          new Source("generated", 10_000, Soak::generated),
          new Source("ordinary", 2400, Soak::ordinary),
          new Source("mixtures", 400, random -> Ordinary.decode(Ordinary.smallMixture(random))));

  /** The share of each source's instances that is tried. */
  private static final double SHARE = Double.parseDouble(System.getProperty("share", "1"));

  private static final SolverLimits AMPLE =
      new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 31);

  private Soak() {}

  static void run(Predicate<String> wanted) {
    for (Source source : SOURCES.stream().filter(each -> wanted.test(each.name)).toList()) {
      Random seeds = new Random(source.name.hashCode());
      int count = (int) Math.ceil(SHARE * source.count);
      long tours = 0;
      for (int round = 0; round < count; round++) {
        tours += check(source, seeds.nextLong());
      }
      System.out.printf("%-14s %,8d instances, %,9d tours: all agree%n", source.name, count, tours);
    }
  }

  private static long check(Source source, long seed) {
    Random random = new Random(seed);
    Thresholds thresholds =
        new Thresholds(random.nextDouble(0.2, 0.8), random.nextDouble(0.2, 0.9));
    Label label;
    try {
      label = source.trial.run(random, new Suite(Selection.ALL, thresholds, AMPLE));
    } catch (AssertionError e) {
      throw new AssertionError(source.name + ", seed " + seed, e);
    }
    List<Run> runs =
        label.runs().stream().filter(run -> run.status() != Run.Status.NOT_APPLICABLE).toList();
    if (label.solution() == null || runs.stream().anyMatch(run -> run.solution() == null)) {
      throw new AssertionError(
          "%s, seed %d: %s %s".formatted(source.name, seed, label.explanation(), runs));
    }
    return runs.size();
  }

  /** Also holds each method of {@code frontier} to the length. */
  private static Label exactly(Instance instance, Suite suite) {
    ManhattanProblem problem = Tours.problem(instance);
    Label label = suite.label(problem);
    long length = Tours.solve(new GridSolver(), instance).length();
    String flaw = Methods.flaw(instance, length);
    if (flaw != null) {
      throw new AssertionError("frontier: " + flaw);
    }
    return label;
  }

  /** These go the whole way to a label, and are held against decimal arithmetic too. */
  private static Label magnitudes(Random random, Suite suite) {
    Magnitudes instance = Magnitudes.random(random);
    Label label =
        suite.label(
            new Problem(instance.draft(), Rules.DEFAULT),
            /* audit= */ true,
            new PhaseTimer(),
            () -> false);
    try {
      instance.assertSolvedBy(label);
    } catch (AssertionError e) {
      throw new AssertionError(instance.toString(), e);
    }
    return label;
  }

  private static Instance ordinary(Random random) {
    List<Written> regions =
        Ordinary.values()[random.nextInt(Ordinary.values().length)].small(random);
    return Ordinary.decode(random.nextBoolean() ? regions : Ordinary.reversed(regions));
  }

  private static Instance generated(Random random) {
    Recipe recipe = new Recipe(2 + random.nextInt(14), 4 + random.nextInt(100), false);
    return Instance.of(Family.MIXED.generate(recipe, random.nextLong(), 0).draft());
  }
}
