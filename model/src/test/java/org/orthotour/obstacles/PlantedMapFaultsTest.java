package org.orthotour.obstacles;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Run;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Mutant;

/** A fault in the quick solver, or in the prepared map, never becomes a wrong label. */
public class PlantedMapFaultsTest {
  private static final String CAUGHT = "caught: ";

  /** For some layouts, the length that the chosen solvers give, or what was caught. */
  public static class Probe implements Supplier<List<String>> {
    Suite suite() {
      return MapCorpusTest.AUTO;
    }

    @Override
    public List<String> get() {
      Random random = new Random(5);
      List<String> outcomes = new ArrayList<>();
      while (outcomes.size() < 60) {
        try {
          outcomes.add(outcome(suite().label(Layout.random(random, 14).problem(Rules.DEFAULT))));
        } catch (InvalidInstanceException e) {
          outcomes.add(e.fault().code());
        }
      }
      return outcomes;
    }

    private static String outcome(Label label) {
      Solution solution = label.solution();
      return label.runs().stream()
          .filter(run -> run.status() == Run.Status.FAILED)
          .map(run -> CAUGHT + run.message())
          .findFirst()
          .orElseGet(
              () -> solution == null ? CAUGHT + label.explanation() : solution.length() + "");
    }
  }

  /** The same with both solvers. */
  public static final class CrossChecked extends Probe {
    @Override
    Suite suite() {
      return MapCorpusTest.ALL;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DoorSearch | space.lanes(axis).meets(pieces.cell(piece), across, lane) | true | false"
            + " | leaves the map's free space",
        "FreeCells | boxes.spans(other, boxes, cell, 1 - axis) && reach | reach | false"
            + " | leaves the map's free space",
        "DoorSearch | queue.add(promise, -cost, piece); | queue.add(-promise, cost, piece);"
            + " if (unreached == 0) queue.clear(); | true | The solvers disagree",
      })
  void isCaught(
      String name, String sound, String faulty, boolean both, String says, @TempDir Path folder)
      throws Exception {
    List<String> right = new Probe().get();
    try (Mutant mutant = Mutant.of(folder, "obstacles." + name, sound, faulty)) {
      List<String> found =
          mutant.<Supplier<List<String>>>make(both ? CrossChecked.class : Probe.class).get();
      assertThat(found).anyMatch(outcome -> outcome.contains(says));
      for (int at = 0; at < right.size(); at++) {
        assertThat(found.get(at).startsWith(CAUGHT) ? right.get(at) : found.get(at))
            .isEqualTo(right.get(at));
      }
    }
  }
}
