package org.orthotour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthotour.manhattan.ManhattanSolver;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.BatchesSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Shape;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.Tours;

/** Each solver on known answers. The {@code corpus} benchmark also takes the slow pairs. */
class CorpusTest {
  private static final double MOST_WORK = 3e7;
  private static final List<IntegerSolver> SOLVERS =
      Stream.concat(
              ManhattanSolver.methods(Thresholds.TUNED).stream(),
              Stream.of(new BatchesSolver(Thresholds.PAPER)))
          .toList();

  static Stream<String> sets() {
    return Corpus.SETS.stream();
  }

  @ParameterizedTest
  @MethodSource("sets")
  void everySolverFindsTheKnownLength(String set) {
    List<Corpus.Entry> entries = Corpus.read(set);
    assertThat(entries).isNotEmpty();
    entries.forEach(CorpusTest::assertSolved);
  }

  @Test
  void awkwardRowsGetTheirLengthOrTheirError() {
    for (Corpus.Entry entry : Corpus.read("awkward")) {
      if (entry.error() == null) {
        assertSolved(entry);
      } else {
        assertThatExceptionOfType(InvalidInstanceException.class)
            .as(entry.id())
            .isThrownBy(entry::instance)
            .satisfies(e -> assertThat(e.fault().code()).isEqualTo(entry.error()));
      }
    }
  }

  private static void assertSolved(Corpus.Entry entry) {
    Instance instance = entry.instance();
    Shape shape = Classifier.shapeOf(instance);
    for (IntegerSolver solver : SOLVERS) {
      if (solver.appliesTo(shape) && solver.estimate(instance).work() < MOST_WORK) {
        assertThat(Tours.length(solver, instance))
            .as("%s on %s", solver.name(), entry.id())
            .isEqualTo(entry.length());
      }
    }
  }
}
