package org.orthotour.job.score;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Field.Required;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.OutputSchema;

/**
 * One row of the scores. The components are its columns, as docs/scoring.md defines them.
 *
 * @param kept empty if there is no instance to keep them from
 */
public record ScoreRow(
    @Nullable Object id,
    @Required String verdict,
    @Nullable Double length,
    @Nullable Double shortest,
    @Nullable Double excess,
    @Nullable Double gap,
    @Nullable RowError error,
    @Nullable Integer regions,
    @Nullable Double bestKnown,
    @Nullable Double lowerBound,
    List<@Nullable Object> kept)
    implements OutputRow {
  public static OutputSchema schema(Column id, List<Column> kept) {
    return OutputSchema.of(id, ScoreRow.class, column -> true, kept);
  }

  boolean beatsLabel() {
    return error != null && error.code().equals(Judge.WRONG_LABEL);
  }

  ScoreRow withId(Object other) {
    return new ScoreRow(
        other, verdict, length, shortest, excess, gap, error, regions, bestKnown, lowerBound, kept);
  }
}
