package org.orthotour.job.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that the user named. Null stands for the usual name. */
public record ColumnNames(
    @Nullable String id, @Nullable String geometry, @Nullable String order, List<String> keep) {
  public static final ColumnNames USUAL = new ColumnNames(null, null, null, List.of());
}
