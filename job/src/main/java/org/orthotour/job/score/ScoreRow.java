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
    List<@Nullable Object> kept)
    implements OutputRow {
  public static OutputSchema schema(Column id, List<Column> kept) {
    return OutputSchema.of(id, ScoreRow.class, column -> true, kept);
  }

  /** The row of a score, where 0 regions stands for an unknown number. */
  static ScoreRow of(@Nullable Object id, Score score, int regions, List<@Nullable Object> kept) {
    return new ScoreRow(
        id,
        score.verdict().code(),
        score.length(),
        score.shortest(),
        score.excess(),
        score.gap(),
        score.error(),
        regions == 0 ? null : regions,
        kept);
  }
}
