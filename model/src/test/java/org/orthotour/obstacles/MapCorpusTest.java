package org.orthotour.obstacles;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Label;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;
import org.orthotour.testing.MapCorpus;
import org.orthotour.testing.MapCorpus.Entry;

class MapCorpusTest {
  static final Suite AUTO = Suite.auto(Long.MAX_VALUE, 1L << 29);
  static final Suite ALL =
      new Suite(
          Selection.ALL,
          Thresholds.TUNED,
          new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 29));

  private static final Rules CLOSED = Rules.DEFAULT.withClosed(true);
  private static final Rules ANY_ROUND = CLOSED.withReorder(Reorder.ALL);
  private static final Map<String, Rules> COLUMNS =
      Map.of(
          "expected_length", Rules.DEFAULT,
          "expected_closed", CLOSED,
          "expected_closed_all", ANY_ROUND);

  @Test
  void tinyMapsGetTheirLabelsFromBothSolvers() {
    COLUMNS.forEach(
        (column, rules) -> MapCorpus.ties(column).forEach(entry -> holds(entry, rules, ALL)));
  }

  /** The grid of a large plan takes seconds, so both solvers run only on the smallest. */
  @Test
  void officeRoundsGetTheirLabels() {
    COLUMNS.forEach(
        (column, rules) ->
            MapCorpus.officeRounds(column)
                .forEach(
                    entry -> holds(entry, rules, entry.id().startsWith("office-0") ? ALL : AUTO)));
  }

  @Test
  void shortPickListsGetThePublishedOptimumOnAislesAndAmongRacks() {
    for (boolean racks : List.of(false, true)) {
      MapCorpus.pickLists(racks).stream()
          .filter(entry -> entry.regions().size() <= 16)
          .forEach(entry -> holds(entry, ANY_ROUND, AUTO));
    }
  }

  private static void holds(Entry entry, Rules rules, Suite suite) {
    if (entry.length() == null) {
      assertThatExceptionOfType(InvalidInstanceException.class)
          .as(entry.id())
          .isThrownBy(() -> suite.label(entry.problem(rules)))
          .satisfies(e -> assertThat(e.fault()).isEqualTo(ErrorCode.UNREACHABLE));
      return;
    }
    Label label = suite.label(entry.problem(rules));
    String name = entry.id() + ", " + rules + ": " + label.explanation() + label.runs();
    assertThat(label.status()).as(name).isEqualTo(Label.Status.OK);
    assertThat(label.runs()).as(name).allMatch(run -> run.status() == Run.Status.OK);
    assertThat(requireNonNull(label.solution()).length().doubleValue())
        .as(name)
        .isEqualTo(entry.length());
    assertThat(label.resolution()).as(name).isZero();
  }
}
