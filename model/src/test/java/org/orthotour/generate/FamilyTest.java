package org.orthotour.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthotour.codec.WkbWriter;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.manhattan.solver.frontier.FrontierSolver;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Shape;
import org.orthotour.testing.Tours;

class FamilyTest {
  @ParameterizedTest
  @EnumSource(
      names = {"ORTHOGONAL_VECTORS", "BUILDINGS"},
      mode = EnumSource.Mode.EXCLUDE)
  void makesWhatWasAskedForAndAllSolversAgreeOnIt(Family family) {
    for (int index = 0; index < 40; index++) {
      Recipe recipe = new Recipe(1 + index % 9, 4 + index, index % 2 == 0);
      Instance instance = Instance.of(family.generate(recipe, 7, index).draft());
      Shape shape = Classifier.shapeOf(instance);
      assertThat(shape.stepDisjoint() || !recipe.stepDisjoint()).isTrue();
      assertThat(shape.regions() == recipe.regions() || family == Family.MIXED).isTrue();
      assertThat(shape.orthoConvex() || family.compareTo(Family.STAIRCASES) > 0).isTrue();
      for (IntegerSolver solver : ManhattanSolver.methods(Thresholds.TUNED)) {
        if (solver.appliesTo(shape)) {
          Tours.assertMatchesGrid(solver, instance);
        }
      }
    }
  }

  @Test
  void pointsFillTheirSquareEvenly() {
    Draft draft = Family.POINTS.generate(new Recipe(4000, 16, false), 1, 0).draft();
    assertThat(draft.points()).isEqualTo(4000);
    int[] cells = new int[16];
    for (int point = 0; point < 4000; point++) {
      cells[
          4 * (int) (draft.coordinate(point, 0) / 250_000)
              + (int) (draft.coordinate(point, 1) / 250_000)]++;
    }
    assertThat(Arrays.stream(cells)).allMatch(count -> Math.abs(count - 250) < 60);
  }

  @Test
  void dependsOnTheSeedAndTheIndexAlone() {
    assertThat(firstRegion(1, 5)).isEqualTo(firstRegion(1, 5));
    assertThat(firstRegion(1, 5)).isNotEqualTo(firstRegion(1, 6)).isNotEqualTo(firstRegion(2, 4));
  }

  @Test
  void orthogonalVectorsHaveTheShortTourExactlyWhenTheyHoldAPair() {
    Set<Boolean> answers = new HashSet<>();
    for (int index = 0; index < 60; index++) {
      int bits = 1 + index % 6;
      Recipe recipe = new Recipe(4 * bits + 2, 8 * (2 + index % 7), false);
      Generated made = Family.ORTHOGONAL_VECTORS.generate(recipe, 3, index);
      Instance instance = Instance.of(made.draft());
      double length = Tours.length(new GridSolver(), instance);
      assertThat(Tours.length(new FrontierSolver(), instance)).isEqualTo(length);
      assertThat(length).isGreaterThanOrEqualTo(8 * bits + 1);
      assertThat(length == 8 * bits + 1).isEqualTo(made.orthogonalPair());
      answers.add(made.orthogonalPair());
    }
    assertThat(answers).hasSize(2);
  }

  private static byte[] firstRegion(long seed, long index) {
    return WkbWriter.region(
        Family.POLYGONS.generate(new Recipe(3, 20, false), seed, index).draft(), 0);
  }
}
