package org.orthotour.job.compare;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Decimals;

/**
 * The rows of both runs that have one id and one answer. Ids may repeat, so rows are counted and
 * not paired.
 *
 * @param id as text, so that 7, 7.0 and "7" are one; empty where there is none
 * @param answer the length, marked if it is not proven; or else the status. For a score, the
 *     verdict and the length
 */
public record Match(String id, String answer, Side baseline, Side output) implements Serializable {
  static Match of(ResultRow row, boolean inBaseline) {
    Double length = row.length();
    String doubt = row.status().equals(ResultRow.BOUNDED) ? "(bounded)" : "";
    return of(
        row.id(), length == null ? row.status() : text(length) + doubt, Side.of(row), inBaseline);
  }

  static Match of(Finished.Score row, boolean inBaseline) {
    Double length = row.length();
    return of(
        row.id(),
        length == null ? row.verdict() : text(length) + "(" + row.verdict() + ")",
        new Side(1, Map.of()),
        inBaseline);
  }

  private static Match of(@Nullable Object id, String answer, Side side, boolean inBaseline) {
    return new Match(
        id == null ? "" : Keys.spelling(id),
        answer,
        inBaseline ? side : Side.NONE,
        inBaseline ? Side.NONE : side);
  }

  private static String text(double length) {
    return Values.text(Decimals.shortest(length));
  }

  /** No answer has a space, so this is unique. */
  String key() {
    return answer + " " + id;
  }

  Match plus(Match other) {
    return new Match(id, answer, baseline.plus(other.baseline), output.plus(other.output));
  }

  long unchanged() {
    return Math.min(baseline.rows(), output.rows());
  }
}
