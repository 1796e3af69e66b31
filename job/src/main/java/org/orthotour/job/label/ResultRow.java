package org.orthotour.job.label;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.options.Settings;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.Field.Required;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.OutputSchema;
import org.orthotour.problem.Shape;

/**
 * One row of the results. The components are its columns, as docs/output.md defines them.
 *
 * @param order from 1, as in the column; null without a tour, or where the order is not free
 * @param path as WKB; null unless it was asked for
 */
public record ResultRow(
    @Nullable Object id,
    @Required String status,
    @Nullable RowError error,
    @Nullable Double length,
    double @Nullable [][] stops,
    @Nullable String solver,
    @Nullable Boolean exact,
    @Nullable Double resolution,
    @Nullable Integer confirmations,
    @Nullable Shape shape,
    @Required List<Phase> phases,
    @Required List<SolverRun> runs,
    int @Nullable [] order,
    @Nullable Double lowerBound,
    byte @Nullable [] path,
    List<@Nullable Object> kept)
    implements OutputRow {
  /** Changes only when a column is removed or changes its meaning. */
  public static final int FORMAT_VERSION = 1;

  public static final String OK = "ok";
  public static final String BOUNDED = "bounded";
  public static final String INVALID = "invalid";
  public static final String UNSOLVED = "unsolved";
  public static final String DISAGREED = "disagreed";

  /** The error code of an unsolved row on which the program itself failed, outside any solver. */
  public static final String INTERNAL_ERROR = "internal_error";

  /** The columns of a run with these settings and these columns of the input. */
  public static OutputSchema schema(Column id, Settings settings, List<Column> kept) {
    return OutputSchema.of(id, ResultRow.class, column -> isWritten(column, settings), kept);
  }

  private static boolean isWritten(String column, Settings settings) {
    return switch (column) {
      case "order" -> settings.rules().reorders();
      case "lower_bound" -> settings.rules().searches();
      case "path" -> settings.path();
      default -> true;
    };
  }

  @Override
  public long bytes() {
    return OutputRow.super.bytes()
        + (stops == null ? 0 : (long) Double.BYTES * stops.length * stops[0].length)
        + (path == null ? 0 : path.length);
  }

  /** Whether it has a tour in three dimensions. */
  public boolean isSolid() {
    return stops != null && stops[0].length == 3;
  }

  /** Why a row has no tour. The code of a row that is unsolved or disagreed is its status. */
  public record RowError(@Required String code, @Required String message) {}

  /** The time of one step of the work. */
  public record Phase(@Required String name, long nanos) implements Field.Entry {}

  /**
   * What one solver did.
   *
   * @param message why it has no length, unless it does not apply
   */
  public record SolverRun(
      @Required String solver,
      @Required String status,
      @Nullable Double length,
      long nanos,
      @Required List<Phase> phases,
      @Nullable String message) {}
}
