package org.orthotour.job.commit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.results.Summary;

/**
 * The record that commits a chunk: whose rows count, what they come to, and what was put off.
 *
 * @param digest what the report needs of the rows
 * @param nanos that the attempt took
 * @param remarks on how its instances were read; null in the files of older versions
 * @param bytes the size of the file of rows; 0 where it is not known
 */
public record Receipt(
    String attempt,
    Summary.Counts counts,
    Summary.Times times,
    byte[] digest,
    List<BacklogSlice> lots,
    long nanos,
    @Nullable Remarks remarks,
    long bytes) {

  /** That of an attempt whose rows the {@link Ledger} has yet to measure. */
  public Receipt(
      String attempt,
      Summary.Counts counts,
      Summary.Times times,
      byte[] digest,
      List<BacklogSlice> lots,
      long nanos,
      Remarks remarks) {
    this(attempt, counts, times, digest, lots, nanos, remarks, 0);
  }

  Receipt withBytes(long size) {
    return new Receipt(attempt, counts, times, digest, lots, nanos, remarks, size);
  }
}
