package org.orthotour.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WktReader;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.suite.Outcome;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;

/**
 * One pass of {@code --solvers all}, with the job's default limits, over a set. It gives each
 * solver's nanoseconds and finished runs, and the same for {@link #WHOLE}.
 *
 * <p>It is also loaded beside the classes of an earlier build. So it takes and gives only the JDK's
 * types, and may use nothing that such a build lacks.
 */
public final class SuitePass implements Supplier<Map<String, long[]>> {
  /** The solvers together with classifying, estimates and checks. */
  static final String WHOLE = "whole suite";

  private static final Suite ALL =
      new Suite(
          Selection.ALL,
          Thresholds.TUNED,
          SolverLimits.of(Duration.ofMinutes(10), Duration.ofSeconds(10), 1L << 30));

  private final List<Instance> instances;
  private final double[] lengths;

  /** Takes each instance's regions as text, and its known length. */
  public SuitePass(List<List<String>> rows, double[] lengths) {
    instances = rows.stream().map(SuitePass::read).toList();
    this.lengths = lengths;
  }

  @Override
  public Map<String, long[]> get() {
    Map<String, long[]> totals = new LinkedHashMap<>();
    long nanos = 0;
    for (int i = 0; i < lengths.length; i++) {
      Instance instance = instances.get(i);
      long start = System.nanoTime();
      Outcome outcome = ALL.run(instance, new PhaseTimer(), () -> false);
      nanos += System.nanoTime() - start;
      if (outcome.tour() == null || instance.inputLength(outcome.tour().length()) != lengths[i]) {
        throw new AssertionError("Instance " + i + " is not solved rightly: " + outcome.runs());
      }
      for (Run run : outcome.runs()) {
        long[] total = totals.computeIfAbsent(run.solver(), name -> new long[2]);
        total[0] += run.nanos();
        total[1] += run.status() == Run.Status.OK ? 1 : 0;
      }
    }
    totals.put(WHOLE, new long[] {nanos, lengths.length});
    return totals;
  }

  private static Instance read(List<String> regions) {
    Draft draft = new Draft();
    regions.forEach(text -> WktReader.read(text, draft.beginRegion()));
    return Instance.of(draft);
  }
}
