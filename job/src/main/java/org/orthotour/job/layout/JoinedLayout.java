package org.orthotour.job.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A layout in which all rows with one id belong together. Until they are joined, the cells of a row
 * are those that {@link Placed} names.
 */
sealed interface JoinedLayout extends Layout permits RegionRows, StopRows {
  /** The column of the order; null where the rows keep that of the input. */
  @Nullable String order();

  /** Whether rows with one place in the order are the parts of one region. */
  boolean unite();

  /** A row's cells, from the values of the columns that were found. */
  List<@Nullable Object> cells(List<@Nullable Object> values, Origin origin);

  /** One row for all those of an id, which are {@linkplain Placed#inOrder in order}. */
  InputRow join(Object id, List<Placed> rows);
}
