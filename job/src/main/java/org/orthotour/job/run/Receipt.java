package org.orthotour.job.run;

import java.util.List;
import org.orthotour.job.output.Summary;

/**
 * The record that commits a chunk: whose rows count, what they come to, and what was put off.
 *
 * @param digest what the report needs of the rows
 * @param nanos that the attempt took
 */
record Receipt(
    String attempt,
    Summary.Counts counts,
    Summary.Times times,
    byte[] digest,
    List<Backlog.Lot> lots,
    long nanos) {}
