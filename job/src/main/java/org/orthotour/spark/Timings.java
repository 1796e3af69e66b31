package org.orthotour.spark;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.options.OptionParser;
import org.orthotour.job.table.Field;

/**
 * The option {@code timings}, without which every time in a row is 0.
 *
 * <p>Spark computes a lost partition again, and trusts that it gets the same rows. {@code
 * repartition(n)} deals rows out by a hash of all their bytes. So rows with other times would go to
 * other partitions, of which some are done already: ids would be lost, and others repeated.
 */
final class Timings {
  private static final String NAME = "timings";

  private Timings() {}

  /** Takes the option out of a map, and tells whether it is set. */
  static boolean takeFrom(Map<String, @Nullable Object> options) {
    boolean wanted = false;
    for (String key : List.copyOf(options.keySet())) {
      if (key != null && OptionParser.name(key).equals(NAME)) {
        String value = String.valueOf(options.remove(key));
        if (!value.matches("(?i)true|false")) {
          throw new Refusal("The option timings must be true or false, not '" + value + "'.");
        }
        wanted |= Boolean.parseBoolean(value);
      }
    }
    return wanted;
  }

  /** Whether a field of a record is a time. */
  static boolean isTime(Field field, Object record) {
    return (record instanceof ResultRow.Phase || record instanceof ResultRow.SolverRun)
        && field.type() == Field.Scalar.LONG;
  }
}
