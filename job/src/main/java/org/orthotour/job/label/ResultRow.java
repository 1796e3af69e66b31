package org.orthotour.job.label;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Shape;

/**
 * One row of the results. The components are its columns, as docs/output.md defines them.
 *
 * @param id a {@link org.orthotour.job.table.Values value}; null where the input has none
 * @param order from 1, as in the column; null without a tour, or where the order is not free
 * @param kept the values of the columns of {@code --keep}
 */
public record ResultRow(
    @Nullable Object id,
    String status,
    @Nullable RowError error,
    @Nullable Double length,
    double @Nullable [][] stops,
    @Nullable String solver,
    @Nullable Boolean exact,
    @Nullable Double resolution,
    @Nullable Integer confirmations,
    @Nullable Shape shape,
    List<Phase> phases,
    List<SolverRun> runs,
    int @Nullable [] order,
    @Nullable Double lowerBound,
    List<@Nullable Object> kept) {
  public static final String OK = "ok";
  public static final String BOUNDED = "bounded";
  public static final String INVALID = "invalid";
  public static final String UNSOLVED = "unsolved";
  public static final String DISAGREED = "disagreed";

  /** The error code of an unsolved row on which the program itself failed, outside any solver. */
  public static final String INTERNAL_ERROR = "internal_error";

  /** Why a row has no tour. The code of a row that is unsolved or disagreed is its status. */
  public record RowError(String code, String message) {}

  /** The time of one step of the work. */
  public record Phase(String name, long nanos) {}

  /**
   * What one solver did.
   *
   * @param message why it has no length, unless it does not apply
   */
  public record SolverRun(
      String solver,
      String status,
      @Nullable Double length,
      long nanos,
      List<Phase> phases,
      @Nullable String message) {}
}
