package org.orthotour.job.input;

import java.io.Serializable;

/**
 * The rows of a block from {@code from} up to, but without, {@code to}.
 *
 * @param rowsBefore in the file's earlier blocks, so that messages can number rows
 */
public record Slice(Source source, Block block, long rowsBefore, long from, long to)
    implements Serializable {}
