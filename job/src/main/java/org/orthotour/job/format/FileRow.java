package org.orthotour.job.format;

import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.BadInput;

/**
 * A row of a file.
 *
 * @param number its line or position in the file, from 1
 * @param cells the {@link org.orthotour.job.table.Values values} of the projection's columns
 * @param flaw why it could not be read whole; the cells are those that could
 */
public record FileRow(long number, @Nullable Object[] cells, @Nullable BadInput flaw) {}
