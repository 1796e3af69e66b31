package org.orthotour.job.input;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file, and what to read of it.
 *
 * @param format the {@link Format#name}
 * @param columns as this file names them: the id, the layout's, then the kept ones, of which those
 *     that the file lacks are null
 */
public record Source(InputFile file, String format, List<@Nullable String> columns)
    implements Serializable {}
