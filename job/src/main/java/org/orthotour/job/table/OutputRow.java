package org.orthotour.job.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record that is a row of results or of scores. Its id and its kept values have the input's
 * types. Each of its other components is a column: see {@link Field}.
 */
public interface OutputRow {
  /** A {@link Values value}; null where the input has none. */
  @Nullable Object id();

  /** The values of the columns of {@code --keep}. */
  List<@Nullable Object> kept();

  /** About how many bytes those of its values take that can be large. */
  default long bytes() {
    return Values.size(id()) + Values.size(kept());
  }
}
