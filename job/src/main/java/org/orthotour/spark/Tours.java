package org.orthotour.spark;

import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.orthotour.job.Refusal;
import org.orthotour.job.options.Settings;

/**
 * Solves the instances of a DataFrame, in the caller's own session. It changes none of its
 * settings, works with any serializer, and solves nothing before an action.
 */
public final class Tours {
  private Tours() {}

  /** The same as {@link #solve(Dataset, Map)} without options. */
  public static Dataset<Row> solve(Dataset<Row> instances) {
    return solve(instances, Map.of());
  }

  /**
   * The rows that the command {@code solve} would write: one for each instance, valid or not.
   *
   * @param instances in any layout, a row an instance or a row a region
   * @param options those of the command by their names, such as {@code solvers} to {@code auto} or
   *     {@code id-column} to {@code net}, with the command's defaults. A value is text, a number or
   *     a boolean
   * @throws IllegalArgumentException if an option is wrong, a column is missing, or the rows are a
   *     stream
   */
  public static Dataset<Row> solve(Dataset<Row> instances, Map<String, ?> options) {
    try {
      if (instances.isStreaming()) {
        throw new Refusal("Tours takes no stream. Call orthotour.tour, or Tours in foreachBatch.");
      }
      return new Results(instances, Settings.of(options, Set.of("encoding"))).frame();
    } catch (Refusal e) {
      throw Tasks.wrongArgument(e);
    }
  }
}
