package org.orthotour.job.input;

import java.io.Serializable;
import java.util.List;

/** The rows that one task reads, and about how large they are. */
public record Chunk(List<Slice> slices, long bytes) implements Serializable {}
