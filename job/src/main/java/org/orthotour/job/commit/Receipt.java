package org.orthotour.job.commit;

import java.util.List;
import org.orthotour.job.results.Summary;

/**
 * The record that commits a chunk: whose rows count, what they come to, and what was put off.
 *
 * @param digest what the report needs of the rows
 * @param nanos that the attempt took
 */
public record Receipt(
    String attempt,
    Summary.Counts counts,
    Summary.Times times,
    byte[] digest,
    List<BacklogSlice> lots,
    long nanos) {}
