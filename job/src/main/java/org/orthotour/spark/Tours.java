package org.orthotour.spark;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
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
   *     a boolean. That of {@code obstacles} or {@code within} is a DataFrame, or {@code
   *     column:NAME}. The times in a row are 0 unless {@code timings} is true
   * @throws IllegalArgumentException if an option is wrong, a column is missing, or the rows are a
   *     stream
   */
  public static Dataset<Row> solve(Dataset<Row> instances, Map<String, ?> options) {
    try {
      if (instances.isStreaming()) {
        throw new Refusal("Tours takes no stream. Call orthotour.tour, or Tours in foreachBatch.");
      }
      Map<String, @Nullable Object> others = new LinkedHashMap<>(options);
      boolean timed = Timings.takeFrom(others);
      MapFrames maps = MapFrames.takeFrom(others);
      return new Results(instances, maps, timed, Settings.of(others, Set.of("encoding"))).frame();
    } catch (Refusal e) {
      throw Tasks.wrongArgument(e);
    }
  }
}
