package org.orthotour.spark;

import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.sql.Cells;

/**
 * An argument of {@code tour} that holds a part of the map. Most rows have the same one as the row
 * before, so it is compared as Spark holds it, and copied only when it changes.
 */
final class MapArgument {
  private final int index;
  private @Nullable DataType lastType;
  private @Nullable Object lastValue;
  private @Nullable Object lastCell;

  MapArgument(int index) {
    this.index = index;
  }

  /** Its cell; null if it is null or not given. */
  @Nullable Object of(TourFunction call, InternalRow arguments) {
    if (index >= call.types().size() || arguments.isNullAt(index)) {
      return null;
    }
    DataType type = call.types().get(index);
    Object value = arguments.get(index, type);
    if (!type.equals(lastType) || !Objects.deepEquals(lastValue, value)) {
      lastCell = Cells.of(arguments, index, type);
      lastValue = InternalRow.copyValue(value);
      lastType = type;
    }
    return lastCell;
  }
}
