package org.orthotour.spark;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.options.OptionParser;
import org.orthotour.job.options.Settings;

/**
 * Solves the instances of a DataFrame, or scores their tours, in the caller's own session. It
 * changes none of its settings, works with any serializer, and solves nothing before an action.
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
    return results(instances, null, options);
  }

  /**
   * The rows that the command {@code score} would write: one for each id of either side.
   *
   * @param tours in any of the forms that the command reads
   * @param options as for {@link #solve(Dataset, Map)}, and {@code tolerance}. As for the command,
   *     {@code solvers} is {@code auto} by default
   * @throws IllegalArgumentException as {@code solve} does
   */
  public static Dataset<Row> score(
      Dataset<Row> instances, Dataset<Row> tours, Map<String, ?> options) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>(Map.of("solvers", "auto"));
    options.forEach((key, value) -> named.put(OptionParser.name(key), value));
    return results(instances, tours, named);
  }

  private static Dataset<Row> results(
      Dataset<Row> instances, @Nullable Dataset<Row> tours, Map<String, ?> options) {
    try {
      if (instances.isStreaming() || (tours != null && tours.isStreaming())) {
        throw new Refusal("Tours takes no stream. Call orthotour.tour, or Tours in foreachBatch.");
      }
      Map<String, @Nullable Object> others = new LinkedHashMap<>(options);
      boolean timed = Timings.takeFrom(others);
      MapFrames maps = MapFrames.takeFrom(others);
      Object tolerance = tours == null ? null : others.remove("tolerance");
      Settings settings =
          Settings.of(others, tours == null ? Set.of("encoding") : Set.of("encoding", "path"));
      TourFrame theirs = tours == null ? null : TourFrame.of(tours, tolerance, settings);
      return new Results(instances, theirs, maps, timed, settings).frame();
    } catch (Refusal e) {
      throw Tasks.wrongArgument(e);
    }
  }
}
