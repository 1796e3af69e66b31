package org.orthotour.bench;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WkbReader;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.Tours;

/** The steps of a row's path through the model, each timed on its own over a whole set. */
final class RowPhases {
  private record Row(List<byte[]> wkb, ManhattanProblem problem, Solution solution) {}

  /** It has time for another solver, as the job does. */
  private static final Suite AUDITING =
      new Suite(
          Selection.AUTO,
          Thresholds.TUNED,
          new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 31));

  private RowPhases() {}

  static void run(Predicate<String> wanted) {
    for (String set : List.of("chip-nets", "floor-plans")) {
      if (wanted.test(set)) {
        List<Row> rows = Corpus.read(set).stream().map(RowPhases::row).toList();
        Draft draft = new Draft();
        Stopwatch.compactHeap();
        System.out.println(set);
        time("read", rows, row -> read(row, draft));
        time("read, scale and cover", rows, row -> Instance.of(read(row, draft)));
        time("classify", rows, row -> Classifier.shapeOf(row.problem.instance()));
        time("solve by auto and check", rows, row -> Tours.solve(Contender.AUTO, row.problem));
        time("check", rows, row -> Checker.check(row.problem, row.solution));

        time("read and label", rows, row -> label(read(row, draft), /* audit= */ false));
        time("the same with an audit", rows, row -> label(read(row, draft), /* audit= */ true));
      }
    }
  }

  private static Row row(Corpus.Entry entry) {
    ManhattanProblem problem =
        new Workload.Case(entry.id(), entry.draft(), entry.length()).problem();
    return new Row(
        entry.regions().stream().map(hex -> HexFormat.of().parseHex((String) hex)).toList(),
        problem,
        Tours.solve(Contender.AUTO, problem).solution());
  }

  private static Label label(Draft draft, boolean audit) {
    return AUDITING.label(new Problem(draft, Rules.DEFAULT), audit, new PhaseTimer(), () -> false);
  }

  private static Draft read(Row row, Draft draft) {
    draft.clear();
    row.wkb.forEach(wkb -> WkbReader.read(wkb, draft.beginRegion()));
    return draft;
  }

  private static void time(String name, List<Row> rows, Function<Row, ?> step) {
    double seconds =
        Stopwatch.least(
            1.5,
            () ->
                IntStream.range(0, rows.size()).filter(i -> step.apply(rows.get(i)) != null).sum());
    System.out.printf("  %-24s %9s%n", name, Stopwatch.format(seconds / rows.size()));
  }
}
