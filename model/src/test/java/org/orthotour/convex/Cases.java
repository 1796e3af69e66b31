package org.orthotour.convex;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.UnaryOperator;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WktReader;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Suite;

/** Instances for the tests of this package, and the way to their labels. */
final class Cases {
  static final Suite SUITE = Suite.auto(Long.MAX_VALUE, 1L << 30);

  private static final int[][] COMPASS = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}
  };

  private Cases() {}

  static Rules rules(Metric metric, boolean closed) {
    return Rules.DEFAULT.withMetric(metric).withAllowSlanted(true).withClosed(closed);
  }

  /** The engine's label, even for a problem that the paper's solvers would get. */
  static Label label(Draft draft, Rules rules) {
    PhaseTimer timer = new PhaseTimer();
    return SUITE.solve(
        ConvexProblem.of(new Problem(draft, rules), timer), false, timer, () -> false);
  }

  /** The length of a tour that must be proven. */
  static double shortest(Draft draft, Rules rules) {
    Label label = label(draft, rules);
    assertThat(label.status()).as("%s: %s", rules, label).isEqualTo(Label.Status.OK);
    return solution(label).length().doubleValue();
  }

  static Solution solution(Label label) {
    return requireNonNull(label.solution(), label::toString);
  }

  static Draft read(String... regions) {
    Draft draft = new Draft();
    for (String region : regions) {
      WktReader.read(region, draft.beginRegion());
    }
    return draft;
  }

  /** Points, lines, stars and frames on a small grid, so that they overlap and line up often. */
  static Draft crowded(Random random, int regions, int side) {
    Draft draft = new Draft();
    for (int region = 0; region < regions; region++) {
      draft.beginRegion();
      for (int parts = random.nextInt(5) == 0 ? 2 : 1; parts > 0; parts--) {
        addPart(draft, random, random.nextInt(side), random.nextInt(side));
      }
    }
    return draft;
  }

  private static void addPart(Draft draft, Random random, int x, int y) {
    switch (random.nextInt(6)) {
      case 0 -> draft.beginPart(Part.PATH).addPoint(x, y);
      case 1 -> {
        draft.beginPart(Part.PATH);
        for (int points = 2 + random.nextInt(3); points > 0; points--) {
          draft.addPoint(x + random.nextInt(7) - 3, y + random.nextInt(7) - 3);
        }
      }
      case 2 -> {
        draft
            .beginPart(Part.SHELL)
            .addPoint(x - 4, y - 3)
            .addPoint(x + 6, y - 3)
            .addPoint(x, y + 6);
        draft.beginPart(Part.HOLE).addPoint(x - 2, y - 2).addPoint(x + 3, y - 2);
        draft.addPoint(x, y + 3);
      }
      case 3 ->
          draft.beginPart(Part.SHELL).addPoint(x, y).addPoint(x + 3, y + 1).addPoint(x + 1, y + 2);
      default -> {
        draft.beginPart(Part.SHELL);
        for (int[] ray : COMPASS) {
          int reach = 1 + random.nextInt(3);
          draft.addPoint(x + reach * ray[0], y + reach * ray[1]);
        }
      }
    }
  }

  /** One to three boxes for each region, some of them flat. */
  static Draft solids(Random random, int regions) {
    Draft draft = new Draft();
    for (int region = 0; region < regions; region++) {
      draft.beginRegion();
      for (int boxes = 1 + random.nextInt(3); boxes > 0; boxes--) {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
          box[axis] = random.nextInt(8);
          box[3 + axis] = box[axis] + random.nextInt(4);
        }
        draft.addBox(box);
      }
    }
    return draft;
  }

  /** The same rings and paths through other points. */
  static Draft mapped(Draft draft, UnaryOperator<double[]> map) {
    Draft copy = new Draft();
    for (int region = 0; region < draft.regions(); region++) {
      copy.beginRegion();
      for (int part = draft.firstPart(region); part < draft.firstPart(region + 1); part++) {
        copy.beginPart(draft.kind(part));
        for (int point = draft.firstPoint(part); point < draft.firstPoint(part + 1); point++) {
          double[] at =
              map.apply(new double[] {draft.coordinate(point, 0), draft.coordinate(point, 1)});
          copy.addPoint(at[0], at[1]);
        }
      }
    }
    return copy;
  }
}
