package org.orthotour.job.input;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the input.
 *
 * @param encoding of the text files that mark none; null for UTF-8
 */
public record InputOptions(ColumnNames names, @Nullable String encoding) implements Serializable {}
