package org.orthotour.job.input;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column;

/**
 * What a file, or a range of it, holds.
 *
 * @param format with all that the survey has learned of it
 * @param geometry the column that the file itself names as its geometry
 * @param hasData whether it has a row that is neither blank nor a header
 */
public record Survey(
    Format format,
    List<Column> columns,
    @Nullable String geometry,
    List<Block> blocks,
    boolean hasData,
    List<Remark> remarks)
    implements Serializable {
  static Survey nothing(Format format) {
    return new Survey(format, List.of(), null, List.of(), false, List.of());
  }
}
