package org.orthotour.job.input;

import org.jspecify.annotations.Nullable;

/**
 * A row of a file.
 *
 * @param number its line or position in the file, from 1
 * @param cells the {@link org.orthotour.job.table.Values values} of the source's columns
 * @param flaw why it could not be read whole; the cells are those that could
 */
public record Row(long number, @Nullable Object[] cells, @Nullable Flaw flaw) {}
