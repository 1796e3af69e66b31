package org.orthotour.job.compare;

import java.io.Serializable;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Decimals;

/**
 * The rows of both runs that have one id and one answer. Ids may repeat, so rows are counted and
 * not paired.
 *
 * @param id as text, so that 7, 7.0 and "7" are one; empty where there is none
 * @param answer the length, marked if it is not proven; or else the status
 */
public record Match(String id, String answer, Side baseline, Side output) implements Serializable {
  static Match of(ResultRow row, boolean inBaseline) {
    Object id = row.id();
    Double length = row.length();
    String doubt = row.status().equals(ResultRow.BOUNDED) ? "(bounded)" : "";
    Side side = Side.of(row);
    return new Match(
        id == null ? "" : Keys.spelling(id),
        length == null ? row.status() : Values.text(Decimals.shortest(length)) + doubt,
        inBaseline ? side : Side.NONE,
        inBaseline ? Side.NONE : side);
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
