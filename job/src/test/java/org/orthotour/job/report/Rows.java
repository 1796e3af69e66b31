package org.orthotour.job.report;

import java.util.List;
import java.util.stream.Stream;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.problem.Shape;

/** Rows of results that no sound solver would give, or whose times are known. */
final class Rows {
  private Rows() {}

  static SolverRun run(String solver, String status, long nanos) {
    return new SolverRun(solver, status, 1.0, nanos, List.of(), status + " <i>here</i>");
  }

  static ResultRow solved(String id, int vertices, double length, SolverRun... runs) {
    return new ResultRow(
        id,
        ResultRow.OK,
        null,
        length,
        new double[][] {{0, 0}},
        runs[0].solver(),
        true,
        null,
        (int) Stream.of(runs).filter(run -> run.status().equals(ResultRow.OK)).count(),
        new Shape(1, vertices, 2, vertices % 2 == 0, true, true),
        List.of(),
        List.of(runs),
        null,
        null,
        null,
        List.of());
  }

  static ResultRow flawed(String id, String status, String code) {
    return new ResultRow(
        id,
        status,
        new RowError(code, "About " + id),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        List.of(),
        List.of(),
        null,
        null,
        null,
        List.of());
  }
}
