package org.orthotour.job.compare;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.suite.Run;

/**
 * The rows of one run that have one id and one answer. As a rule that is one row, or none.
 *
 * @param nanos by the name of a solver that finished, and by {@code solver/phase}; the phases
 *     outside the solvers belong to {@link Comparison#AROUND}. A solver that ran out of time has
 *     only the phase {@link #TIMED_OUT}
 */
public record Side(long rows, Map<String, Long> nanos) implements Serializable {
  static final String TIMED_OUT = "/(timed out)";
  static final Side NONE = new Side(0, Map.of());

  static Side of(ResultRow row) {
    Map<String, Long> nanos = new HashMap<>();
    for (Phase phase : row.phases()) {
      nanos.merge(Comparison.AROUND, phase.nanos(), Long::sum);
      nanos.put(Comparison.AROUND + "/" + phase.name(), phase.nanos());
    }
    for (SolverRun run : row.runs()) {
      if (run.status().equals(ResultRow.OK)) {
        nanos.put(run.solver(), run.nanos());
        run.phases().forEach(phase -> nanos.put(run.solver() + "/" + phase.name(), phase.nanos()));
      } else if (run.status().equals(Run.Status.TIMEOUT.code())) {
        nanos.put(run.solver() + TIMED_OUT, run.nanos());
      }
    }
    return new Side(1, nanos);
  }

  Side plus(Side other) {
    if (rows == 0 || other.rows == 0) {
      return rows == 0 ? other : this;
    }
    Map<String, Long> sums = new HashMap<>(nanos);
    other.nanos.forEach((name, time) -> sums.merge(name, time, Long::sum));
    return new Side(rows + other.rows, sums);
  }
}
