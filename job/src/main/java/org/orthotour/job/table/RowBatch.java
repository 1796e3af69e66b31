package org.orthotour.job.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A few rows that wait to be written together, so that the writers' code and buffers stay in the
 * processor's caches from one row to the next.
 */
public final class RowBatch {
  private static final int MOST_ROWS = 128;
  private static final long MOST_BYTES = 256 << 10;

  private final List<OutputRow> rows = new ArrayList<>();
  private long bytes;

  /** Adds a row, and tells whether the batch must now be taken. */
  public boolean add(OutputRow row) {
    rows.add(row);
    bytes += row.bytes();
    return rows.size() == MOST_ROWS || bytes > MOST_BYTES;
  }

  /** Gives the rows, and forgets them. */
  public OutputRow[] take() {
    OutputRow[] taken = rows.toArray(new OutputRow[0]);
    rows.clear();
    bytes = 0;
    return taken;
  }
}
