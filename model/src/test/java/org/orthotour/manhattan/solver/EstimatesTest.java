package org.orthotour.manhattan.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.suite.Solvers;
import org.orthotour.testing.BatchFamilies;
import org.orthotour.testing.HardFamilies;

/** {@code auto} chooses by estimates, so each must be near the work that its solver then counts. */
class EstimatesTest {
  private static final Map<String, Instance> INSTANCES = new LinkedHashMap<>();

  static {
    for (boolean apart : new boolean[] {false, true}) {
      add(Family.L_SHAPES, new Recipe(100, 6, apart));
      add(Family.COMBS, new Recipe(8, 100, apart));
      add(Family.STAIRCASES, new Recipe(8, 200, apart));
    }
    add(Family.ORTHOGONAL_VECTORS, new Recipe(66, 1024, false));
    INSTANCES.put("hooks", HardFamilies.hooksWithGiants(900));
    INSTANCES.put("ridges", HardFamilies.ridges(800));
    INSTANCES.put("fences", BatchFamilies.wideFences(900));
    INSTANCES.put("meshes", meshes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "portals", "orthoconvex", "hubs", "batches"})
  void anEstimateIsNearTheCountedWork(String name) {
    IntegerSolver solver =
        ManhattanSolver.methods(Thresholds.TUNED).get(Solvers.names().indexOf(name));
    INSTANCES.forEach(
        (family, instance) -> {
          if (solver.appliesTo(Classifier.shapeOf(instance))) {
            Budget budget = Budget.unlimited();
            solver.solve(instance, budget, new PhaseTimer());
            double work = solver.estimate(instance).work();
            assertThat(work / budget.spent()).as(family).isBetween(0.6, 5.0);
            assertThat(work)
                .as(family)
                .isGreaterThanOrEqualTo(solver.leastWorkPerVertex() * instance.vertices());
          }
        });
  }

  private static void add(Family family, Recipe recipe) {
    INSTANCES.put(family + " " + recipe, Instance.of(family.generate(recipe, 1, 0).draft()));
  }

  /** Regions whose own lines cross far more often than they have vertices. */
  private static Instance meshes() {
    Random random = new Random(1);
    Draft draft = new Draft();
    for (int region = 0; region < 4; region++) {
      draft.beginRegion();
      for (int line = 0; line < 50; line++) {
        int x = random.nextInt(100_000);
        int y = random.nextInt(100_000);
        draft.addBox(x, 0, x, 100_000).addBox(0, y, 100_000, y);
      }
    }
    return Instance.of(draft);
  }
}
