package org.orthotour.job.input;

import java.io.Serializable;
import java.util.List;
import org.orthotour.job.table.Column;

/**
 * What a file, or a range of it, holds.
 *
 * @param format the {@link Format#name}
 */
public record Survey(String format, List<Column> columns, List<Block> blocks)
    implements Serializable {
  static final Survey NOTHING = new Survey("", List.of(), List.of());
}
